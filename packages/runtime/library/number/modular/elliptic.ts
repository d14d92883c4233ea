// Counting the points of an elliptic curve over a prime field.
import { absBig, floorModulo, normalize, sqrtBig } from "../../../math/integer.js";
import { checkSteps } from "../../../math/limits.js";
import { invmodBig, kronecker, mulmodSmall } from "../../../math/modular.js";
import { isPrime } from "../../../math/primality/is-prime.js";
import { repeatedProduct } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { onIntegers } from "../arguments.js";

/** `undefined` is the point at infinity. */
type Point = readonly [x: bigint, y: bigint] | undefined;

function countByCharacters(a: number, b: number, p: number): number {
  checkSteps(100 * p);
  let count = p + 1;
  for (let x = 0; x < p; x++) count += kronecker(mulmodSmall((mulmodSmall(x, x, p) + a) % p, x, p) + b, p);
  return count;
}

function addPoints(first: Point, second: Point, a: bigint, p: bigint): Point {
  if (!first || !second) return first ?? second;
  const [[x1, y1], [x2, y2]] = [first, second];
  if (x1 === x2 && (y1 + y2) % p === 0n) return undefined;
  const [rise, run] = x1 === x2 ? [3n * x1 * x1 + a, 2n * y1] : [y2 - y1, x2 - x1];
  const slope = (rise * (invmodBig(run, p) as bigint)) % p;
  const x = floorModulo(slope * slope - x1 - x2, p);
  return [x, floorModulo(slope * (x1 - x) - y1, p)];
}

/** The one multiple of the point's order within Hasse's interval, if there is only one. */
function uniqueOrder(point: Point, a: bigint, p: bigint): bigint | undefined {
  const add = (u: Point, v: Point): Point => addPoints(u, v, a, p);
  const radius = sqrtBig(4n * p);
  const stride = sqrtBig(2n * radius) + 1n;
  const babySteps = new Map<string, bigint>();
  let giant: Point;
  for (let j = 0n; j < stride; j++, giant = add(giant, point)) babySteps.set(String(giant), j);
  if (babySteps.size < stride) return undefined;
  const multiples: bigint[] = [];
  let reached = repeatedProduct(point, p + 1n - radius, add);
  for (let count = p + 1n - radius; count <= p + 1n + radius + stride; count += stride, reached = add(reached, giant)) {
    const j = babySteps.get(String(reached));
    if (j !== undefined && absBig(count - j - p - 1n) <= radius) multiples.push(count - j);
  }
  return multiples.length === 1 ? multiples[0] : undefined;
}

/** Shanks and Mestre's method: some point of the curve or of its twist has an order that settles the count. */
function countBySteps(a: bigint, b: bigint, p: bigint): bigint {
  checkSteps(1e5 * Number(p) ** 0.25);
  for (let x = 0n; ; x++) {
    const f = (x * x * x + a * x + b) % p;
    const order = f === 0n ? undefined : uniqueOrder([(x * f) % p, (f * f) % p], (a * f * f) % p, p);
    if (order !== undefined) return kronecker(f, p) === 1 ? order : 2n * p + 2n - order;
  }
}

/**
 * How many points the curve `y² = x³ + a·x + b` has modulo a prime, with the point at infinity.
 * @method Number ellcard elliptic_curve_cardinality
 */
export function curvePointCount(linear: Num, constant: Num, prime: Num): Num {
  return onIntegers([linear, constant, prime], (first, second, p) => {
    if (p < 1n) return undefined;
    const [a, b] = [floorModulo(first, p), floorModulo(second, p)];
    const isElliptic = p > 2000n && isPrime(normalize(p)) && (4n * a ** 3n + 27n * b * b) % p !== 0n;
    return isElliptic ? countBySteps(a, b, p) : countByCharacters(Number(a), Number(b), Number(p));
  });
}
