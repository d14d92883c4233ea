// The segmented sieve of Eratosthenes on a wheel of 30: a byte holds the eight numbers prime to 30 of a run of thirty.
import { over, rest } from "../int-arithmetic.js";
import type { Int } from "../integer.js";

export const SPOKES: readonly number[] = [1, 7, 11, 13, 17, 19, 23, 29, 31];

/** The multiples of these primes, of indexes 3 to 6, are copied in from a pattern. */
const PRESIEVED: readonly number[] = [7, 11, 13, 17];
const PERIOD = 17017;
const FIRST_SIEVED = 7;

interface Wheel {
  /** The first spoke at or after each residue. */
  spokeFrom: Uint8Array;
  /** By the spokes of a prime and of its cofactor: the bits to keep, and the extra bytes to the next multiple. */
  keep: Uint8Array;
  carry: Uint8Array;
  gaps: Uint8Array;
  pattern: Uint8Array;
}

let wheel: Wheel | undefined;

function buildWheel(): Wheel {
  const spokeFrom = Uint8Array.from({ length: 30 }, (_, r) => SPOKES.findIndex((spoke) => spoke >= r));
  const [keep, carry, pattern] = [new Uint8Array(64), new Uint8Array(64), new Uint8Array(PERIOD).fill(255)];
  for (let state = 0; state < 64; state++) {
    const [p, q, next] = [SPOKES[state >> 3], SPOKES[state & 7], SPOKES[(state & 7) + 1]];
    keep[state] = ~(1 << spokeFrom[(p * q) % 30]);
    carry[state] = Math.floor((p * next) / 30) - Math.floor((p * q) / 30);
    if (PRESIEVED.includes(p)) for (let i = Math.floor((p * q) / 30); i < PERIOD; i += p) pattern[i] &= keep[state];
  }
  return { spokeFrom, keep, carry, pattern, gaps: Uint8Array.of(6, 4, 2, 4, 2, 4, 6, 2) };
}

export class WheelSieve {
  private readonly wheel: Wheel = (wheel ??= buildWheel());
  /** For each prime, the byte of its next multiple, and the spokes of the prime and of the cofactor. */
  private readonly offsets: Int32Array;
  private readonly states: Uint8Array;
  private phase: number;
  private isAtZero: boolean;

  /** Sieves from `low`, a multiple of 30, by `primes`, which are all those up to a bound below 2^30. */
  constructor(
    low: Int,
    private readonly primes: Int32Array,
  ) {
    const { spokeFrom } = this.wheel;
    this.offsets = new Int32Array(primes.length);
    this.states = new Uint8Array(primes.length);
    this.phase = Number(rest(over(low, 30), PERIOD));
    this.isAtZero = low === 0;
    for (let k = FIRST_SIEVED; k < primes.length; k++) {
      const p = primes[k];
      const start = Number(rest(low, 30 * p));
      const least = p * p > low ? p - Number(over(low, 30 * p)) * 30 : Math.ceil(start / p);
      const spoke = spokeFrom[least % 30];
      this.offsets[k] = Math.min(2 ** 30, Math.floor((p * (least - (least % 30) + SPOKES[spoke]) - start) / 30));
      this.states[k] = (spokeFrom[p % 30] << 3) | spoke;
    }
  }

  /** Sets the bits of the numbers that survive in the next `block.length` bytes. */
  fill(block: Uint8Array): void {
    for (let at = 0; at < block.length;) {
      const piece = this.wheel.pattern.subarray(this.phase, this.phase + block.length - at);
      block.set(piece, at);
      at += piece.length;
      this.phase = (this.phase + piece.length) % PERIOD;
    }
    if (this.isAtZero) block[0] = 0xfe;
    this.isAtZero = false;
    let k = FIRST_SIEVED;
    for (; k < this.primes.length && 3 * this.primes[k] < block.length; k++) this.crossWholeTurns(block, k);
    this.crossSingly(block);
  }

  /** A turn of the wheel takes a prime `p` forward by exactly `p` bytes, so each spoke is a plain stride. */
  private crossWholeTurns(block: Uint8Array, k: number): void {
    const { keep, carry, gaps } = this.wheel;
    const p = this.primes[k];
    const thirtieth = (p / 30) | 0;
    let first = this.offsets[k];
    const length = (((block.length - first) / p) | 0) * p;
    if (length <= 0) return;
    this.offsets[k] += length;
    for (let turn = 0, state = this.states[k]; turn < 4; turn++) {
      const other = (state & 56) | ((state + 1) & 7);
      const apart = thirtieth * gaps[state & 7] + carry[state];
      for (let i = first, end = first + length, a = keep[state], b = keep[other]; i < end; i += p) {
        block[i] &= a;
        block[i + apart] &= b;
      }
      first += apart + thirtieth * gaps[other & 7] + carry[other];
      state = (state & 56) | ((state + 2) & 7);
    }
  }

  private crossSingly(block: Uint8Array): void {
    const { keep, carry, gaps } = this.wheel;
    const { primes, offsets, states } = this;
    const size = block.length;
    for (let k = FIRST_SIEVED; k < primes.length; k++) {
      let i = offsets[k];
      if (i < size) {
        const thirtieth = (primes[k] / 30) | 0;
        let state = states[k];
        for (; i < size; state = (state & 56) | ((state + 1) & 7)) {
          block[i] &= keep[state];
          i += thirtieth * gaps[state & 7] + carry[state];
        }
        states[k] = state;
      }
      offsets[k] = i - size;
    }
  }
}
