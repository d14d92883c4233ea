// Integers as strings of bits. A negative integer behaves as in two's complement.
import { signOf } from "../../math/arithmetic.js";
import { absBig, bitLength, countOnes, type Int, normalize } from "../../math/integer.js";
import { checkBits } from "../../math/limits.js";
import { trailingZeros } from "../../math/modular.js";
import type { Num } from "../../math/tower.js";
import { integersOf, onIntegers } from "./arguments.js";

const WORD = 2 ** 32;
/** What GMP gives for a position or a count that is infinite. */
const UNBOUNDED = 0xffffffffffffffffn;

/** Safe integers are combined in two halves, which is much quicker than going through `bigint`. */
function bitwise(
  x: Num,
  y: Num,
  onWords: (a: number, b: number) => number,
  onBig: (a: bigint, b: bigint) => bigint,
): Num {
  if (typeof x === "object" || typeof y === "object") return onIntegers([x, y], onBig);
  if (typeof x === "number" && typeof y === "number") {
    const result = onWords(Math.floor(x / WORD), Math.floor(y / WORD)) * WORD + (onWords(x, y) >>> 0);
    if (Number.isSafeInteger(result)) return result;
  }
  return normalize(onBig(BigInt(x), BigInt(y)));
}

/**
 * The bits set in both integers.
 * @method Number and &
 */
export function bitAnd(x: Num, y: Num): Num {
  return bitwise(
    x,
    y,
    (a, b) => a & b,
    (a, b) => a & b,
  );
}

/**
 * The bits set in either integer.
 * @method Number or |
 */
export function bitOr(x: Num, y: Num): Num {
  return bitwise(
    x,
    y,
    (a, b) => a | b,
    (a, b) => a | b,
  );
}

/**
 * The bits set in exactly one of the integers.
 * @method Number xor ^
 */
export function bitXor(x: Num, y: Num): Num {
  return bitwise(
    x,
    y,
    (a, b) => a ^ b,
    (a, b) => a ^ b,
  );
}

/**
 * The integer with every bit inverted, which is `-n - 1`.
 * @method Number not ~
 */
export function bitNot(x: Num): Num {
  return bitXor(x, -1);
}

function shiftBig(n: bigint, places: bigint): bigint {
  if (n !== 0n) checkBits(Number(places));
  return n << places;
}

/**
 * The integer times `2 ** places`, rounded down.
 * @method Number shift_left << lsft
 */
export function shiftLeft(x: Num, places: Num): Num {
  if (typeof x === "object" || typeof places !== "number") return onIntegers([x, places], shiftBig);
  if (typeof x === "number" && Math.abs(places) < 64) {
    const shifted = Math.floor(x * 2 ** places);
    if (Number.isSafeInteger(shifted)) return shifted;
  }
  return normalize(shiftBig(BigInt(x), BigInt(places)));
}

/**
 * The integer divided by `2 ** places`, rounded down.
 * @method Number shift_right >> rsft
 */
export function shiftRight(x: Num, places: Num): Num {
  return typeof places === "number" ? shiftLeft(x, 0 - places) : onIntegers([x, places], (n, k) => shiftBig(n, -k));
}

/**
 * Whether the bit at a position, counted from 0 at the lowest, is set, as 1 or 0.
 * @method Number bit getbit testbit
 */
export function bitAt(x: Num, position: number): Num | undefined {
  return position < 0 ? undefined : bitAnd(shiftRight(x, Math.min(position, Number.MAX_SAFE_INTEGER)), 1);
}

function changeBit(x: Num, position: Num, change: (n: bigint, bit: bigint) => bigint): Int | undefined {
  const [n, k] = integersOf(x, position) ?? [0n, -1n];
  return k < 0n ? undefined : normalize(change(n, shiftBig(1n, k)));
}

/**
 * The integer with the bit at a position set to 1.
 * @method Number setbit
 */
export function setBit(x: Num, position: Num): Int | undefined {
  return changeBit(x, position, (n, bit) => n | bit);
}

/**
 * The integer with the bit at a position set to 0.
 * @method Number clearbit
 */
export function clearBit(x: Num, position: Num): Int | undefined {
  return changeBit(x, position, (n, bit) => n & ~bit);
}

/**
 * The integer with the bit at a position inverted.
 * @method Number flipbit
 */
export function flipBit(x: Num, position: Num): Int | undefined {
  return changeBit(x, position, (n, bit) => n ^ bit);
}

/**
 * The position of the first 1 bit at or above `start`; `2**64 - 1` if there is none.
 * @method Number bit_scan1
 */
export function scanForOne(x: Num, start: Num = 0): Int | undefined {
  const [n, k] = integersOf(x, start) ?? [0n, -1n];
  if (k < 0n) return undefined;
  return normalize(n >> k === 0n ? UNBOUNDED : k + BigInt(trailingZeros(n >> k)));
}

/**
 * The position of the first 0 bit at or above `start`; `2**64 - 1` if there is none.
 * @method Number bit_scan0
 */
export function scanForZero(x: Num, start: Num = 0): Int | undefined {
  return scanForOne(bitNot(x), start);
}

/**
 * The position of the lowest 1 bit; `nil` for zero.
 * @method Number lsb
 */
export function lowestBit(n: bigint): number | undefined {
  return n === 0n ? undefined : trailingZeros(n);
}

/**
 * The position of the highest 1 bit of the absolute value; `nil` for zero.
 * @method Number msb
 */
export function highestBit(n: bigint): number | undefined {
  return n === 0n ? undefined : bitLength(n) - 1;
}

/**
 * How many bits of the absolute value are 1.
 * @method Number popcount hammingweight
 */
export function popcount(x: Num): Num {
  if (typeof x === "number") return countOnes(Math.abs(x) | 0) + countOnes((Math.abs(x) / WORD) | 0);
  return onIntegers([x], (n) => {
    const hex = absBig(n).toString(16);
    let count = 0;
    for (let i = 0; i < hex.length; i += 7) count += countOnes(parseInt(hex.slice(i, i + 7), 16));
    return count;
  });
}

/**
 * At how many positions the bits of two integers differ; `2**64 - 1` if their signs do.
 * @method Number hamdist
 */
export function hammingDistance(x: Num, y: Num): Num {
  const difference = bitXor(x, y);
  return signOf(difference) === -1 ? UNBOUNDED : popcount(difference);
}
