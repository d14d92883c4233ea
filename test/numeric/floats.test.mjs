import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import * as exponential from "../../packages/runtime/number/elementary/exponential.ts";
import * as hyperbolic from "../../packages/runtime/number/elementary/hyperbolic.ts";
import { arithmeticGeometricMean, cubeRoot } from "../../packages/runtime/number/elementary/powers.ts";
import * as trigonometric from "../../packages/runtime/number/elementary/trigonometric.ts";
import { airy, besselJ, besselY } from "../../packages/runtime/number/special/bessel.ts";
import { beta, digamma, gamma, logOfAbsoluteGamma } from "../../packages/runtime/number/special/gamma.ts";
import * as integrals from "../../packages/runtime/number/special/integrals.ts";
import { lambertW } from "../../packages/runtime/number/special/lambert.ts";
import { eta, zeta } from "../../packages/runtime/number/special/zeta.ts";
import { add, compareNumbers, divide, multiply, subtract } from "../../packages/runtime/numeric/arithmetic.ts";
import { Complex } from "../../packages/runtime/numeric/complex.ts";
import { Float, floatOfDouble, floatToDouble, roundTo, sqrtFloat } from "../../packages/runtime/numeric/float.ts";
import { bitLength } from "../../packages/runtime/numeric/integer.ts";
import { power, squareRoot } from "../../packages/runtime/numeric/power.ts";
import { precision } from "../../packages/runtime/numeric/precision.ts";
import { ratio } from "../../packages/runtime/numeric/rational.ts";
import { complexOf, exactOf, floatOf } from "../../packages/runtime/numeric/tower.ts";
import { holds } from "../support/numbers.mjs";

afterEach(() => Object.assign(precision, { bits: 192, rounding: 0 }));

const rounding = fc.integer({ min: 0, max: 4 });
const double = fc
  .oneof(fc.double({ min: -1e100, max: 1e100, noNaN: true }), fc.integer())
  .filter((x) => Math.abs(x) > 1e-100);
const float = (least, most) =>
  fc
    .noBias(fc.tuple(fc.bigInt(-(2n ** 60n), 2n ** 60n), fc.integer({ min: least, max: most })))
    .map(([mantissa, top]) => new Float(mantissa | 1n, top - 60));
const complex = fc.tuple(float(-9, 6), float(-9, 6)).map(([re, im]) => new Complex(re, im));

test("at 53 bits the arithmetic is that of doubles", () =>
  holds(
    [double, double],
    (a, b) => {
      precision.bits = 53;
      const [x, y] = [floatOfDouble(a), floatOfDouble(b)];
      const results = [add(x, y), subtract(x, y), multiply(x, y), divide(x, y), sqrtFloat(floatOfDouble(Math.abs(a)))];
      expect(results.map(floatToDouble)).toEqual([a + b, a - b, a * b, a / b, Math.sqrt(Math.abs(a))]);
      expect(results.map(({ size }) => size)).toEqual(results.map(({ mantissa }) => bitLength(mantissa)));
      expect(compareNumbers(x, y)).toBe(Math.sign(a - b));
    },
    1000,
  ));

test("each rounding mode lands on its own side of the exact result", () =>
  holds([float(-200, 200), float(-200, 200), fc.constantFrom(add, subtract, multiply, divide)], (x, y, operator) => {
    precision.bits = 24;
    const exact = operator(exactOf(x), exactOf(y));
    const [nearest, inward, up, down, outward] = [0, 1, 2, 3, 4].map((mode) => {
      precision.rounding = mode;
      return exactOf(operator(x, y));
    });
    expect(compareNumbers(down, exact) <= 0 && compareNumbers(exact, up) <= 0).toBe(true);
    expect([inward, outward]).toEqual(compareNumbers(exact, 0) < 0 ? [up, down] : [down, up]);
    expect(nearest).toEqual(compareNumbers(subtract(exact, down), subtract(up, exact)) < 0 ? down : up);
  }));

/** Rounding the same way twice over is harmless for a directed mode, and all but never matters for the nearest. */
function expectStable(compute, bits, mode) {
  const partsAt = (length) => {
    Object.assign(precision, { bits: length, rounding: mode });
    const { re, im } = complexOf(compute());
    return [re, im].map((part) => roundTo(part, bits));
  };
  const [short, doubled] = [partsAt(bits), partsAt(2 * bits + 30)];
  expect(short.map((part, i) => compareNumbers(part, doubled[i]) ?? Number(part.isNaN !== doubled[i].isNaN))).toEqual([
    0, 0,
  ]);
}

const { sine, cosine, tangent, arcsine, arccosine, arctangent } = trigonometric;
const { hyperbolicSine, hyperbolicCosine, hyperbolicTangent, areaSine, areaCosine, areaTangent } = hyperbolic;
const { exponential: exp, naturalLog, binaryLog, decimalLog } = exponential;
const elementary = {
  ...{ exp, naturalLog, binaryLog, decimalLog, squareRoot, lambertW, sine, cosine, tangent, arcsine, arccosine },
  ...{ arctangent, hyperbolicSine, hyperbolicCosine, hyperbolicTangent, areaSine, areaCosine, areaTangent },
  power: (x) => power(x, new Float(-12345n, -10)),
  integerPower: (x) => power(x, 777),
  mean: (x) => arithmeticGeometricMean(x, 3),
};
const { errorFunction, complementaryErrorFunction, exponentialIntegral, logarithmicIntegral, dilogarithm } = integrals;
const special = {
  ...{ gamma, logOfAbsoluteGamma, digamma, zeta, eta, airy, besselJ, besselY, dilogarithm },
  ...{ errorFunction, complementaryErrorFunction, exponentialIntegral, logarithmicIntegral },
  besselJ7: (x) => besselJ(x, 7),
  besselY7: (x) => besselY(x, 7),
  beta: (x) => beta(x, new Float(5n, -2)),
  cubeRoot: (x) => cubeRoot(x.sign < 0 ? 2 : x),
};
const bits = fc.noBias(fc.integer({ min: 16, max: 500 }));

test.for(Object.keys(elementary))("%s rounds to the same digits at twice the precision", (name) =>
  holds(
    [fc.oneof(float(-70, 7), float(-1, 2), complex), bits, rounding],
    (x, length, mode) => expectStable(() => elementary[name](x), length, mode),
    60,
  ),
);

test.for(Object.keys(special))("%s rounds to the same digits at twice the precision", (name) =>
  holds(
    [fc.oneof(float(-40, 0), float(0, 9)), bits, rounding],
    (x, length, mode) => expectStable(() => special[name](x), length, mode),
    30,
  ),
);

test.for(["exp", "naturalLog", "sine", "arctangent"])("%s by bit bursts agrees with halving the argument", (name) =>
  holds(
    [fc.oneof(float(-9, 9), fc.integer({ min: 2, max: 99_999 }).map(floatOf))],
    (x) => expectStable(() => elementary[name](x), 4000, 0),
    8,
  ),
);

test("the exponential of a short fraction is that of its rounding", () => {
  precision.bits = 7000;
  holds(
    [fc.bigInt(-400n, 400n), fc.bigInt(7n, 99n)],
    (p, q) => expect(exp(ratio(p, q)).dump()).toBe(exp(floatOf(ratio(p, q))).dump()),
    10,
  );
});

test("a float prints as the engine prints a double", () =>
  holds([double], (x) => {
    precision.bits = 4 * 25;
    const [digits, exponent] = x.toExponential(24).split("e");
    // The engine rounds an exact tie up, not to even.
    fc.pre(!/50{30}e/.test(x.toExponential(55)));
    const printed = floatOfDouble(x).dump();
    expect(Number(printed)).toBe(x);
    if (printed.includes("e")) expect(printed).toBe(`${digits}e${Number(exponent)}`);
  }));
