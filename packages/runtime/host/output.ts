// Standard output and standard error.
import { fail } from "../model/errors.js";
import { hasEscapedBytes, losslessBytes } from "../values/utf8.js";
import { type Encoder, type Printable, writePartsSoon, writeSoon, writeWaiting } from "./bursts.js";
import { writeFully } from "./descriptors.js";
import { nodeProcess, requireProcess } from "./node.js";

export { writeFully };

export type Sink = (text: string) => void;

export const EXIT_STATUS_OF_BROKEN_PIPE = 141;

/** What writes to the host's standard output. The first write chooses it. */
let host: Sink | undefined;
let autoflush = false;
let sink: Sink | undefined;
let errorSink: Sink | undefined;
let selected: Sink | undefined;

/** By descriptor, how text becomes bytes where that is not UTF-8. */
export const outputEncoders: (Encoder | undefined)[] = [];

/** What `say` and `print` do. */
export function write(text: string): true {
  if (selected) selected(text);
  else writeStandard(text);
  return true;
}

/** `write` of a text in parts. Joining them would cost more than all the rest of a write in a burst. */
export function writeParts(...parts: Printable[]): true {
  if (!selected && !sink && !autoflush && !outputEncoders[1] && writePartsSoon(1, parts)) return true;
  let text = "";
  for (let i = 0; i < parts.length; i++) text += `${parts[i]}`;
  return write(text);
}

export function writeStandard(text: string): void {
  if (text !== "") (sink ?? (host ??= open()))(text);
}

export function flush(): void {
  try {
    writeWaiting(1);
  } catch (error) {
    cannotWrite(error);
  }
}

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

export function isRedirected(descriptor: 1 | 2): boolean {
  return (descriptor === 1 ? sink : errorSink) !== undefined;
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
  autoflush = enabled;
}

function open(): Sink {
  const process = nodeProcess();
  process?.on("exit", flushAtExit);
  return process ? writeToDescriptor : writeToConsole;
}

function flushAtExit(): void {
  try {
    flush();
  } catch (error) {
    requireProcess().exitCode ||= 1;
    writeError(`error: ${(error as Error).message}\n`);
  }
}

let unfinishedLine = "";

function writeToConsole(text: string): void {
  const lines = (unfinishedLine + text).split("\n");
  unfinishedLine = lines.pop() as string;
  for (const line of lines) console.log(line);
}

function encodeUtf8(text: string): Uint8Array {
  return hasEscapedBytes(text) ? losslessBytes(text) : Buffer.from(text);
}

/** Set once JavaScript may print too. It tells whether it has put the text behind what `process.stdout` still holds. */
let joinQueue: ((text: string) => boolean) | undefined;

/**
 * When a pipe is full, `console.log` leaves its text waiting for the event loop, and `say` would overtake it. So from
 * Sidef's first output on, Node's stream waits for room as Sidef does, and until its queue is empty Sidef joins that.
 */
export function shareOutput(): void {
  let stream: (NodeJS.WriteStream & { _handle?: { setBlocking?(blocks: boolean): void } }) | undefined;
  joinQueue ??= (text) => {
    const isFirst = stream === undefined;
    stream ??= requireProcess().stdout;
    if (isFirst) stream._handle?.setBlocking?.(true);
    if (!stream.writableLength) return false;
    stream.write((outputEncoders[1] ?? encodeUtf8)(text));
    return true;
  };
}

function writeToDescriptor(text: string): void {
  if (joinQueue?.(text)) return;
  if (autoflush) return writeText(1, text);
  const encode = outputEncoders[1];
  try {
    writeSoon(1, text, encode ?? encodeUtf8, !encode);
  } catch (error) {
    cannotWrite(error);
  }
}

function writeText(descriptor: number, text: string): void {
  try {
    writeFully(descriptor, (outputEncoders[descriptor] ?? encodeUtf8)(text));
  } catch (error) {
    cannotWrite(error);
  }
}

/** Windows says `EOF` where other systems say `EPIPE`. */
export function isBrokenPipe(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === "EPIPE" || code === "ECONNRESET" || code === "EOF";
}

/** A reader that has gone ends the program quietly. */
function cannotWrite(error: unknown): never {
  if (isBrokenPipe(error)) requireProcess().exit(EXIT_STATUS_OF_BROKEN_PIPE);
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  return fail(`cannot write the output: ${message}`);
}
