// Elliptic curve primality proving: Atkin and Morain, "Elliptic curves and primality proving" (1993). A point of prime
// order q on a curve modulo n, with q above (n^(1/4) + 1)², proves n prime if q is. Complex multiplication supplies
// curves whose number of points is known; the proof rests on the point alone.
import { fail } from "../../model/errors.js";
import { ascending, bitLength, gcdBig, type Int, normalize, sqrtBig } from "../integer.js";
import { longRemainder } from "../long/operations.js";
import { invmodBig, kronecker } from "../modular.js";
import { primePowerProduct } from "../products.js";
import { reportProgress, reportStage, sizeInDigits } from "../progress.js";
import { modularPower } from "../residues/powers.js";
import { sqrtModuloPrime } from "../residues/square-roots.js";
import { exactSqrt, rootBig } from "../roots.js";
import { passesBpsw } from "./bpsw.js";
import { classPolynomialRoot } from "./class-polynomials.js";
import { multiplyPoint } from "./curve-points.js";
import { type Discriminant, discriminantsInTier } from "./discriminants.js";

/** A curve has `order` points, and `q` is what is left of that without its small primes. */
interface Candidate {
  readonly field: Discriminant;
  /** The square roots of the field's prime discriminants. */
  readonly roots: bigint[];
  readonly order: bigint;
  readonly q: bigint;
}

/** The possible traces of curves with discriminant -d, from Cornacchia's solution of 4n = u² + dv². */
function tracesFor(d: number, root: bigint, n: bigint): bigint[] {
  let [a, u] = [2n * n, Number(root & 1n) === d % 2 ? root : n - root];
  for (const limit = sqrtBig(4n * n); u > limit;) {
    const rest = a % u;
    a = u;
    u = rest;
  }
  const side = (4n * n - u * u) % BigInt(d) === 0n ? exactSqrt((4n * n - u * u) / BigInt(d)) : undefined;
  if (side === undefined) return [];
  const v = BigInt(side);
  return [u, ...(d === 4 ? [2n * v] : d === 3 ? [(u + 3n * v) / 2n, (u - 3n * v) / 2n] : [])].flatMap((t) => [t, -t]);
}

const primorials: bigint[] = [];

/** The depth is where a gcd with the product of the primes costs a fraction of a test of what is left. */
function withoutSmallPrimes(n: bigint): bigint {
  const depth = Math.min(24, Math.round(2 * Math.log2(bitLength(n)) - 2));
  const primorial = (primorials[depth] ??= primePowerProduct(2 ** depth, () => 1));
  for (let part = longRemainder(primorial, n); (part = gcdBig(part, n)) > 1n;) n /= part;
  return n;
}

/** They come in batches that are likely to hold a prime, and in each the shortest `q` comes first. */
function* candidatesFor(n: bigint, tiers: number): Generator<Candidate> {
  const leastOrder = (rootBig(n, 4) + 2n) ** 2n;
  const [symbols, knownRoots] = [new Map<number, number>(), new Map<number, bigint>()];
  const isSquare = (q: number): boolean => (symbols.get(q) ?? symbols.set(q, kronecker(q, n)).get(q)) === 1;
  const rootOf = (q: number): bigint => knownRoots.get(q) ?? knownRoots.set(q, BigInt(sqrtModuloPrime(q, n))).get(q)!;
  const batch: Candidate[] = [];
  const takeBatch = (): Candidate[] => batch.splice(0).sort((x, y) => ascending(x.q, y.q));
  for (let tier = 0; tier < tiers; tier++) {
    for (const field of discriminantsInTier(tier)) {
      reportProgress(() => `proving by elliptic curves: seeking a curve for ${sizeInDigits(n)}`);
      if (!field.factors.every(isSquare)) continue;
      const roots = field.factors.map(rootOf);
      for (const trace of tracesFor(
        field.d,
        roots.reduce((a, b) => (a * b) % n),
        n,
      )) {
        const order = n + 1n - trace;
        const q = withoutSmallPrimes(order);
        if (q > leastOrder && q < order) batch.push({ field, roots, order, q });
      }
      if (24 * batch.length > bitLength(n)) yield* takeBatch();
    }
    yield* takeBatch();
  }
}

/** Looks among the twists of the curve with invariant `j` for a point of order `q`, which divides `order`. */
function hasPointOfOrder(j: bigint, n: bigint, order: bigint, q: bigint): boolean {
  const c = (j * (invmodBig(1728n - j, n) ?? 0n)) % n;
  const wrongTwists = new Set<Int>();
  for (let x = 1n; x < 200n; x++) {
    const [a, b] = j === 0n ? [0n, x + 1n] : j === 1728n ? [x + 1n, 0n] : [3n * c, 2n * c];
    // Twisting by g makes g² a value of the cubic, so no square root is needed.
    const g = (x ** 3n + a * x + b) % n;
    if (gcdBig(g * (4n * a ** 3n + 27n * b * b), n) !== 1n) continue;
    const twisted = (a * g * g) % n;
    const twist =
      a === 0n ? modularPower(b * g ** 3n, n / 6n, n) : b === 0n ? modularPower(twisted, n / 4n, n) : kronecker(g, n);
    const point = wrongTwists.has(twist) ? undefined : multiplyPoint([(g * x) % n, (g * g) % n], order / q, twisted, n);
    if (!point) continue;
    const opposite = multiplyPoint(point, q - 1n, twisted, n);
    if (opposite && opposite[0] === point[0] && (opposite[1] + point[1]) % n === 0n) return true;
    wrongTwists.add(twist);
  }
  return false;
}

/** For a number that has passed the Baillie–PSW test, which below 2^64 is a proof. */
function hasChain(n: bigint, tiers: number): boolean {
  if (n < 2 ** 64) return true;
  for (const { field, roots, order, q } of candidatesFor(n, tiers)) {
    // A later link gives up sooner, so that this one can try another order.
    if (!passesBpsw(normalize(q)) || !hasChain(q, 2 + (bitLength(q) >> 9))) continue;
    reportProgress(() => `proving by elliptic curves: checking the curve for ${sizeInDigits(n)}`);
    const j = classPolynomialRoot(field, roots, n);
    if (j !== undefined && hasPointOfOrder(j, n, order, q)) return true;
  }
  return false;
}

const MOST_TIERS = 32;

/** For a probable prime. Not to find a proof would show nothing, so that is an error. */
export function provedByCurves(prime: Int): true {
  if (prime > 2 ** 64) reportStage(() => `proving by elliptic curves: ${sizeInDigits(prime)}`);
  return hasChain(BigInt(prime), MOST_TIERS) || fail("no proof was found for this probable prime");
}
