// The fast algorithms for sequences and sums, each against its definition.
import fc from "fast-check";
import { expect, test } from "vitest";
import { sqrtPeriod } from "../../packages/runtime/library/number/continued-fractions.ts";
import { euler, eulerNumbers } from "../../packages/runtime/library/number/sequences/bernoulli.ts";
import { collatzSteps } from "../../packages/runtime/library/number/sequences/binary-walks.ts";
import * as counting from "../../packages/runtime/library/number/sequences/counting.ts";
import * as factorials from "../../packages/runtime/library/number/sequences/factorials.ts";
import { fibonacci, lucas, pisanoPeriod } from "../../packages/runtime/library/number/sequences/fibonacci.ts";
import { partitionCount, partitions } from "../../packages/runtime/library/number/sequences/partitions.ts";
import { perrin, perrinModulo } from "../../packages/runtime/library/number/sequences/recurrences.ts";
import * as sums from "../../packages/runtime/library/number/sequences/sums.ts";
import { add, divide, modulo, multiply, subtract } from "../../packages/runtime/math/arithmetic.ts";
import { floorModulo, normalize } from "../../packages/runtime/math/integer.ts";
import { binomialBig, factorialBig } from "../../packages/runtime/math/products.ts";
import { holds, positive } from "../support/numbers.mjs";

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const span = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const total = (terms) => terms.reduce(add, 0);
const productOf = (factors) => factors.reduce(multiply, 1);
const factorial = (n) => normalize(factorialBig(n));

/** Row `n` of the triangle in which an entry is `left(n, k)` times the one above left, plus `above(n, k)` times that above. */
function triangleRow(n, left, above) {
  let row = [1];
  for (let i = 1; i <= n; i++)
    row = span(0, i).map((k) => add(multiply(left(i, k), row[k - 1] ?? 0), multiply(above(i, k), row[k] ?? 0)));
  return row;
}

test("Fibonacci and Lucas numbers by doubling are those found by adding", () => {
  const terms = [0, 1];
  while (terms.length < 5002) terms.push(add(terms.at(-1), terms.at(-2)));
  holds([fc.oneof(between(1, 170), between(1990, 5000))], (n) =>
    expect([fibonacci(n), lucas(n)]).toEqual([terms[n], add(terms[n - 1], terms[n + 1])]),
  );
});

test("a Pisano period is the first return to 0, 1", () =>
  holds([between(2, 3000)], (m) => {
    let period = 1;
    for (let [a, b] = [1, 1]; a !== 0 || b !== 1; period++) [a, b] = [b, (a + b) % m];
    expect(pisanoPeriod(m)).toBe(period);
  }));

test("Perrin numbers follow their recurrence in both directions", () =>
  holds([between(-400, 400), positive], (n, m) => {
    expect(perrin(n)).toBe(add(perrin(n - 2), perrin(n - 3)));
    expect(perrinModulo(n, normalize(m))).toBe(modulo(perrin(n), normalize(m)));
  }));

test("Euler numbers from the Euler product are those of the table", () => {
  const single = [300, 302, 420].map((n) => euler(n));
  const table = eulerNumbers(420);
  expect(single).toEqual([table[300], table[302], table[420]]);
});

test("the closed forms of the counting triangles follow their recurrences", () =>
  holds(
    [between(1, 60), positive],
    (n, m) => {
      const rowOf = (entry) => span(0, n).map((k) => entry(n, k));
      const one = () => 1;
      const subsets = triangleRow(n, one, (_, k) => k);
      expect(rowOf(factorials.binomial)).toEqual(triangleRow(n, one, one));
      expect(rowOf(counting.stirlingSubsets)).toEqual(subsets);
      expect(rowOf(counting.stirlingCycles)).toEqual(triangleRow(n, one, (i) => 1 - i));
      expect(rowOf(counting.lahNumber)).toEqual(triangleRow(n, one, (i, k) => i + k - 1));
      expect(rowOf(counting.eulerianNumber)).toEqual(
        triangleRow(
          n,
          (i, k) => i - k,
          (_, k) => k + 1,
        ),
      );
      expect(counting.bell(n)).toBe(total(subsets));
      expect(counting.bellModulo(n, normalize(m))).toBe(modulo(total(subsets), normalize(m)));
      expect(counting.fubini(n)).toBe(total(subsets.map((ways, k) => multiply(ways, factorial(k)))));
    },
    40,
  ));

test("binary splitting and prime powers give the plain sums and products", () =>
  holds(
    [between(1, 70)],
    (n) => {
      const each = span(1, n);
      expect(factorials.subfactorial(n)).toBe(each.reduce((last, k) => add(multiply(last, k), k % 2 ? -1 : 1), 1));
      expect(factorials.leftFactorial(n)).toBe(total(each.map((k) => factorial(k - 1))));
      expect(factorials.superfactorial(n)).toBe(productOf(each.map(factorial)));
      expect(factorials.hyperfactorial(n)).toBe(productOf(each.map((k) => normalize(BigInt(k) ** BigInt(k)))));
      expect(sums.harmonic(n)).toEqual(total(each.map((k) => divide(1, k))));
    },
    40,
  ));

test("a binomial coefficient is the quotient of factorials by each of its methods", () =>
  holds([between(0, 900), between(0, 900)], (k, rest) =>
    expect(binomialBig(BigInt(k + rest), BigInt(k))).toBe(
      factorialBig(k + rest) / factorialBig(k) / factorialBig(rest),
    ),
  ));

test("sums by runs, by reciprocity and by a wider modulus are the sums term by term", () =>
  holds([between(1, 90), between(-300, 300), between(1, 500)], (n, x, m) => {
    const sawtooth = (a) => (a % n === 0 ? 0 : subtract(divide(modulo(a, n), n), divide(1, 2)));
    expect(sums.sumOfRemainders(n, x)).toBe(total(span(1, n).map((k) => modulo(x, k))));
    expect(sums.dedekindSum(x, n)).toEqual(total(span(1, n).map((k) => multiply(sawtooth(k), sawtooth(k * x)))));
    const powers = span(0, n).reduce((sum, k) => sum + BigInt(x) ** BigInt(k), 0n);
    expect(sums.geometricSumModulo(n, x, m)).toBe(Number(floorModulo(powers, BigInt(m))));
  }));

test("partitions into so many parts are counted as they are listed", () =>
  holds([between(0, 22), between(0, 23)], (n, count) =>
    expect(partitionCount(n, count)).toBe(partitions(n).filter((parts) => parts.length === count).length),
  ));

test("Collatz steps in doubles, and in runs of halvings, are the steps one by one", () =>
  holds([positive], (start) => {
    let steps = 0;
    for (let n = start; n > 1n; steps++) n = n & 1n ? 3n * n + 1n : n / 2n;
    expect(collatzSteps(normalize(start))).toBe(steps);
  }));

test("the period of a square root is the same in doubles as in big integers", () =>
  holds([positive.filter((n) => n < 2n ** 53n)], (n) => expect(sqrtPeriod(Number(n), 40)).toEqual(sqrtPeriod(n, 40))));
