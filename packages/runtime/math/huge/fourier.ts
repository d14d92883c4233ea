// Convolution of long lists of small integers, by a fast Fourier transform in doubles.
//
// A real polynomial modulo `x^(2n) + 1` is determined by its remainder modulo `x^n - i`, so a list of `2n` limbs
// is read as `n` real parts and then `n` imaginary parts. Each step splits a remainder modulo `x^m - r⁴` into
// those modulo `x^(m/4) - r·i^k`, so that one root serves a whole block and nothing need be reordered.

export const MOST_LIMBS = 16_777_216;

const CACHED_POINTS = 1024;
const TABLE_BITS = 12;
const TABLE_SIZE = 4096;
/** The place in the tree of moduli of `x^n - i`. The halves of node `k` are `2k` and `2k + 1`. */
const TOP_NODE = 2;
/** Adding and subtracting this rounds a double to an integer. */
const ROUNDER = 6755399441055744;

let rootTable: Float64Array | undefined;

/** The cosine and sine for the low bits of a node, then for its high bits. A node's angle is its bits reversed. */
function roots(): Float64Array {
  if (rootTable) return rootTable;
  rootTable = new Float64Array(4 * TABLE_SIZE);
  for (let k = 0; k < TABLE_SIZE; k++) {
    let angle = 0;
    for (let bit = 0; bit < TABLE_BITS; bit++) angle += ((k >> bit) & 1) / (4 << bit);
    angle *= Math.PI;
    rootTable.set([Math.cos(angle), Math.sin(angle)], 2 * k);
    rootTable.set([Math.cos(angle / TABLE_SIZE), Math.sin(angle / TABLE_SIZE)], 2 * (TABLE_SIZE + k));
  }
  return rootTable;
}

/** The cosine (0) or the sine (1) of a node's angle, which is the sum of one from each half of the table. */
function rootPart(table: Float64Array, node: number, part: 0 | 1): number {
  const low = 2 * (node & (TABLE_SIZE - 1));
  const high = 2 * (TABLE_SIZE + (node >> TABLE_BITS));
  return table[low + part] * table[high] + (2 * part - 1) * table[low + 1 - part] * table[high + 1];
}

/** Splits in four each of `blocks` neighbouring remainders of `4·size` points. `gap` leads to the imaginary parts. */
function split(x: Float64Array, gap: number, start: number, size: number, node: number, blocks: number): void {
  const table = roots();
  for (const last = node + blocks; node < last; node++, start += 4 * size) {
    const cos1 = rootPart(table, node, 0);
    const sin1 = rootPart(table, node, 1);
    const cos2 = cos1 * cos1 - sin1 * sin1;
    const sin2 = 2 * cos1 * sin1;
    const cos3 = cos1 * cos2 - sin1 * sin2;
    const sin3 = cos1 * sin2 + sin1 * cos2;
    for (let a = start, end = start + size; a < end; a = (a + 1) | 0) {
      const b = (a + size) | 0;
      const c = (b + size) | 0;
      const d = (c + size) | 0;
      const ai = (a + gap) | 0;
      const bi = (b + gap) | 0;
      const ci = (c + gap) | 0;
      const di = (d + gap) | 0;
      const bRe = x[b] * cos1 - x[bi] * sin1;
      const bIm = x[b] * sin1 + x[bi] * cos1;
      const cRe = x[c] * cos2 - x[ci] * sin2;
      const cIm = x[c] * sin2 + x[ci] * cos2;
      const dRe = x[d] * cos3 - x[di] * sin3;
      const dIm = x[d] * sin3 + x[di] * cos3;
      const sumRe = x[a] + cRe;
      const sumIm = x[ai] + cIm;
      const gapRe = x[a] - cRe;
      const gapIm = x[ai] - cIm;
      x[a] = sumRe + (bRe + dRe);
      x[ai] = sumIm + (bIm + dIm);
      x[b] = sumRe - (bRe + dRe);
      x[bi] = sumIm - (bIm + dIm);
      x[c] = gapRe - (bIm - dIm);
      x[ci] = gapIm + (bRe - dRe);
      x[d] = gapRe + (bIm - dIm);
      x[di] = gapIm - (bRe - dRe);
    }
  }
}

/** Undoes `split`, but for a factor of 4. */
function join(x: Float64Array, gap: number, start: number, size: number, node: number, blocks: number): void {
  const table = roots();
  for (const last = node + blocks; node < last; node++, start += 4 * size) {
    const cos1 = rootPart(table, node, 0);
    const sin1 = rootPart(table, node, 1);
    const cos2 = cos1 * cos1 - sin1 * sin1;
    const sin2 = 2 * cos1 * sin1;
    const cos3 = cos1 * cos2 - sin1 * sin2;
    const sin3 = cos1 * sin2 + sin1 * cos2;
    for (let a = start, end = start + size; a < end; a = (a + 1) | 0) {
      const b = (a + size) | 0;
      const c = (b + size) | 0;
      const d = (c + size) | 0;
      const ai = (a + gap) | 0;
      const bi = (b + gap) | 0;
      const ci = (c + gap) | 0;
      const di = (d + gap) | 0;
      const sumRe = x[a] + x[b];
      const sumIm = x[ai] + x[bi];
      const oddRe = x[a] - x[b];
      const oddIm = x[ai] - x[bi];
      const gapRe = x[c] + x[d];
      const gapIm = x[ci] + x[di];
      const turnRe = x[ci] - x[di];
      const turnIm = x[d] - x[c];
      x[a] = sumRe + gapRe;
      x[ai] = sumIm + gapIm;
      x[b] = (oddRe + turnRe) * cos1 + (oddIm + turnIm) * sin1;
      x[bi] = (oddIm + turnIm) * cos1 - (oddRe + turnRe) * sin1;
      x[c] = (sumRe - gapRe) * cos2 + (sumIm - gapIm) * sin2;
      x[ci] = (sumIm - gapIm) * cos2 - (sumRe - gapRe) * sin2;
      x[d] = (oddRe - turnRe) * cos3 + (oddIm - turnIm) * sin3;
      x[di] = (oddIm - turnIm) * cos3 - (oddRe - turnRe) * sin3;
    }
  }
}

/** Visits the nodes depth first, until a block fits the cache and can be taken a level at a time. */
function descend(x: Float64Array, start: number, length: number, node: number): void {
  const [gap, size] = [x.length >> 1, length >> 2];
  if (length > CACHED_POINTS) {
    split(x, gap, start, size, node, 1);
    for (let k = 0; k < 4; k++) descend(x, start + k * size, size, 4 * node + k);
  } else for (let blocks = 1; blocks <= size; blocks *= 4) split(x, gap, start, size / blocks, node * blocks, blocks);
}

function ascend(x: Float64Array, start: number, length: number, node: number): void {
  const [gap, size] = [x.length >> 1, length >> 2];
  if (length > CACHED_POINTS) {
    for (let k = 0; k < 4; k++) ascend(x, start + k * size, size, 4 * node + k);
    join(x, gap, start, size, node, 1);
  } else for (let blocks = size; blocks >= 1; blocks >>= 2) join(x, gap, start, size / blocks, node * blocks, blocks);
}

/** Whether the points, half as many as the limbs, need a split in two before they can be split in fours. */
function needsHalving(x: Float64Array): boolean {
  return Math.clz32(x.length) % 2 === 1;
}

/** Fills `x`, whose length is a power of two from 16 to `MOST_LIMBS`, with the transform of the limbs. */
export function transform(limbs: Int32Array, x: Float64Array): Float64Array {
  x.fill(0, limbs.length).set(limbs);
  const [gap, half] = [x.length >> 1, x.length >> 2];
  if (!needsHalving(x)) descend(x, 0, gap, TOP_NODE);
  else {
    for (let a = 0, b = half; a < half; a++, b++) {
      const re = (x[b] - x[b + gap]) * Math.SQRT1_2;
      const im = (x[b] + x[b + gap]) * Math.SQRT1_2;
      x[b] = x[a] - re;
      x[b + gap] = x[a + gap] - im;
      x[a] += re;
      x[a + gap] += im;
    }
    for (let k = 0; k < 2; k++) descend(x, k * half, half, 2 * TOP_NODE + k);
  }
  return x;
}

/** Replaces the transform `x` by the convolution of the lists behind it and `y`, which is only nearly integral. */
export function convolve(x: Float64Array, y: Float64Array): Float64Array {
  const [gap, half] = [x.length >> 1, x.length >> 2];
  for (let a = 0, b = gap, scale = 1 / gap; a < gap; a++, b++) {
    const re = x[a] * y[a] - x[b] * y[b];
    x[b] = (x[a] * y[b] + x[b] * y[a]) * scale;
    x[a] = re * scale;
  }
  if (!needsHalving(x)) ascend(x, 0, gap, TOP_NODE);
  else {
    for (let k = 0; k < 2; k++) ascend(x, k * half, half, 2 * TOP_NODE + k);
    for (let a = 0, b = half; a < half; a++, b++) {
      const re = x[a] - x[b];
      const im = x[a + gap] - x[b + gap];
      x[a] += x[b];
      x[a + gap] += x[b + gap];
      x[b] = (re + im) * Math.SQRT1_2;
      x[b + gap] = (im - re) * Math.SQRT1_2;
    }
  }
  return x;
}

/**
 * Adds a convolution to the limbs, leaving each within half the base of zero, and gives the carry out of the last.
 * Rounding errors are normally below 0.01. If one is too large to trust, as for very regular limbs, it gives NaN.
 */
export function addTerms(limbs: Int32Array, terms: Float64Array, base: number): number {
  let carry = 0;
  for (let i = 0, inverse = 1 / base; i < limbs.length; i++) {
    const term = terms[i] + ROUNDER - ROUNDER;
    if (Math.abs(term - terms[i]) > 0.1) return NaN;
    const sum = term + limbs[i] + carry;
    carry = sum * inverse + ROUNDER - ROUNDER;
    limbs[i] = sum - carry * base;
  }
  return carry;
}
