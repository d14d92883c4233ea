// How much room `ulimit -v` and `ulimit -d` leave for another thread or a larger stack. The engine aborts or hangs when
// it cannot reserve what it asks for, so the room has to be known beforehand.
import { nodeModule, requireProcess } from "./node.js";

const MEGABYTE = 1 << 20;

/** Each limit of `/proc/self/limits`, and the figure in `/proc/self/status` that it bounds. */
const LIMITS = [
  [/^Max address space +(\d+)/m, /^VmSize:\s*(\d+)/m],
  [/^Max data size +(\d+)/m, /^VmData:\s*(\d+)/m],
] as const;

/** `Infinity` if there is no limit, or the system does not tell; only Linux enforces these. */
export function spareMegabytes(): number {
  if (requireProcess().platform !== "linux") return Infinity;
  const read = (name: string): string => nodeModule("fs").readFileSync(`/proc/self/${name}`, "utf8");
  try {
    const limits = read("limits");
    return Math.min(
      ...LIMITS.map(([limit, usage]) => {
        const bytes = limit.exec(limits)?.[1];
        return bytes ? (Number(bytes) - 1024 * Number(usage.exec(read("status"))?.[1] ?? 0)) / MEGABYTE : Infinity;
      }),
    );
  } catch {
    return Infinity;
  }
}

/**
 * Under a limit, a thread gets this much for compiled code instead of the engine's usual reservation. With the 64 MB
 * arenas that the C library maps for each busy thread, it then needs about `THREAD_MEGABYTES` besides its stack.
 */
export const SMALL_CODE_RANGE_MEGABYTES = 32;
export const THREAD_MEGABYTES = 512;
