// The kernel for the primality and the factors of words, and for trial division.
import { KERNEL } from "../../generated/kernel.js";
import { instantiate, lazyKernel, type Memory } from "./loading.js";

interface Exports {
  memory: Memory;
  tabulatePrimes(): void;
  isPrimeDouble(n: number): number;
  isPrimeWord(n: bigint): number;
  factorDouble(n: number): number;
  factorWord(n: bigint): number;
  findSmallFactor(halfWords: number, from: number, to: number): number;
  findQueuedFactor(halfWords: number, count: number): number;
}

export interface Kernel extends Exports {
  /** The area that carries integers in and out, as words and as half words. */
  words: BigUint64Array;
  halves: Uint32Array;
  queue: Int32Array;
}

export const kernel: () => Kernel | undefined = /* @__PURE__ */ lazyKernel(KERNEL, prepare);

function prepare(module: object): Kernel {
  const exports = instantiate<Exports>(module);
  exports.tabulatePrimes();
  const { buffer } = exports.memory;
  return {
    ...exports,
    words: new BigUint64Array(buffer, 1024, 1024),
    halves: new Uint32Array(buffer, 1024, 2048),
    queue: new Int32Array(buffer, 16384, 4096),
  };
}
