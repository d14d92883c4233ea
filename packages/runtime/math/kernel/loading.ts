// Loads WebAssembly on first use. Every caller also has a portable path, for hosts that refuse it.

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports?: object) => { exports: unknown };
};

let isEnabled = true;

/** Chooses between the kernels and the portable paths, so that one can be checked against the other. */
export function enableKernel(enabled: boolean): void {
  isEnabled = enabled;
}

export function decodeKernel(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function instantiate<Exports>(bytes: Uint8Array, imports?: object): Exports | undefined {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports as Exports;
  } catch {
    // A content security policy, or an engine without WebAssembly or its vectors.
    return undefined;
  }
}

/** A function that gives a kernel, as `prepare` dresses its exports, if the host can run it. */
export function lazyKernel<Exports, Prepared = Exports>(
  base64: string,
  prepare: (exports: Exports) => Prepared,
): () => Prepared | undefined {
  let loaded: Prepared | undefined | null = null;
  return () => {
    if (!isEnabled) return undefined;
    if (loaded !== null) return loaded;
    const exports = instantiate<Exports>(decodeKernel(base64));
    return (loaded = exports && prepare(exports));
  };
}

/** A kernel's memory, which grows on demand. Growing it replaces the views. */
export class Heap {
  bytes: Uint8Array = new Uint8Array(0);
  words: BigUint64Array = new BigUint64Array(0);

  constructor(private readonly memory: Memory) {}

  /** False if the host has not that much to give. */
  reserve(size: number): boolean {
    if (size <= this.bytes.length) return true;
    try {
      this.memory.grow(Math.ceil((1.25 * size - this.bytes.length) / 65536));
    } catch {
      return false;
    }
    this.bytes = new Uint8Array(this.memory.buffer);
    this.words = new BigUint64Array(this.memory.buffer);
    return true;
  }
}
