import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bitAnd, bitOr, bitXor, popcount, shiftLeft } from "../../packages/runtime/library/number/bits.ts";
import { digitSum, numberOfDigits } from "../../packages/runtime/library/number/integers/digits.ts";
import {
  bezout,
  gcd,
  lcm,
  removeFactor,
  valuation,
  withoutFactor,
} from "../../packages/runtime/library/number/integers/divisibility.ts";
import { flooredQuotient } from "../../packages/runtime/library/number/integers/division.ts";
import { add, divide, modulo, multiply, subtract } from "../../packages/runtime/math/arithmetic.ts";
import {
  bitLength,
  floorModulo,
  gcdBig,
  normalize,
  sqrtBig,
  sqrtRemainder,
} from "../../packages/runtime/math/integer.ts";
import { invmod, kronecker, mulmod, powmod, powmodBig } from "../../packages/runtime/math/modular.ts";
import { parseNumber } from "../../packages/runtime/math/parse.ts";
import { binomialBig, factorialBig, productOf, productOver } from "../../packages/runtime/math/products.ts";
import { digitsOf, fromDigits } from "../../packages/runtime/math/radix.ts";
import { addExact, addRatios, denominatorOf, numeratorOf, ratio } from "../../packages/runtime/math/rational.ts";
import { exactSqrt, ilog, ipow, iroot } from "../../packages/runtime/math/roots.ts";
import { abs, edgy, holds, long, naiveGcd, naivePowmod, positive } from "../support/numbers.mjs";

describe("on each side of the word sizes", () => {
  test("the operators agree with bigint, and give canonical results", () =>
    holds([edgy, edgy], (a, b) => {
      const [x, y] = [normalize(a), normalize(b)];
      expect([add, subtract, multiply, bitAnd, bitOr, bitXor].map((operator) => operator(x, y))).toEqual(
        [a + b, a - b, a * b, a & b, a | b, a ^ b].map(normalize),
      );
      expect(shiftLeft(x, Number(b % 70n))).toBe(normalize(a << (b % 70n)));
      if (b !== 0n) expect(modulo(x, y)).toBe(normalize(((a % b) + b) % b));
    }));

  test("quotients and common divisors in doubles agree with bigint", () =>
    holds([edgy, edgy.filter((b) => b !== 0n)], (a, b) => {
      const [x, y] = [normalize(a), normalize(b)];
      expect([flooredQuotient(x, y), gcd(x, y), lcm(x, y)]).toEqual(
        [(a - floorModulo(a, b)) / b, naiveGcd(a, b), abs(a * b) / naiveGcd(a, b)].map(normalize),
      );
      expect(divide(x, y)).toEqual(ratio(a, b));
    }));

  test("powers, and the factors taken out of them, agree with bigint", () =>
    holds([edgy, fc.noBias(fc.integer({ min: 0, max: 90 })), fc.bigInt(2n, 12n)], (a, k, factor) => {
      expect(ipow(normalize(a), k)).toBe(normalize(a ** BigInt(k)));
      let [rest, count] = [a, 0];
      for (; rest !== 0n && rest % factor === 0n; count++) rest /= factor;
      const operands = [a, factor].map(normalize);
      expect([withoutFactor(...operands), valuation(...operands)]).toEqual([normalize(rest), count]);
    }));

  test("counts of bits, sums of digits and parsing agree with the text", () =>
    holds([edgy], (a) => {
      const digits = [...String(abs(a))].map(Number);
      expect(popcount(normalize(a))).toBe(abs(a).toString(2).replaceAll("0", "").length);
      expect(digitSum(normalize(a))).toBe(digits.reduce((sum, digit) => sum + digit));
      expect([parseNumber(String(a)), numberOfDigits(10, digits.reverse())]).toEqual([a, abs(a)].map(normalize));
    }));

  test("a product packed into words is the plain product", () =>
    holds([fc.array(positive, { maxLength: 30 })], (factors) =>
      expect(productOf(factors.map(normalize))).toBe(factors.reduce((a, b) => a * b, 1n)),
    ));

  test("modular products, powers and inverses agree with plain arithmetic", () =>
    holds(
      [edgy, edgy, positive],
      (a, b, m) => {
        const [x, y, modulus] = [a, b, m].map(normalize);
        expect(mulmod(x, y, modulus)).toBe(normalize(floorModulo(a * b, m)));
        expect(powmod(x, normalize(abs(b)), modulus)).toBe(normalize(naivePowmod(a, abs(b), m)));
        const inverse = invmod(x, modulus);
        if (naiveGcd(a, m) === 1n) expect(mulmod(x, inverse, modulus)).toBe(Number(1n % m));
        else expect(inverse).toBeUndefined();
      },
      1000,
    ));

  test("the Kronecker symbol is multiplicative, and is Euler's criterion at a prime", () =>
    holds(
      [edgy, positive, positive, fc.constantFrom(3n, 2n ** 31n - 1n, 2n ** 53n - 111n, 2n ** 89n - 1n)],
      (a, m, n, p) => {
        expect(kronecker(a, m * n)).toBe(kronecker(a, m) * kronecker(a, n) + 0);
        expect(floorModulo(BigInt(kronecker(a, p)), p)).toBe(naivePowmod(a, p / 2n, p));
      },
    ));

  test("roots and logarithms are exact next to a perfect power", () =>
    holds(
      [fc.oneof(positive, long(700)), fc.integer({ min: 2, max: 40 }), fc.bigInt(-1n, 1n)],
      (root, k, offset) => {
        fc.pre(root > 1n);
        const n = normalize(root ** BigInt(k) + offset);
        expect(iroot(n, k)).toBe(normalize(offset < 0n ? root - 1n : root));
        expect(ilog(n, normalize(root))).toBe(offset < 0n ? k - 1 : k);
        expect(exactSqrt(normalize(root * root + offset))).toBe(offset === 0n ? normalize(root) : undefined);
      },
      500,
    ));

  test("digits make up the number again", () =>
    holds([fc.oneof(positive, long(3000)), fc.oneof(fc.bigInt(1n, 70n), positive)], (n, below) => {
      const digits = digitsOf(normalize(n), normalize(below + 1n));
      expect(digits.every((digit) => digit >= 0 && digit <= below) && digits.at(-1) !== 0).toBe(true);
      expect(fromDigits(digits, below + 1n)).toBe(n);
    }));
});

describe("for long operands", () => {
  test("lengths and roots satisfy their definitions", () =>
    holds([long(20_000), fc.integer({ min: 3, max: 3000 })], (n, k) => {
      const power = 1n << BigInt(bitLength(n));
      expect([n, -n, power, power - 1n].map(bitLength)).toEqual([n, n, power, n].map((x) => x.toString(2).length));
      const [square, rest] = sqrtRemainder(n);
      expect(square * square + rest === n && rest >= 0n && rest <= 2n * square).toBe(true);
      expect([n, n * n, n * n - 1n].map((x) => sqrtBig(x))).toEqual([square, n, n - 1n]);
      const root = BigInt(iroot(n, k));
      expect(root ** BigInt(k) <= n && (root + 1n) ** BigInt(k) > n).toBe(true);
    }));

  test("a modular power by windows of each width is that by squaring", () =>
    holds(
      [long(300), long(1500), long(300)],
      (base, exponent, half) =>
        expect(powmodBig(base, exponent, 2n * half)).toBe(naivePowmod(base, exponent, 2n * half)),
      40,
    ));

  test("the half-GCD agrees with Euclid", () =>
    holds(
      [long(9000), long(9000), long(3000)],
      (a, b, common) => {
        const divisor = naiveGcd(a, b) * common;
        expect(gcdBig(-a * common, b * common)).toBe(divisor);
        const [u, v, g] = bezout(a * common, b * common);
        expect([g, (u * a + v * b) * common]).toEqual([divisor, divisor]);
      },
      60,
    ));

  test("factorials and binomials from prime powers equal the plain products", () =>
    holds(
      [fc.integer({ min: 1001, max: 4000 }), fc.integer({ min: 0, max: 1000 })],
      (n, k) => {
        for (const step of [0, 0, 1, k % 120]) expect(factorialBig(n + step)).toBe(productOver(1, n + step, BigInt));
        expect(binomialBig(BigInt(n), BigInt(k))).toBe(productOver(n - k + 1, n, BigInt) / productOver(1, k, BigInt));
        expect(removeFactor(7n * 6n ** BigInt(k), 6n)).toEqual([7n, k]);
      },
      20,
    ));

  test("a sum of fractions with terms put off equals the sum taken step by step", () =>
    holds(
      [long(12_000), fc.array(fc.tuple(edgy, long(900), fc.boolean()), { minLength: 40, maxLength: 60 })],
      (start, terms) => {
        let [lazy, eager] = [ratio(1n, start), ratio(1n, start)];
        for (const [top, bottom, isDoubled] of terms) {
          const term = isDoubled && top % 5n === 0n ? lazy : ratio(top, bottom);
          lazy = addExact(lazy, term);
          eager = addRatios(numeratorOf(eager), denominatorOf(eager), numeratorOf(term), denominatorOf(term));
        }
        expect([numeratorOf(lazy), denominatorOf(lazy)]).toEqual([numeratorOf(eager), denominatorOf(eager)]);
      },
      15,
    ));
});
