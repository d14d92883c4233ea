import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import * as exponential from "../../packages/runtime/library/number/elementary/exponential.ts";
import * as hyperbolic from "../../packages/runtime/library/number/elementary/hyperbolic.ts";
import * as trigonometric from "../../packages/runtime/library/number/elementary/trigonometric.ts";
import * as integrals from "../../packages/runtime/library/number/special/integrals.ts";
import { arithmeticGeometricMean, cubeRoot } from "../../packages/runtime/library/number/elementary/powers.ts";
import { hyperfactorial } from "../../packages/runtime/library/number/sequences/factorials.ts";
import { airy, besselJ, besselY } from "../../packages/runtime/library/number/special/bessel.ts";
import { beta, digamma, gamma, logOfAbsoluteGamma } from "../../packages/runtime/library/number/special/gamma.ts";
import { lambertW } from "../../packages/runtime/library/number/special/lambert.ts";
import { bernoulliFloat, hyperfactorialLog } from "../../packages/runtime/library/number/special/large-terms.ts";
import { eta, zeta } from "../../packages/runtime/library/number/special/zeta.ts";
import { add, compareNumbers, divide, multiply, subtract } from "../../packages/runtime/math/arithmetic.ts";
import { Complex } from "../../packages/runtime/math/complex.ts";
import { leadingDigits } from "../../packages/runtime/math/decimal.ts";
import { Float, floatOfDouble, floatToDouble, roundTo, sqrtFloat } from "../../packages/runtime/math/float.ts";
import { bitLength, normalize } from "../../packages/runtime/math/integer.ts";
import { absolute, power, squareRoot } from "../../packages/runtime/math/power.ts";
import { precision } from "../../packages/runtime/math/precision.ts";
import { ratio } from "../../packages/runtime/math/rational.ts";
import { bernoulliNumber } from "../../packages/runtime/math/sequences/bernoulli.ts";
import { complexOf, exactOf, floatOf } from "../../packages/runtime/math/tower.ts";
import { modulus } from "../../packages/runtime/math/transcendental/complex-plane.ts";
import { CATALAN, EULER_GAMMA, LN10, LN2, PI } from "../../packages/runtime/math/transcendental/constants.ts";
import { atPrecision, correctlyRounded } from "../../packages/runtime/math/transcendental/working.ts";
import { abs, holds } from "../support/numbers.mjs";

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

test.for(["exp", "naturalLog", "sine", "arctangent"])("%s by bit bursts agrees with rectangular splitting", (name) =>
  holds(
    [fc.oneof(float(-9, 9), fc.integer({ min: 2, max: 99_999 }).map(floatOf))],
    (x) => expectStable(() => elementary[name](x), /^(exp|nat)/.test(name) ? 20_000 : 50_000, 0),
    4,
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

test("the leading digits of a float with a large exponent are those of its exact value", () =>
  holds([float(200, 40_000), fc.integer({ min: 1, max: 50 })], ({ mantissa, exponent }, count) => {
    precision.rounding = 1;
    const text = String(abs(mantissa) << BigInt(exponent));
    expect(leadingDigits(mantissa, exponent, count)).toEqual([BigInt(text.slice(0, count)), text.length]);
  }));

test("short and long integer powers are the exact power rounded, and so is a modulus", () =>
  holds([float(-9, 9), fc.noBias(fc.integer({ min: -90, max: 90 })), complex, rounding], (x, n, z, mode) => {
    precision.rounding = mode;
    expect(compareNumbers(power(x, n), floatOf(power(exactOf(x), n)))).toBe(0);
    expect(
      compareNumbers(
        absolute(z),
        correctlyRounded(() => modulus(z)),
      ),
    ).toBe(0);
  }));

test("the constants by binary splitting are the sums of slower series", () =>
  holds(
    [fc.integer({ min: 20, max: 900 })],
    (length) => {
      const one = 1n << BigInt(length + 32);
      const series = (first, next) => {
        let sum = 0n;
        for (let [term, k] = [first, 1n]; term !== 0n; term = next(term, k++)) sum += term;
        return sum;
      };
      const odd = (q, sign) => series(one / q, (term, k) => (sign * term * (2n * k - 1n)) / ((2n * k + 1n) * q * q));
      const log2 = 2n * odd(3n, 1n);
      // Euler's transformation of the alternating series of inverse odd squares.
      let differences = Array.from({ length: length + 32 }, (_, k) => one / BigInt(2 * k + 1) ** 2n);
      const catalan = series(one / 2n, () => {
        differences = differences.slice(1).map((term, i) => (differences[i] - term) / 2n);
        return (differences[0] ?? 0n) / 2n;
      });
      // The series of the exponential integral at -1024, whose value is negligible here.
      const wide = series(one << 1610n, (term, k) => (-1024n * term * k) / (k + 1n) ** 2n) >> 1600n;
      for (const [constant, plain] of [
        [PI, 16n * odd(5n, -1n) - 4n * odd(239n, -1n)],
        [LN2, log2],
        [LN10, 3n * log2 + 2n * odd(9n, 1n)],
        [CATALAN, catalan],
        [EULER_GAMMA, wide - 10n * log2],
      ])
        expect(abs(constant(length) - (plain >> 32n))).toBeLessThanOrEqual(1n);
    },
    8,
  ));

test("gamma and zeta at an integer are their general values just beside it", () =>
  holds(
    [fc.integer({ min: 3, max: 150 }), fc.constantFrom(gamma, logOfAbsoluteGamma, zeta)],
    (n, compute) => expect(compareNumbers(compute(n), compute(new Float((BigInt(n) << 400n) + 1n, -400)))).toBe(0),
    30,
  ));

test("zeta at a long precision and an even integer is a multiple of a power of pi", () => {
  precision.bits = 7000;
  const pi = new Float(PI(7100), -7100);
  for (const n of [2, 4, 10, 400, 1000]) {
    const factorial = Array.from({ length: n }, (_, k) => BigInt(k + 1)).reduce((a, b) => a * b);
    const exact = atPrecision(7100, () =>
      multiply(power(multiply(2, pi), n), divide(absolute(bernoulliNumber(n)), multiply(2, normalize(factorial)))),
    );
    expect(compareNumbers(zeta(n), roundTo(exact))).toBe(0);
  }
});

test("a special function gives the same however many zeros pad its argument", () =>
  holds(
    [fc.constantFrom(...Object.values(special)), fc.bigInt(-40n, 40n), fc.integer({ min: 60, max: 180 })],
    (compute, n, zeros) =>
      expect(compute(new Float(n << BigInt(zeros), -3 - zeros)).dump()).toBe(compute(new Float(n, -3)).dump()),
    100,
  ));

test("large terms from asymptotic formulas are the exact terms rounded", () =>
  holds(
    [fc.integer({ min: 100, max: 300 })],
    (half) => {
      const logarithm = roundTo(atPrecision(400, () => naturalLog(hyperfactorial(2 * half))));
      expect(compareNumbers(bernoulliFloat(2 * half), floatOf(bernoulliNumber(2 * half)))).toBe(0);
      expect(compareNumbers(hyperfactorialLog(2 * half), logarithm)).toBe(0);
    },
    8,
  ));
