// Tasks for a kernel whose whole state is its memory, so that another thread can do them on a copy.
import type { Sharing } from "../parallel.js";
import { Heap } from "./loading.js";

export interface KernelWork {
  /** Each imports the memory, and the exports of the one before. */
  readonly modules: readonly object[];
  readonly heap: Heap;
  /** How much of the memory is state. */
  readonly state: number;
  /** The address of a task, and then of its result. */
  readonly exchange: number;
  /** The export that does a task, and gives the length of its result in bytes. */
  readonly entry: string;
  run(): number;
}

const IN_THREAD = `({ modules, pages, state, exchange, entry }) => {
  const memory = new WebAssembly.Memory({ initial: pages });
  new Uint8Array(memory.buffer).set(state);
  const link = (env, module) => new WebAssembly.Instance(module, { env: { ...env, memory } }).exports;
  const run = modules.reduce(link, {})[entry];
  return (task) => {
    new Int32Array(memory.buffer, exchange).set(task);
    return memory.buffer.slice(exchange, exchange + run());
  };
}`;

export function kernelTasks({
  modules,
  heap,
  state,
  exchange,
  entry,
  run,
}: KernelWork): Sharing<ArrayLike<number>, ArrayBufferLike> {
  return {
    perform(task) {
      const { buffer } = heap.bytes;
      new Int32Array(buffer, exchange).set(task);
      return buffer.slice(exchange, exchange + run());
    },
    job: () => ({
      source: IN_THREAD,
      data: { modules, exchange, entry, pages: heap.bytes.length / 65536, state: heap.bytes.slice(0, state) },
    }),
  };
}
