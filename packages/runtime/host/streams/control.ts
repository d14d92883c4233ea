// A handle's position, settings, locks and descriptor.
import type { Value } from "../../model/value.js";
import { expectInstance } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { controlDescriptor, systemCall } from "../native.js";
import { nodeModule, nodeProcess } from "../node.js";
import { attempt, succeeds } from "../status.js";
import { DescriptorDevice } from "./devices.js";
import { FileDevice } from "./file-device.js";
import { closedHandle, FileHandle } from "./handle.js";
import { parseLayers, RAW } from "./layers.js";
import { BufferContents } from "./memory.js";
import { type Access, Stream } from "./stream.js";

export const LOCKS = { LOCK_SH: 1, LOCK_EX: 2, LOCK_NB: 4, LOCK_UN: 8 };
const F_SETFL = 4;

export function descriptorOf({ stream }: FileHandle): number {
  const device = stream.settled();
  if (device instanceof FileDevice) device.pin();
  return device.descriptor();
}

/** The stream of another handle, or a new one on an open descriptor. */
export function streamOf(source: Value, access: Access): Stream {
  if (typeof source === "number") return new Stream(new DescriptorDevice(source), access, RAW);
  return (source === undefined ? closedHandle(undefined) : expectInstance(source, FileHandle, "FileHandle")).stream;
}

/**
 * A handle on an open descriptor, given by its number, or on the stream of another handle.
 * @method FileHandle new call
 * @static
 */
export function newHandle(source: Value, parent?: Value): FileHandle {
  return new FileHandle(streamOf(source, "duplex"), parent);
}

/**
 * What was opened: a File, a Pipe, or the bytes of a buffer.
 * @method FileHandle parent file
 */
export function parentOf(handle: FileHandle): Value {
  return handle.parent instanceof BufferContents ? handle.parent.toString() : handle.parent;
}

/**
 * Flushes and closes. It is false if output was lost, or if a command ended badly, whose status is then in `$?`.
 * @method FileHandle close
 */
export function closeHandle(handle: FileHandle): boolean {
  return attempt(() => handle.stream.close()) ?? false;
}

/**
 * Sets whether each write goes out at once, and gives the handle.
 * @method FileHandle autoflush
 */
export function setHandleAutoflush(handle: FileHandle, enabled: boolean): FileHandle {
  attempt(() => handle.stream.setAutoflush(enabled));
  return handle;
}

/**
 * Adds I/O layers, such as `:raw`, `:utf8` or `:encoding(latin1)`, and gives the handle.
 * @method FileHandle binmode
 */
export function setLayers(handle: FileHandle, layers: string = ":raw"): FileHandle {
  attempt(() => handle.stream.setLayer(parseLayers(layers, handle.stream.layer)));
  return handle;
}

/**
 * The position in bytes, or -1.
 * @method FileHandle tell
 */
export function tell(handle: FileHandle): number {
  return attempt(() => handle.stream.tell()) ?? -1;
}

/**
 * Moves to `offset` bytes from the start, or with `origin` 1 from here, or with 2 from the end.
 * @method FileHandle seek sysseek
 */
export function seek(handle: FileHandle, offset: number, origin: number = 0): boolean {
  const { stream } = handle;
  return succeeds(() =>
    stream.seek(
      offset + (origin === 0 ? 0 : origin === 1 ? stream.tell() : origin === 2 ? stream.settled().size() : NaN),
    ),
  );
}

/**
 * Moves to the start.
 * @method FileHandle rewind
 */
export function rewind(handle: FileHandle): boolean {
  return seek(handle, 0);
}

/**
 * Cuts or extends the file to `size` bytes.
 * @method FileHandle truncate
 */
export function truncateHandle(handle: FileHandle, size: number = 0): boolean {
  return size >= 0 && succeeds(() => handle.stream.settled().truncate(size));
}

/**
 * The number of the descriptor, or -1.
 * @method FileHandle fileno
 */
export function descriptorNumber(handle: FileHandle): number {
  return attempt(() => descriptorOf(handle)) ?? -1;
}

/**
 * Whether it is a terminal.
 * @method FileHandle is_on_tty isatty
 */
export function isTerminal(handle: FileHandle): boolean {
  return nodeProcess() !== undefined && nodeModule("tty").isatty(descriptorNumber(handle));
}

/**
 * Takes or releases an advisory lock: `File.LOCK_SH`, `LOCK_EX` or `LOCK_UN`, with `LOCK_NB` so as not to wait.
 * @method FileHandle flock
 */
export function changeLock(handle: FileHandle, operation: number): boolean {
  return succeeds(() => systemCall("int flock(int, int)", descriptorOf(handle), operation));
}

/**
 * Waits for an exclusive advisory lock.
 * @method FileHandle lock
 */
export function lock(handle: FileHandle): boolean {
  return changeLock(handle, LOCKS.LOCK_EX);
}

/**
 * Releases the lock.
 * @method FileHandle unlock
 */
export function unlock(handle: FileHandle): boolean {
  return changeLock(handle, LOCKS.LOCK_UN);
}

/**
 * Calls fcntl(2) with a command, such as `File.F_SETFL`, and a numeric argument.
 * @method FileHandle fcntl
 */
export function controlHandle(handle: FileHandle, command: number, argument: number = 0): boolean {
  const { device } = handle.stream;
  const done = succeeds(() => controlDescriptor(descriptorOf(handle), command, argument));
  if (done && command === F_SETFL && device instanceof DescriptorDevice)
    device.patient = (argument & nodeModule("fs").constants.O_NONBLOCK) === 0;
  return done;
}

/**
 * Whether the handle's file exists.
 * @method FileHandle exists
 */
export function handleFileExists(handle: FileHandle): Value {
  return ask(handle.parent, "exists");
}

/**
 * The size in bytes of the handle's file.
 * @method FileHandle size
 */
export function handleFileSize(handle: FileHandle): Value {
  return ask(handle.parent, "size");
}

/**
 * The name of the handle's file, without its folder.
 * @method FileHandle base basename base_name
 */
export function handleFileName(handle: FileHandle): Value {
  return ask(handle.parent, "base");
}

/**
 * Deletes the handle's file.
 * @method FileHandle delete remove
 */
export function deleteHandleFile(handle: FileHandle): Value {
  return ask(handle.parent, "delete");
}
