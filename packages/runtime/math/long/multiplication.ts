// Products of long integers, by Fourier transforms in doubles.
import { checkBits } from "../limits.js";
import { areLibrariesOffered, systemIntegers } from "./system.js";
import { fourierKernel, workspace } from "./transforms.js";
import { bytesOf, readWords } from "./words.js";

/** Below this length of the shorter factor, in bytes, the engine is quicker than the transforms. */
const FEWEST_BYTES = 750;
/** Beyond this length of the shorter factor the transforms are as quick as GMP. */
const MOST_SYSTEM_BYTES = 6000;

/** The widest limbs whose rounding errors stay near 0.05 on random operands, by measurement. */
function limbBits(size: number): number {
  return Math.floor(23.4 - 0.29 * Math.log2(size));
}

/** A transform, and a second one of a quarter or a half of its size if that is needed, to hold so many bits. */
function plan(bits: number): [size: number, extra: number, width: number] {
  for (let size = 64; ; size *= 2) {
    const width = limbBits(size);
    for (const extra of [0, size / 4, size / 2]) if ((size + extra - 6) * width >= bits) return [size, extra, width];
  }
}

/**
 * The product of two magnitudes, which are the same array for a square. It is `undefined` unless every term was near
 * an integer and the result is right modulo 2^32 - 1; very regular operands can fail that.
 */
export function fourierProduct(a: Uint8Array, b: Uint8Array, narrowing = 0): bigint | undefined {
  const machine = fourierKernel();
  const length = a.length + b.length;
  const [size, extra, widest] = plan(8 * length * (1 + narrowing / 12));
  const width = widest - narrowing;
  const total = size + extra;
  const limbs = machine && workspace(machine, size, 12 * total + 16 * size + 64);
  if (!machine || !limbs) return undefined;
  const { heap } = machine;
  const terms = limbs + 4 * total;
  const x = terms + 8 * total;
  const y = a === b ? x : x + 8 * size;

  let expected = 1n;
  const cut = (bytes: Uint8Array, at: number): number => {
    const count = 2 * Math.ceil((8 * bytes.length + 1) / (2 * width));
    heap.bytes.fill(0, terms + bytes.length, terms + bytes.length + 16).set(bytes, terms);
    machine.cut(at, count, terms, width);
    expected *= machine.checksum(terms, bytes.length / 8);
    return count;
  };
  const first = cut(a, limbs);
  const second = a === b ? first : cut(b, limbs + 4 * first);
  for (let part = size, at = terms; at < x; at += 8 * part, part = extra) {
    machine.transform(x, part, limbs, first);
    if (a !== b) machine.transform(y, part, limbs + 4 * first, second);
    machine.convolve(at, x, y, part);
  }
  machine.extend(terms, size, extra);
  if (!machine.round(terms, first + second)) return undefined;
  machine.gather(x, terms, first + second, BigInt(width));
  if (machine.checksum(x, length / 8) !== (a === b ? expected * expected : expected) % 0xffffffffn) return undefined;
  return readWords(heap.words, x / 8, length / 8);
}

const SHORT = /* @__PURE__ */ BigInt.asUintN(6000, -1n);
const NEGATIVE_SHORT = /* @__PURE__ */ (() => -SHORT)();

/** Tells, without copying it, whether a factor has under `FEWEST_BYTES`. */
function isShort(n: bigint): boolean {
  return n < SHORT && n > NEGATIVE_SHORT;
}

export function fasterProduct(a: bigint, b: bigint): bigint {
  if (!areLibrariesOffered() && (isShort(a) || isShort(b))) return a * b;
  const x = bytesOf(a);
  const y = a === b ? x : bytesOf(b);
  const shorter = Math.min(x.length, y.length);
  checkBits(7.5 * (x.length + y.length));
  const system = shorter < MOST_SYSTEM_BYTES ? systemIntegers((x.length + y.length) / 400) : undefined;
  const size =
    system?.product(x, y) ?? (shorter < FEWEST_BYTES ? undefined : (fourierProduct(x, y) ?? fourierProduct(x, y, 4)));
  return size === undefined ? a * b : a < 0n === b < 0n ? size : -size;
}
