// Loads the WebAssembly kernel on first use. Every caller also has a portable path, for hosts that refuse it.
import { KERNEL } from "../../generated/kernel.js";

interface Exports {
  memory: { buffer: ArrayBuffer };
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

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

export interface Kernel extends Exports {
  /** The area that carries integers in and out, as words and as half words. */
  words: BigUint64Array;
  halves: Uint32Array;
  queue: Int32Array;
}

/** `null` until it is first asked for. */
let loaded: Kernel | undefined | null = null;

export function kernel(): Kernel | undefined {
  return loaded === null ? (loaded = instantiate()) : loaded;
}

/** Chooses between the kernel and the portable paths, so that one can be checked against the other. */
export function enableKernel(enabled: boolean): void {
  loaded = enabled ? null : undefined;
}

function instantiate(): Kernel | undefined {
  const text = atob(KERNEL);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  let exports: Exports;
  try {
    ({ exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes)));
  } catch {
    // A content security policy, or an engine without WebAssembly.
    return undefined;
  }
  exports.tabulatePrimes();
  const { buffer } = exports.memory;
  return {
    ...exports,
    words: new BigUint64Array(buffer, 1024, 1024),
    halves: new Uint32Array(buffer, 1024, 2048),
    queue: new Int32Array(buffer, 16384, 4096),
  };
}

/** Writes the low `count` words of `n >= 0` to the exchange. */
export function writeWords({ words }: Kernel, n: bigint, count: number): void {
  for (let i = 0; i < count; i++, n >>= 64n) words[i] = n;
}

export function readWords({ words }: Kernel, count: number): bigint {
  let n = 0n;
  for (let i = count - 1; i >= 0; i--) n = (n << 64n) | words[i];
  return n;
}
