// Where a handle's bytes come from and go to. Failures are thrown in the form of Node's system errors.
import { type Encoder, writeSoon, writeWaiting } from "../bursts.js";
import { nodeModule } from "../node.js";
import { writeFully } from "../output.js";
import { systemError } from "../status.js";
import { retrying } from "../waiting.js";

export interface Device {
  /** The offset of the next byte. */
  readonly position: number;
  /** -1 if there is none. */
  descriptor(): number;
  /** Gives the count read, which is 0 at the end. */
  read(into: Uint8Array): number;
  write(bytes: Uint8Array): void;
  /** Where others can see the output at once: as `writeSoon` in `bursts.ts`, and `settle` finishes what it put off. */
  writeSoon?(text: string, encode: Encoder, keepsAscii: boolean): void;
  settle?(): void;
  seek(position: number): void;
  size(): number;
  truncate(size: number): void;
  /** False if it ended badly, as a command can. */
  close(): boolean;
}

export class MemoryDevice implements Device {
  position = 0;
  private length: number;

  constructor(private bytes: Uint8Array) {
    this.length = bytes.length;
  }

  contents(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  descriptor(): number {
    return -1;
  }

  read(into: Uint8Array): number {
    const taken = this.contents().subarray(this.position, this.position + into.length);
    into.set(taken);
    this.position += taken.length;
    return taken.length;
  }

  write(bytes: Uint8Array): void {
    this.truncate(Math.max(this.length, this.position + bytes.length));
    this.bytes.set(bytes, this.position);
    this.position += bytes.length;
  }

  seek(position: number): void {
    this.position = position;
  }

  size(): number {
    return this.length;
  }

  truncate(size: number): void {
    if (size > this.bytes.length) {
      const larger = new Uint8Array(2 * size);
      larger.set(this.contents());
      this.bytes = larger;
    }
    this.bytes.fill(0, size, this.length);
    this.length = size;
  }

  close(): boolean {
    return true;
  }
}

/** An open descriptor: a file, a terminal, a pipe or a socket. */
export class DescriptorDevice implements Device {
  position = 0;
  /** Whether to wait when the descriptor is not ready. */
  patient = true;
  /** Node cannot move a descriptor's own offset, so after the first seek every call gives its position. */
  protected positioned = false;

  constructor(protected fd: number) {}

  descriptor(): number {
    return this.fd;
  }

  read(into: Uint8Array): number {
    const at = this.positioned ? this.position : null;
    try {
      const count = retrying(
        () => nodeModule("fs").readSync(this.descriptor(), into, 0, into.length, at),
        this.patient,
      );
      this.position += count;
      return count;
    } catch (error) {
      // This is how Windows reports the end of a pipe.
      if ((error as NodeJS.ErrnoException).code === "EOF") return 0;
      throw error;
    }
  }

  write(bytes: Uint8Array): void {
    writeFully(this.descriptor(), bytes, this.positioned ? this.position : undefined);
    this.position += bytes.length;
  }

  writeSoon(text: string, encode: Encoder, keepsAscii: boolean): void {
    if (this.writesInSequence()) this.position += writeSoon(this.descriptor(), text, encode, keepsAscii);
    else this.write(encode(text));
  }

  /** Whether a write goes where the descriptor itself would put it. */
  protected writesInSequence(): boolean {
    return !this.positioned;
  }

  settle(): void {
    if (this.fd >= 0) writeWaiting(this.fd);
  }

  seek(position: number): void {
    const stats = nodeModule("fs").fstatSync(this.descriptor());
    if (stats.isFIFO() || stats.isSocket() || nodeModule("tty").isatty(this.fd)) throw systemError("ESPIPE");
    this.position = position;
    this.positioned = true;
  }

  size(): number {
    return nodeModule("fs").fstatSync(this.descriptor()).size;
  }

  truncate(size: number): void {
    nodeModule("fs").ftruncateSync(this.descriptor(), size);
  }

  close(): boolean {
    if (this.fd >= 0) nodeModule("fs").closeSync(this.fd);
    return true;
  }
}
