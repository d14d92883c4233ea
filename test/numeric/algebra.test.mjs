// The fast algorithms of the algebraic types, each against the plain one.
import fc from "fast-check";
import { expect, test } from "vitest";
import { times } from "../../packages/runtime/library/algebra/linear/arithmetic.ts";
import { Mod } from "../../packages/runtime/library/algebra/mod.ts";
import { gcd, lastRemainder } from "../../packages/runtime/library/algebra/polynomial/division.ts";
import { Polynomial } from "../../packages/runtime/library/algebra/polynomial/polynomial.ts";
import { addTerms, multiplyTerms, termsOfList } from "../../packages/runtime/library/algebra/polynomial/terms.ts";
import { Product, Sum } from "../../packages/runtime/values/totals.ts";
import { add, divide, multiply } from "../../packages/runtime/math/arithmetic.ts";
import { floorModulo, normalize } from "../../packages/runtime/math/integer.ts";
import { Rational } from "../../packages/runtime/math/rational.ts";
import { edgy, holds, positive } from "../support/numbers.mjs";
import { runSidef } from "../support/sfc.mjs";

// A fraction may be held in doubles or in bigints.
expect.addEqualityTesters([
  (a, b) => (a instanceof Rational && b instanceof Rational ? a.dump() === b.dump() : undefined),
]);

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const list = (element, minLength, maxLength = minLength) => fc.array(element, { minLength, maxLength, size: "max" });
const integer = edgy.map(normalize);
const exact = fc.oneof(
  integer,
  fc.tuple(between(-99, 99), between(1, 12)).map(([p, q]) => divide(p, q)),
);

test("totals in batches equal those taken term by term", () =>
  holds([list(exact, 0, 20), fc.boolean()], (terms, isStreamed) => {
    const totals = [new Sum(isStreamed), new Product(isStreamed)];
    for (const total of totals) for (const term of terms) total.include(term);
    expect(totals.map((total) => total.result())).toEqual([terms.reduce(add, 0), terms.reduce(multiply, 1)]);
  }));

test("a product of dense polynomials with fractions is the sum of the products by each term", () =>
  holds(
    [list(exact, 12, 30), list(exact, 12, 30), between(-5, 5)],
    (a, b, lowest) => {
      const [x, y] = [termsOfList(a, lowest), termsOfList(b)];
      expect(multiplyTerms(x, y)).toEqual(x.map((term) => multiplyTerms([term], y)).reduce(addTerms, []));
    },
    30,
  ));

test("a matrix product in doubles is exact on each side of 2^53", () =>
  holds([list(integer, 4), list(integer, 4)], (row, column) =>
    expect(
      times(
        [row],
        column.map((entry) => [entry]),
      )[0][0],
    ).toBe(row.map((entry, i) => multiply(entry, column[i])).reduce(add)),
  ));

test("a product of residues is the plain product reduced", () =>
  holds([positive, positive, positive], (a, b, m) => {
    const [x, y] = [a, b].map((n) => new Mod(normalize(n % m), normalize(m)));
    expect(x.multiply(y).residue).toBe(normalize(floorModulo(a * b, m)));
  }));

// These algorithms call methods by name, so they run in a program. It prints the rounds in which the two ways differ.
test.for([
  [
    "Chebyshev values by doubling",
    "[chebyshevT(n, x), chebyshevU(n, x)]",
    "[chebyshevT(n), chebyshevU(n)].map { .eval(x) }",
  ],
  ["cyclotomic values as a quotient", "cyclotomic(n, x)", "cyclotomic(n).eval(x)"],
  ["cyclotomic polynomials as series", "n.divisors.prod_by { cyclotomic(_) }", "(Poly(n) - 1)"],
  ["values by Horner's rule", "Poly(values).eval(x)", "values.flip.sum_kv {|k, c| c * x**k }"],
  [
    "recurrences by Fiduccia's method",
    "Math.linear_rec([x, 2, -1], values.first(3), 0, n + 3)",
    "n.inc.of(0).reduce({|a| a + [x*a[-1] + 2*a[-2] - a[-3]] }, values.first(3))",
  ],
  [
    "determinants by Bareiss's method",
    "Matrix.build(4, {|i, j| values[(i*x + j*j + i*j) % values.len] % 3 }).det",
    "(Matrix.build(4, {|i, j| (values[(i*x + j*j + i*j) % values.len] % 3) / 2 }).det * 16)",
  ],
  ["remainder trees", "Math.remainders(7**n, values)", "values.map { 7**n % _ }"],
  ["batch gcds", "Math.batch_gcd(values...)", "values.map { gcd(_, values.prod / _) }"],
  ["batch inverses", "Math.batch_invmod(values, 1009)", "values.map { .invmod(1009) }"],
  [
    "modular roots by Hensel lifting",
    "(Poly(values) * Poly([1, x])**2).roots_mod(8*n)",
    "(^(8*n)).grep {|k| (Poly(values).eval(k) * (k + x)**2) %% (8*n) }",
  ],
])("%s agree with the plain way", async ([, fast, plain]) => {
  const program = `
    iseed(1)
    say (1..40 -> grep {|n|
      var (x, values) = (irand(-9, 9), irand(3, 9).of { irand(1, 999) });
      (${fast}) != (${plain})
    })`;
  expect(await runSidef(program)).toMatchObject({ stdout: "[]\n", stderr: "" });
});

test("the gcd of polynomials is the last remainder of Euclid's algorithm, made monic", () =>
  holds([list(exact, 1, 6), list(exact, 1, 6), list(integer, 1, 6)], (...lists) => {
    const [common, a, b] = lists.map((coefficients) => new Polynomial(termsOfList([...coefficients, 3])));
    const [x, y] = [common.multiply(a), common.multiply(b)];
    const last = lastRemainder(x, y);
    expect(gcd(x, y)).toEqual(last.divide(last.terms[0][1]));
  }));

test("a chance factor of two values is not taken for a common factor of the polynomials", () => {
  // The first point tried is 2^24. The second polynomial is 2^24 - 200 at 200, so the first one's value divides its own.
  const [x, y] = [
    [-200, 1],
    [16, 85, 19, 2],
  ].map((coefficients) => new Polynomial(termsOfList(coefficients)));
  expect(16 + 200 * (85 + 200 * (19 + 200 * 2))).toBe(2 ** 24 - 200);
  expect(gcd(x, y).terms).toEqual([[0, 1]]);
});

test("a quotient times the divisor, plus the remainder, is the dividend", () =>
  holds([list(integer, 1, 20), list(integer, 0, 8), between(1, 3)], (top, bottom, lead) => {
    const [x, y] = [top, [...bottom, lead]].map((coefficients) => new Polynomial(termsOfList(coefficients)));
    const [quotient, rest] = x.divideWithRest(y);
    expect(quotient.multiply(y).add(rest)).toEqual(x);
    expect(rest.terms.every(([exponent]) => exponent < bottom.length)).toBe(true);
  }));
