// The classical families of polynomials. Each method gives the polynomial, or its value at a point.
import type { Value } from "../../../model/value.js";
import { toNum } from "../../../values/coercions.js";
import { builtInEquals } from "../../../values/compare.js";
import { ask } from "../../../values/dispatch.js";
import { addAny, divideAny, multiplyAny, negateAny, subtractAny } from "../../../values/generic.js";
import { Product } from "../../../values/totals.js";
import { add, divide, multiply, negate, subtract } from "../../../math/arithmetic.js";
import { Complex } from "../../../math/complex.js";
import { Float, NAN, roundTo } from "../../../math/float.js";
import { normalize } from "../../../math/integer.js";
import { checkBits, checkLength } from "../../../math/limits.js";
import { binomialBig } from "../../../math/products.js";
import { ipow } from "../../../math/roots.js";
import { type Num, truncatedOf } from "../../../math/tower.js";
import { eachPart, withExtraBits } from "../../../math/transcendental/working.js";
import { coefficient, squareOf } from "../coefficients.js";
import { evaluate } from "./inspection.js";
import { Polynomial } from "./polynomial.js";
import { termsOfList } from "./terms.js";

/** Alternating terms cancel, so a float is carried with as many more bits as the coefficients have. */
function valueAt(polynomial: Polynomial, x: Value): Value {
  if (x === undefined) return polynomial;
  if (!(x instanceof Float || x instanceof Complex)) return evaluate(polynomial, x);
  const value = withExtraBits(64 + 8 * polynomial.terms.length, () => toNum(evaluate(polynomial, x)));
  return value instanceof Float || value instanceof Complex ? eachPart(value, (part) => roundTo(part)) : value;
}

/** NaN outside the family's domain. `coefficientsOf` lists from the constant term up, and may leave gaps. */
function member(index: Num, x: Value, coefficientsOf: (n: number) => Value[]): Value {
  const n = truncatedOf(index);
  if (typeof n !== "number" || n < 0) return NAN;
  checkBits(n * n);
  return valueAt(new Polynomial(termsOfList(coefficientsOf(n))), x);
}

/** An orthogonal family starts with the Number 1. */
function orthogonal(index: Num, x: Value, coefficientsOf: (n: number) => Value[]): Value {
  return truncatedOf(index) === 0 ? 1 : member(index, x, coefficientsOf);
}

/** For a polynomial with every second term: that of `x^(k-2)` is that of `x^k` times `-k(k-1) / divisor(k)`. */
function alternating(n: number, leading: Num, divisor: (k: number) => number): Value[] {
  const coefficients = new Array<Value>(n + 1).fill(0);
  for (let k = n, c = leading; k >= 0; k -= 2) {
    coefficients[k] = c;
    if (k >= 2) c = divide(multiply(c, -k * (k - 1)), divisor(k));
  }
  return coefficients;
}

/** `T(n)` and `U(n - 1)` at a point, by doubling: they are the coordinates of `(x + sqrt(x² - 1))^n`. */
function chebyshevPair(n: number, x: Value): [Value, Value] {
  if (typeof x !== "object" && x !== 0 && x !== 1 && x !== -1) checkBits(4 * n);
  const radicand = subtractAny(squareOf(x), 1);
  let [t, u]: Value[] = [1, 0];
  for (const bit of n.toString(2)) {
    [t, u] = [subtractAny(multiplyAny(squareOf(t), 2), 1), multiplyAny(multiplyAny(t, u), 2)];
    if (bit === "1") [t, u] = [addAny(multiplyAny(t, x), multiplyAny(u, radicand)), addAny(multiplyAny(u, x), t)];
  }
  return [t, u];
}

/**
 * The Chebyshev polynomial of the first kind, or its value at `x`.
 * @method Number chebyshevt chebyshevT ChebyshevT
 */
export function chebyshevT(index: Num, x?: Value): Value {
  const signed = truncatedOf(index);
  if (typeof signed !== "number") return NAN;
  const size = Math.abs(signed);
  if (x !== undefined && size !== 0) return chebyshevPair(size, coefficient(x))[0];
  return orthogonal(size, x, (n) => alternating(n, ipow(2, n - 1), (k) => n * n - (k - 2) ** 2));
}

/**
 * The Chebyshev polynomial of the second kind, or its value at `x`.
 * @method Number chebyshevu chebyshevU ChebyshevU
 */
export function chebyshevU(index: Num, x?: Value): Value {
  const size = truncatedOf(index);
  if (typeof size !== "number") return NAN;
  if (size < 0) return size === -1 ? 0 : negateAny(chebyshevU(-2 - size, x));
  if (x !== undefined && size !== 0) return chebyshevPair(size + 1, coefficient(x))[1];
  return orthogonal(size, x, (n) => alternating(n, ipow(2, n), (k) => n * (n + 2) - k * (k - 2)));
}

/**
 * The physicists' Hermite polynomial, or its value at `x`.
 * @method Number hermiteH HermiteH hermite_polynomialH
 */
export function hermiteH(index: Num, x?: Value): Value {
  return orthogonal(index, x, (n) => alternating(n, ipow(2, n), (k) => 2 * (n - k + 2)));
}

/**
 * The probabilists' Hermite polynomial, or its value at `x`.
 * @method Number hermiteHe HermiteHe hermite_polynomialHe
 */
export function hermiteHe(index: Num, x?: Value): Value {
  return orthogonal(index, x, (n) => alternating(n, 1, (k) => n - k + 2));
}

/**
 * The Legendre polynomial, or its value at `x`.
 * @method Number legendre_polynomial legendreP LegendreP legendrep
 */
export function legendre(index: Num, x?: Value): Value {
  const leading = (n: number): Num => divide(normalize(binomialBig(BigInt(2 * n), BigInt(n))), ipow(2, n));
  return orthogonal(index, x, (n) => alternating(n, leading(n), (k) => (n - k + 2) * (n + k - 1)));
}

/**
 * The Laguerre polynomial, or its value at `x`.
 * @method Number laguerreL Laguerre LaguerreL laguerre laguerre_polynomial
 */
export function laguerre(index: Num, x?: Value): Value {
  return orthogonal(index, x, (n) => {
    const coefficients: Num[] = [1];
    for (let k = 1; k <= n; k++) coefficients.push(multiply(coefficients[k - 1], divide(k - 1 - n, k * k)));
    return coefficients;
  });
}

/** An Appell sequence: the coefficient of `x^k` is `binomial(n, k)` times `constant(n - k)`. */
function appell(n: number, constant: (j: number) => Num): Num[] {
  let ways: Num = 1;
  return Array.from({ length: n + 1 }, (_, k) => {
    if (k > 0) ways = divide(multiply(ways, n - k + 1), k);
    return multiply(ways, constant(n - k));
  });
}

/** The Bernoulli polynomial's value at zero. */
function bernoulliConstant(j: number): Num {
  return j === 1 ? divide(-1, 2) : j % 2 === 1 ? 0 : toNum(ask(j, "bernfrac"));
}

/**
 * The Bernoulli polynomial, or its value at `x`.
 * @method Number bernoulli_polynomial
 */
export function bernoulli(index: Num, x?: Value): Value {
  const n = truncatedOf(index);
  if (typeof n === "number" && n > 1 && (x === 0 || x === 1)) return bernoulliConstant(n);
  return member(index, x, (size) => appell(size, bernoulliConstant));
}

/**
 * The Euler polynomial, or its value at `x`.
 * @method Number euler_polynomial
 */
export function euler(index: Num, x?: Value): Value {
  const constant = (j: number): Num => divide(multiply(subtract(2, ipow(2, j + 2)), bernoulliConstant(j + 1)), j + 1);
  return member(index, x, (n) => appell(n, constant));
}

/**
 * The polynomial that sums the powers of 0 to x with this exponent, or its value at `x`.
 * @method Number faulhaber_polynomial
 */
export function faulhaber(index: Num, x?: Value): Value {
  const constant = (j: number): Num => (j === 1 ? negate(bernoulliConstant(j)) : bernoulliConstant(j));
  return member(index, x, (n) => appell(n + 1, constant).map((c, k) => (k === 0 ? Number(n === 0) : divide(c, n + 1))));
}

/** The exponents `d` for which `x^d - 1` is a factor of the cyclotomic polynomial's numerator, and of its denominator. */
function cyclotomicExponents(n: number, primes: readonly number[]): [number[], number[]] {
  let [above, below]: number[][] = [[n], []];
  for (const p of primes)
    [above, below] = [above.concat(below.map((d) => d / p)), below.concat(above.map((d) => d / p))];
  return [above, below];
}

/** Multiplies and divides by each `1 - x^d` as a power series, which ends at the polynomial's degree. */
function cyclotomicCoefficients(above: readonly number[], below: readonly number[]): Value[] {
  const degree = above.reduce((total, d, i) => total + d - below[i], 0);
  checkLength(degree);
  const series = new Array<Num>(degree + 1).fill(0).fill(1, 0, 1);
  for (const d of above) for (let k = degree; k >= d; k--) series[k] = subtract(series[k], series[k - d]);
  for (const d of below) for (let k = d; k <= degree; k++) series[k] = add(series[k], series[k - d]);
  return series;
}

/**
 * The cyclotomic polynomial, or its value at `x`.
 * @method Number cyclotomic_polynomial cyclotomic
 */
export function cyclotomic(index: Num, x?: Value): Value {
  const n = truncatedOf(index);
  if (typeof n !== "number" || n < 0) return NAN;
  if (n < 2) return valueAt(new Polynomial(termsOfList(n === 0 ? [] : [-1, 1])), x);
  const primes = (ask(n, "factor_exp") as number[][]).map(([p]) => p);
  if (builtInEquals(x, 1)) return primes.length === 1 ? primes[0] : 1;
  if (builtInEquals(x, -1)) return n === 2 ? 0 : n % 2 === 1 ? 1 : cyclotomic(n / 2, 1);
  const [above, below] = cyclotomicExponents(n, primes);
  // The quotient is safe only where no factor can vanish, and where division is exact.
  if (typeof x !== "number" && typeof x !== "bigint" && !(x instanceof Float))
    return valueAt(new Polynomial(termsOfList(cyclotomicCoefficients(above, below))), x);
  const [top, bottom] = [above, below].map((exponents) => {
    const product = new Product();
    for (const d of exponents) product.include(subtractAny(ask(x, "**", d), 1));
    return product.result();
  });
  return divideAny(top, bottom);
}
