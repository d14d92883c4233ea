// Buffered reading and writing of text over a device.
import { sequenceLength } from "../../values/utf8.js";
import { isBinary, toBytes, utf8Of } from "../../library/string/bytes.js";
import { nodeProcess } from "../node.js";
import { flush, isBrokenPipe, writeError } from "../output.js";
import { describeError, systemError } from "../status.js";
import type { Device } from "./devices.js";
import { allocate, decodeRange, encoderOf, type Layer, transcoderOf } from "./layers.js";

const BUFFER_SIZE = 1 << 16;
const NEWLINE = 10;

export type Access = "read" | "write" | "both" | "duplex";

/** The streams with output waiting. */
const unflushed = /* @__PURE__ */ new Set<Stream>();
let flushesAtExit = false;

/**
 * Makes everything written so far visible. It runs before a file is reached by name, which stands in for Perl's
 * closing of forgotten handles. A stream that fails keeps its error, for its next write or its `close`.
 */
export function flushStreams(): void {
  if (unflushed.size === 0) return;
  for (const stream of unflushed) {
    try {
      stream.flush();
    } catch (error) {
      keepFailure(stream, error);
    }
  }
}

function keepFailure(stream: Stream, error: unknown): void {
  if (describeError(error) === undefined) throw error;
  stream.failure = error;
  unreported.add(stream);
}

/** The streams that lost output without the program being told. */
const unreported = /* @__PURE__ */ new Set<Stream>();

export function flushEverything(): void {
  flush();
  flushStreams();
}

/** Set once standard input is in use: it gives back to the descriptor what was read ahead. */
export const sharedInput: { giveBack?: () => void } = {};

/** Brings the descriptors up to date for another process that is about to share them. */
export function handOverStreams(): void {
  flushEverything();
  sharedInput.giveBack?.();
}

function finish(): void {
  flushStreams();
  const [lost] = [...unreported].filter(({ failure }) => !isBrokenPipe(failure));
  if (!lost) return;
  writeError(`error: some output could not be written: ${describeError(lost.failure)}\n`);
  (nodeProcess() as NodeJS.Process).exitCode ||= 1;
}

export class Stream {
  lineNumber = 0;
  closed = false;
  failure: unknown;
  protected autoflush = false;
  private pending = "";
  private isUnflushed = false;
  private encode: (text: string) => Uint8Array;
  private transcode: ((bytes: Uint8Array) => Uint8Array) | undefined;
  /** The bytes from `start` to `end` have been read ahead. */
  private buffer = allocate(0);
  private start = 0;
  private end = 0;

  /** In a `duplex` stream, such as a socket, reading and writing do not share a position. */
  constructor(
    readonly device: Device,
    readonly access: Access,
    public layer: Layer,
  ) {
    this.encode = encoderOf(layer);
    this.transcode = transcoderOf(layer);
  }

  setLayer(layer: Layer): void {
    this.flush();
    const wasTranscoded = this.transcode !== undefined;
    [this.layer, this.encode, this.transcode] = [layer, encoderOf(layer), transcoderOf(layer)];
    if (wasTranscoded || !this.transcode || this.start === this.end) return;
    const ahead = this.transcode(this.buffer.subarray(this.start, this.end));
    this.start = this.end;
    this.append(ahead);
  }

  setAutoflush(enabled: boolean): void {
    this.autoflush = enabled;
    this.flush();
  }

  protected check(forbidden?: Access): void {
    if (this.closed || this.access === forbidden) throw systemError("EBADF");
    if (!this.failure) return;
    unreported.delete(this);
    throw this.failure;
  }

  put(text: string): void {
    this.check("read");
    if (this.start < this.end && this.access === "both") this.seek(this.tell());
    // Bytes must not share a buffer with wider text, which would turn all of it into UTF-8.
    const isWide = !this.layer.isText && !isBinary(text);
    if (isWide) this.flush();
    if (!this.isUnflushed) unflushed.add(this);
    if (!flushesAtExit) nodeProcess()?.on("exit", finish);
    this.isUnflushed = flushesAtExit = true;
    if (this.device.writeSoon && !this.autoflush && !isWide) {
      // As with a buffer, the error is for the next write or for `close` to report.
      try {
        this.device.writeSoon(text, this.encode, !this.layer.encoding && !this.layer.crlf);
      } catch (error) {
        keepFailure(this, error);
      }
      return;
    }
    this.pending += text;
    if (this.autoflush || isWide || this.pending.length >= BUFFER_SIZE) this.flush();
  }

  flush(): void {
    const text = this.pending;
    this.pending = "";
    this.isUnflushed = false;
    unflushed.delete(this);
    this.device.settle?.();
    if (text !== "") this.device.write(this.encode(text));
  }

  private reserve(count: number): void {
    const unread = this.buffer.subarray(this.start, this.end);
    const needed = unread.length + count;
    if (this.end + count <= this.buffer.length) return;
    if (needed > this.buffer.length) this.buffer = allocate(Math.max(needed, 2 * unread.length));
    this.buffer.set(unread);
    [this.start, this.end] = [0, unread.length];
  }

  private append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Reads up to `count` more bytes ahead, and tells whether the input goes on. */
  protected fill(count = BUFFER_SIZE): boolean {
    this.check("write");
    // What was written may be what the other end is waiting for.
    flushStreams();
    this.reserve(count);
    const room = this.buffer.subarray(this.end, this.end + count);
    const received = this.device.read(room);
    const transcoded = this.transcode?.(room.subarray(0, received));
    if (transcoded) this.append(transcoded);
    else this.end += received;
    return received > 0 || Boolean(transcoded?.length);
  }

  private has(count: number): boolean {
    while (this.end - this.start < count) if (!this.fill()) return false;
    return true;
  }

  /** Gives the next `count` bytes as text, and passes over `skipped` more. */
  private take(count: number, skipped = 0): string {
    const text = decodeRange(this.buffer, this.start, this.start + count, this.layer.isText);
    this.start += count + skipped;
    return text;
  }

  atEnd(): boolean {
    return !this.has(1);
  }

  readAll(): string {
    this.has(Infinity);
    return this.take(this.end - this.start);
  }

  /** How far ahead the next such byte is, looking from `from` bytes ahead; -1 if the input ends first. */
  private distanceTo(byte: number, from: number): number {
    while (this.has(from + 1)) {
      const found = this.buffer.indexOf(byte, this.start + from);
      if (found >= 0 && found < this.end) return found - this.start;
      from = this.end - this.start;
    }
    return -1;
  }

  /** The text up to `ending`, without it. With none it is all the rest, and with the empty string a paragraph. */
  readLine(ending: string | undefined): string | undefined {
    if (ending === "") this.skipNewlines();
    if (this.atEnd()) return undefined;
    this.lineNumber++;
    if (ending === undefined) return this.readAll();
    if (ending === "\n") {
      const length = this.distanceTo(NEWLINE, 0);
      return length < 0 ? this.take(this.end - this.start) : this.take(length, 1);
    }
    const marker = (this.layer.isText ? utf8Of : toBytes)(ending || "\n\n");
    for (let at = -1; (at = this.distanceTo(marker[0], at + 1)) >= 0 && this.has(at + marker.length);)
      if (marker.every((byte, i) => byte === this.buffer[this.start + at + i])) return this.take(at, marker.length);
    return ending === "" ? this.readAll().replace(/\n$/, "") : this.readAll();
  }

  private skipNewlines(): void {
    while (this.has(1) && this.buffer[this.start] === NEWLINE) this.start++;
  }

  readCharacters(count: number): string {
    if (!this.layer.isText) return this.take(this.has(count) ? count : this.end - this.start);
    let length = 0;
    for (let taken = 0; taken < count && this.has(length + 1); taken++) {
      // It waits for no more bytes than the character may need.
      const expected = Math.clz32(~this.buffer[this.start + length] << 24);
      for (let i = 1; i < expected && this.has(length + i + 1) && this.buffer[this.start + length + i] >> 6 === 2;) i++;
      length += sequenceLength(this.buffer, this.start + length, this.end) || 1;
    }
    return this.take(length);
  }

  /** Up to `count` bytes, from at most one read of the device. */
  readSome(count: number): string {
    if (this.start === this.end && count > 0) this.fill(Math.min(count, 1 << 24));
    const end = Math.min(this.start + count, this.end);
    return decodeRange(this.buffer, this.start, (this.start = end), false);
  }

  /** The number of the device's bytes that were read ahead; `undefined` if a layer has changed them. */
  protected get unread(): number | undefined {
    return this.transcode ? undefined : this.end - this.start;
  }

  tell(): number {
    this.check();
    this.flush();
    return this.device.position - (this.end - this.start);
  }

  seek(position: number): void {
    this.check();
    this.flush();
    if (!Number.isSafeInteger(position) || position < 0) throw systemError("EINVAL");
    this.device.seek(position);
    this.start = this.end = 0;
    this.transcode = transcoderOf(this.layer);
  }

  /** The device, up to date, for a call that goes round the buffers. */
  settled(): Device {
    this.check();
    this.flush();
    return this.device;
  }

  close(): boolean {
    if (this.closed) throw systemError("EBADF");
    let ended: boolean;
    try {
      this.settled();
    } finally {
      [this.closed, this.lineNumber, this.buffer, this.start, this.end] = [true, 0, allocate(0), 0, 0];
      ended = this.device.close();
    }
    return ended;
  }
}
