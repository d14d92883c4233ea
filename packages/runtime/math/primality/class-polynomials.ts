// Hilbert class polynomials, whose roots modulo a prime are the j-invariants of curves with a known number of points.
import { add, divide, multiply, subtract } from "../arithmetic.js";
import { Complex } from "../complex.js";
import { hasNoPower } from "../factoring/partial.js";
import { negateFloat, sqrtFloat } from "../float.js";
import { floorModulo } from "../integer.js";
import { invmodBig } from "../modular.js";
import { precision } from "../precision.js";
import { ratio } from "../rational.js";
import { complexOf, floatOf, floorOf, type Num } from "../tower.js";
import { complexExp } from "../transcendental/complex-plane.js";
import { PI, valueOf } from "../transcendental/constants.js";

type Form = [a: number, b: number];

/** The reduced forms of each fundamental discriminant -d with `from <= d < to`, the smallest class numbers first. */
export function discriminantsBetween(from: number, to: number): [d: number, forms: Form[]][] {
  const forms = Array.from({ length: to - from }, (): Form[] => []);
  for (let a = 1; 3 * a * a < to; a++) {
    for (let b = 1 - a; b <= a; b++) {
      const lowest = Math.max(b < 0 ? a + 1 : a, Math.ceil((from + b * b) / (4 * a)));
      for (let d = 4 * a * lowest - b * b; d < to; d += 4 * a) forms[d - from].push([a, b]);
    }
  }
  const isFundamental = (d: number): boolean =>
    d % 4 === 3 ? hasNoPower(d, 2) : (d % 16 === 4 || d % 16 === 8) && hasNoPower(d / 4, 2);
  return forms
    .map((list, i): [number, Form[]] => [from + i, list])
    .filter(([d]) => isFundamental(d))
    .sort((x, y) => x[1].length - y[1].length);
}

/** j at the root of a form, as (256f + 1)³/f, where f = q·∏(1 + qⁿ)²⁴. */
function jInvariant(d: number, [a, b]: Form): Num {
  const exponent = new Complex(negateFloat(sqrtFloat(floatOf(d))), floatOf(-b));
  const q = complexExp(complexOf(divide(multiply(exponent, valueOf(PI)), a)));
  let product: Num = 1;
  const terms = (precision.bits * Math.LN2 * a) / (Math.PI * Math.sqrt(d));
  for (let n = 0, power: Num = q; n <= terms; n++, power = multiply(power, q))
    product = add(product, multiply(product, power));
  const cube = (x: Num): Num => multiply(x, multiply(x, x));
  for (let i = 0; i < 3; i++) product = multiply(product, product);
  const f = multiply(q, cube(product));
  return divide(cube(add(multiply(256, f), 1)), f);
}

/** The coefficients, lowest first, from floating-point roots with enough bits to round correctly. */
function classPolynomial(d: number, forms: Form[]): bigint[] {
  const saved = precision.bits;
  precision.bits = 64 + Math.ceil(forms.reduce((bits, [a]) => bits + 4 + (Math.PI * Math.sqrt(d)) / a / Math.LN2, 0));
  try {
    let coefficients: Num[] = [1];
    for (const form of forms) {
      const root = jInvariant(d, form);
      coefficients = [0, ...coefficients].map((shifted, i) => subtract(shifted, multiply(root, coefficients[i] ?? 0)));
    }
    return coefficients.map((c) => BigInt(floorOf(add(complexOf(c).re, ratio(1n, 2n)))!));
  } finally {
    precision.bits = saved;
  }
}

/** The remainder by a monic polynomial, modulo `n`, without leading zeros. It uses up `dividend`. */
function remainderBy(dividend: bigint[], divisor: bigint[], n: bigint): bigint[] {
  while (dividend.length >= divisor.length) {
    const lead = dividend.pop()! % n;
    for (let i = 0, at = dividend.length + 1 - divisor.length; at < dividend.length; i++, at++)
      dividend[at] -= lead * divisor[i];
  }
  const reduced = dividend.map((c) => floorModulo(c, n));
  while (reduced.at(-1) === 0n) reduced.pop();
  return reduced;
}

/** A root modulo the prime `n`, by Cantor and Zassenhaus: (x + s)^((n-1)/2) - 1 vanishes at about half of the roots. */
export function classPolynomialRoot(d: number, forms: Form[], n: bigint): bigint | undefined {
  let f = classPolynomial(d, forms).map((c) => floorModulo(c, n));
  for (let shift = 1n; f.length > 2 && shift < 100n; shift++) {
    let power = [1n];
    for (const digit of (n >> 1n).toString(2)) {
      let square = new Array<bigint>(2 * power.length).fill(0n);
      power.forEach((x, i) => power.forEach((y, j) => j <= i && (square[i + j] += i === j ? x * y : 2n * x * y)));
      if (digit === "1") square = square.map((c, i, all) => c * shift + (all[i - 1] ?? 0n));
      power = remainderBy(square, f, n);
    }
    let [a, b] = [f, remainderBy([(power[0] ?? 0n) - 1n, ...power.slice(1)], f, n)];
    while (b.length > 0) {
      const inverse = invmodBig(b.at(-1)!, n);
      if (inverse === undefined) return undefined;
      const monic = b.map((c) => (c * inverse) % n);
      [a, b] = [monic, remainderBy([...a], monic, n)];
    }
    if (a.length > 1) f = a;
  }
  return f.length === 2 ? floorModulo(-f[0], n) : undefined;
}
