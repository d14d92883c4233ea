// Hilbert class polynomials, whose roots modulo a prime are the j-invariants of curves with a known number of points.
// Each splits into a factor for every genus of forms, over square roots that the search for the curve has already taken.
import { add, divide, multiply, subtract } from "../arithmetic.js";
import { Complex } from "../complex.js";
import { negateFloat, sqrtFloat } from "../float.js";
import { countOnes, floorModulo } from "../integer.js";
import { invmodBig, kronecker } from "../modular.js";
import { precision } from "../precision.js";
import { ratio } from "../rational.js";
import { sqrtModuloPrime } from "../residues/square-roots.js";
import { complexOf, floatOf, floorOf, type Num } from "../tower.js";
import { complexExp } from "../transcendental/complex-plane.js";
import { PI, valueOf } from "../transcendental/constants.js";
import { atPrecision } from "../transcendental/working.js";
import { type Discriminant, type Form, reducedForms } from "./discriminants.js";

/** j at the root of a form, as (256f + 1)³/f, where f = q·∏(1 + qⁿ)²⁴. */
function jInvariant(d: number, [a, b]: Form): Num {
  const exponent = new Complex(negateFloat(sqrtFloat(floatOf(d))), floatOf(-b));
  const q = complexExp(complexOf(divide(multiply(exponent, valueOf(PI)), a)));
  let product: Num = 1;
  const terms = (precision.bits * Math.LN2 * a) / (Math.PI * Math.sqrt(d));
  for (let n = 0, power: Num = q; n <= terms; n++, power = multiply(power, q))
    product = add(product, multiply(product, power));
  const cube = (x: Num): Num => multiply(x, multiply(x, x));
  for (let i = 0; i < 3; i++) product = multiply(product, product);
  const f = multiply(q, cube(product));
  return divide(cube(add(multiply(256, f), 1)), f);
}

/** The forms of each genus. A key has a bit for each prime discriminant whose character is -1 there. */
function generaOf({ d, factors }: Discriminant): Map<number, Form[]> {
  const genera = new Map<number, Form[]>();
  for (const form of reducedForms(d)) {
    const key = factors.reduce(
      (bits, q, i) => bits | (Number((kronecker(q, form[0]) || kronecker(q, form[2])) < 0) << i),
      0,
    );
    genera.set(key, [...(genera.get(key) ?? []), form]);
  }
  return genera;
}

/** The real coefficients, lowest first, of the polynomial whose roots belong to these forms. */
function polynomialOf(d: number, forms: readonly Form[]): Num[] {
  let coefficients: Num[] = [1];
  for (const form of forms) {
    const root = jInvariant(d, form);
    coefficients = [0, ...coefficients].map((shifted, i) => subtract(shifted, multiply(root, coefficients[i] ?? 0)));
  }
  return coefficients.map((c) => complexOf(c).re);
}

/** A positive product of prime discriminants, as a bit for each, and the traces of its square root times each coefficient. */
type Traces = [subset: number, product: number, traces: bigint[]];

const knownTraces: Map<number, Traces[]> = /* @__PURE__ */ new Map();

/** The polynomials of the genera are conjugates, and the traces are integers, so floats with enough bits give them. */
function tracesOf(field: Discriminant): Traces[] {
  const { d, factors } = field;
  const genera = [...generaOf(field)];
  const sizes = genera.map(([, forms]) =>
    forms.reduce((bits, [a]) => bits + 4 + (Math.PI * Math.sqrt(d)) / a / Math.LN2, 0),
  );
  return atPrecision(96 + Math.ceil(Math.max(...sizes)), () => {
    const conjugates = genera.map(([, forms]) => polynomialOf(d, forms));
    return Array.from({ length: 2 ** factors.length }, (_, subset): Traces[] => {
      const product = factors.reduce((total, q, i) => ((subset >> i) & 1 ? total * q : total), 1);
      if (product < 0) return [];
      const traces = conjugates[0].map((_c, k) => {
        const sum = genera.reduce<Num>(
          (total, [key], i) => (countOnes(key & subset) % 2 ? subtract : add)(total, conjugates[i][k]),
          0,
        );
        return BigInt(floorOf(add(multiply(sum, sqrtFloat(floatOf(product))), ratio(1n, 2n))) ?? 0);
      });
      return [[subset, product, traces]];
    }).flat();
  });
}

/** The factor of the class polynomial that belongs to one genus, modulo `n`, where `roots` are those of the prime discriminants. */
function genusPolynomial(field: Discriminant, roots: readonly bigint[], n: bigint): bigint[] {
  const { d, factors, degree } = field;
  const parts = knownTraces.get(d) ?? knownTraces.set(d, tracesOf(field)).get(d)!;
  const coefficients = new Array<bigint>(degree + 1).fill(0n);
  for (const [subset, product, traces] of parts) {
    const negatives = factors.filter((q, i) => (subset >> i) & 1 && q < 0).length;
    const root = roots.reduce((total, r, i) => ((subset >> i) & 1 ? (total * r) % n : total), negatives % 4 ? -1n : 1n);
    const weight = root * (invmodBig(BigInt(product * parts.length), n) ?? 0n);
    traces.forEach((trace, k) => (coefficients[k] += trace * weight));
  }
  return coefficients.map((c) => floorModulo(c, n));
}

/** The remainder by a monic polynomial, modulo `n`, without leading zeros. It uses up `dividend`. */
function remainderBy(dividend: bigint[], divisor: bigint[], n: bigint): bigint[] {
  while (dividend.length >= divisor.length) {
    const lead = dividend.pop()! % n;
    for (let i = 0, at = dividend.length + 1 - divisor.length; at < dividend.length; i++, at++)
      dividend[at] -= lead * divisor[i];
  }
  const reduced = dividend.map((c) => floorModulo(c, n));
  while (reduced.at(-1) === 0n) reduced.pop();
  return reduced;
}

/** A root modulo the prime `n`, by Cantor and Zassenhaus: (x + s)^((n-1)/2) - 1 vanishes at about half of the roots. */
export function classPolynomialRoot(field: Discriminant, roots: readonly bigint[], n: bigint): bigint | undefined {
  let f = genusPolynomial(field, roots, n);
  for (let shift = 1n; f.length > 3 && shift < 100n; shift++) {
    let power = [1n];
    for (const digit of (n >> 1n).toString(2)) {
      let square = new Array<bigint>(2 * power.length).fill(0n);
      power.forEach((x, i) => power.forEach((y, j) => j <= i && (square[i + j] += i === j ? x * y : 2n * x * y)));
      if (digit === "1") square = square.map((c, i, all) => c * shift + (all[i - 1] ?? 0n));
      power = remainderBy(square, f, n);
    }
    let [a, b] = [f, remainderBy([(power[0] ?? 0n) - 1n, ...power.slice(1)], f, n)];
    while (b.length > 0) {
      const inverse = invmodBig(b.at(-1)!, n);
      if (inverse === undefined) return undefined;
      const monic = b.map((c) => (c * inverse) % n);
      [a, b] = [monic, remainderBy([...a], monic, n)];
    }
    if (a.length > 1) f = a;
  }
  if (f.length === 3) {
    const square = floorModulo(f[1] * f[1] - 4n * f[0], n);
    if (kronecker(square, n) !== 1) return undefined;
    return floorModulo((BigInt(sqrtModuloPrime(square, n)) - f[1]) * ((n + 1n) / 2n), n);
  }
  return f.length === 2 ? floorModulo(-f[0], n) : undefined;
}
