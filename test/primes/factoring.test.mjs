import fc from "fast-check";
import { expect, test } from "vitest";
import { primeFactors } from "../../packages/runtime/number/primes/factoring/factorize.ts";
import { quadraticSieveFactor } from "../../packages/runtime/number/primes/factoring/quadratic-sieve.ts";
import { ellipticCurveFactor, pMinusOneFactor } from "../../packages/runtime/number/primes/factoring/smooth-order.ts";
import { passesAks } from "../../packages/runtime/number/primes/primality/aks.ts";
import {
  classPolynomialRoot,
  discriminantsBetween,
} from "../../packages/runtime/number/primes/primality/class-polynomials.ts";
import { provedByCurves } from "../../packages/runtime/number/primes/primality/ecpp.ts";
import { isPrime, nextPrime } from "../../packages/runtime/number/primes/primality/is-prime.ts";
import {
  isMersennePrime,
  passesLucasLehmer,
  provePrime,
} from "../../packages/runtime/number/primes/primality/proofs.ts";
import { almostPrimeShape, hasShape, omegaShape } from "../../packages/runtime/number/primes/sequences/shapes.ts";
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

test("class polynomials have the known roots", () => {
  const forms = new Map(discriminantsBetween(3, 200));
  const n = 2n ** 127n - 1n;
  expect(classPolynomialRoot(163, forms.get(163), n)).toBe(n - 640320n ** 3n);
  const j = classPolynomialRoot(23, forms.get(23), 59n);
  expect((j ** 3n + 3491750n * j ** 2n - 5151296875n * j + 12771880859375n) % 59n).toBe(0n);
});

test("the table of Mersenne exponents agrees with the Lucas–Lehmer test", () => {
  const exponents = upTo(1300).filter(naiveIsPrime);
  expect(exponents.filter((p) => isMersennePrime(p))).toEqual(exponents.filter(passesLucasLehmer));
});
