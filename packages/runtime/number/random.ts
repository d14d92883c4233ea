// Random numbers, from xoshiro128** generators that start unseeded. They are not for cryptography.
import { add, multiply, subtract } from "../numeric/arithmetic.js";
import { roundFloat } from "../numeric/float.js";
import { bitLength, type Int, normalize } from "../numeric/integer.js";
import { checkBits, checkLength } from "../numeric/limits.js";
import { precision } from "../numeric/precision.js";
import type { Num } from "../numeric/tower.js";
import { onIntegers } from "./arguments.js";

class Generator {
  private readonly state = Int32Array.from({ length: 4 }, () => Math.random() * 2 ** 32);

  /** Spreads the seed's digits over the state with the finalizer of MurmurHash3. */
  seed(seed: bigint): void {
    const digits = seed.toString(16);
    this.state.forEach((_, word) => {
      let hash = Math.imul(word + 1, 0x9e3779b9);
      for (let i = 0; i < digits.length; i++) {
        hash = Math.imul(hash ^ (hash >>> 16) ^ digits.charCodeAt(i), 0x85ebca6b);
        hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
      }
      this.state[word] = hash ^ (hash >>> 16);
    });
  }

  word(): number {
    const { state } = this;
    const scaled = Math.imul(state[1], 5);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = (state[3] << 11) | (state[3] >>> 21);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0;
  }

  /** 53 random bits. */
  wide(): number {
    return (this.word() >>> 11) * 2 ** 32 + this.word();
  }

  bits(count: number): bigint {
    if (count <= 53) return BigInt(Math.floor(this.wide() / 2 ** (53 - count)));
    const low = 53 * Math.ceil(count / 106);
    return (this.bits(count - low) << BigInt(low)) | this.bits(low);
  }
}

// `seed` governs the floats and `iseed` everything else, so that using one does not disturb the other.
let floats: Generator | undefined;
let integers: Generator | undefined;

/** For a forked child, which would otherwise repeat its parent's numbers. */
export function reseedAll(seed: bigint): void {
  (floats ??= new Generator()).seed(seed);
  (integers ??= new Generator()).seed(~seed);
}

/** A double with `0 ≤ x < 1`. */
export function randomDouble(): number {
  return (integers ??= new Generator()).wide() / 2 ** 53;
}

/** An integer with `0 ≤ n < limit`, for a safe integer `limit ≥ 1`. */
export function randomIndex(limit: number): number {
  integers ??= new Generator();
  const share = Math.floor(2 ** 53 / limit);
  for (;;) {
    const index = Math.floor(integers.wide() / share);
    if (index < limit) return index;
  }
}

/** An integer with `0 ≤ n < 2^count`. */
export function randomBits(count: number): bigint {
  checkBits(count);
  return (integers ??= new Generator()).bits(count);
}

/** An integer with `0 ≤ n < limit`, for `limit ≥ 1`. */
export function randomBelow(limit: bigint): bigint {
  const count = bitLength(limit - 1n);
  for (;;) {
    const n = randomBits(count);
    if (n < limit) return n;
  }
}

/**
 * A random float from 0 up to the number; or, given `to`, from the number up to that.
 * @method Number rand
 */
export function randomFloat(x: Num, to?: Num): Num {
  const fraction = roundFloat((floats ??= new Generator()).bits(precision.bits), -precision.bits);
  return to === undefined ? multiply(fraction, x) : add(multiply(fraction, subtract(to, x)), x);
}

/**
 * A random integer from 0 to the number, or from the number to `to`. Both ends can come up.
 * @method Number irand
 */
export function randomInteger(x: Num, to: Num = 0): Num {
  if (typeof x === "number" && typeof to === "number" && Math.abs(x - to) < 2 ** 52)
    return Math.min(x, to) + randomIndex(Math.abs(x - to) + 1);
  return onIntegers([x, to], (a, b) => (a < b ? a + randomBelow(b - a + 1n) : b + randomBelow(a - b + 1n)));
}

/**
 * A random integer from 0 to just below the number, or from the number to `to` inclusive. It is never negative.
 * @method Number urandomm urand
 */
export function randomNatural(n: Int, to?: Int): Num {
  if (to !== undefined) return randomInteger(n < 0 ? 0 : n, to < 0 ? 0 : to);
  return n < 1 ? 0 : randomInteger(subtract(n, 1));
}

/**
 * Makes the results of `rand` repeatable, and gives the seed.
 * @method Number seed
 */
export function seedFloats(seed: bigint): Int {
  (floats ??= new Generator()).seed(seed);
  return normalize(seed);
}

/**
 * Makes the results of `irand`, `shuffle`, `pick` and the other random choices repeatable.
 * @method Number useed iseed
 */
export function seedIntegers(seed: bigint): boolean {
  (integers ??= new Generator()).seed(~seed);
  return true;
}

/**
 * An Array of that many random integers from 0 to 255.
 * @method Number random_bytes
 */
export function randomBytes(count: number): number[] {
  checkLength(count);
  return Array.from({ length: count }, () => randomIndex(256));
}

/**
 * A String of that many random characters, with codes from 0 to 255.
 * @method Number random_string
 */
export function randomString(count: number): string {
  return randomBytes(count)
    .map((code) => String.fromCharCode(code))
    .join("");
}
