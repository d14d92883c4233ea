// Standard output and standard error.
import { nodeModule, nodeProcess, requireProcess } from "./node.js";

export type Sink = (text: string) => void;

const BUFFER_SIZE = 1 << 16;
const EXIT_STATUS_OF_BROKEN_PIPE = 141;

let pending = "";
/** How much may wait in `pending`. It starts below zero so that the first write sets the output up. */
let capacity = -1;
let sink: Sink | undefined;
let errorSink: Sink | undefined;

export function write(text: string): true {
  pending += text;
  if (pending.length > capacity) flush();
  return true;
}

export function flush(): void {
  if (capacity < 0) open();
  const text = pending;
  pending = "";
  if (text !== "") (sink ?? writeToHost)(text);
}

export function writeError(text: string): void {
  flush();
  if (errorSink) errorSink(text);
  else if (nodeProcess()) writeFully(2, text);
  else console.error(text.replace(/\n$/, ""));
}

/** Sends output to `replacement`, or with none to the host again. Gives the sink that it replaces. */
export function redirectOutput(replacement: Sink | undefined): Sink | undefined {
  flush();
  const previous = sink;
  sink = replacement;
  return previous;
}

export function redirectErrors(replacement: Sink | undefined): void {
  errorSink = replacement;
}

function open(): void {
  const process = nodeProcess();
  process?.on("exit", flush);
  capacity = process && !nodeModule("fs").fstatSync(1).isCharacterDevice() ? BUFFER_SIZE : 0;
}

let unfinishedLine = "";

function writeToHost(text: string): void {
  if (nodeProcess()) return writeFully(1, text);
  const lines = (unfinishedLine + text).split("\n");
  unfinishedLine = lines.pop() as string;
  for (const line of lines) console.log(line);
}

/** Writes everything, waiting for a slow reader. A reader that has gone ends the program quietly. */
export function writeFully(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let offset = 0; offset < bytes.length;) {
    try {
      offset += nodeModule("fs").writeSync(descriptor, bytes, offset);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") requireProcess().exit(EXIT_STATUS_OF_BROKEN_PIPE);
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
