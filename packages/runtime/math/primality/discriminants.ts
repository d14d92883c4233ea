// The imaginary quadratic fields that a proof by elliptic curves tries, the cheapest first.
import { primeFactors } from "../factoring/factorize.js";

/** The fundamental discriminant `-d`. */
export interface Discriminant {
  readonly d: number;
  /** The prime discriminants, such as -3, -4, 5 and ±8, whose product is `-d`. */
  readonly factors: readonly number[];
  /** The number of classes in each genus: the degree of the polynomial whose root must be found. */
  readonly degree: number;
}

export type Form = readonly [a: number, b: number, c: number];

/** The reduced forms `ax² + bxy + cy²` of discriminant `-d`. */
export function reducedForms(d: number): Form[] {
  const forms: Form[] = [];
  for (let a = 1; 3 * a * a <= d; a++) {
    for (let b = 1 - a; b <= a; b++) {
      const c = (b * b + d) / (4 * a);
      if (Number.isInteger(c) && c >= (b < 0 ? a + 1 : a)) forms.push([a, b, c]);
    }
  }
  return forms;
}

/** The number of reduced forms for each `d` below `limit`. */
function formCounts(limit: number): Int32Array {
  const counts = new Int32Array(limit);
  for (let a = 1; 3 * a * a < limit; a++) {
    for (let b = 0; b <= a; b++) {
      const signs = b === 0 || b === a ? 1 : 2;
      if (4 * a * a - b * b < limit) counts[4 * a * a - b * b]++;
      for (let d = 4 * a * (a + 1) - b * b; d < limit; d += 4 * a) counts[d] += signs;
    }
  }
  return counts;
}

function primeDiscriminants(d: number): number[] | undefined {
  if (d % 4 !== 3 && d % 16 !== 4 && d % 16 !== 8) return undefined;
  const odd = primeFactors(d / (d & -d)).map(Number);
  if (odd.some((p, i) => p === odd[i + 1])) return undefined;
  const factors = odd.map((p) => (p % 4 === 1 ? p : -p));
  return d % 2 === 1 ? factors : [-d / factors.reduce((product, q) => product * q, 1), ...factors];
}

const limitOf = (tier: number): number => (tier < 0 ? 0 : 6000 * 2 ** Math.min(tier, 8));
const degreeOf = (tier: number): number => 2 * tier + 2;
const tiers: Discriminant[][] = [];

/** Each tier adds greater discriminants and greater degrees to those before it. */
export function discriminantsInTier(tier: number): readonly Discriminant[] {
  if (tiers[tier]) return tiers[tier];
  const found: Discriminant[] = [];
  formCounts(limitOf(tier)).forEach((count, d) => {
    const factors = primeDiscriminants(d);
    if (!factors) return;
    const degree = count / 2 ** (factors.length - 1);
    if (degree <= degreeOf(tier) && (d >= limitOf(tier - 1) || degree > degreeOf(tier - 1)))
      found.push({ d, factors, degree });
  });
  // Small prime factors are shared by many discriminants, and so are their square roots.
  const largest = ({ factors }: Discriminant): number => Math.abs(factors[factors.length - 1]);
  return (tiers[tier] = found.sort((x, y) => x.degree - y.degree || largest(x) - largest(y)));
}
