// Convolution of long lists of small integers, by a fast Fourier transform on pairs of doubles.
//
// A real polynomial modulo x^(2n) + 1 is determined by its remainder modulo x^n - i, so 2n limbs are read as n real
// parts and then n imaginary parts (Crandall and Fagin, "Discrete weighted transforms and large-integer arithmetic",
// 1994). Each step splits a remainder modulo x^m - r^4 into those modulo x^(m/4) - r·i^k, so that one root serves a
// whole block and nothing need be reordered (Bernstein, "Multidigit multiplication for mathematicians", 2001).
// The splitting stops at x^2 - r, so a pair of neighbouring coefficients always shares a vector. A pair takes 32
// bytes: its real parts, then its imaginary parts.

/** The cosine and sine of each node of the tree of moduli. Node k is x^m - root(k)^2; its halves are 2k and 2k + 1. */
const ROOTS: usize = 1024;
/** The node of x^n - i. */
const TOP = 2;
/** A block of this many bytes fits the cache, and is taken a level at a time. */
const CACHED: usize = 16384;
/** Adding this rounds a double to an integer, and leaves that in its low bits. */
const ROUNDER: f64 = 6755399441055744.0;

@inline function add(a: v128, b: v128): v128 { return f64x2.add(a, b); }
@inline function sub(a: v128, b: v128): v128 { return f64x2.sub(a, b); }
@inline function mul(a: v128, b: v128): v128 { return f64x2.mul(a, b); }
/** The two parts of (a + bi)(c + di). */
@inline function real(a: v128, b: v128, c: v128, d: v128): v128 { return sub(mul(a, c), mul(b, d)); }
@inline function imaginary(a: v128, b: v128, c: v128, d: v128): v128 { return add(mul(a, d), mul(b, c)); }
@inline function re(at: usize): v128 { return v128.load(at); }
@inline function im(at: usize): v128 { return v128.load(at, 16); }
@inline function cosine(node: i32): v128 { return v128.load64_splat(node << 4, ROOTS); }
@inline function sine(node: i32): v128 { return v128.load64_splat(node << 4, ROOTS + 8); }
@inline function lows(a: v128, b: v128): v128 { return f64x2.shuffle(a, b, 0, 2); }
@inline function highs(a: v128, b: v128): v128 { return f64x2.shuffle(a, b, 1, 3); }

@inline function put(at: usize, x: v128, y: v128): void {
  v128.store(at, x);
  v128.store(at, y, 16);
}

/** Stores (x + yi) divided by the root c + si. */
@inline function putTurnedBack(at: usize, x: v128, y: v128, c: v128, s: v128): void {
  put(at, add(mul(x, c), mul(y, s)), sub(mul(y, c), mul(x, s)));
}

/** Splits in four each of the neighbouring remainders, of `4·step` bytes, that lie before `end`. */
function split(a: usize, end: usize, step: usize, node: i32): void {
  for (; a < end; node++, a += 3 * step) {
    const c1 = cosine(2 * node), s1 = sine(2 * node), c2 = cosine(node), s2 = sine(node);
    const c3 = real(c1, s1, c2, s2), s3 = imaginary(c1, s1, c2, s2);
    const last = a + step;
    do {
      const b = a + step, c = b + step, d = c + step;
      const bRe = real(re(b), im(b), c1, s1), bIm = imaginary(re(b), im(b), c1, s1);
      const dRe = real(re(d), im(d), c3, s3), dIm = imaginary(re(d), im(d), c3, s3);
      const oddRe = add(bRe, dRe), oddIm = add(bIm, dIm), turnRe = sub(dIm, bIm), turnIm = sub(bRe, dRe);
      const cRe = real(re(c), im(c), c2, s2), cIm = imaginary(re(c), im(c), c2, s2);
      const aRe = re(a), aIm = im(a);
      const sumRe = add(aRe, cRe), sumIm = add(aIm, cIm), gapRe = sub(aRe, cRe), gapIm = sub(aIm, cIm);
      put(a, add(sumRe, oddRe), add(sumIm, oddIm));
      put(b, sub(sumRe, oddRe), sub(sumIm, oddIm));
      put(c, add(gapRe, turnRe), add(gapIm, turnIm));
      put(d, sub(gapRe, turnRe), sub(gapIm, turnIm));
    } while ((a += 32) < last);
  }
}

/** Undoes `split`, but for a factor of 4. */
function join(a: usize, end: usize, step: usize, node: i32): void {
  for (; a < end; node++, a += 3 * step) {
    const c1 = cosine(2 * node), s1 = sine(2 * node), c2 = cosine(node), s2 = sine(node);
    const c3 = real(c1, s1, c2, s2), s3 = imaginary(c1, s1, c2, s2);
    const last = a + step;
    do {
      const b = a + step, c = b + step, d = c + step;
      const sumRe = add(re(a), re(b)), sumIm = add(im(a), im(b)), oddRe = sub(re(a), re(b)), oddIm = sub(im(a), im(b));
      const gapRe = add(re(c), re(d)), gapIm = add(im(c), im(d)), turnRe = sub(im(c), im(d)), turnIm = sub(re(d), re(c));
      put(a, add(sumRe, gapRe), add(sumIm, gapIm));
      putTurnedBack(c, sub(sumRe, gapRe), sub(sumIm, gapIm), c2, s2);
      putTurnedBack(b, add(oddRe, turnRe), add(oddIm, turnIm), c1, s1);
      putTurnedBack(d, sub(oddRe, turnRe), sub(oddIm, turnIm), c3, s3);
    } while ((a += 32) < last);
  }
}

/** Whether the pairs in so many bytes need a split in two before they can be split in fours. */
@inline function needsHalving(bytes: usize): bool {
  return (ctz(bytes) & 1) == 0;
}

function descend(x: usize, bytes: usize, node: i32): void {
  if (needsHalving(bytes)) {
    const half = bytes >> 1, c = cosine(node), s = sine(node);
    for (let a = x, b = x + half; a < x + half; a += 32, b += 32) {
      const bRe = real(re(b), im(b), c, s), bIm = imaginary(re(b), im(b), c, s);
      put(b, sub(re(a), bRe), sub(im(a), bIm));
      put(a, add(re(a), bRe), add(im(a), bIm));
    }
    for (let k = 0; k < 2; k++) descend(x + k * half, half, 2 * node + k);
    return;
  }
  for (let step = bytes >> 2; step >= 32; step >>= 2, node *= 4) {
    split(x, x + bytes, step, node);
    if (bytes <= CACHED) continue;
    for (let k = 0; k < 4; k++) descend(x + k * step, step, 4 * node + k);
    return;
  }
}

/** Multiplies the remainders modulo x^2 - r and x^2 + r together, two at a time. */
function multiplyLeaves(x: usize, y: usize, end: usize, node: i32): void {
  for (node >>= 1; x < end; x += 64, y += 64, node++) {
    const aRe = lows(re(x), re(x + 32)), aIm = lows(im(x), im(x + 32));
    const bRe = highs(re(x), re(x + 32)), bIm = highs(im(x), im(x + 32));
    const cRe = lows(re(y), re(y + 32)), cIm = lows(im(y), im(y + 32));
    const dRe = highs(re(y), re(y + 32)), dIm = highs(im(y), im(y + 32));
    const oddRe = add(real(aRe, aIm, dRe, dIm), real(bRe, bIm, cRe, cIm));
    const oddIm = add(imaginary(aRe, aIm, dRe, dIm), imaginary(bRe, bIm, cRe, cIm));
    const topRe = real(bRe, bIm, dRe, dIm), topIm = imaginary(bRe, bIm, dRe, dIm);
    const c = mul(cosine(node), f64x2(1, -1)), s = mul(sine(node), f64x2(1, -1));
    const evenRe = add(real(aRe, aIm, cRe, cIm), real(topRe, topIm, c, s));
    const evenIm = add(imaginary(aRe, aIm, cRe, cIm), imaginary(topRe, topIm, c, s));
    put(x, lows(evenRe, oddRe), lows(evenIm, oddIm));
    put(x + 32, highs(evenRe, oddRe), highs(evenIm, oddIm));
  }
}

/** Multiplies the transform `x` by `y`, and undoes `descend`. */
function ascend(x: usize, y: usize, bytes: usize, node: i32): void {
  if (needsHalving(bytes)) {
    const half = bytes >> 1;
    for (let k = 0; k < 2; k++) ascend(x + k * half, y + k * half, half, 2 * node + k);
    const c = cosine(node), s = sine(node);
    for (let a = x, b = x + half; a < x + half; a += 32, b += 32) {
      const gapRe = sub(re(a), re(b)), gapIm = sub(im(a), im(b));
      put(a, add(re(a), re(b)), add(im(a), im(b)));
      putTurnedBack(b, gapRe, gapIm, c, s);
    }
    return;
  }
  let step: usize = 32;
  if (bytes <= CACHED) multiplyLeaves(x, y, x + bytes, node * <i32>(bytes >> 5));
  else {
    step = bytes >> 2;
    for (let k = 0; k < 4; k++) ascend(x + k * step, y + k * step, step, 4 * node + k);
  }
  for (; step < bytes; step <<= 2) join(x, x + bytes, step, node * <i32>((bytes >> 2) / step));
}

/** Fills `x` with the transform of an even `count` of limbs, modulo x^size + 1. The size is a power of two from 16. */
export function transform(x: usize, size: i32, limbs: usize, count: i32): void {
  memory.fill(x, 0, size << 3);
  const end = limbs + (count << 2);
  for (let turn = 0; limbs < end; turn++) {
    const sign = f64x2.splat(1 - (turn & 2)), last = min(end, limbs + (size << 1));
    for (let at = x + ((turn & 1) << 4); limbs < last; limbs += 8, at += 32)
      v128.store(at, add(re(at), mul(sign, f64x2.convert_low_i32x4_s(v128.load64_zero(limbs)))));
  }
  descend(x, size << 3, TOP);
}

/** Writes to `terms` the convolution of the lists behind two transforms, which is only nearly integral. It uses up `x`. */
export function convolve(terms: usize, x: usize, y: usize, size: i32): void {
  ascend(x, y, size << 3, TOP);
  const scale = f64x2.splat(4 / <f64>size);
  for (const end = x + (size << 3); x < end; x += 32, terms += 16) {
    v128.store(terms, mul(re(x), scale));
    v128.store(terms + (size << 2), mul(im(x), scale));
  }
}

/**
 * Given a polynomial's remainder modulo x^size + 1, followed by that modulo x^extra + 1, leaves the polynomial, if it
 * has at most `size + extra` terms. Modulo the second, the first modulus is 2.
 */
export function extend(terms: usize, size: i32, extra: i32): void {
  for (const end = terms + (extra << 3); terms < end; terms += 16) {
    const top = terms + (size << 3);
    let excess = re(top);
    for (let at = terms; at < top; at += extra << 4) excess = add(excess, sub(re(at + (extra << 3)), re(at)));
    excess = mul(excess, f64x2.splat(0.5));
    v128.store(top, excess);
    v128.store(terms, add(re(terms), excess));
  }
}

/** Turns an even `count` of terms into 64-bit integers. False if one is too far from an integer to trust. */
export function round(terms: usize, count: i32): bool {
  const rounder = f64x2.splat(ROUNDER);
  let worst = f64x2.splat(0);
  for (const end = terms + (count << 3); terms < end; terms += 16) {
    const raised = add(re(terms), rounder);
    worst = f64x2.pmax(worst, f64x2.abs(sub(sub(raised, rounder), re(terms))));
    v128.store(terms, i64x2.sub(raised, rounder));
  }
  return !v128.any_true(f64x2.gt(worst, f64x2.splat(0.25)));
}

/** Cuts an integer into limbs of so many bits. Each lends its top bit to the next, and so lies either side of zero. */
export function cut(limbs: usize, count: i32, words: usize, bits: i32): void {
  for (let at = 0, lent = 0, end = limbs + (count << 2); limbs < end; limbs += 4, at += bits) {
    const limb = ((load<i32>(words + (at >>> 3)) >>> (at & 7)) << (32 - bits)) >> (32 - bits);
    store<i32>(limbs, limb + lent);
    lent = limb >>> 31;
  }
}

/** Writes the integer that rounded terms stand for, as far as `count` limbs of so many bits reach. */
export function gather(words: usize, terms: usize, count: i32, bits: i64): void {
  const mask = (<i64>1 << bits) - 1;
  let carry: i64 = 0, pending: i64 = 0, filled: i64 = 0;
  for (const end = terms + (count << 3); terms < end; terms += 8) {
    carry += load<i64>(terms);
    pending |= (carry & mask) << filled;
    carry >>= bits;
    filled += bits;
    store<i64>(words, pending);
    words += <usize>(filled >> 3);
    pending >>>= filled & ~7;
    filled &= 7;
  }
  store<i64>(words, pending | (carry << filled));
}

/** The integer in `count` 64-bit words, modulo 2^32 - 1. */
export function checksum(words: usize, count: i32): u64 {
  let sum: u64 = 0;
  for (const end = words + (count << 3); words < end; words += 8) sum += <u64>load<u32>(words) + load<u32>(words, 4);
  return sum % 0xffffffff;
}

// Decimal limbs have five digits, and lie within half of their base either side of zero.
const BASE: i64 = 100000;

/** Converts each piece of 66 bytes to 32 decimal limbs. `weights` has the limbs of each power of 2^24, as doubles. */
export function cutDecimal(limbs: usize, pieces: i32, words: usize, weights: usize, terms: usize): void {
  for (; pieces > 0; pieces--, words += 66, limbs += 128) {
    memory.fill(terms, 0, 256);
    for (let i: usize = 0; i < 22; i++) {
      const digit = f64x2.splat(<f64>(load<i32>(words + 3 * i) & 0xffffff));
      // Three bytes make less than one and a half limbs.
      for (let at: usize = 0; at <= 12 * i; at += 16)
        v128.store(terms + at, add(re(terms + at), mul(digit, re(weights + (i << 8) + at))));
    }
    round(terms, 32);
    addDecimal(limbs, 0, 32, terms);
  }
}

/** Adds rounded terms to the first `kept` decimal limbs, and replaces the others up to `count`. */
export function addDecimal(limbs: usize, kept: i32, count: i32, terms: usize): void {
  for (let i = 0, carry: i64 = 0; i < count; i++, limbs += 4, terms += 8) {
    const term = load<i64>(terms) + (i < kept ? load<i32>(limbs) : 0) + carry;
    carry = nearestMultiple(term);
    store<i32>(limbs, <i32>(term - carry * BASE));
  }
}

@inline function nearestMultiple(n: i64): i64 {
  return reinterpret<i64>(<f64>n * 1e-5 + ROUNDER) - reinterpret<i64>(ROUNDER);
}

/** Writes the digits of the limbs, ending at `end`, and gives their value modulo 99999. */
export function writeDecimal(end: usize, limbs: usize, count: i32): i32 {
  let sum: u64 = 0;
  for (let borrow = 0; count > 0; count--, limbs += 4) {
    let limb = load<i32>(limbs) - borrow;
    borrow = limb >>> 31;
    limb += borrow * <i32>BASE;
    sum += limb;
    for (let place = 0; place < 5; place++, limb = <u32>limb / 10) store<u8>(--end, 48 + (<u32>limb % 10));
  }
  return <i32>(sum % 99999);
}
