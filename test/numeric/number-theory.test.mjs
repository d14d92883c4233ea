import fc from "fast-check";
import { expect, test } from "vitest";
import { definiteSolutions } from "../../packages/runtime/library/number/diophantine/forms.ts";
import { frobeniusNumber } from "../../packages/runtime/library/number/diophantine/frobenius.ts";
import { pellSolutions } from "../../packages/runtime/library/number/diophantine/pell.ts";
import { sumOfSquaresCount } from "../../packages/runtime/library/number/diophantine/square-counts.ts";
import { nextPalindrome } from "../../packages/runtime/library/number/integers/digits.ts";
import { solveCubicModulo, solveQuadraticModulo } from "../../packages/runtime/library/number/modular/congruences.ts";
import { curvePointCount } from "../../packages/runtime/library/number/modular/elliptic.ts";
import { discreteLog } from "../../packages/runtime/library/number/modular/logarithms.ts";
import { binomialModulo, factorialModulo } from "../../packages/runtime/library/number/modular/products.ts";
import { allModularRoots, modularRoot } from "../../packages/runtime/library/number/modular/roots.ts";
import { fibonacci, fibonacciModulo } from "../../packages/runtime/library/number/sequences/fibonacci.ts";
import { lucasTerms } from "../../packages/runtime/library/number/sequences/lucas.ts";
import { partitionCount } from "../../packages/runtime/library/number/sequences/partitions.ts";
import { add, multiply } from "../../packages/runtime/math/arithmetic.ts";
import { NAN } from "../../packages/runtime/math/float.ts";
import { floorModulo, normalize } from "../../packages/runtime/math/integer.ts";
import { kronecker, powmod } from "../../packages/runtime/math/modular.ts";
import { binomialBig, factorialBig } from "../../packages/runtime/math/products.ts";
import {
  consecutiveProduct,
  plainProduct,
  productBySampling,
} from "../../packages/runtime/math/residues/consecutive-products.ts";
import { bernoulliNumber } from "../../packages/runtime/math/sequences/bernoulli.ts";
import { powerSum } from "../../packages/runtime/math/sequences/power-sums.ts";
import { edgy, holds, naiveGcd, positive } from "../support/numbers.mjs";

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const below = (n) => Array.from({ length: n }, (_, i) => i);
/** Moduli with repeated prime factors, where lifting is needed. */
const modulus = fc.oneof(
  between(1, 1500),
  fc.tuple(between(1, 12), between(1, 12)).map(([a, b]) => a ** 3 * b),
);

test("modular roots are those that a search finds", () =>
  holds([between(0, 5000), between(1, 18), between(0, 1), modulus], (x, k, offset, m) => {
    const a = powmod(x, k, m) + offset;
    const roots = below(m).filter((root) => powmod(root, k, m) === a % m);
    expect(allModularRoots(a, k, m).map(Number)).toEqual(roots);
    expect(roots.length > 0 ? roots : [NAN]).toContain(modularRoot(a, k, m));
  }));

test("the roots of a cubic are those that a search finds", () =>
  holds([fc.array(between(-9, 9), { minLength: 4, maxLength: 4 }), modulus], ([a, b, c, d], m) => {
    const roots = below(m).filter((x) => (((a * x + b) * x + c) * x + d) % m === 0);
    expect(solveCubicModulo(a, b, c, d, m).map(Number)).toEqual(roots);
  }));

test("the whole roots of a quadratic are those that a search finds", () =>
  holds([fc.array(between(-30, 30), { minLength: 3, maxLength: 3 }), modulus], ([a, b, c], m) => {
    const roots = below(m).filter((x) => ((a * x + b) * x + c) % m === 0);
    expect(solveQuadraticModulo(a, b, c, m).filter(Number.isInteger)).toEqual(roots);
  }));

test("a discrete logarithm is the least exponent that works", () =>
  holds([between(0, 2000), between(0, 60), between(0, 1), modulus], (k, g, offset, m) => {
    const a = (powmod(g, k, m) + offset) % m;
    expect(discreteLog(a, g, m)).toBe(below(m).find((exponent) => powmod(g, exponent, m) === a) ?? NAN);
  }));

test("a binomial coefficient modulo prime powers is the exact one reduced", () =>
  holds([between(400, 30_000), between(200, 3000), modulus, between(1, 5)], (n, k, base, exponent) => {
    const m = BigInt(base) ** BigInt(exponent);
    expect(binomialModulo(n, k, normalize(m))).toBe(normalize(binomialBig(BigInt(n), BigInt(k)) % m));
  }));

test("a factorial modulo anything is the exact one reduced", () =>
  holds(
    [
      between(990, 3000),
      fc.oneof(between(1000, 9000), fc.constantFrom(2003 ** 2, 1009 ** 3, 2n ** 89n - 1n, 3n ** 2000n)),
    ],
    (n, m) => expect(factorialModulo(n, m)).toBe(normalize(factorialBig(n) % BigInt(m))),
  ));

test("a run multiplied by shifting samples is the plain product", () => {
  const moduli = fc.constantFrom(5003n, 10007n ** 2n, 1000000007n * 998244353n, 2n ** 127n - 1n);
  holds([between(0, 30_000), fc.oneof(between(6, 80), between(6, 5000)), moduli], (start, length, m) => {
    const [low, high] = [BigInt(start), BigInt(start + length)];
    expect(productBySampling(low, high, m)).toBe(plainProduct(low, high, m));
  });
  holds(
    [between(0, 200_000), between(50_000, 150_000), fc.constantFrom([60013n ** 4n, 60013n], [7n * (2n ** 61n - 1n)])],
    (start, length, [m, skipped]) => {
      const run = [BigInt(start), BigInt(start + length), m, skipped];
      expect(consecutiveProduct(...run)).toBe(plainProduct(...run));
    },
    6,
  );
});

test("Lucas sequences follow their recurrence, with or without a modulus", () =>
  holds([edgy, edgy, between(0, 60), positive], (p, q, n, m) => {
    let [u, nextU, v, nextV] = [0n, 1n, 2n, p];
    for (let i = 0; i < n; i++) [u, nextU, v, nextV] = [nextU, p * nextU - q * u, nextV, p * nextV - q * v];
    expect(lucasTerms(p, q, BigInt(n))).toEqual([u, v]);
    expect(lucasTerms(p, q, BigInt(n), m)).toEqual([floorModulo(u, m), floorModulo(v, m)]);
  }));

test("Fibonacci numbers of any order are sums of the terms before", () =>
  holds([between(0, 600), between(2, 7), positive], (n, order, m) => {
    const terms = below(order).map((i) => BigInt(i === order - 1));
    while (terms.length <= n) terms.push(terms.slice(-order).reduce((a, b) => a + b));
    expect([fibonacci(n, order), fibonacciModulo(n, order, normalize(m))]).toEqual(
      [terms[n], terms[n] % m].map(normalize),
    );
  }));

test("Bernoulli numbers from the Euler product satisfy their recurrence", () => {
  const terms = below(261).map((k) => multiply(bernoulliNumber(k), normalize(binomialBig(261n, BigInt(k)))));
  expect(terms.reduce(add)).toBe(0);
});

test("Faulhaber's formula grows by one power at a time", () =>
  holds([positive, between(0, 25)], (n, p) => expect(powerSum(n, p) - powerSum(n - 1n, p)).toBe(n ** BigInt(p))));

test("partition numbers from Rademacher's series satisfy Euler's recurrence", () => {
  let sum = 0;
  for (let k = -46; k <= 46; k++) {
    const rest = 3100 - (k * (3 * k - 1)) / 2;
    if (rest >= 0) sum = add(sum, multiply(partitionCount(rest), k & 1 ? -1 : 1));
  }
  expect(sum).toBe(0);
});

test("Cornacchia's algorithm finds what a search finds", () =>
  holds([between(1, 30), between(0, 40), between(0, 40)], (d, a, b) => {
    const n = a * a + d * b * b;
    const found = below(Math.floor(Math.sqrt(n)) + 1).map((x) => [x, Math.sqrt((n - x * x) / d)]);
    expect(definiteSolutions(BigInt(d), BigInt(n)).map((pair) => pair.map(Number))).toEqual(
      found.filter(([, y]) => Number.isInteger(y)),
    );
  }));

test("Pell solutions are true, and include one no larger than a known one", () =>
  holds([between(2, 200), between(1, 60), between(1, 20)], (d, x, y) => {
    fc.pre(!Number.isInteger(Math.sqrt(d)));
    const n = BigInt(x * x - d * y * y);
    const solutions = pellSolutions(BigInt(d), n);
    expect(solutions.map(([u, v]) => u * u - BigInt(d) * v * v)).toEqual(solutions.map(() => n));
    expect(solutions[0][0]).toBeLessThanOrEqual(x);
  }));

test("counts of sums of squares follow from those with one square fewer", () =>
  holds(
    [between(1, 300), fc.oneof(between(2, 14), fc.constantFrom(10, 24))],
    (n, k) => {
      const fewer = below(35).map((j) => sumOfSquaresCount(n - (j - 17) ** 2, k - 1));
      expect(sumOfSquaresCount(n, k)).toBe(fewer.reduce(add));
    },
    60,
  ));

test("baby and giant steps count the points that a character sum counts", () =>
  holds(
    [between(0, 50), between(0, 50), fc.constantFrom(2003, 2017, 4099)],
    (a, b, p) => {
      expect(curvePointCount(a, b, p)).toBe(below(p).reduce((sum, x) => sum + kronecker(x ** 3 + a * x + b, p), p + 1));
    },
    60,
  ));

test("the Frobenius number is the last amount that cannot be paid", () =>
  holds([fc.array(between(2, 40), { minLength: 3, maxLength: 4 })], (coins) => {
    fc.pre(coins.map(BigInt).reduce(naiveGcd) === 1n);
    const payable = [true];
    for (let amount = 1; amount < 1600; amount++) payable.push(coins.some((coin) => payable[amount - coin]));
    expect(frobeniusNumber(...coins)).toBe(payable.lastIndexOf(false));
  }));

test("the next palindrome is the first that a search finds", () =>
  holds([between(0, 20_000), between(2, 16)], (n, base) => {
    let next = n + 1;
    while (next.toString(base) !== [...next.toString(base)].reverse().join("")) next++;
    expect(nextPalindrome(n, base)).toBe(next);
  }));
