// Printing, prompting and complaining, through Sys and String.
import { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { ask } from "../../values/dispatch.js";
import { toStr } from "../../values/text.js";
import { die, warn } from "../failure.js";
import { formatAll } from "../../library/string/sprintf.js";
import { selectOutput, write, writeError } from "../output.js";
import { printSeparated } from "../special-variables.js";
import type { FileHandle } from "../streams/handle.js";
import { readCharacter } from "../streams/reading.js";
import { standardInput, standardOutput } from "../streams/standard.js";
import { putText } from "../streams/writing.js";

let selectedHandle: FileHandle | undefined;

/**
 * Prints the values.
 * @method Sys print
 * @static
 */
export function printValues(...values: Value[]): boolean {
  return printSeparated(values, false);
}

/**
 * Prints the values and a newline.
 * @method Sys println say
 * @static
 */
export function sayValues(...values: Value[]): boolean {
  return printSeparated(values, true);
}

/**
 * Prints what `sprintf` gives.
 * @method String printf
 */
export function printf(template: string, ...values: Value[]): boolean {
  return write(formatAll(template, values));
}

/**
 * Prints what `sprintf` gives, and a newline.
 * @method String printlnf sayf
 */
export function printLine(template: string, ...values: Value[]): boolean {
  return write(`${formatAll(template, values)}\n`);
}

/**
 * Prints what `sprintf` makes of the template and the values.
 * @method Sys printf
 * @static
 */
export function printFormatted(template: string, ...values: Value[]): boolean {
  return printf(template, ...values);
}

/**
 * Prints the values to a handle.
 * @method Sys printh
 * @static
 */
export function printToHandle(handle: Value, ...values: Value[]): Value {
  return ask(handle, "print", ...values);
}

/**
 * Sends `say` and `print` to a handle, and gives the one that they went to before.
 * @method Sys select
 * @static
 */
export function selectHandle(handle?: FileHandle): FileHandle {
  const previous = selectedHandle ?? standardOutput();
  if (handle) selectOutput(handle === standardOutput() ? undefined : (text) => putText(handle, text));
  selectedHandle = handle ?? previous;
  return previous;
}

/**
 * Prints a prompt to standard error, and gives the next line of standard input, or `nil` at its end.
 * @method Sys scanln readline readln
 * @static
 */
export function askForLine(prompt: string): string | undefined {
  // A prompt is for the person at the terminal, so it stays out of standard output, which may be a file.
  writeError(prompt);
  return standardInput().nextLine();
}

/**
 * Reads a line of standard input and makes a value of `type` from it; a prompt may come first. The type `:char` reads
 * one character. It gives `nil` at the end.
 * @method Sys read
 * @static
 */
export function askForValue(prompt?: Value, type?: Value): Value {
  const wanted = type ?? prompt;
  const isPrompt = type !== undefined || !(prompt instanceof Type || prompt === "char" || prompt === "line");
  if (isPrompt) writeError(toStr(prompt));
  const input = wanted === "char" ? readCharacter(standardInput()) : standardInput().nextLine();
  return input !== undefined && wanted instanceof Type ? ask(wanted, "new", input) : input;
}

/**
 * Raises an error whose message is the values.
 * @method Sys die raise
 * @static
 */
export function raise(...parts: string[]): undefined {
  return die(parts.join(""), "");
}

/**
 * Raises an error with this message.
 * @method String die
 */
export function dieWith(message: string): undefined {
  return die(message.replace(/\n$/, ""), "");
}

/**
 * Prints the values and a newline to standard error.
 * @method Sys warn
 * @static
 */
export function warnOf(...parts: string[]): boolean {
  return !warn(parts.join(""), "");
}

/**
 * Prints this message to standard error, on a line of its own.
 * @method String warn
 */
export function warnWith(message: string): boolean {
  return !warn(message.replace(/\n$/, ""), "");
}
