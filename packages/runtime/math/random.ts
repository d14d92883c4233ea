// Random numbers, from xoshiro128** generators that start unseeded. They are not for cryptography.
import { bitLength } from "./integer.js";
import { checkBits } from "./limits.js";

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

export function floatGenerator(): Generator {
  return (floats ??= new Generator());
}

export function integerGenerator(): Generator {
  return (integers ??= new Generator());
}

/** For a forked child, which would otherwise repeat its parent's numbers. */
export function reseedAll(seed: bigint): void {
  floatGenerator().seed(seed);
  integerGenerator().seed(~seed);
}

/** A double with `0 ≤ x < 1`. */
export function randomDouble(): number {
  return integerGenerator().wide() / 2 ** 53;
}

/** An integer with `0 ≤ n < limit`, for a safe integer `limit ≥ 1`. */
export function randomIndex(limit: number): number {
  const share = Math.floor(2 ** 53 / limit);
  for (;;) {
    const index = Math.floor(integerGenerator().wide() / share);
    if (index < limit) return index;
  }
}

/** An integer with `0 ≤ n < 2^count`. */
function randomBits(count: number): bigint {
  checkBits(count);
  return integerGenerator().bits(count);
}

/** An integer with `0 ≤ n < limit`, for `limit ≥ 1`. */
export function randomBelow(limit: bigint): bigint {
  const count = bitLength(limit - 1n);
  for (;;) {
    const n = randomBits(count);
    if (n < limit) return n;
  }
}
