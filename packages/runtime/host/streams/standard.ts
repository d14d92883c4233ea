// STDIN, STDOUT, STDERR and ARGF.
import { toStr } from "../../values/text.js";
import { programArguments } from "../environment.js";
import { nodeModule, nodeProcess } from "../node.js";
import { flush, outputEncoders, setAutoflush, writeError, writeStandard } from "../output.js";
import { attempt, status } from "../status.js";
import { DescriptorDevice, MemoryDevice } from "./devices.js";
import { FileHandle } from "./handle.js";
import { encoderOf, type Layer, UTF8 } from "./layers.js";
import { Stream } from "./stream.js";

/** Node needs its first three descriptors, so closing one of their handles leaves it open. */
class StandardDevice extends DescriptorDevice {
  override read(into: Uint8Array): number {
    // A prompt has to appear before the program waits for its answer.
    flush();
    return super.read(into);
  }

  override close(): boolean {
    return true;
  }
}

/** It shares the buffer of `say` and `print`, so that their order is kept. */
class StandardOutput extends Stream {
  constructor(private readonly fd: 1 | 2) {
    super(new StandardDevice(fd), "write", UTF8);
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
class ArgumentFiles extends StandardDevice {
  private endsLine = true;

  constructor() {
    super(programArguments().length > 0 ? -1 : 0);
  }

  private openNext(): void {
    const name = toStr(programArguments().shift());
    this.fd = name === "-" ? 0 : (attempt(() => nodeModule("fs").openSync(name, "r")) ?? -1);
    if (this.fd < 0) writeError(`cannot open ${name}: ${toStr(status.error)}\n`);
  }

  override read(into: Uint8Array): number {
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
    new Stream(nodeProcess() ? new StandardDevice(0) : new MemoryDevice(new Uint8Array()), "read", UTF8),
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
