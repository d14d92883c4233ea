import { countOnes } from "../integer.js";

/** A stretch of the odd numbers as bits, with a count for every 512, so that crossing off and counting are both cheap. */
export class CountingSieve {
  private readonly words: Int32Array;
  private readonly blockCounts: Int32Array;
  private readonly runningCounts: Int32Array;
  /** The odd numbers prime to 3, 5, 7, 11 and 13 repeat after 15,015 words. */
  private static pattern: Int32Array | undefined;
  total = 0;
  private word = 0;
  private before = 0;

  constructor(readonly wordCount: number) {
    this.words = new Int32Array(wordCount);
    this.blockCounts = new Int32Array(wordCount >> 4);
    this.runningCounts = new Int32Array(wordCount);
  }

  reset(segment: number): void {
    if (!CountingSieve.pattern) {
      const bits = (CountingSieve.pattern = new Int32Array(15015).fill(-1));
      for (const p of [3, 5, 7, 11, 13]) for (let i = p >> 1; i < 32 * 15015; i += p) bits[i >> 5] &= ~(1 << i);
    }
    const { words, blockCounts } = this;
    blockCounts.fill(0);
    for (let w = 0, phase = (segment * words.length) % 15015; w < words.length; w++, phase++) {
      if (phase === 15015) phase = 0;
      blockCounts[w >> 4] += countOnes((words[w] = CountingSieve.pattern[phase]));
    }
    this.total = blockCounts.reduce((sum, count) => sum + count);
    this.word = this.before = 0;
  }

  /** Clears every `step`th bit from `i`, and gives the place to go on from in the next segment. */
  crossOff(i: number, step: number): number {
    const { words, blockCounts } = this;
    const size = 32 * words.length;
    let cleared = 0;
    for (; i < size; i = (i + step) | 0) {
      const bit = (words[i >> 5] >> i) & 1;
      words[i >> 5] ^= bit << i;
      blockCounts[i >> 9] -= bit;
      cleared = (cleared + bit) | 0;
    }
    this.total -= cleared;
    this.word = this.before = 0;
    return i - size;
  }

  /** Σ sign·(`phi` + the survivors up to an offset), for ascending offsets that carry their sign in the lowest bit. */
  sumCounts(leaves: Int32Array, count: number, phi: number): number {
    const { words, runningCounts } = this;
    const isDense = 8 * count > words.length;
    if (isDense)
      for (let w = 1, total = 0; w < words.length; w++)
        runningCounts[w] = total = (total + countOnes(words[w - 1])) | 0;
    let sum = 0;
    let signs = 0;
    for (let i = 0; i < count; i++) {
      const sign = 1 - 2 * (leaves[i] & 1);
      const last = ((leaves[i] >> 1) - 1) >> 1;
      const survivors =
        isDense && last >= 0
          ? runningCounts[last >> 5] + countOnes(words[last >> 5] << ~last)
          : this.countTo(leaves[i] >> 1);
      sum += Math.imul(sign, survivors);
      signs += sign;
    }
    return sum + signs * phi;
  }

  /** How many survive up to an offset. Offsets must not decrease until more are crossed off. */
  countTo(offset: number): number {
    const { words, blockCounts } = this;
    const bits = (offset + 1) >> 1;
    if (bits === 0) return 0;
    const last = (bits - 1) >> 5;
    let { word, before } = this;
    if (word >> 4 < last >> 4) {
      for (; (word & 15) !== 0; word++) before += countOnes(words[word]);
      for (; word >> 4 < last >> 4; word += 16) before += blockCounts[word >> 4];
    }
    for (; word < last; word++) before += countOnes(words[word]);
    this.word = word;
    this.before = before;
    return before + countOnes(words[last] << (31 - ((bits - 1) & 31)));
  }
}
