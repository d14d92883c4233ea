// The inner loops of the self-initializing quadratic sieve (Contini, "Factoring integers with the self-initializing
// quadratic sieve", 1997). A task is a family of polynomials ((stride·a·x + b)² - kn) / a that share `a`.
//
// No long integer appears. A value is held both modulo 2^64 and as a double. Dividing by an odd prime is exact in
// the first form, and once the second shows that what is left fits in 64 bits, the first is that number.
import { inverseOf } from "./montgomery";

// `quadratic-sieve.ts` fills in the header, the primes and their roots.
const SIZE: usize = 0, LENGTH: usize = 4, FIRST_SIEVED: usize = 8, INITIAL: usize = 12, LARGE: usize = 16;
const STRIDE: usize = 20, KN_LOW: usize = 24, KN: usize = 32;
const TERMS_LOW: usize = 256, TERMS: usize = 512, CHOSEN: usize = 768, FOUND: usize = 1024;

/** The room for 32 bits for each prime. It is no power of two, so that the lists do not collide in the cache. */
const LIST: usize = 240320;
const PRIMES: usize = 4096, ROOTS = PRIMES + LIST, LOGS = ROOTS + LIST;
/** A number is a multiple of the prime if its product with the inverse modulo 2^32 is at most the limit. */
const INVERSES = LOGS + LIST, LIMITS = INVERSES + LIST;
const MODULI = LIMITS + LIST, RECIPROCALS = MODULI + 2 * LIST;
const EXCHANGE: usize = 2170880, EXCHANGE_END = EXCHANGE + 4000000;
/** Where each prime first divides the polynomial, and where it next does while a block is sieved. */
const FIRST = EXCHANGE_END + 8192, SECOND = FIRST + LIST, NEXT = SECOND + LIST;
const SHIFTS = NEXT + 2 * LIST;
/** Lists of residues in doubles, either side of zero. */
const PARTIAL = SHIFTS + 20 * LIST, RATIO = PARTIAL + 2 * LIST, CENTRE = RATIO + 2 * LIST, PREFIXES = CENTRE + 2 * LIST;
const SIEVE: usize = 23068672;

const BLOCK = 32768;
const ROUNDER: f64 = 6755399441055744.0;

@inline function size(): i32 { return load<i32>(SIZE); }
@inline function entry(list: usize, i: i32): i32 { return load<i32>(list + (i << 2)); }
@inline function setEntry(list: usize, i: i32, value: i32): void { store<i32>(list + (i << 2), value); }
@inline function chosen(l: i32): i32 { return entry(CHOSEN, l); }
@inline function prefix(l: i32): usize { return PREFIXES + 2 * LIST * l; }
@inline function log2(x: f64): i32 { return <i32>(reinterpret<u64>(x * Math.SQRT2) >> 52) - 1023; }

/** For a prime modulus. */
export function power(base: u32, exponent: u32, p: u32): u32 {
  let result: u64 = 1;
  for (let square = <u64>base; exponent > 0; exponent >>= 1, square = (square * square) % p)
    if (exponent & 1) result = (result * square) % p;
  return <u32>result;
}

/** A square root modulo an odd prime, by the method of Tonelli and Shanks; -1 if there is none. */
export function squareRoot(a: u32, p: u32): i32 {
  if (a == 0) return 0;
  let twos = ctz(p - 1);
  const half = <u64>power(a, p >> (twos + 1), p);
  let root = (half * a) % p, error = (half * root) % p, unit: u64 = 0;
  while (error != 1) {
    let depth: u32 = 0;
    for (let x = error; x != 1; x = (x * x) % p) depth++;
    if (depth == twos) return -1;
    for (let seed = 2; unit == 0; seed++) if (power(seed, p >> 1, p) != 1) unit = power(seed, p >> twos, p);
    for (; twos > depth + 1; twos--) unit = (unit * unit) % p;
    root = (root * unit) % p;
    unit = (unit * unit) % p;
    error = (error * unit) % p;
    twos = depth;
  }
  return <i32>root;
}

export function setPrime(i: i32, p: i32, root: i32): void {
  setEntry(PRIMES, i, p), setEntry(ROOTS, i, root), setEntry(LOGS, i, log2(p));
  setEntry(INVERSES, i, <i32>inverseOf(p)), setEntry(LIMITS, i, <u32>-1 / <u32>p);
  store<f64>(i << 3, p, MODULI), store<f64>(i << 3, 1 / <f64>p, RECIPROCALS);
}

@inline function reduced(x: v128, at: usize): v128 {
  const rounder = f64x2.splat(ROUNDER);
  const quotient = f64x2.sub(f64x2.add(f64x2.mul(x, v128.load(at, RECIPROCALS)), rounder), rounder);
  return f64x2.sub(x, f64x2.mul(quotient, v128.load(at, MODULI)));
}

/** `target = (x·y + addend)` modulo each prime, where `y` is a list or, if that is 0, the one `factor`. */
function multiplyAll(target: usize, x: usize, y: usize, factor: f64, addend: usize = 0): void {
  for (let at: usize = 0, end = <usize>size() << 3; at < end; at += 16) {
    const product = f64x2.mul(v128.load(x + at), y ? v128.load(y + at) : f64x2.splat(factor));
    v128.store(target + at, reduced(addend ? f64x2.add(product, v128.load(addend + at)) : product, at));
  }
}

function fillAll(target: usize, value: f64): void {
  for (let i = 0; i < size(); i++) store<f64>(target + (i << 3), value);
}

/** Inverts by Fermat's theorem, a bit at a time for all the primes together. */
function invertAll(target: usize, x: usize): void {
  fillAll(target, 1);
  for (let bit = 31 - clz(entry(PRIMES, size() - 1)); bit >= 0; bit--) {
    for (let at: usize = 0, end = <usize>size() << 3; at < end; at += 16) {
      const exponent = i32x4.sub(v128.load64_zero(at >> 1, PRIMES), i32x4.splat(2));
      const isSet = i64x2.extend_low_i32x4_s(i32x4.shr_s(i32x4.shl(exponent, 31 - bit), 31));
      const square = reduced(f64x2.mul(v128.load(target + at), v128.load(target + at)), at);
      v128.store(target + at, reduced(f64x2.mul(square, v128.bitselect(v128.load(x + at), f64x2.splat(1), isSet)), at));
    }
  }
}

function storeResidues(target: usize, x: usize): void {
  for (let i = 0, count = size(); i < count; i++) {
    const residue = <i32>reinterpret<i64>(load<f64>(x + (i << 3)) + ROUNDER);
    setEntry(target, i, residue + (entry(PRIMES, i) & (residue >> 31)));
  }
}

/** The terms of `b` are `a/q · weight`, so modulo each prime `term/a` is `weight/q`. The weights are in the exchange. */
function findRoots(count: i32): void {
  fillAll(prefix(0), 1);
  for (let l = 0; l < count; l++) multiplyAll(prefix(l + 1), prefix(l), 0, entry(PRIMES, chosen(l)));
  multiplyAll(RATIO, prefix(count), 0, load<i32>(STRIDE));
  invertAll(PARTIAL, RATIO);
  const offset = prefix(count);
  for (let i = 0; i < size(); i++) store<f64>(offset + (i << 3), entry(ROOTS, i));
  multiplyAll(offset, offset, PARTIAL, 0);
  fillAll(CENTRE, <f64>(load<i32>(LENGTH) >> 1));
  for (let l = count - 1; l >= 0; l--) {
    multiplyAll(RATIO, PARTIAL, prefix(l), 0);
    multiplyAll(CENTRE, RATIO, 0, -entry(EXCHANGE, l), CENTRE);
    multiplyAll(RATIO, RATIO, 0, 2 * entry(EXCHANGE, l));
    storeResidues(SHIFTS + LIST * l, RATIO);
    multiplyAll(PARTIAL, PARTIAL, 0, entry(PRIMES, chosen(l)));
  }
  for (let side = 0; side < 2; side++) {
    multiplyAll(RATIO, offset, 0, 1 - 2 * side, CENTRE);
    storeResidues(FIRST + LIST * side, RATIO);
  }
}

function shiftRoots(shifts: usize, isAdded: bool): void {
  for (let at: usize = 0, end = <usize>size() << 2; at < end; at += 16) {
    const p = v128.load(at, PRIMES), shift = isAdded ? v128.load(shifts + at) : i32x4.sub(p, v128.load(shifts + at));
    const u = i32x4.sub(v128.load(at, FIRST), shift), v = i32x4.sub(v128.load(at, SECOND), shift);
    v128.store(at, i32x4.min_u(u, i32x4.add(u, p)), FIRST);
    v128.store(at, i32x4.min_u(v, i32x4.add(v, p)), SECOND);
  }
}

@inline function mark(at: usize, log: i32): void {
  store<u8>(at, load<u8>(at, SIEVE) + log, SIEVE);
}

/**
 * Sieves `span` bytes from `start` by the primes before the offset `end`. A prime falls there `span/p` times or once
 * more. The last mark goes to a spare byte if it misses, so no branch depends on where the roots are.
 */
function sieveSpan(from: usize, end: usize, roots: usize, start: usize, span: usize): void {
  const spare = load<usize>(LENGTH), stop = start + span;
  for (let at = from, hits = span / load<usize>(from, PRIMES); at < end; at += 4) {
    const p = load<usize>(at, PRIMES), log = load<i32>(at, LOGS);
    let u = load<usize>(roots + at), v = load<usize>(roots + at, LIST);
    while (hits * p > span) hits--;
    for (let left = hits; left > 0; left--, u += p, v += p) mark(u, log), mark(v, log);
    mark(select(u, spare + (at & 60), u < stop), log), mark(select(v, spare + (at & 60) + 1, v < stop), log);
    if (stop == spare) continue;
    store<usize>(at, u + select<usize>(p, 0, u < stop), NEXT), store<usize>(at, v + select<usize>(p, 0, v < stop), NEXT + LIST);
  }
}

/** For primes beyond the length, which fall in it at most once. */
function sieveLarge(from: usize, end: usize): void {
  const length = i32x4.splat(load<i32>(LENGTH));
  let spare = i32x4.add(length, i32x4(0, 1, 2, 3));
  for (let at = from; at < end; at += 16, spare = v128.xor(spare, i32x4.splat(8))) {
    const u = i32x4.min_u(v128.load(at, FIRST), spare), v = i32x4.min_u(v128.load(at, SECOND), v128.xor(spare, i32x4.splat(4)));
    v128.store(at, u, NEXT), v128.store(at, v, NEXT + LIST);
  }
  for (let at = from; at < end; at += 4) {
    const log = load<i32>(at, LOGS);
    mark(load<usize>(at, NEXT), log), mark(load<usize>(at, NEXT + LIST), log);
  }
}

/** The offset of the first group of four primes that are all above a bound. */
function offsetAbove(bound: i32): usize {
  let i = load<i32>(FIRST_SIEVED);
  while (i < size() && entry(PRIMES, i) <= bound) i += 4;
  return i << 2;
}

/** Appends to the found primes those between two offsets that have a root at this position. */
function findDividing(position: i32, from: usize, end: usize, count: i32): i32 {
  for (let at = from; at < end; at += 16) {
    const raised = i32x4.add(i32x4.splat(position), v128.load(at, PRIMES)), inverse = v128.load(at, INVERSES);
    const u = i32x4.mul(i32x4.sub(raised, v128.load(at, FIRST)), inverse);
    const v = i32x4.mul(i32x4.sub(raised, v128.load(at, SECOND)), inverse);
    for (let mask = i32x4.bitmask(i32x4.le_u(i32x4.min_u(u, v), v128.load(at, LIMITS))); mask != 0; mask &= mask - 1) {
      const i = <i32>(at >> 2) + ctz(mask);
      if (entry(LOGS, i) != 0) setEntry(FOUND, count++, i);
    }
  }
  return count;
}

let factors = 0, output: usize = 0;
let aLow: u64 = 0, aInverse: u64 = 0, bLow: u64 = 0, a: f64 = 0, b: f64 = 0;

/** Writes a relation: its length, polynomial, x, large prime or 1, and the index of each prime as often as it divides. */
function examine(polynomial: i32, position: i32): void {
  const x = (position - (load<i32>(LENGTH) >> 1)) * load<i32>(STRIDE), rootLow = aLow * x + bLow, root = a * x + b;
  const signed = (root * root - load<f64>(KN)) / a, small = load<usize>(FIRST_SIEVED) << 2;
  let low = (rootLow * rootLow - load<u64>(KN_LOW)) * aInverse, left = abs(signed);
  if (signed < 0) low = 0 - low;
  const twos = <i32>ctz(low), early = findDividing(position, 0, small, 0);
  let unsieved = <f64>(<u64>1 << twos);
  for (let k = 0; k < early; k++) unsieved *= entry(PRIMES, entry(FOUND, k));
  const sieved = load<u8>(position, SIEVE) - load<i32>(INITIAL);
  if (log2(left / unsieved) - sieved > log2(load<i32>(LARGE)) + 2 || output > EXCHANGE_END - 2048) return;

  let count = findDividing(position, small, size() << 2, early), length = 4;
  for (let k = 0; k < count; k++) {
    const i = entry(FOUND, k);
    low *= inverseOf(entry(PRIMES, i)), left /= entry(PRIMES, i);
    setEntry(output, length++, i);
  }
  if (left > 4e18 || abs(<f64>low - left) > 1e-3 * left) return;
  low >>= twos;
  for (let k = 0; k < twos; k++) setEntry(output, length++, 1);
  if (signed < 0) setEntry(output, length++, 0);
  for (let l = 0; l < factors; l++) setEntry(FOUND, count++, chosen(l)), setEntry(output, length++, chosen(l));
  for (let k = 0; k < count; k++) {
    const i = entry(FOUND, k), p = <u64>entry(PRIMES, i);
    for (; low % p == 0; low /= p) setEntry(output, length++, i);
  }
  if (low > load<u32>(LARGE)) return;
  setEntry(output, 0, length), setEntry(output, 1, polynomial), setEntry(output, 2, x), setEntry(output, 3, <i32>low);
  output += length << 2;
}

function sievePolynomial(polynomial: i32, blocked: usize, large: usize): void {
  const length = load<usize>(LENGTH), first = load<usize>(FIRST_SIEVED) << 2, end = <usize>size() << 2;
  memory.fill(SIEVE, load<u8>(INITIAL), length);
  if (blocked > first)
    for (let start: usize = 0; start < length; start += BLOCK) sieveSpan(first, blocked, start ? NEXT : FIRST, start, BLOCK);
  if (large > blocked) sieveSpan(blocked, large, FIRST, 0, length);
  sieveLarge(large, end);
  for (let at: usize = 0; at < length; at += 64) {
    const low = v128.or(v128.load(at, SIEVE), v128.load(at, SIEVE + 16));
    if (i8x16.bitmask(v128.or(low, v128.or(v128.load(at, SIEVE + 32), v128.load(at, SIEVE + 48)))) == 0) continue;
    for (let part = at; part < at + 64; part += 16)
      for (let mask = i8x16.bitmask(v128.load(part, SIEVE)); mask != 0; mask &= mask - 1) examine(polynomial, <i32>part + ctz(mask));
  }
}

/**
 * The exchange holds the number of primes in `a`, and their indexes. It is given the weight of each, and then the
 * relations. The values of `b` come in the order of a Gray code, whose bits say which terms are negated.
 */
export function sieveFamily(): i32 {
  factors = entry(EXCHANGE, 0);
  memory.copy(CHOSEN, EXCHANGE + 4, factors << 2);
  aLow = 1, a = 1, bLow = 0, b = 0;
  for (let l = 0; l < factors; l++) aLow *= entry(PRIMES, chosen(l)), a *= entry(PRIMES, chosen(l));
  aInverse = inverseOf(aLow);
  for (let l = 0; l < factors; l++) {
    const q = <u32>entry(PRIMES, chosen(l));
    let others: u64 = 1;
    for (let k = 0; k < factors; k++) if (k != l) others = (others * entry(PRIMES, chosen(k))) % q;
    let weight = (<u64>power(<u32>others, q - 2, q) * entry(ROOTS, chosen(l))) % q;
    // With a stride of two, `b` is odd, and then 8 divides every value.
    if (l == factors - 1 && ((bLow + weight) & 1) == 0) weight += q;
    const termLow = aLow * inverseOf(q) * weight, term = (a / q) * <f64>weight;
    store<u64>(l << 3, termLow, TERMS_LOW), store<f64>(l << 3, term, TERMS);
    bLow += termLow, b += term;
    setEntry(EXCHANGE, l, <i32>weight), setEntry(LOGS, chosen(l), 0);
  }
  findRoots(factors);
  output = EXCHANGE + (factors << 2);
  const length = load<i32>(LENGTH), blocked = offsetAbove(length > BLOCK ? BLOCK / 4 : 0), large = offsetAbove(length + 16);
  for (let polynomial = 0; ; ) {
    sievePolynomial(polynomial, blocked, large);
    if (++polynomial == 1 << (factors - 1)) break;
    const l = ctz(polynomial), sign = ((polynomial >> l) & 2) != 0 ? 2 : -2;
    bLow += load<u64>(l << 3, TERMS_LOW) * <i64>sign, b += load<f64>(l << 3, TERMS) * sign;
    shiftRoots(SHIFTS + LIST * l, sign > 0);
  }
  for (let l = 0; l < factors; l++) setEntry(LOGS, chosen(l), log2(entry(PRIMES, chosen(l))));
  return <i32>(output - EXCHANGE);
}

/**
 * Gaussian elimination over GF(2), from the sparse end: reduces a row by the earlier ones, and tells whether its first
 * `left` bytes vanish. The bytes after them record which rows were added. `pivots` has an address for each column.
 */
export function reduceRow(row: usize, left: usize, bytes: usize, pivots: usize): bool {
  for (let top = left; top > 0; ) {
    const word = load<u64>(row + top - 8);
    if (word == 0) {
      top -= 8;
      continue;
    }
    const place = pivots + (((top << 3) - 1 - <usize>clz(word)) << 3), pivot = load<usize>(place);
    if (pivot == 0) {
      store<usize>(place, row), store<usize>(place, bytes, 4);
      return false;
    }
    for (let at: usize = 0; at < top; at += 16) v128.store(row + at, v128.xor(v128.load(row + at), v128.load(pivot + at)));
    for (let at = left, end = load<usize>(place, 4); at < end; at += 16)
      v128.store(row + at, v128.xor(v128.load(row + at), v128.load(pivot + at)));
  }
  return true;
}
