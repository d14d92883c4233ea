// The kernel for primality, factoring and modular arithmetic.
import { KERNEL } from "../../generated/kernel.js";
import { lazyKernel, type Memory } from "./loading.js";

interface Exports {
  memory: Memory;
  tabulatePrimes(): void;
  isPrimeDouble(n: number): number;
  isPrimeWord(n: bigint): number;
  factorDouble(n: number): number;
  factorWord(n: bigint): number;
  findSmallFactor(halfWords: number, from: number, to: number): number;
  findQueuedFactor(halfWords: number, count: number): number;
  setModulus(limbs: number, limbBits: number): void;
  writeRegister(register: number): void;
  readRegister(register: number): void;
  runLong(instructions: number): void;
  /** For moduli of three to eight limbs. */
  [unrolled: `run${number}`]: ((instructions: number) => void) | undefined;
}

export interface Kernel extends Exports {
  /** The area that carries integers in and out, as words and as half words. */
  words: BigUint64Array;
  halves: Uint32Array;
  queue: Int32Array;
}

export const kernel: () => Kernel | undefined = /* @__PURE__ */ lazyKernel(KERNEL, prepare);

function prepare(exports: Exports): Kernel {
  exports.tabulatePrimes();
  const { buffer } = exports.memory;
  return {
    ...exports,
    words: new BigUint64Array(buffer, 1024, 1024),
    halves: new Uint32Array(buffer, 1024, 2048),
    queue: new Int32Array(buffer, 16384, 4096),
  };
}
