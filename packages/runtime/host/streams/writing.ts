// Writing to a handle. A method that gives false leaves the reason in `$!`.
import type { Value } from "../../model/value.js";
import { substring } from "../../library/string/slicing.js";
import { formatAll } from "../../library/string/sprintf.js";
import { printedText } from "../special-variables.js";
import { succeeds } from "../status.js";
import type { FileHandle } from "./handle.js";
import { RAW } from "./layers.js";

const COPIED_AT_ONCE = 1 << 16;

export function putText({ stream }: FileHandle, text: string): boolean {
  return succeeds(() => stream.put(text));
}

/**
 * Writes the values.
 * @method FileHandle print spurt write
 */
export function printTo(handle: FileHandle, ...values: Value[]): boolean {
  return putText(handle, printedText(values, false));
}

/**
 * Writes the values and a newline.
 * @method FileHandle println say
 */
export function sayTo(handle: FileHandle, ...values: Value[]): boolean {
  return putText(handle, printedText(values, true));
}

/**
 * Writes what `sprintf` makes of the template and the values.
 * @method FileHandle printf
 */
export function printFormattedTo(handle: FileHandle, template: string, ...values: Value[]): boolean {
  return putText(handle, formatAll(template, values));
}

/**
 * Like `printf`, with a newline at the end.
 * @method FileHandle printlnf sayf
 */
export function sayFormattedTo(handle: FileHandle, template: string, ...values: Value[]): boolean {
  return putText(handle, `${formatAll(template, values)}\n`);
}

/**
 * Writes the values, and gives the handle.
 * @method FileHandle write_from << «
 */
export function writeChained(handle: FileHandle, ...values: Value[]): FileHandle {
  putText(handle, printedText(values, false));
  return handle;
}

/**
 * Writes at once, without buffering: all of `data`, or `count` characters from `offset`.
 * @method FileHandle syswrite
 */
export function writeNow(handle: FileHandle, data: string, count?: number, offset: number = 0): boolean {
  return putText(handle, substring(data, offset, count)) && succeeds(() => handle.stream.flush());
}

/**
 * Writes out whatever is buffered.
 * @method FileHandle flush
 */
export function flushHandle(handle: FileHandle): boolean {
  return succeeds(() => handle.stream.settled());
}

/**
 * Copies the remaining bytes to another handle.
 * @method FileHandle copy cp
 */
export function copyHandle(handle: FileHandle, other: FileHandle): boolean {
  const [source, target] = [handle.stream, other.stream];
  const { layer } = target;
  const copied = succeeds(() => {
    target.setLayer(RAW);
    for (let data; (data = source.readSome(COPIED_AT_ONCE)) !== "";) target.put(data);
  });
  return succeeds(() => target.setLayer(layer)) && copied;
}
