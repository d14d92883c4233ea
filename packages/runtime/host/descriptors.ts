// Whole reads and writes on a descriptor that may be slow, non-blocking or interrupted.
import { nodeModule } from "./node.js";
import { retrying } from "./waiting.js";

let fs: typeof import("node:fs") | undefined;

/** Writes everything, waiting for a slow reader. With no `position`, it writes at the descriptor's own. */
export function writeFully(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length;) {
    const at = position === undefined ? null : position + done;
    done += retrying(() => (fs ??= nodeModule("fs")).writeSync(descriptor, bytes, done, bytes.length - done, at));
  }
}

/** Reads to the end, waiting for a slow writer. With no `position`, it reads from the descriptor's own. */
export function readFully(descriptor: number, position?: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let done = 0; ;) {
    const chunk = Buffer.allocUnsafe(1 << 16);
    const at = position === undefined ? null : position + done;
    const count = retrying(() => nodeModule("fs").readSync(descriptor, chunk, 0, chunk.length, at));
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(count === chunk.length ? chunk : Buffer.from(chunk.subarray(0, count)));
    done += count;
  }
}
