// Elliptic curve primality proving, after Atkin and Morain. A point of prime order q on a curve modulo n, with q above
// (n^(1/4) + 1)², proves n prime if q is; complex multiplication supplies curves whose number of points is known.
import { factorize } from "../factoring/factorize.js";
import { trialDivide } from "../factoring/trial-division.js";
import { bitsOf } from "../int-arithmetic.js";
import { floorModulo, gcdBig, type Int, sqrtBig } from "../integer.js";
import { invmodBig, kronecker } from "../modular.js";
import { sqrtModuloPrime } from "../residues/square-roots.js";
import { exactSqrt, rootBig } from "../roots.js";
import { classPolynomialRoot, discriminantsBetween } from "./class-polynomials.js";
import { isPrime } from "./is-prime.js";

type Point = [x: bigint, y: bigint];

/**
 * `k` times a point of y² = x³ + ax + b, in Jacobian coordinates. Any exceptional step modulo a prime of `n` leaves
 * that prime in Z for good, so a result is right modulo every prime of `n`.
 */
function multiplyPoint([px, py]: Point, k: bigint, a: bigint, n: bigint): Point | undefined {
  let [x, y, z] = [px, py, 1n];
  for (const digit of k.toString(2).slice(1)) {
    const [yy, zz] = [(y * y) % n, (z * z) % n];
    const [s, slope] = [(4n * x * yy) % n, (3n * x * x + a * ((zz * zz) % n)) % n];
    z = (2n * y * z) % n;
    x = (slope * slope - 2n * s) % n;
    y = (slope * (s - x) - 8n * yy * yy) % n;
    if (digit === "0") continue;
    const square = (z * z) % n;
    const [h, r] = [(px * square - x) % n, (py * ((square * z) % n) - y) % n];
    const hh = (h * h) % n;
    const [hhh, v] = [(h * hh) % n, (x * hh) % n];
    x = (r * r - hhh - 2n * v) % n;
    y = (r * (v - x) - y * hhh) % n;
    z = (z * h) % n;
  }
  const inverse = invmodBig(z, n);
  return inverse === undefined ? undefined : [floorModulo(x * inverse ** 2n, n), floorModulo(y * inverse ** 3n, n)];
}

/** The possible traces of curves with discriminant -d, from Cornacchia's solution of 4n = u² + dv². */
function tracesFor(d: number, n: bigint): bigint[] {
  if (kronecker(-d, n) !== 1 || factorize(d).some(([p]) => p > 2 && kronecker(n, p) !== 1)) return [];
  const root = BigInt(sqrtModuloPrime(n - BigInt(d), n));
  let [a, u] = [2n * n, Number(root & 1n) === d % 2 ? root : n - root];
  for (const limit = sqrtBig(4n * n); u > limit;) [a, u] = [u, a % u];
  const side = (4n * n - u * u) % BigInt(d) === 0n ? exactSqrt((4n * n - u * u) / BigInt(d)) : undefined;
  if (side === undefined) return [];
  const v = BigInt(side);
  return [u, ...(d === 4 ? [2n * v] : d === 3 ? [(u + 3n * v) / 2n, (u - 3n * v) / 2n] : [])].flatMap((t) => [t, -t]);
}

/** Looks among the twists of the curve with invariant `j` for a point of order `q`, which divides `order`. */
function hasPointOfOrder(j: bigint, n: bigint, order: bigint, q: bigint): boolean {
  const c = (j * (invmodBig(1728n - j, n) ?? 0n)) % n;
  for (let x = 1n; x < 200n; x++) {
    const [a, b] = j === 0n ? [0n, x + 1n] : j === 1728n ? [x + 1n, 0n] : [3n * c, 2n * c];
    // Twisting by g makes g² a value of the cubic, so no square root is needed.
    const g = (x ** 3n + a * x + b) % n;
    if (gcdBig(g * (4n * a ** 3n + 27n * b * b), n) !== 1n) continue;
    const twisted = (a * g * g) % n;
    const point = multiplyPoint([(g * x) % n, (g * g) % n], order / q, twisted, n);
    const opposite = point && multiplyPoint(point, q - 1n, twisted, n);
    if (opposite && opposite[0] === point[0] && (opposite[1] + point[1]) % n === 0n) return true;
  }
  return false;
}

const discriminantBatches: ReturnType<typeof discriminantsBetween>[] = [];

/** For a probable prime. A later link of the chain gives up sooner, so that the one before it can try another order. */
export function provedByCurves(prime: Int, batches = 12): boolean {
  if (prime < 2 ** 64) return true;
  const n = BigInt(prime);
  const leastOrder = (rootBig(n, 4) + 2n) ** 2n;
  for (let batch = 0; batch < batches; batch++) {
    for (const [d, forms] of (discriminantBatches[batch] ??= discriminantsBetween(
      3 + 4000 * batch ** 2,
      3 + 4000 * (batch + 1) ** 2,
    ))) {
      if (forms.length > 16 + 4 * batch) break;
      for (const order of tracesFor(d, n).map((trace) => n + 1n - trace)) {
        const q = trialDivide(order, 65000)[1];
        if (q <= leastOrder || q === order || !isPrime(q) || !provedByCurves(q, 1 + (bitsOf(q) >> 9))) continue;
        const j = classPolynomialRoot(d, forms, n);
        if (j !== undefined && hasPointOfOrder(j, n, order, BigInt(q))) return true;
      }
    }
  }
  return false;
}
