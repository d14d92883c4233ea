// The composites up to a bound that have no small prime factor, as a set of bits for each number of prime factors.
// One prime after another is struck out, and in between they are counted up to ascending points.
import { countOnes } from "../integer.js";
import { SPOKES } from "../sieve/wheel.js";

/** A word stands for the 32 numbers prime to 30 among 120, and a block of `2^BLOCK` words has a count of its own. */
const BLOCK = 4;

export class RoughClasses {
  /** At index `k`, for the products of `k ≥ 2` primes. */
  private readonly words: Int32Array[] = [];
  private readonly blocks: Int32Array[] = [];
  /** For each remainder by 120, the bits that stand for numbers up to it. */
  private readonly masks = new Int32Array(120);

  /** It starts with the composites whose primes are all from that of index `first`, which is at least 3. */
  constructor(
    private readonly bound: number,
    private readonly primes: Int32Array,
    first: number,
  ) {
    for (let r = 1, bit = 0; r < 120; r++)
      this.masks[r] = this.masks[r - 1] | (SPOKES.includes(r % 30) ? 1 << bit++ : 0);
    const size = Math.floor(bound / 120) + 1;
    for (let k = 2; k <= this.mostFactors(first); k++)
      [this.words[k], this.blocks[k]] = [new Int32Array(size), new Int32Array((size >> BLOCK) + 1)];
    this.toggleMultiples(1, 0, first, 1);
  }

  /** The most factors that a member can have if none is below the prime of an index. */
  mostFactors(index: number): number {
    let count = 0;
    for (let power = this.primes[index]; power <= this.bound; power *= this.primes[index]) count++;
    return count;
  }

  /** Removes the multiples of the least prime that is left. */
  strike(index: number): void {
    this.toggleMultiples(this.primes[index], 1, index, -1);
  }

  /** Each composite that is `m`, a product of `k` primes, times one or more primes from that of an index on. */
  private toggleMultiples(m: number, k: number, index: number, change: 1 | -1): void {
    const { primes, masks } = this;
    const limit = Math.floor(this.bound / m);
    const [words, blocks] = [this.words[k + 1], this.blocks[k + 1]];
    for (let i = index; k > 0 && primes[i] <= limit; i++) {
      const n = (m * primes[i]) | 0;
      const word = (n / 120) | 0;
      words[word] ^= masks[n - 120 * word] ^ masks[n - 120 * word - 1];
      blocks[word >> BLOCK] += change;
    }
    for (let i = index; primes[i] * primes[i] <= limit; i++) this.toggleMultiples(m * primes[i], k + 1, i, change);
  }

  /** Counts the products of `k` primes up to each of the first `length` points, which ascend. */
  countUpTo(k: number, points: Int32Array, length: number, counts: Int32Array): void {
    const [words, blocks, masks] = [this.words[k], this.blocks[k], this.masks];
    for (let i = 0, block = 0, beforeBlock = 0, word = 0, beforeWord = 0; i < length; i++) {
      const target = (points[i] / 120) | 0;
      if (block < target >> BLOCK) {
        while (block < target >> BLOCK) beforeBlock += blocks[block++];
        word = block << BLOCK;
        beforeWord = beforeBlock;
      }
      while (word < target) beforeWord += countOnes(words[word++]);
      counts[i] = beforeWord + countOnes(words[word] & masks[points[i] - 120 * target]);
    }
  }
}
