// Properties of the collection and polynomial algorithms, each against a naive version.
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveCongruences } from "../packages/runtime/algebra/congruences.ts";
import { convolve } from "../packages/runtime/algebra/polynomial/kronecker.ts";
import { PrimeField } from "../packages/runtime/algebra/polynomial/prime-field.ts";
import { addTerms, divideTerms, multiplyTerms, termsOfList } from "../packages/runtime/algebra/polynomial/terms.ts";
import {
  combinationsOf,
  deliver,
  derangementsOf,
  multisetsOf,
  setPartitionsOf,
} from "../packages/runtime/array/arrangements.ts";
import { putFirst, takeFirst } from "../packages/runtime/array/queue.ts";
import { Product, Sum } from "../packages/runtime/core/totals.ts";
import { divide } from "../packages/runtime/numeric/arithmetic.ts";
import { normalize } from "../packages/runtime/numeric/integer.ts";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 60 });
const coefficients = (size) => fc.array(fc.bigInt(-size, size), { minLength: 1, maxLength: 30, size: "max" });

function schoolbook(a, b) {
  const product = new Array(a.length + b.length - 1).fill(0n);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] += x * y)));
  return product;
}

test("sums and products are exact on each side of 2^53", () => {
  holds(coefficients(2n ** 54n), (terms) => {
    const [sum, product] = [new Sum(), new Product()];
    for (const term of terms.map(normalize)) for (const total of [sum, product]) total.include(term);
    expect(sum.result()).toBe(normalize(terms.reduce((a, b) => a + b)));
    expect(product.result()).toBe(normalize(terms.reduce((a, b) => a * b)));
  });
});

test("Kronecker substitution agrees with the schoolbook product", () => {
  holds(coefficients(2n ** 70n), coefficients(5n), (a, b) => {
    expect(convolve(a, b)).toEqual(schoolbook(a, b));
  });
});

test("a polynomial is its quotient times the divisor, plus the remainder", () => {
  const terms = coefficients(9n).map((list) => termsOfList(list.map(normalize)));
  holds(terms, terms, (x, y) => {
    fc.pre(y.length > 0);
    const [quotient, rest] = divideTerms(x, y, (c) => divide(c, y[0][1]));
    expect(addTerms(multiplyTerms(quotient, y), rest)).toEqual(x);
    expect(rest[0]?.[0] ?? -1).toBeLessThan(y[0][0]);
  });
});

test("the factors of a polynomial modulo a prime multiply back, and show its roots", () => {
  holds(coefficients(50n), fc.constantFrom(2n, 3n, 13n), (list, p) => {
    const field = new PrimeField(p);
    const monic = field.reduce(schoolbook([...list, 1n], [1n, 2n, 1n]));
    const factors = field.factor(monic);
    expect(field.reduce(factors.flatMap(([f, times]) => Array(times).fill(f)).reduce(schoolbook))).toEqual(monic);
    const residues = Array.from({ length: Number(p) }, (_, i) => BigInt(i));
    const roots = residues.filter((x) => monic.reduceRight((total, c) => (total * x + c) % p) === 0n);
    expect(factors.filter(([f]) => f.length === 2)).toHaveLength(roots.length);
  });
});

test("the Chinese remainder theorem finds the least solution, if there is one", () => {
  holds(fc.array(fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 12 })), { maxLength: 3 }), (congruences) => {
    const least = [...Array(12 ** 3).keys()].find((n) => congruences.every(([r, m]) => (n - r) % m === 0));
    expect(solveCongruences(congruences)[0]).toBe(least);
  });
});

test("arrangements come in their known numbers", () => {
  const counts = (generate) => [0, 1, 2, 3, 4, 5, 6].map((n) => deliver(generate(n), String).length);
  expect(counts(derangementsOf)).toEqual([1, 0, 1, 2, 9, 44, 265]);
  expect(counts(setPartitionsOf)).toEqual([1, 1, 2, 5, 15, 52, 203]);
  expect(counts((n) => setPartitionsOf(n, 3))).toEqual([0, 0, 0, 1, 6, 25, 90]);
  expect(counts((n) => combinationsOf(n, 3))).toEqual([0, 0, 0, 1, 4, 10, 20]);
  expect(counts((n) => multisetsOf(n, 3))).toEqual([0, 1, 4, 10, 20, 35, 56]);
});

test("a long array that is used as a queue behaves like any other", () => {
  const operations = [
    [takeFirst, (a) => a.shift()],
    [putFirst, (a, n) => void a.unshift(n)],
    ...[(a, n) => a.push(n), (a) => a.pop(), (a, n) => a[n], (a, n) => (a[n] = -n), (a, n) => a.indexOf(n)].map((f) => [
      f,
      f,
    ]),
  ];
  holds(
    fc.array(fc.tuple(fc.constantFrom(...operations), fc.nat(5000), fc.nat(50)), { size: "medium", maxLength: 20 }),
    (steps) => {
      const [array, model] = [[...Array(9000).keys()], [...Array(9000).keys()]];
      for (const [[operate, imitate], n, times] of steps) {
        for (let i = 0; i < times; i++) expect(operate(array, n + i)).toBe(imitate(model, n + i));
      }
      expect([...array].join()).toBe(model.join());
    },
  );
});
