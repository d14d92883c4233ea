// The elliptic curve method for 64-bit words, on Suyama's Montgomery curves in coordinates (x : z).
import { POINTS, PRIMES } from "./layout";
import { add, gcdWithOdd, inverseOf, multiplyWide, subtract } from "./montgomery";

/** Points are numbered. The odd multiples below half of `STRIDE` lie from `BABY` on. */
const POINT = 0, LOW = 1, HIGH = 2, STEP = 3, BABY = 4;
const STRIDE = 60;
/** Bit j is set if 2j + 1 is prime to the stride. */
const COPRIME = 0b100101101101001;
const MOST_CURVES = 60;

let modulus: u64 = 0;
let inverse: u64 = 0;
/** The curve's (A + 2)/4, as a fraction. */
let numerator: u64 = 0;
let denominator: u64 = 0;

@inline function x(point: i32): u64 {
  return load<u64>(point << 4, POINTS);
}

@inline function z(point: i32): u64 {
  return load<u64>(point << 4, POINTS + 8);
}

@inline function setPoint(point: i32, newX: u64, newZ: u64): void {
  store<u64>(point << 4, newX, POINTS);
  store<u64>(point << 4, newZ, POINTS + 8);
}

@inline function times(a: u64, b: u64): u64 {
  return multiplyWide(a, b, modulus, inverse);
}

@inline function plus(a: u64, b: u64): u64 {
  return add(a, b, modulus);
}

@inline function minus(a: u64, b: u64): u64 {
  return subtract(a, b, modulus);
}

function double(target: i32, a: i32): void {
  const sum = plus(x(a), z(a)), difference = minus(x(a), z(a));
  const greater = times(sum, sum), lesser = times(difference, difference);
  const gap = minus(greater, lesser), scaled = times(lesser, denominator);
  setPoint(target, times(greater, scaled), times(gap, plus(times(gap, numerator), scaled)));
}

/** `a + b`, given `a - b`. */
function addPoints(target: i32, a: i32, b: i32, difference: i32): void {
  const u = times(minus(x(a), z(a)), plus(x(b), z(b))), v = times(plus(x(a), z(a)), minus(x(b), z(b)));
  const sum = plus(u, v), gap = minus(u, v);
  setPoint(target, times(times(sum, sum), z(difference)), times(times(gap, gap), x(difference)));
}

/** Multiplies the point by `k >= 1`, on Montgomery's ladder. */
function scale(k: u64): void {
  setPoint(LOW, x(POINT), z(POINT));
  double(HIGH, POINT);
  for (let bit = 62 - <i32>clz(k); bit >= 0; bit--) {
    const isSet = <i32>(k >> bit) & 1;
    addPoints(HIGH - isSet, LOW, HIGH, POINT);
    double(LOW + isSet, LOW + isSet);
  }
  setPoint(POINT, x(LOW), z(LOW));
}

/** Out of line, for where speed does not matter. */
function product(a: u64, b: u64): u64 {
  return times(a, b);
}

function chooseCurve(sigma: u64): void {
  const one = (0 - modulus) % modulus;
  const two = plus(one, one);
  const u = minus(product(sigma, sigma), plus(plus(two, two), one)), v = 4 * sigma;
  const cube = product(product(u, u), u), gap = minus(v, u);
  setPoint(POINT, cube, product(product(v, v), v));
  numerator = product(product(product(gap, gap), gap), plus(plus(u, u), plus(u, v)));
  denominator = product(cube, 16 * v);
}

function firstStage(bound: u64): void {
  let k: u64 = 1;
  for (let i = 0, p: u64 = 2; p <= bound; p = load<u32>(++i << 2, PRIMES)) {
    for (let power = p; power <= bound; power *= p) k *= p;
    if (k >> 54 == 0) continue;
    scale(k);
    k = 1;
  }
  scale(k);
}

/** A product that vanishes modulo the primes for which the order of the point is one more prime, up to `bound`. */
function secondStage(bound: i32): u64 {
  double(STEP, POINT);
  setPoint(BABY, x(POINT), z(POINT));
  for (let j = 1; j < STRIDE / 4; j++) addPoints(BABY + j, BABY + j - 1, STEP, BABY + max(0, j - 2));
  let collected = z(POINT);
  scale(STRIDE);
  setPoint(LOW, x(POINT), z(POINT));
  double(HIGH, POINT);
  for (let reached = STRIDE, giant = LOW; reached < bound; reached += STRIDE, giant = LOW + HIGH - giant) {
    for (let j = 0; j < STRIDE / 4; j++) {
      if ((COPRIME >> j) & 1)
        collected = times(collected, minus(times(x(giant), z(BABY + j)), times(x(BABY + j), z(giant))));
    }
    addPoints(giant, LOW + HIGH - giant, POINT, giant);
  }
  return collected;
}

/** A proper factor of an odd composite above 2^42, or 1. The bounds grow, since the factor may be small. */
export function factorByCurves(n: u64): u64 {
  modulus = n;
  inverse = inverseOf(n);
  const most = max(30, 7 * (22 - <i32>clz(n)));
  for (let curve = 0; curve < MOST_CURVES; curve++) {
    const bound = min(most, 30 + 20 * curve);
    chooseCurve(6 + curve);
    firstStage(bound);
    let divisor = gcdWithOdd(z(POINT), n);
    if (divisor == 1) divisor = gcdWithOdd(secondStage(20 * bound), n);
    if (divisor != 1 && divisor != n) return divisor;
  }
  return 1;
}
