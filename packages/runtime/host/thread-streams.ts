// `process.stdin`, `stdout` and `stderr`, for JavaScript that runs in the large thread. A Worker's own go by way of the
// main thread's event loop, which would put `console.log` out of order with `say`, and give no input.
import type { Readable, Writable } from "node:stream";
import { writeFully } from "./descriptors.js";
import { nodeModule, requireProcess } from "./node.js";

function openInput(): Readable {
  const [fs, tty] = [nodeModule("fs"), nodeModule("tty")];
  if (tty.isatty(0)) return new tty.ReadStream(0);
  const stats = fs.fstatSync(0);
  // A read of a pipe as if it were a file could not be given up when the program ends.
  if (stats.isFIFO() || stats.isSocket()) return new (nodeModule("net").Socket)({ fd: 0, writable: false });
  return fs.createReadStream("", { fd: 0, autoClose: false });
}

function openOutput(descriptor: number): Writable {
  const tty = nodeModule("tty");
  if (tty.isatty(descriptor)) return new tty.WriteStream(descriptor);
  return new (nodeModule("stream").Writable)({
    write(bytes: Uint8Array, _encoding, done) {
      try {
        writeFully(descriptor, bytes);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });
}

export function useOwnStreams(): void {
  const process = requireProcess();
  for (const [fd, name] of (["stdin", "stdout", "stderr"] as const).entries()) {
    let stream: Readable | Writable | undefined;
    Object.defineProperty(process, name, {
      configurable: true,
      enumerable: true,
      get: () => (stream ??= Object.assign(fd === 0 ? openInput() : openOutput(fd), { fd })),
    });
  }
}
