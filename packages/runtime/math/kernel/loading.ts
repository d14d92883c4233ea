// Loads WebAssembly on first use. Every caller also has a portable path, for hosts that refuse it.

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
  Memory: new (limits: { initial: number }) => Memory;
};

let isEnabled = true;

/** Chooses between the kernels and the portable paths, so that one can be checked against the other. */
export function enableKernel(enabled: boolean): void {
  isEnabled = enabled;
}

export function compile(bytes: Uint8Array): object {
  return new WebAssembly.Module(bytes);
}

/** `env` has what the module imports. */
export function instantiate<Exports>(module: object, env: object = {}): Exports {
  return new WebAssembly.Instance(module, { env }).exports as Exports;
}

export function newMemory(bytes: number): Memory {
  return new WebAssembly.Memory({ initial: Math.ceil(bytes / 65536) });
}

/** A function that gives a kernel, as `prepare` makes it of its module, if the host can run it. */
export function lazyKernel<Prepared>(
  base64: string,
  prepare: (module: object) => Prepared,
): () => Prepared | undefined {
  let loaded: Prepared | undefined | null = null;
  return () => {
    if (!isEnabled) return undefined;
    if (loaded !== null) return loaded;
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    try {
      return (loaded = prepare(compile(bytes)));
    } catch {
      // A content security policy, or an engine without WebAssembly or its vectors.
      return (loaded = undefined);
    }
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
      this.memory.grow(Math.max(0, Math.ceil((1.25 * size - this.memory.buffer.byteLength) / 65536)));
    } catch {
      return false;
    }
    this.bytes = new Uint8Array(this.memory.buffer);
    this.words = new BigUint64Array(this.memory.buffer);
    return true;
  }
}
