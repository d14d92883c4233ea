// The parts of a proof by elliptic curves.
import { expect, test } from "vitest";
import { floorModulo } from "../../packages/runtime/math/integer.ts";
import { invmodBig } from "../../packages/runtime/math/modular.ts";
import { classPolynomialRoot } from "../../packages/runtime/math/primality/class-polynomials.ts";
import { multiplyPoint } from "../../packages/runtime/math/primality/curve-points.ts";
import { discriminantsInTier } from "../../packages/runtime/math/primality/discriminants.ts";
import { sqrtModuloPrime } from "../../packages/runtime/math/residues/square-roots.ts";
import { withEachBackend } from "../support/backends.mjs";

const fields = [0, 1, 2].flatMap(discriminantsInTier);

test("there are 65 fundamental discriminants with one class in each genus, nine of them with one class", () => {
  const simplest = fields.filter(({ degree }) => degree === 1);
  expect(simplest).toHaveLength(65);
  expect(simplest.flatMap(({ d, factors }) => (factors.length === 1 ? d : [])).sort((a, b) => a - b)).toEqual([
    3, 4, 7, 8, 11, 19, 43, 67, 163,
  ]);
});

// From PARI/GP: a prime that splits `polclass(-d)`, and the roots there.
test.each([
  [163, 20021, [8470]],
  [23, 20143, [1023, 13827, 18425]],
  [56, 20161, [8756, 10728, 14332, 19756]],
  [260, 20029, [63, 76, 2116, 3614, 6254, 6504, 7035, 18280]],
  [420, 20029, [1888, 3319, 4784, 6102, 12071, 13950, 16332, 18445]],
  [
    759,
    20287,
    [
      87, 621, 1718, 1730, 3074, 4621, 5595, 5734, 6107, 7302, 7712, 8377, 8633, 9716, 11540, 11870, 12114, 12182,
      13134, 14936, 16127, 16463, 17621, 19303,
    ],
  ],
  [1155, 20029, [6576, 6729, 7820, 10236, 14070, 19419, 19433, 19943]],
])("a root of the class polynomial of -%i comes from one genus", (d, p, expected) => {
  const field = fields.find((candidate) => candidate.d === d);
  const roots = field.factors.map((q) => BigInt(sqrtModuloPrime(q, p)));
  expect(expected).toContain(Number(classPolynomialRoot(field, roots, BigInt(p))));
});

withEachBackend(() => {
  test.each([2n ** 89n - 1n, 2n ** 521n - 1n])("a multiple of a point is a sum of chords and tangents", (n) => {
    const [a, start] = [n - 3n, [5n, n - 7n]];
    let [x, y] = start;
    for (let k = 1n; k < 70n; k++) {
      expect(multiplyPoint(start, k, a, n)).toEqual([x, y]);
      const slope = k === 1n ? (3n * x * x + a) * invmodBig(2n * y, n) : (y - start[1]) * invmodBig(x - start[0], n);
      const next = floorModulo(slope * slope - x - start[0], n);
      [x, y] = [next, floorModulo(slope * (x - next) - y, n)];
    }
  });

  test("a point that vanishes modulo one prime of a composite has no multiple", () =>
    // On y² = x³ + 1 + 7·101x, the point (0, 1) has order 3 modulo 101, but not modulo 103.
    expect([2n, 3n].map((k) => multiplyPoint([0n, 1n], k, 707n, 101n * 103n) !== undefined)).toEqual([true, false]));
});
