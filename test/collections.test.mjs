// Properties of the collection and polynomial algorithms, each against a naive version.
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveCongruences } from "../packages/runtime/library/algebra/congruences.ts";
import { PrimeField } from "../packages/runtime/math/residues/prime-field.ts";
import {
  addTerms,
  divideTerms,
  multiplyTerms,
  termsOfList,
} from "../packages/runtime/library/algebra/polynomial/terms.ts";
import {
  combinationsOf,
  deliver,
  derangementsOf,
  multisetsOf,
  setPartitionsOf,
} from "../packages/runtime/library/array/arrangements.ts";
import { max, min } from "../packages/runtime/library/array/extremes.ts";
import { join } from "../packages/runtime/library/array/joining.ts";
import { unique } from "../packages/runtime/library/array/multiset.ts";
import { order, sort, sortBy } from "../packages/runtime/library/array/ordering.ts";
import { putFirst, spliceArray, takeFirst } from "../packages/runtime/library/array/queue.ts";
import { equals } from "../packages/runtime/values/compare.ts";
import { Hash } from "../packages/runtime/values/hash.ts";
import { putKey } from "../packages/runtime/values/long-keys.ts";
import { collect } from "../packages/runtime/values/iteration.ts";
import { RangeNumber } from "../packages/runtime/values/range.ts";
import { dump, toStr } from "../packages/runtime/values/text.ts";
import { Product, Sum } from "../packages/runtime/values/totals.ts";
import { add, compareNumbers, divide } from "../packages/runtime/math/arithmetic.ts";
import { convolve } from "../packages/runtime/math/convolution.ts";
import { normalize } from "../packages/runtime/math/integer.ts";
import { sum as sumOfRange } from "../packages/runtime/library/range/numbers.ts";
import { has, newSet, pop, shift } from "../packages/runtime/library/set/members.ts";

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

test("a queue is spliced, sliced and searched like any other array", () => {
  const place = fc.oneof(fc.nat(3), fc.nat(12_000));
  const splice = fc.tuple(place, fc.oneof(place, fc.constant(-1)), fc.constantFrom(0, 1, 2, 150));
  holds(fc.array(splice, { size: "medium", maxLength: 12 }), (steps) => {
    const [array, model] = [[...Array(12_000).keys()], [...Array(12_000).keys()]];
    for (let i = 0; i < 40; i++) expect(spliceArray(array, 1, 2, [i])).toEqual(model.splice(1, 2, i));
    expect(Object.getPrototypeOf(array)).not.toBe(Array.prototype);
    for (const [start, count, added] of steps) {
      const values = Array.from({ length: added }, (_, i) => -i);
      expect(spliceArray(array, start, count, values).join()).toBe(model.splice(start, count, ...values).join());
      expect([array.pop(), array.push(start)]).toEqual([model.pop(), model.push(start)]);
      expect(array.slice(-count, start).join()).toBe(model.slice(-count, start).join());
      expect(array.findIndex((n) => n > 50)).toBe(model.findIndex((n) => n > 50));
    }
    expect([...array].join()).toBe(model.join());
  });
});

test("a table with long keys behaves like any other", () => {
  // The last two have one FNV-1a hash, and keep it when the same text follows.
  const keys = [1, "short", ...["a", "b", "costarring", "liquid"].map((start) => start + ".".repeat(17_000))];
  const step = fc.tuple(fc.constantFrom("put", "put", "set", "delete", "clear"), fc.nat(keys.length - 1));
  holds(fc.array(step, { size: "medium" }), (steps) => {
    const [table, model] = [new Map(), new Map()];
    const named = (entries) => Array.from(entries, ([key, value]) => [keys.indexOf(key), value]);
    steps.forEach(([operation, index], value) => {
      if (operation === "put") putKey(table, keys[index], value);
      else table[operation](keys[index], value);
      model[operation === "put" ? "set" : operation](keys[index], value);
      expect(keys.map((key) => [table.has(key), table.get(key)])).toEqual(
        keys.map((key) => [model.has(key), model.get(key)]),
      );
      expect(named(table)).toEqual(named(model));
      expect([...table.keys()].map((key) => keys.indexOf(key))).toEqual(named(model).map(([key]) => key));
    });
  });
});

const many = (element) => fc.array(element, { maxLength: 80, size: "max" });
const scalar = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom("1", "", "a", true, 2n ** 60n, "1000000000000", undefined),
);

test("sorting integers in a typed array agrees with comparing them", () => {
  holds(fc.oneof(many(fc.integer()), many(fc.maxSafeInteger())), (integers) => {
    expect(sort(integers)).toEqual(integers.toSorted(order));
  });
});

test("sorting by integer or String keys is stable, and orders text by code point", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "B", "\uffff", "😀"), maxLength: 3 });
  const near = (limit) => fc.integer({ min: -3, max: 3 }).map((n) => n * limit - Math.sign(n));
  const kinds = [
    fc.integer({ min: -3, max: 3 }),
    near(2 ** 45),
    fc.maxSafeInteger(),
    fc.string({ maxLength: 2 }),
    text,
  ];
  for (const kind of kinds)
    holds(many(kind), (keys) => {
      const rows = keys.map((key, position) => [key, position]);
      expect(sortBy(rows, ([key]) => key)).toEqual(rows.toSorted(([a], [b]) => order(a, b)));
      expect(sort(keys)).toEqual(keys.toSorted(order));
    });
});

test("a Set tells members apart by their source form, which is also their key", () => {
  const member = fc.constantFrom(
    1,
    "1",
    "",
    "\0",
    "\0[1]",
    "[1]",
    [1],
    '"a"',
    "a",
    "é",
    2n ** 60n,
    true,
    "true",
    undefined,
  );
  holds(fc.array(member), member, (members, sought) => {
    const [set, sources] = [newSet(...members), [...new Set(members.map(dump))]];
    expect(set.keys()).toEqual(sources);
    expect(sources.map((key) => dump(set.get(key)))).toEqual(sources);
    expect([has(set, sought), set.has(dump(sought))]).toEqual(Array(2).fill(sources.includes(dump(sought))));
  });
});

test("the least and the greatest element are the first of those that sorting puts at each end", () => {
  const number = fc.oneof({ arbitrary: fc.integer(), weight: 9 }, fc.constantFrom(2n ** 60n, divide(-1, 3)));
  holds(fc.oneof(fc.array(fc.maxSafeInteger()), fc.array(number), fc.array(fc.string())), (values) => {
    expect([min(values), max(values)]).toEqual([values.toSorted(order)[0], values.toSorted((a, b) => order(b, a))[0]]);
  });
});

test("sorting by a block is stable, whether it gives an order or a Bool", () => {
  holds(many(fc.tuple(fc.nat(9), fc.nat())), (rows) => {
    const expected = rows.toSorted(([a], [b]) => a - b);
    expect(sort(rows, ([a], [b]) => Math.sign(a - b))).toEqual(expected);
    expect(sort(rows, ([a], [b]) => a > b)).toEqual(expected);
  });
});

test("unique, by hashing or by sorting, keeps the first of equal elements", () => {
  holds(fc.oneof(many(scalar), many(fc.oneof(scalar, fc.array(scalar, { maxLength: 1 })))), (values) => {
    const firsts = values.filter((value, i) => values.findIndex((other) => equals(value, other)) === i);
    expect(unique(values)).toEqual(firsts.filter((value) => value !== undefined));
  });
});

test("joining gives the text of each element", () => {
  holds(fc.oneof(fc.array(scalar), fc.array(fc.oneof(fc.maxSafeInteger(), fc.string()))), (values) => {
    expect(join(values, ",")).toBe(values.map(toStr).join(","));
  });
});

test("integer keys and their text are the same keys of a Hash", () => {
  const integer = fc.oneof(
    fc.bigInt(-2n, 2n),
    fc.bigInt(-2n, 2n).map((n) => n + 2n ** 53n),
  );
  const spelling = fc.string({ unit: fc.constantFrom(..."-01.e "), maxLength: 3 });
  holds(many(fc.oneof(integer.map(normalize), integer.map(String), spelling)), (keys) => {
    const [hash, model] = [new Hash(), new Map()];
    keys.forEach((key, i) => (hash.set(key, i), model.set(`${key}`, i)));
    expect(hash.keys().map((key) => [key, hash.get(key)])).toEqual([...model]);
  });
});

test("a range walks, iterates, counts and sums as repeated addition does", () => {
  const small = fc.integer({ min: -12, max: 12 });
  const origin = fc.constantFrom(0, 2 ** 52, 2 ** 53 - 4, 4 - 2 ** 53);
  holds(origin, small, small, small.filter(Boolean), fc.constantFrom(1, 1, 2), (base, start, end, stride, scale) => {
    const [from, to, step] = [add(base, start), add(base, divide(end, scale)), stride];
    const expected = [];
    for (let n = from; compareNumbers(n, to) !== Math.sign(step); n = add(n, step)) expected.push(n);
    const range = new RangeNumber(from, to, step);
    expect([range.list(), collect(range.iterate())]).toEqual([expected, expected]);
    expect([range.size(), sumOfRange(range)]).toEqual([expected.length, expected.reduce((a, b) => add(a, b), 0)]);
  });
});

test("a Set's shift and pop remove a member for as long as there is one", () => {
  holds(many(fc.oneof(fc.nat(9), fc.constantFrom(shift, pop))), (steps) => {
    const [set, model] = [newSet(), new Set()];
    for (const step of steps) {
      if (typeof step === "number") for (const members of [set, model]) members.add(step);
      else expect(model.size > 0).toBe(model.delete(step(set)));
    }
    expect(set.elements()).toEqual([...model]);
  });
});
