// The faster operations on long integers against the engine's own, on both sides of each length where a method changes.
import fc from "fast-check";
import { expect, test } from "vitest";
import { hostIntegerBytes } from "../../packages/runtime/host/processor/integer-bytes.ts";
import { bezout } from "../../packages/runtime/library/number/integers/divisibility.ts";
import { gcdBig, sqrtBig, sqrtRemainder } from "../../packages/runtime/math/integer.ts";
import { decimalByJoining } from "../../packages/runtime/math/long/decimal-text.ts";
import { fourierProduct } from "../../packages/runtime/math/long/multiplication.ts";
import {
  decimalText,
  longPower,
  longProduct,
  longQuotient,
  longRemainder,
} from "../../packages/runtime/math/long/operations.ts";
import { bytesOf, THROUGH_TEXT } from "../../packages/runtime/math/long/words.ts";
import { withEachBackend } from "../support/backends.mjs";
import { abs, holds, scrambled } from "../support/numbers.mjs";

/** Lengths spread evenly on a logarithmic scale, so that every threshold has draws on both sides. */
const lengths = (most) => fc.noBias(fc.integer({ min: 60, max: 10 * most })).map((n) => Math.floor(2 ** (n / 10)));

/** Positive integers of up to 2^most bits: scrambled, near a power of two, or one pattern repeated. */
const operands = (most) =>
  fc
    .tuple(lengths(most), fc.nat(), fc.noBias(fc.constantFrom("", "", "", "near", "f", "8", "7ffff", "80000", "a")))
    .map(([bits, seed, kind]) => {
      if (kind === "") return scrambled(bits, seed);
      if (kind === "near") return (1n << BigInt(bits)) + BigInt((seed % 7) - 3);
      return BigInt(`0x${kind.repeat(Math.ceil(bits / 4 / kind.length))}`);
    });
const signed = (most) => fc.tuple(operands(most), fc.constantFrom(1n, -1n)).map(([n, sign]) => n * sign);

/** A failure would otherwise print millions of digits. */
const same = (a, b) => expect(a === b).toBe(true);

withEachBackend(() => {
  test("products, squares and powers", () => {
    holds([signed(19), signed(19)], (a, b) => {
      same(longProduct(a, b), a * b);
      same(longProduct(a, a), a * a);
    });
    holds([signed(9), fc.nat(300)], (a, n) => same(longPower(a, n), a ** BigInt(n)), 40);
  });

  test("quotients and remainders, by a new divisor and by a repeated one, exact or nearly so", () =>
    holds(
      [signed(17.5), signed(18), signed(17)],
      (d, quotient, rest) => {
        for (const n of [rest, 0n, 1n, -1n].map((offset) => quotient * d + offset)) {
          same(longQuotient(n, d), n / d);
          same(longRemainder(n, d), n % d);
        }
        same(longRemainder(d * d - rest, d), (d * d - rest) % d);
      },
      100,
    ));

  test("division and roots of millions of bits", () => {
    const [d, quotient, rest] = [scrambled(1_100_000, 1), scrambled(1_200_000, 2), scrambled(1_000_000, 3)];
    same(longQuotient(d * quotient + rest, d), quotient);
    same(longRemainder(d * quotient + rest, d), rest);
    same(sqrtBig(d * d - 1n), d - 1n);
  });

  test("decimal digits, through runs of zeros and nines", () =>
    holds(
      [signed(17), fc.bigInt(0n, 9000n), fc.bigInt(-1n, 1n)],
      (head, zeros, tail) => {
        for (const n of [head, head * 10n ** zeros + tail]) same(decimalText(n), String(n));
      },
      60,
    ));

  test("square roots", () =>
    holds(
      [operands(17), fc.bigInt(-1n, 1n)],
      (a, offset) => {
        for (const n of [a, a * a + offset]) {
          const [root, rest] = sqrtRemainder(n);
          expect(root * root + rest === n && rest >= 0n && rest <= 2n * root && sqrtBig(n) === root).toBe(true);
        }
      },
      60,
    ));

  test("a gcd divides both numbers and is a combination of them", () =>
    holds(
      [signed(17), signed(17), operands(12)],
      (x, y, common) => {
        for (const [a, b] of [
          [x * common, y * common],
          [x, x + y],
        ]) {
          const [u, v, g] = bezout(a, b);
          expect(g > 0n && a % g === 0n && b % g === 0n && u * a + v * b === g && gcdBig(a, b) === g).toBe(true);
          expect(b === 0n || 2n * abs(u) * g <= abs(b) + g).toBe(true);
        }
      },
      40,
    ));
});

test("the transforms do not fall back on ordinary operands of any length", () => {
  for (let bits = 500; bits < 3e6; bits = Math.ceil(bits * 1.17)) {
    const [a, b] = [scrambled(bits, 1), scrambled(bits, 2)];
    const bytes = bytesOf(a);
    same(fourierProduct(bytes, bytesOf(b)), a * b);
    same(fourierProduct(bytes, bytes), a * a);
    if (bits < 1e6) same(decimalByJoining(a), String(a));
  }
});

test("a product whose terms outgrow a double is refused, and then found with narrower limbs", () => {
  const refused = [17, 18, 19, 20, 21]
    .map((width) => BigInt(`0b${`0${"1".repeat(width - 1)}`.repeat(30_000)}`))
    .filter((n) => fourierProduct(bytesOf(n), bytesOf(n)) === undefined);
  expect(refused.length).toBeGreaterThan(0);
  for (const n of refused) same(fourierProduct(bytesOf(n), bytesOf(n), 4), n * n);
});

test("both copiers lay an integer out lowest byte first, in whole words", () =>
  holds([signed(13)], (n) => {
    const hex = abs(n).toString(16);
    const expected = Buffer.from(hex.padStart(16 * Math.ceil(hex.length / 16), "0"), "hex").reverse();
    for (const copier of [THROUGH_TEXT, hostIntegerBytes()]) {
      expect(expected.equals(copier.bytesOf(n))).toBe(true);
      same(copier.integerOf(expected), abs(n));
    }
  }));
