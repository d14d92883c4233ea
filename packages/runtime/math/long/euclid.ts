// Euclid's algorithm in its kernel, for the lengths at which the half-GCD does not yet pay.
import { EUCLID_KERNEL } from "../../generated/kernel.js";
import { bitLength } from "../integer.js";
import { Heap, instantiate, lazyKernel, type Memory } from "../kernel/loading.js";
import { faster, type Reduction } from "./operations.js";
import { isSafeForSystem, type SystemIntegers, systemIntegers } from "./system.js";
import { readWords, writeWords } from "./words.js";

interface Exports {
  memory: Memory;
  reduce(span: number, target: number, columns: number): number;
}

const euclidKernel = /* @__PURE__ */ lazyKernel(EUCLID_KERNEL, (module) => {
  const { memory, reduce } = instantiate<Exports>(module);
  return { reduce, heap: new Heap(memory) };
});

/** The index of the first word of the operands. */
const FIRST = 128;
/** By the columns of the matrix that are wanted: beyond this length the half-GCD is quicker. */
const MOST_BITS = [64_000, 32_000, 24_000];
const FEWEST_SYSTEM_BITS = 400;

function reduceInKernel(a: bigint, b: bigint, size: number, target: number, columns: 0 | 1 | 2): Reduction | undefined {
  const machine = size <= MOST_BITS[columns] ? euclidKernel() : undefined;
  const span = (size >> 6) + 2;
  if (!machine?.heap.reserve(8 * (FIRST + 6 * span))) return undefined;
  const { words } = machine.heap;
  writeWords(words, FIRST, span, a);
  writeWords(words, FIRST + span, span, b);
  const steps = machine.reduce(8 * span, target, columns);
  const read = (place: number): bigint => {
    const start = FIRST + place * span;
    let length = span;
    while (length > 1 && words[start + length - 1] === 0n) length--;
    return readWords(words, start, length);
  };
  if (columns === 0) return [read(0), read(1), 1n, 0n, 0n, 1n];
  // The signs of the matrix alternate like a chessboard, and swap with each step.
  const [p, q, r, s] = [read(4), read(2), read(5), read(3)];
  return steps % 2 === 0 ? [read(0), read(1), p, -q, -r, s] : [read(0), read(1), -p, q, r, -s];
}

function systemFor(smaller: bigint, larger: bigint): SystemIntegers | undefined {
  const bits = bitLength(smaller);
  return bits < FEWEST_SYSTEM_BITS || !isSafeForSystem(larger) ? undefined : systemIntegers(bits / 100);
}

export function accelerateEuclid(): void {
  faster.reduce ??= reduceInKernel;
  faster.gcd ??= (a, b) => systemFor(b, a)?.gcd(a, b);
  faster.cofactor ??= (a, m) => systemFor(a, m)?.cofactor(a, m);
}
