import { expect, test } from "vitest";
import { moebiusOf } from "../../packages/runtime/library/number/multiplicative/functions.ts";
import { mertensAtQuotients, mertensOf, moebiusUpTo } from "../../packages/runtime/math/counting/mertens.ts";
import { primeSumsAtQuotients } from "../../packages/runtime/math/counting/prime-sums.ts";
import { legendrePhiOf } from "../../packages/runtime/math/counting/rough-count.ts";
import { countPrimesByLeaves } from "../../packages/runtime/math/counting/special-leaves.ts";
import { isPrime } from "../../packages/runtime/math/primality/is-prime.ts";
import { primesBetween } from "../../packages/runtime/math/sieve/segments.ts";
import { primeIndex, primesUpTo } from "../../packages/runtime/math/sieve/table.ts";
import { between, canonical, check, naiveIsPrime, nearBoundaries, total, upTo } from "./naive.mjs";

test("the sieves list the numbers that test prime", () => {
  expect([...primesUpTo(40000)]).toEqual(upTo(40000).filter(naiveIsPrime));
  check(20, nearBoundaries, between(0, 9000), (from, length) => {
    const numbers = upTo(length, 0).map((i) => canonical(BigInt(from) + BigInt(i)));
    expect(primesBetween(from, numbers.at(-1))).toEqual(numbers.filter(isPrime));
  });
});

test("counting by leaves agrees with the sieve", () => {
  check(150, between(1e6, 6e7), (n) => expect(countPrimesByLeaves(n)).toBe(primeIndex(n)));
  check(12, between(1e9, 2e11), between(1, 3e6), (n, gap) => {
    expect(countPrimesByLeaves(n + gap) - countPrimesByLeaves(n)).toBe(primesBetween(n + 1, n + gap).length);
  });
  expect([2 ** 32, 1e12].map(countPrimesByLeaves)).toEqual([203280221, 37607912018]);
});

test("Legendre's phi counts the survivors of the sieve", () => {
  check(40, between(0, 20000), between(0, 40), (n, a) => {
    const primes = [...primesUpTo(200)].slice(0, a);
    expect(legendrePhiOf(n, a)).toBe(upTo(n).filter((m) => primes.every((p) => m % p !== 0)).length);
  });
});

test("Lucy's sieve sums the powers of the primes at every quotient", () => {
  check(30, between(2, 300000), between(0, 6), between(1, 500), (n, k, m) => {
    const x = Math.max(1, Math.floor(n / m));
    expect(primeSumsAtQuotients(n, k)(x)).toBe(total([...primesUpTo(x)].map((p) => BigInt(p) ** BigInt(k))));
  });
});

test("the Mertens function satisfies its identities", () => {
  check(10, between(1e6, 2e9), between(1, 300), (n, gap) => {
    expect(mertensOf(n + gap) - mertensOf(n)).toBe(total(upTo(n + gap, n + 1).map(moebiusOf)));
    expect(mertensAtQuotients(n)(Math.floor(n / gap))).toBe(mertensOf(Math.floor(n / gap)));
  });
  expect(mertensOf(1e10)).toBe(-33722);
  const mu = moebiusUpTo(3e6);
  expect([...upTo(40000), ...upTo(3e6, 2.96e6)].filter((n) => mu(n) !== moebiusOf(n))).toEqual([]);
});
