// Decimal conversion of long integers.
//
// Short pieces of the binary form are converted directly. Neighbours are then joined as `high · 2^k + low`,
// in decimal arithmetic, so nothing is ever divided and each level transforms its power of two once.
import { absBig } from "../integer.js";
import { systemIntegers } from "./system.js";
import { fourierKernel, workspace } from "./transforms.js";
import { bytesOf } from "./words.js";

/** A piece is below a quarter of what its limbs, of five digits each, can hold. */
const PIECE_BYTES = 66;
const PIECE_LIMBS = 32;
/** Beyond this length the transforms are as quick as GMP. */
const MOST_SYSTEM_BYTES = 32_000;

let weights: Uint8Array | undefined;

/** The limbs of 2^(24k) for k from 0 to 22, as the bytes of doubles. The last is the weight of a whole piece. */
function pieceWeights(): Uint8Array {
  const table = new Float64Array(23 * PIECE_LIMBS);
  table[0] = 1;
  for (let i = PIECE_LIMBS, carry = 0; i < table.length; i++) {
    const term = table[i - PIECE_LIMBS] * 2 ** 24 + carry;
    carry = Math.round(term / 1e5);
    table[i] = term - 1e5 * carry;
  }
  return new Uint8Array(table.buffer);
}

/** For `n > 0`. It is `undefined` unless every term was near an integer and the digits are right modulo 99999. */
export function decimalByJoining(n: bigint, bytes: Uint8Array = bytesOf(n)): string | undefined {
  const machine = fourierKernel();
  const pieces = Math.ceil(bytes.length / PIECE_BYTES);
  const count = pieces * PIECE_LIMBS;
  const room = PIECE_LIMBS * 2 ** Math.ceil(Math.log2(pieces));
  const limbs = machine && workspace(machine, room, 30 * room + 8192);
  if (!machine || !limbs) return undefined;
  const memory = machine.heap.bytes;
  const [power, terms, x, weight] = [4, 6, 14, 22].map((offset) => limbs + offset * room);
  memory.fill(0, x + bytes.length, x + bytes.length + PIECE_BYTES + 8).set(bytes, x);
  memory.set((weights ??= pieceWeights()), weight);
  machine.cutDecimal(limbs, pieces, x, weight, terms);
  machine.round(weight + 22 * 8 * PIECE_LIMBS, PIECE_LIMBS);
  if (pieces > 1) machine.addDecimal(power, 0, PIECE_LIMBS, weight + 22 * 8 * PIECE_LIMBS);

  for (let size = PIECE_LIMBS; size < count; size *= 2) {
    const multiplyInto = (target: number, kept: number, length: number, factor: number): boolean => {
      machine.convolve(terms, factor, weight, 2 * size);
      const isExact = machine.round(terms, length) !== 0;
      machine.addDecimal(target, kept, length, terms);
      return isExact;
    };
    machine.transform(weight, 2 * size, power, size);
    for (let at = 0; at + size < count; at += 2 * size) {
      const length = Math.min(2 * size, count - at);
      machine.transform(x, 2 * size, limbs + 4 * (at + size), length - size);
      if (!multiplyInto(limbs + 4 * at, size, length, x)) return undefined;
    }
    if (2 * size < count && !multiplyInto(power, 0, 2 * size, weight)) return undefined;
  }
  if (machine.writeDecimal(x + 5 * count, limbs, count) !== Number(n % 99999n)) return undefined;
  const digits = memory.subarray(x, x + 5 * count);
  return new TextDecoder().decode(digits.subarray(digits.findIndex((code) => code !== 48)));
}

export function fasterDecimal(n: bigint): string | undefined {
  const size = absBig(n);
  const bytes = bytesOf(size);
  const system = bytes.length < MOST_SYSTEM_BYTES ? systemIntegers(bytes.length / 100) : undefined;
  const digits = system?.decimal(size) ?? decimalByJoining(size, bytes);
  return digits && n < 0n ? `-${digits}` : digits;
}
