import fc from "fast-check";
import { ellipticCurveFactor } from "../../packages/runtime/math/factoring/elliptic-curves.ts";
import { expect, test } from "vitest";
import { moebiusOf } from "../../packages/runtime/library/number/multiplicative/functions.ts";
import { primeFactors } from "../../packages/runtime/math/factoring/factorize.ts";
import { factorUpToBits, leastPrimeFactor } from "../../packages/runtime/math/factoring/partial.ts";
import { refine } from "../../packages/runtime/math/factoring/proper-factor.ts";
import { quadraticSieveFactor } from "../../packages/runtime/math/factoring/quadratic-sieve.ts";
import { pMinusOneFactor } from "../../packages/runtime/math/factoring/smooth-order.ts";
import { passesAks } from "../../packages/runtime/math/primality/aks.ts";
import { provedByCurves } from "../../packages/runtime/math/primality/ecpp.ts";
import { isPrime } from "../../packages/runtime/math/primality/is-prime.ts";
import { nextPrime } from "../../packages/runtime/math/primality/prime-search.ts";
import { provePrime } from "../../packages/runtime/library/number/primes/primality/proofs.ts";
import {
  isMersennePrime,
  passesLucasLehmer,
} from "../../packages/runtime/library/number/primes/primality/special-primes.ts";
import { isPowerfree } from "../../packages/runtime/library/number/primes/sequences/powerfree.ts";
import { isPowerful } from "../../packages/runtime/library/number/primes/sequences/powerful.ts";
import { almostPrimeShape, hasShape, omegaShape } from "../../packages/runtime/math/sequences/shapes.ts";
import { isRough, isSmooth } from "../../packages/runtime/library/number/primes/sequences/smooth.ts";
import { between, canonical, check, naiveIsPrime, upTo } from "./naive.mjs";

const primeOf = (fewest, most) =>
  between(fewest, most)
    .chain((bits) => fc.bigInt(1n << BigInt(bits - 1), 1n << BigInt(bits)))
    .map((n) => nextPrime(canonical(n)));
const productOf = (primes) => canonical(primes.reduce((product, p) => product * BigInt(p), 1n));

test("a product of primes comes apart into them, and is known by their number", () => {
  check(50, fc.array(fc.tuple(primeOf(2, 36), between(1, 2)), { minLength: 1, maxLength: 4 }), (powers) => {
    const primes = powers.flatMap(([p, e]) => Array(e).fill(p)).sort((a, b) => a - b);
    const n = productOf(primes);
    expect(upTo(9).filter((k) => hasShape(almostPrimeShape(k), n))).toEqual([primes.length]);
    expect(upTo(9).filter((k) => hasShape(omegaShape(k), n))).toEqual([new Set(primes).size]);
    expect(primeFactors(n)).toEqual(primes);
  });
});

test("factoring that stops early answers as the whole factorization does", () => {
  check(40, fc.array(fc.tuple(primeOf(2, 28), between(1, 3)), { minLength: 2, maxLength: 6 }), (powers) => {
    const primes = powers.flatMap(([p, e]) => Array(e).fill(p)).sort((a, b) => a - b);
    const [n, exponents] = [productOf(primes), primes.map((p) => primes.filter((q) => q === p).length)];
    const moebius = Math.max(...exponents) > 1 ? 0 : (-1) ** primes.length;
    expect([leastPrimeFactor(n), moebiusOf(n), isPowerfree(n, 3), isPowerful(n, 2)]).toEqual([
      primes[0],
      moebius,
      Math.max(...exponents) < 3,
      Math.min(...exponents) >= 2,
    ]);
    expect([isSmooth(n, 2 ** 21), isRough(n, 2 ** 12)]).toEqual([primes.at(-1) <= 2 ** 21, primes[0] >= 2 ** 12]);
  });
});

test("factoring up to a small size finds every such prime, as often as it divides", () => {
  check(30, fc.array(fc.tuple(primeOf(15, 20), between(1, 3)), { minLength: 1, maxLength: 3 }), (powers) => {
    const primes = [...powers.flatMap(([p, e]) => Array(e).fill(p)).sort((a, b) => a - b), 2n ** 89n - 1n];
    expect(factorUpToBits(productOf(primes), 21)).toEqual(primes);
  });
});

test("many small primes are divided out of a long number together", () => {
  check(
    8,
    fc.array(between(2, 200000).map(nextPrime), { minLength: 100, maxLength: 200 }),
    between(1, 30),
    (list, e) => {
      const primes = [...list, ...list.slice(0, 5).flatMap((p) => Array(e).fill(p))].sort((a, b) => a - b);
      expect(primeFactors(productOf(primes))).toEqual(primes);
    },
  );
});

test("candidates tried in batches part whatever they part singly", () => {
  const primes = [101, 1009, 65537, 1000003, 2147483647];
  check(60, fc.array(fc.tuple(fc.subarray(primes), between(-50, 50)), { maxLength: 40 }), (choices) => {
    const candidates = choices.map(([some, scale]) => canonical(BigInt(productOf(some)) * BigInt(scale)));
    const pattern = (p) => candidates.map((candidate) => BigInt(candidate) % BigInt(p) === 0n).join();
    const parts = new Set(primes.map((p) => productOf(primes.filter((q) => pattern(q) === pattern(p)))));
    expect(new Set(refine([productOf(primes)], candidates))).toEqual(parts);
  });
});

test("numbers next to a power come apart into primes", () => {
  check(20, between(2, 3000), between(4, 12), fc.constantFrom(-1n, 1n), (a, e, offset) => {
    const n = canonical(BigInt(a) ** BigInt(e) + offset);
    const parts = primeFactors(n);
    expect([productOf(parts), parts.every((p) => isPrime(p))]).toEqual([n, true]);
  });
});

test("the quadratic sieve splits semiprimes of every size that it is given", () => {
  check(20, primeOf(31, 60), primeOf(34, 62), (p, q) => {
    fc.pre(p !== q);
    expect([p, q]).toContain(quadraticSieveFactor(productOf([p, q])));
  });
});

test("elliptic curves find a small factor of a large number", () => {
  check(6, primeOf(20, 34), primeOf(200, 300), (p, q) =>
    expect(ellipticCurveFactor(productOf([p, q]), 500, 400)).toBe(p),
  );
});

test("the second stage of p-1 catches one larger prime", () => {
  check(30, between(1000, 250000).map(nextPrime), (q) => {
    const p = upTo(900)
      .map((k) => k * q + 1)
      .find(isPrime);
    expect(pMinusOneFactor(productOf([p, 2n ** 107n - 1n]), 900, q) % p).toBe(0);
  });
});

test("algebraic factors are found where the general methods would take hours", () => {
  const [a, b] = [10n ** 60n + 7n, 10n ** 60n + 67n].map((n) => nextPrime(n - 1n));
  expect(primeFactors(a * b)).toEqual([a, b]);
  const parts = primeFactors(2n ** 360n - 1n);
  expect([productOf(parts), parts.every(isPrime)]).toEqual([2n ** 360n - 1n, true]);
});

test("proofs accept primes and refuse composites", () => {
  check(6, primeOf(66, 200), (p) =>
    expect([provePrime(p), provedByCurves(p), provePrime(p * 65537n)]).toEqual([true, true, false]),
  );
  expect(upTo(400).filter(passesAks)).toEqual(upTo(400).filter(naiveIsPrime));
  expect([1000000007, 3825123056546413051n].map(passesAks)).toEqual([true, false]);
});

test("the table of Mersenne exponents agrees with the Lucas–Lehmer test", () => {
  const exponents = upTo(1300).filter(naiveIsPrime);
  expect(exponents.filter((p) => isMersennePrime(p))).toEqual(exponents.filter(passesLucasLehmer));
});
