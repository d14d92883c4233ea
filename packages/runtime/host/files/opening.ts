import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import type { Ref } from "../../values/ref.js";
import { nodeModule } from "../node.js";
import { FileDevice } from "../streams/file-device.js";
import { closedHandle, deliver, FileHandle } from "../streams/handle.js";
import { type Layer, parseLayers, RAW } from "../streams/layers.js";
import { Stream } from "../streams/stream.js";
import { onDisk, Path } from "./path.js";

export const DEFAULT_PERMISSIONS = 0o666;

export function openWithFlags(name: string, flags: number, permissions: number, layer: Layer): Stream {
  const { O_RDWR, O_WRONLY } = nodeModule("fs").constants;
  const access = flags & O_RDWR ? "both" : flags & O_WRONLY ? "write" : "read";
  return new Stream(new FileDevice(name, flags, permissions), access, layer);
}

/** `mode` is one of Perl's: `<`, `>` or `>>`, with `+` in front to both read and write. */
export function openStream(name: string, mode: string, layer: Layer): Stream {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND } = nodeModule("fs").constants;
  const access = mode.startsWith("+") ? O_RDWR : mode === "<" ? O_RDONLY : O_WRONLY;
  const creation = mode.endsWith(">>") ? O_CREAT | O_APPEND : mode.endsWith(">") ? O_CREAT | O_TRUNC : 0;
  return openWithFlags(name, access | creation, DEFAULT_PERMISSIONS, layer);
}

/**
 * Opens it to read (`<`), write (`>`) or append (`>>`), or with `+` in front to do both; I/O layers may follow, and
 * without them it is raw. Gives the handle or `nil`. Given references, it stores the handle and any error, and gives a
 * Bool.
 * @method File open
 * @functional
 */
export function openFile(name: string, mode: string = "<:utf8", target?: Ref, reason?: Ref): Value {
  const [, direction, layers] =
    /^\s*(\+?(?:<|>>?))\s*((?::.*)?)$/.exec(mode) ??
    fail(`\`${mode}\` is not a mode for opening a file`, "the modes are <, >, >>, +<, +> and +>>, as in `<:utf8`");
  const file = new Path(name);
  const handle = onDisk(() => new FileHandle(openStream(name, direction, parseLayers(layers)), file));
  return deliver(handle, closedHandle(file), target, reason);
}

/**
 * Opens it to read, in UTF-8. The references are as for `open`.
 * @method File open_r open_read
 * @functional
 */
export function openToRead(name: string, target?: Ref, reason?: Ref): Value {
  return openFile(name, "<:utf8", target, reason);
}

/**
 * Opens it to write afresh, in UTF-8. The references are as for `open`.
 * @method File open_w open_write
 * @functional
 */
export function openToWrite(name: string, target?: Ref, reason?: Ref): Value {
  return openFile(name, ">:utf8", target, reason);
}

/**
 * Opens it to append, in UTF-8. The references are as for `open`.
 * @method File open_a open_append
 * @functional
 */
export function openToAppend(name: string, target?: Ref, reason?: Ref): Value {
  return openFile(name, ">>:utf8", target, reason);
}

/**
 * Opens it to read and write, in UTF-8. The references are as for `open`.
 * @method File open_rw open_read_write
 * @functional
 */
export function openToUpdate(name: string, target?: Ref, reason?: Ref): Value {
  return openFile(name, "+<:utf8", target, reason);
}

/**
 * Opens it to read and append, in UTF-8. The references are as for `open`.
 * @method File open_arw open_append_read_write
 * @functional
 */
export function openToReadAndAppend(name: string, target?: Ref, reason?: Ref): Value {
  return openFile(name, "+>>:utf8", target, reason);
}

/**
 * Opens it with flags such as `O_RDWR | O_CREAT`, and stores a raw handle through the reference.
 * @method File sysopen
 * @functional
 */
export function openLowLevel(
  name: string,
  target: Ref,
  flags: number,
  permissions: number = DEFAULT_PERMISSIONS,
): boolean {
  const stream = onDisk(() => openWithFlags(name, flags, permissions, RAW));
  if (stream) target.set(new FileHandle(stream, new Path(name)));
  return stream !== undefined;
}

/**
 * Opens a file as File's `open` does, and stores the handle in `target`: a reference, or a variable declared in the
 * call.
 * @method Sys open
 * @static
 */
export function openInto(target: Ref | undefined, mode: string, name: string): Value {
  return openFile(name, mode, target);
}
