// Products of polynomials with exact coefficients, through one product of integers.
import type { Value } from "../../base/value.js";
import { convolve } from "../../numeric/convolution.js";
import { gcdBig, normalize } from "../../numeric/integer.js";
import { denominatorOf, type Exact, numeratorOf, ratio } from "../../numeric/rational.js";
import { isExact, isNum } from "../../numeric/tower.js";

function areExact(coefficients: readonly Value[]): coefficients is readonly Exact[] {
  return coefficients.every((c) => isNum(c) && isExact(c));
}

function overCommonDenominator(coefficients: readonly Exact[]): [numerators: bigint[], denominator: bigint] {
  let common = 1n;
  for (const c of coefficients) if (typeof c === "object") common *= c.denominator / gcdBig(common, c.denominator);
  return [coefficients.map((c) => numeratorOf(c) * (common / denominatorOf(c))), common];
}

/** The product of two lists of coefficients, if they are all integers or fractions. */
export function kroneckerProduct(x: readonly Value[], y: readonly Value[]): Value[] | undefined {
  if (!areExact(x) || !areExact(y)) return undefined;
  const [[a, p], [b, q]] = [overCommonDenominator(x), overCommonDenominator(y)];
  return convolve(a, b).map((n) => (p * q === 1n ? normalize(n) : ratio(n, p * q)));
}
