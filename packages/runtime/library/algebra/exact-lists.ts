// Lists of integers and fractions, taken to integers over one denominator and back.
import type { Value } from "../../model/value.js";
import { absBig, gcdBig, type Int, isInt } from "../../math/integer.js";
import { longProduct, longQuotient, longRemainder } from "../../math/long/operations.js";
import { denominatorOf, type Exact, numeratorOf, reducedRatio } from "../../math/rational.js";
import { isExact, isNum } from "../../math/tower.js";

export function areExact(values: readonly Value[]): values is readonly Exact[] {
  // Unlike `every`, this visits the holes of an Array.
  return values.findIndex((value) => !isNum(value) || !isExact(value)) < 0;
}

export function overCommonDenominator(values: readonly Exact[]): [numerators: readonly Int[], denominator: bigint] {
  if (values.every(isInt)) return [values, 1n];
  let common = 1n;
  for (const c of values) if (typeof c === "object") common *= c.denominator / gcdBig(common, c.denominator);
  return [values.map((c) => numeratorOf(c) * (common / denominatorOf(c))), common];
}

/** Each numerator over the denominator, in lowest terms. One long gcd, with their product, serves them all. */
export function fractionsOver(numerators: readonly bigint[], denominator: bigint): Exact[] {
  const size = absBig(denominator);
  let product = 1n;
  for (const n of numerators) if (n !== 0n && n !== denominator) product = longRemainder(longProduct(product, n), size);
  const shared = gcdBig(product, size);
  return numerators.map((n) => {
    if (n === 0n || n === denominator) return n === 0n ? 0 : 1;
    const divisor = denominator < 0n ? -gcdBig(n, shared) : gcdBig(n, shared);
    return reducedRatio(longQuotient(n, divisor), longQuotient(denominator, divisor));
  });
}
