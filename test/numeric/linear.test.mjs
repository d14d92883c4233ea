// Exact linear algebra against definitions, on both sides of the size where primes take over from elimination.
import fc from "fast-check";
import { expect, test } from "vitest";
import { times } from "../../packages/runtime/library/algebra/linear/arithmetic.ts";
import { determinant, echelonForm, inverse, solve } from "../../packages/runtime/library/algebra/linear/elimination.ts";
import { divide, multiply, negate } from "../../packages/runtime/math/arithmetic.ts";
import { normalize } from "../../packages/runtime/math/integer.ts";
import { primesFor } from "../../packages/runtime/math/linear/modular-lu.ts";
import { Rational } from "../../packages/runtime/math/rational.ts";
import { holds, scrambled } from "../support/numbers.mjs";

// One fraction has several forms in memory.
expect.addEqualityTesters([
  (a, b) => (a instanceof Rational && b instanceof Rational ? a.dump() === b.dump() : undefined),
]);

const table = (height, width, entry) =>
  Array.from({ length: height }, (_, i) => Array.from({ length: width }, (_, j) => entry(i, j)));
const product = (a, b) => [...times(a, b)];
const identity = (size) => table(size, size, (i, j) => Number(i === j));

/** A size, and a source of entries that are not zero: short, of about a double's length, long, or fractions. */
const cases = [
  fc.noBias(fc.integer({ min: 1, max: 20 })),
  fc.tuple(fc.noBias(fc.constantFrom(1, 4, 30, 53, 150, "fraction")), fc.nat()).map(([kind, seed]) => (i, j) => {
    const draw = (bits) => normalize(scrambled(bits, `${seed} ${i} ${j}`) * ((seed + i * j + j) % 3 ? 1n : -1n));
    return kind === "fraction" ? divide(draw(7), Math.abs(draw(3))) : draw(kind);
  }),
];

/** A product of triangular matrices, with its rows reversed. Its determinant is that of the diagonal, but for sign. */
function withDiagonal(diagonal, entry) {
  const size = diagonal.length;
  const lower = table(size, size, (i, j) => (i > j ? entry(i, j) : Number(i === j)));
  const upper = table(size, size, (i, j) => (i < j ? entry(i, j) : i === j ? diagonal[i] : 0));
  const value = diagonal.reduce(multiply);
  return [product(lower, upper).reverse(), size % 4 < 2 ? value : negate(value)];
}

const regular = (size, entry) => withDiagonal(table(1, size, (_, j) => entry(j, j))[0], entry);

test("the determinant of a product of triangular matrices is the product of the diagonal", () =>
  holds(
    cases,
    (size, entry) => {
      const [matrix, value] = regular(size, entry);
      expect(determinant(matrix)).toEqual(value);
    },
    80,
  ));

test("a solution satisfies its system, and an inverse undoes its matrix", () =>
  holds(
    cases,
    (size, entry) => {
      const [matrix] = regular(size, entry);
      const values = table(size, 1, (i) => entry(i, 99));
      expect(
        product(
          matrix,
          solve(matrix, values.flat()).map((x) => [x]),
        ),
      ).toEqual(values);
      if (size < 15) expect(product(matrix, inverse(matrix))).toEqual(identity(size));
    },
    40,
  ));

test.each([1, 3, 5])("a determinant that is a multiple of the first %i primes in use is found", (count) => {
  const primes = primesFor(14);
  const diagonal = table(1, 14, (_, j) => (j < count ? primes.next().value : 2))[0];
  const [matrix, value] = withDiagonal(diagonal, (i, j) => (i * j) % 5);
  expect(determinant(matrix)).toBe(value);
  expect(product(matrix, inverse(matrix))).toEqual(identity(14));
});

test("Hadamard's matrices, which reach the bound, have determinant n^(n/2)", () => {
  const sylvester = table(32, 32, (i, j) => ((i & j).toString(2).split("1").length % 2 ? 1 : -1));
  expect(determinant(sylvester)).toBe(32n ** 16n);
});

test("mixing the rows of a reduced echelon form does not change it, whatever its rank", () =>
  holds(
    [...cases, fc.nat(3), fc.constantFrom(1, 2)],
    (size, entry, missing, stride) => {
      const rank = Math.max(0, size - missing);
      const isPivot = (j) => j % stride === 0 && j < stride * rank;
      const reduced = table(size, stride * size + 2, (i, j) =>
        i >= rank || j < stride * i ? 0 : isPivot(j) ? Number(j === stride * i) : entry(j, i),
      );
      const mixed = product(regular(size, entry)[0], reduced);
      expect([...echelonForm(mixed)]).toEqual(reduced);
      if (rank < size) expect(determinant(mixed)).toBe(0);
    },
    40,
  ));
