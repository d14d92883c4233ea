// The Fourier kernel, and the table of roots of unity that its transforms need.
import { FOURIER_KERNEL } from "../../generated/kernel.js";
import { Heap, instantiate, lazyKernel, type Memory } from "../kernel/loading.js";

interface Exports {
  memory: Memory;
  transform(x: number, size: number, limbs: number, count: number): void;
  convolve(terms: number, x: number, y: number, size: number): void;
  extend(terms: number, size: number, extra: number): void;
  round(terms: number, count: number): number;
  cut(limbs: number, count: number, words: number, bits: number): void;
  gather(words: number, terms: number, count: number, bits: bigint): void;
  checksum(words: number, count: number): bigint;
  cutDecimal(limbs: number, pieces: number, words: number, weights: number, terms: number): void;
  addDecimal(limbs: number, kept: number, count: number, terms: number): void;
  writeDecimal(end: number, limbs: number, count: number): number;
}

export interface Transforms extends Exports {
  heap: Heap;
}

export const fourierKernel: () => Transforms | undefined = /* @__PURE__ */ lazyKernel(FOURIER_KERNEL, (module) => {
  const exports = instantiate<Exports>(module);
  return { ...exports, heap: new Heap(exports.memory) };
});

/** A kernel's memory never shrinks, and transforms of this size take 200 MB. */
const MOST_LIMBS = 4_194_304;
const ROOTS = 1024;

/** The table serves transforms of up to this size. */
let tabulated = 2;

/**
 * Makes ready for transforms of up to `size` limbs, and gives the address of so many free bytes, if they can be had.
 * The angle of a node is π times its bits, read backwards as a binary fraction.
 */
export function workspace({ heap }: Transforms, size: number, bytes: number): number | undefined {
  const start = ROOTS + 6 * Math.max(size, tabulated);
  if (size > MOST_LIMBS || !heap.reserve(start + bytes)) return undefined;
  for (; tabulated < size; tabulated *= 2) {
    const roots = new Float64Array(heap.bytes.buffer, ROOTS);
    for (let node = tabulated / 2; node < 0.75 * tabulated; node++) {
      let turns = 0;
      for (let bits = node, weight = 0.5; bits > 0; bits >>= 1, weight /= 2) turns += (bits & 1) * weight;
      // An odd node is a quarter turn from the one before it.
      roots[2 * node] = node > 2 && node & 1 ? -roots[2 * node - 1] : Math.cos(Math.PI * turns);
      roots[2 * node + 1] = node > 2 && node & 1 ? roots[2 * node - 2] : Math.sin(Math.PI * turns);
    }
  }
  return start;
}
