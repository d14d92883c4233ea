// Standard output and standard error.
import { fail } from "../model/errors.js";
import { nodeModule, nodeProcess, requireProcess } from "./node.js";
import { retrying } from "./waiting.js";

export type Sink = (text: string) => void;

const BUFFER_SIZE = 1 << 16;
const EXIT_STATUS_OF_BROKEN_PIPE = 141;

let pending = "";
/** How much may wait in `pending`. It starts below zero so that the first write sets the output up. */
let capacity = -1;
let usualCapacity = 0;
let sink: Sink | undefined;
let errorSink: Sink | undefined;
let selected: Sink | undefined;

/** By descriptor, how text becomes bytes where that is not UTF-8. */
export const outputEncoders: ((text: string) => Uint8Array)[] = [];

/** What `say` and `print` do. */
export function write(text: string): true {
  (selected ?? writeStandard)(text);
  return true;
}

export function writeStandard(text: string): void {
  pending += text;
  if (pending.length > capacity) flush();
}

export function flush(): void {
  if (capacity < 0) open();
  const text = pending;
  pending = "";
  if (text !== "") (sink ?? writeToHost)(text);
}

/** @effects */
export function writeError(text: string): void {
  flush();
  if (errorSink) errorSink(text);
  else if (nodeProcess()) writeText(2, text);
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

/** Sends `say` and `print` somewhere other than standard output. Gives the place that it replaces. */
export function selectOutput(replacement: Sink | undefined): Sink | undefined {
  const previous = selected;
  selected = replacement;
  return previous;
}

export function setAutoflush(enabled: boolean): void {
  flush();
  capacity = enabled ? 0 : usualCapacity;
}

/** @repeatable */
function open(): void {
  const process = nodeProcess();
  process?.on("exit", flush);
  // Loading `tty` takes a while, so only a device is asked whether it is a terminal.
  const isBuffered = process && !(nodeModule("fs").fstatSync(1).isCharacterDevice() && nodeModule("tty").isatty(1));
  capacity = usualCapacity = isBuffered ? BUFFER_SIZE : 0;
}

let unfinishedLine = "";

/** @repeatable */
function writeToHost(text: string): void {
  if (nodeProcess()) return writeText(1, text);
  const lines = (unfinishedLine + text).split("\n");
  unfinishedLine = lines.pop() as string;
  for (const line of lines) console.log(line);
}

/**
 * A reader that has gone ends the program quietly.
 * @repeatable
 */
export function writeText(descriptor: number, text: string): void {
  try {
    writeFully(descriptor, outputEncoders[descriptor]?.(text) ?? Buffer.from(text));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EPIPE" || code === "ECONNRESET") requireProcess().exit(EXIT_STATUS_OF_BROKEN_PIPE);
    if (code === undefined) throw error;
    fail(`cannot write the output: ${message}`);
  }
}

/**
 * Writes everything, waiting for a slow reader. With no `position`, it writes at the descriptor's own.
 * @repeatable
 */
export function writeFully(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length;) {
    const at = position === undefined ? null : position + done;
    done += retrying(() => nodeModule("fs").writeSync(descriptor, bytes, done, bytes.length - done, at));
  }
}
