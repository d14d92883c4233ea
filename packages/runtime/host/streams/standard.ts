// STDIN, STDOUT, STDERR and ARGF.
import { toStr } from "../../values/text.js";
import { programArguments } from "../environment.js";
import { hasNativeHelper, systemCall } from "../native.js";
import { nodeModule, nodeProcess, requireProcess } from "../node.js";
import { flush, isRedirected, outputEncoders, setAutoflush, writeError, writeStandard } from "../output.js";
import { page } from "../page.js";
import { attempt, status } from "../status.js";
import { raw } from "../system/raw-names.js";
import { DescriptorDevice, MemoryDevice } from "./devices.js";
import { FileHandle } from "./handle.js";
import { encoderOf, type Layer, UTF8 } from "./layers.js";
import { sharedInput, Stream } from "./stream.js";

const [SEEK_SET, SEEK_CUR] = [0, 1];

/** Other processes share its offset, so it moves that itself if it can. */
class StandardDevice extends DescriptorDevice {
  override read(into: Uint8Array): number {
    // A prompt has to appear before the program waits for its answer.
    flush();
    return super.read(into);
  }

  get isFile(): boolean {
    return this.fd >= 0 && nodeModule("fs").fstatSync(this.fd).isFile();
  }

  /** Moves the descriptor's offset, and gives it. */
  move(offset: number, origin: number): number {
    return (this.position = Number(systemCall("long lseek(int, long, int)", this.fd, offset, origin)));
  }

  override seek(position: number): void {
    if (this.fd === 0 && !hasNativeHelper()) super.seek(position);
    else this.move(position, SEEK_SET);
  }

  /** The null device takes the descriptor's number, or the next file opened would get it, and with it what is printed. */
  override close(): boolean {
    if (!nodeProcess() || (this.fd !== 0 && isRedirected(this.fd === 1 ? 1 : 2))) return true;
    const fs = nodeModule("fs");
    const empty = nodeModule("os").devNull;
    if (hasNativeHelper()) {
      const descriptor = fs.openSync(empty, "r+");
      systemCall("int dup2(int, int)", descriptor, this.fd);
      fs.closeSync(descriptor);
    } else {
      fs.closeSync(this.fd);
      fs.openSync(empty, "r+");
    }
    return true;
  }
}

class StandardInput extends Stream {
  constructor(override readonly device: StandardDevice) {
    super(device, "read", UTF8);
    sharedInput.giveBack = () => this.giveBack();
    requireProcess().on("exit", sharedInput.giveBack);
  }

  override tell(): number {
    this.check();
    if (this.device.isFile && hasNativeHelper()) this.device.move(0, SEEK_CUR);
    return super.tell();
  }

  /** As POSIX asks, a command, or whatever runs after this program, reads on from where the program has got to. */
  private giveBack(): void {
    if (this.unread && this.device.isFile && hasNativeHelper()) attempt(() => this.seek(this.tell()));
  }
}

/** It shares the buffer of `say` and `print`, so that their order is kept. */
class StandardOutput extends Stream {
  constructor(
    private readonly fd: 1 | 2,
    override readonly device: StandardDevice = new StandardDevice(fd),
  ) {
    super(device, "write", UTF8);
  }

  override tell(): number {
    this.settled();
    return this.device.move(0, SEEK_CUR);
  }

  override put(text: string): void {
    this.check();
    (this.fd === 1 ? writeStandard : writeError)(text);
  }

  override flush(): void {
    flush();
  }

  override setLayer(layer: Layer): void {
    super.setLayer(layer);
    outputEncoders[this.fd] = encoderOf(layer);
  }

  override setAutoflush(enabled: boolean): void {
    if (this.fd === 1) setAutoflush(enabled);
  }
}

/** The files named in ARGV, one after another, with a newline between them if one is missing. */
class ArgumentFiles extends DescriptorDevice {
  private endsLine = true;

  constructor() {
    super(programArguments().length > 0 ? -1 : 0);
  }

  override close(): boolean {
    if (this.fd > 0) nodeModule("fs").closeSync(this.fd);
    return true;
  }

  private openNext(): void {
    const name = toStr(programArguments().shift());
    this.fd = name === "-" ? 0 : (attempt(() => nodeModule("fs").openSync(raw(name), "r")) ?? -1);
    if (this.fd < 0) writeError(`cannot open ${name}: ${toStr(status.error)}\n`);
  }

  override read(into: Uint8Array): number {
    flush();
    for (;;) {
      while (this.fd < 0 && programArguments().length > 0) this.openNext();
      if (this.fd < 0) return 0;
      const count = this.fd === 0 ? super.read(into) : (attempt(() => nodeModule("fs").readSync(this.fd, into)) ?? 0);
      if (count > 0) this.endsLine = into[count - 1] === 10;
      if (count > 0) return count;
      if (this.fd > 0) nodeModule("fs").closeSync(this.fd);
      this.fd = -1;
      if (this.endsLine || programArguments().length === 0) continue;
      [into[0], this.endsLine] = [10, true];
      return 1;
    }
  }
}

const handles: Partial<Record<"input" | "output" | "error" | "arguments", FileHandle>> = {};

/**
 * Standard input, which is also `STDIN`. In a browser it is empty.
 * @method FileHandle stdin
 * @method Sys stdin
 * @static
 */
export function standardInput(): FileHandle {
  return (handles.input ??= new FileHandle(
    nodeProcess()
      ? new StandardInput(new StandardDevice(0))
      : new Stream(new MemoryDevice(new TextEncoder().encode(page.input?.() ?? "")), "read", UTF8),
  ));
}

/**
 * Standard output, which is also `STDOUT`.
 * @method FileHandle stdout
 * @method Sys stdout
 * @static
 */
export function standardOutput(): FileHandle {
  return (handles.output ??= new FileHandle(new StandardOutput(1)));
}

/**
 * Standard error, which is also `STDERR`.
 * @method FileHandle stderr
 * @method Sys stderr
 * @static
 */
export function standardError(): FileHandle {
  return (handles.error ??= new FileHandle(new StandardOutput(2)));
}

/**
 * `ARGF`, which reads the files named in `ARGV` in turn, or standard input if there are none.
 * @method FileHandle argf
 * @static
 */
export function argumentFiles(): FileHandle {
  return (handles.arguments ??=
    programArguments().length === 0 ? standardInput() : new FileHandle(new Stream(new ArgumentFiles(), "read", UTF8)));
}
