// The complex roots of a polynomial.
import type { Value } from "../../../model/value.js";
import { repeat } from "../../array/construction.js";
import { sort } from "../../array/ordering.js";
import { toNum, truthy } from "../../../values/coercions.js";
import { ask } from "../../../values/dispatch.js";
import { divideAny, subtractAny } from "../../../values/generic.js";
import { add, divide, multiply, subtract } from "../../../math/arithmetic.js";
import { Complex } from "../../../math/complex.js";
import { Float, FLOAT_ZERO, floatOfDouble, roundTo } from "../../../math/float.js";
import { bitLength, type Int } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { precision } from "../../../math/precision.js";
import { Rational } from "../../../math/rational.js";
import { complexOf, floatOf, isExact, isNum, magnitudeOf, type Num } from "../../../math/tower.js";
import { atPrecision } from "../../../math/transcendental/working.js";
import { isZero } from "../coefficients.js";
import { squarefreePart } from "./division.js";
import { degree, derivative, evaluate } from "./inspection.js";
import { Polynomial } from "./polynomial.js";
import type { Term } from "./terms.js";

/** Points off the axes, on a circle whose radius is the geometric mean of the roots' sizes. */
function firstGuesses(f: Polynomial, count: number): Num[] {
  const ends = divide(toNum(f.terms[f.terms.length - 1][1]), toNum(f.terms[0][1]));
  const radius = new Float(1n, Math.round(magnitudeOf(ends) / count) || 0);
  return Array.from({ length: count }, (_, k) => {
    const angle = (2 * Math.PI * k) / count + 0.4;
    return multiply(radius, new Complex(floatOfDouble(1.1 * Math.cos(angle)), floatOfDouble(1.1 * Math.sin(angle))));
  });
}

/** The Aberth–Ehrlich method: Newton steps for all the roots at once, each repelled by the others. */
function refine(f: Polynomial, guesses: Num[], bits: number): void {
  const slope = derivative(f);
  const unsettled = new Set(guesses.keys());
  for (let round = 0; round < 100 + bits && unsettled.size > 0; round++) {
    for (const i of unsettled) {
      const z = guesses[i];
      const newton = divide(toNum(evaluate(f, z)), toNum(evaluate(slope, z)));
      const repulsion = guesses.reduce(
        (total, other, j) => (j === i ? total : add(total, divide(1, subtract(z, other)))),
        0,
      );
      const step = divide(newton, subtract(1, multiply(newton, repulsion)));
      if (magnitudeOf(step) < Infinity) guesses[i] = subtract(z, step);
      if (!(magnitudeOf(step) > magnitudeOf(z) - bits)) unsettled.delete(i);
    }
  }
}

/** Rounds to the working precision, dropping a part that is only rounding error beside the other. */
function settled(root: Num): Num {
  const { re, im } = complexOf(root);
  const clean = (part: Float): Float =>
    magnitudeOf(part) < magnitudeOf(root) - precision.bits ? FLOAT_ZERO : roundTo(part);
  return isZero(clean(im)) ? clean(re) : new Complex(clean(re), clean(im));
}

function simpleRoots(f: Polynomial): Num[] {
  const count = Number(degree(f));
  checkLength(count * count);
  const { bits } = precision;
  const guesses = firstGuesses(f, count);
  atPrecision(2 * bits + 64, () => refine(f, guesses, bits + 32));
  return guesses.map(settled);
}

/**
 * The complex roots, each as often as its multiplicity, sorted by real part and then by imaginary part.
 * @method Polynomial roots
 */
export function roots(x: Polynomial): Value[] {
  const lowest = x.terms.at(-1)?.[0] ?? 0;
  let found = repeat([0], Number(lowest));
  let rest = new Polynomial(x.terms.map(([exponent, c]): Term => [subtract(exponent, lowest) as Int, toNum(c)]));
  const hasExactFactors = rest.terms.every(([, c]) => isNum(c) && isExact(c));
  // Iteration finds a repeated root slowly and roughly, so the repeats are peeled off exactly where that is possible.
  while (degree(rest) > 0) {
    const simple = hasExactFactors ? squarefreePart(rest) : rest;
    found = found.concat(simpleRoots(simple));
    [rest] = rest.divideWithRest(simple);
  }
  return sort(found);
}

/**
 * A root found by Newton's method from `start` (i by default). `slope` is the derivative, if it is at hand.
 * @method Polynomial newton_method
 */
export function newtonRoot(f: Polynomial, start: Value, slope: Polynomial = derivative(f)): Value {
  let x: Value = start ?? new Complex(FLOAT_ZERO, floatOf(1));
  for (let round = 0; round <= precision.bits; round++) {
    const value = evaluate(f, x);
    if (truthy(ask(value, "approx_eq", 0))) break;
    x = subtractAny(x, divideAny(value, evaluate(slope, x)));
    // Exact steps double in length each time, so they go on in floating point once they outgrow a float.
    if (x instanceof Rational && bitLength(x.denominator) > 4 * precision.bits) x = floatOf(x);
  }
  return x;
}
