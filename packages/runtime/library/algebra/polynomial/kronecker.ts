// Products of polynomials with exact coefficients, through one product of integers.
import type { Value } from "../../../model/value.js";
import { convolve } from "../../../math/convolution.js";
import { gcdBig, normalize } from "../../../math/integer.js";
import { denominatorOf, type Exact, numeratorOf, ratio } from "../../../math/rational.js";
import { isExact, isNum } from "../../../math/tower.js";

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
