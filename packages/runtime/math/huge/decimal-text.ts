// Decimal conversion for integers of hundreds of thousands of digits, several times as quick as the engine's.
//
// Short pieces of the binary form are converted by the engine. Neighbours are then joined as `high · 2^k + low`,
// in decimal arithmetic, so nothing is ever divided and each level transforms its power of two once.
import { absBig, bitLength } from "../integer.js";
import { addTerms, convolve, MOST_LIMBS, transform } from "./fourier.js";

const FEWEST_BITS = 1_000_000;
const LIMB_DIGITS = 5;
/** Limbs lie within half of this either side of zero, which keeps the sums of their products small. */
const BASE = 100_000;
const PIECE_LIMBS = 128;
/** Whole hexadecimal digits, for values below a quarter of `BASE ** PIECE_LIMBS`. */
const PIECE_BITS = 2124;

function writePiece(piece: bigint, limbs: Int32Array, at: number): void {
  const text = piece.toString().padStart(PIECE_LIMBS * LIMB_DIGITS, "0");
  for (let end = text.length, carry = 0; end > 0; end -= LIMB_DIGITS) {
    let limb = 0;
    for (let i = end - LIMB_DIGITS; i < end; i++) limb = 10 * limb + text.charCodeAt(i) - 48;
    limb += carry;
    carry = (BASE / 2 - limb) >>> 31;
    limbs[at++] = limb - carry * BASE;
  }
}

function textOf(limbs: Int32Array): string {
  const codes = new Uint8Array(limbs.length * LIMB_DIGITS);
  for (let i = 0, at = codes.length, borrow = 0; i < limbs.length; i++) {
    let limb = limbs[i] - borrow;
    borrow = limb >>> 31;
    limb += borrow * BASE;
    for (let place = 0; place < LIMB_DIGITS; place++) {
      const rest = (limb / 10) | 0;
      codes[--at] = 48 + limb - 10 * rest;
      limb = rest;
    }
  }
  return new TextDecoder().decode(codes.subarray(codes.findIndex((code) => code !== 48)));
}

/** For `n > 0`; `undefined` if it is too long for doubles to convolve exactly. */
export function decimalByJoining(n: bigint): string | undefined {
  const pieces = Math.ceil(bitLength(n) / PIECE_BITS);
  if (pieces * PIECE_LIMBS > MOST_LIMBS) return undefined;
  const limbs = new Int32Array(pieces * PIECE_LIMBS);
  const hex = n.toString(16);
  for (let i = 0, end = hex.length; i < pieces; i++, end -= PIECE_BITS / 4)
    writePiece(BigInt(`0x${hex.slice(Math.max(0, end - PIECE_BITS / 4), end)}`), limbs, i * PIECE_LIMBS);

  const room = PIECE_LIMBS * 2 ** Math.ceil(Math.log2(pieces));
  const [power, weights, terms] = [new Int32Array(room), new Float64Array(room), new Float64Array(room)];
  writePiece(1n << BigInt(PIECE_BITS), power, 0);
  for (let size = PIECE_LIMBS; size < limbs.length; size *= 2) {
    const [weight, scratch] = [
      transform(power.subarray(0, size), weights.subarray(0, 2 * size)),
      terms.subarray(0, 2 * size),
    ];
    for (let at = 0; at + size < limbs.length; at += 2 * size) {
      const high = limbs.subarray(at + size, at + 2 * size);
      convolve(transform(high, scratch), weight);
      high.fill(0);
      if (addTerms(limbs.subarray(at, at + 2 * size), scratch, BASE) !== 0) return undefined;
    }
    if (2 * size >= limbs.length) break;
    if (addTerms(power.subarray(0, 2 * size).fill(0), convolve(weight, weight), BASE) !== 0) return undefined;
  }
  return textOf(limbs);
}

export function decimalText(n: bigint): string {
  const digits = bitLength(n) < FEWEST_BITS ? undefined : decimalByJoining(absBig(n));
  return digits === undefined ? n.toString() : n < 0n ? `-${digits}` : digits;
}
