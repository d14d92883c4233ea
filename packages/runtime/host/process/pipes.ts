// Handles on the output or the input of a running command.
import { PipeType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Type } from "../../model/type.js";
import { listOf, SidefObject, type Value, type Values } from "../../model/value.js";
import type { Ref } from "../../values/ref.js";
import { quote } from "../../values/text.js";
import { hasNativeHelper } from "../native.js";
import { requireProcess } from "../node.js";
import { flush } from "../output.js";
import { attempt, status } from "../status.js";
import { DescriptorDevice, type Device, MemoryDevice } from "../streams/devices.js";
import { closedHandle, FileHandle } from "../streams/handle.js";
import { parseLayers } from "../streams/layers.js";
import { Stream } from "../streams/stream.js";
import { waitFor } from "./children.js";
import { runThroughNode, wordsOf } from "./commands.js";
import { launchWithPipe } from "./launching.js";

export class Pipe extends SidefObject {
  constructor(readonly command: readonly string[]) {
    super();
  }

  get type(): Type {
    return PipeType;
  }

  dump(): string {
    return `Pipe(${this.command.map(quote).join(", ")})`;
  }
}

class CommandDevice extends DescriptorDevice {
  constructor(
    descriptor: number,
    readonly pid: number,
  ) {
    super(descriptor);
  }

  override write(bytes: Uint8Array): void {
    // The command may print what it is sent, and that belongs after what this program has printed.
    flush();
    super.write(bytes);
  }

  override close(): boolean {
    flush();
    super.close();
    return waitFor(this.pid) >= 0 && status.child === 0;
  }
}

/** Without the native helper a command cannot run alongside: it runs whole on opening to read, or on closing. */
function bufferedCommand(command: readonly string[], reads: boolean): Device | undefined {
  const output = reads ? runThroughNode(command, true) : new Uint8Array();
  if (!output) return undefined;
  const [device, outcome] = [new MemoryDevice(output), status.child];
  device.close = () => {
    if (reads) status.child = outcome;
    else runThroughNode(command, false, device.contents());
    return status.child === 0;
  };
  return device;
}

let fedCommands: Map<Stream, number> | undefined;

/** A command that is being written to finishes before the program does. */
function closeAtExit(stream: Stream): void {
  const process = requireProcess();
  if (!fedCommands)
    process.on("exit", () => fedCommands?.forEach((owner, fed) => owner === process.pid && attempt(() => fed.close())));
  fedCommands ??= new Map();
  for (const fed of fedCommands.keys()) if (fed.closed) fedCommands.delete(fed);
  fedCommands.set(stream, process.pid);
}

/**
 * A command to read from or write to: one string, or a program and its arguments, which no shell sees.
 * @method Pipe new call
 * @static
 */
export function newPipe(...command: string[]): Pipe {
  return new Pipe(command);
}

/**
 * The string as a command to read from or write to.
 * @method String pipe
 */
export function pipeOf(command: string): Pipe {
  return new Pipe([command]);
}

/**
 * The words of the command, as separate values.
 * @method Pipe command
 */
export function commandOf(pipe: Pipe): Values {
  return listOf(pipe.command);
}

/**
 * The expression that makes this value.
 * @method Pipe dump to_s to_str
 */
export function pipeExpression(pipe: Pipe): string {
  return pipe.dump();
}

/**
 * Starts the command, to read its output (`-|`) or write its input (`|-`); I/O layers may follow. Gives the handle or
 * `nil`. Given a reference, it stores the handle and gives the process's number.
 * @method Pipe open
 * @functional
 */
export function openPipe(pipe: Pipe, mode: string, target?: Ref): Value {
  const [, direction, layers] =
    /^\s*(-\||\|-)(.*)$/.exec(mode) ?? fail(`\`${mode}\` is not a mode for opening a pipe`, "the modes are -| and |-");
  const [reads, layer] = [direction === "-|", parseLayers(layers)];
  const device = hasNativeHelper()
    ? attempt(() => new CommandDevice(...launchWithPipe(wordsOf(pipe.command), Number(reads))))
    : bufferedCommand(pipe.command, reads);
  const handle = device && new FileHandle(new Stream(device, reads ? "read" : "write", layer), pipe);
  if (handle && !reads) closeAtExit(handle.stream);
  if (!target) return handle;
  target.set(handle ?? closedHandle(pipe));
  return device instanceof CommandDevice ? device.pid : device && true;
}

/**
 * Starts the command, to read its output as UTF-8. The reference is as for `open`.
 * @method Pipe open_r open_read
 * @functional
 */
export function readFromPipe(pipe: Pipe, target?: Ref): Value {
  return openPipe(pipe, "-|:utf8", target);
}

/**
 * Starts the command, to write its input as UTF-8. The reference is as for `open`.
 * @method Pipe open_w open_write
 * @functional
 */
export function writeToPipe(pipe: Pipe, target?: Ref): Value {
  return openPipe(pipe, "|-:utf8", target);
}
