// The kernel for modular arithmetic, joined to the unrolled code for each short size of modulus.
import { MACHINE_KERNEL } from "../../generated/kernel.js";
import { compile, Heap, instantiate, lazyKernel, newMemory } from "./loading.js";
import { unrolledArithmetic } from "./unrolled.js";

interface Exports {
  setModulus(limbs: number, limbBits: number): void;
  writeRegister(register: number): void;
  readRegister(register: number): void;
  run(instructions: number): void;
  runCurve(): number;
  runFermat(): number;
  raiseWord(base: bigint, exponent: bigint, modulus: bigint): bigint;
}

export interface Machine extends Exports {
  /** Each imports the memory, and the exports of the one before. */
  readonly modules: readonly object[];
  /** Shared by the machines of every size. */
  readonly heap: Heap;
}

/** The addresses of `limbs.as` and `machine.as`. */
export const EXCHANGE = 1024;
export const QUEUE = 20480;
export const STEPS = 2162688;
export const MOST_UNROLLED = 14;

/** Gives the function that gives the machine for a number of limbs. */
export const machines: () => ((limbs: number) => Machine) | undefined = /* @__PURE__ */ lazyKernel(
  MACHINE_KERNEL,
  (module) => {
    const memory = newMemory(0x10000);
    const heap = new Heap(memory);
    if (!heap.reserve(STEPS)) throw new RangeError("no memory for the registers");
    const made: Machine[] = [];
    const make = (limbs: number): Machine => {
      const unrolled = compile(unrolledArithmetic(limbs));
      const exports = instantiate<Exports>(module, { memory, ...instantiate<object>(unrolled, { memory }) });
      return { ...exports, modules: [unrolled, module], heap };
    };
    // A long modulus uses none of the unrolled code, so the least will do.
    return (limbs) => (limbs > MOST_UNROLLED ? (made[0] ??= make(1)) : (made[limbs] ??= make(limbs)));
  },
);
