// The kernel of the quadratic sieve.
import { SIEVE_KERNEL } from "../../generated/kernel.js";
import { Heap, instantiate, lazyKernel, newMemory } from "./loading.js";

interface Exports {
  squareRoot(a: number, p: number): number;
  setPrime(index: number, p: number, root: number): void;
  sieveFamily(): number;
  reduceRow(row: number, left: number, bytes: number, pivots: number): number;
}

export interface SieveKernel extends Exports {
  readonly heap: Heap;
  readonly modules: readonly object[];
}

/** The addresses of `sieve.as`: where its state ends and tasks are exchanged, and where all that it uses ends. */
export const SIEVE_EXCHANGE = 2170880;
export const SIEVE_END = 25165824;

export const sieveKernel: () => SieveKernel | undefined = /* @__PURE__ */ lazyKernel(SIEVE_KERNEL, (module) => {
  const memory = newMemory(0x10000);
  const heap = new Heap(memory);
  if (!heap.reserve(SIEVE_END)) throw new RangeError("no memory for the sieve");
  return { ...instantiate<Exports>(module, { memory }), heap, modules: [module] };
});
