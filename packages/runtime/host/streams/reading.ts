// Reading from a handle. A line comes without its ending, which is `$/`.
import { fail } from "../../model/errors.js";
import { untilBreak } from "../../model/jumps.js";
import { append, type Block, type Iterator, type Value } from "../../model/value.js";
import { charactersOf, lengthOf } from "../../values/code-points.js";
import { truthy } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { collect, walkIterator } from "../../values/iteration.js";
import type { Ref } from "../../values/ref.js";
import { toStr } from "../../values/text.js";
import { unescapedCode } from "../../values/utf8.js";
import { head } from "../../library/string/slicing.js";
import { words } from "../../library/string/splitting.js";
import { attempt } from "../status.js";
import type { FileHandle } from "./handle.js";

/** What was read; or, when `target` takes it, whether there was anything. */
function handOver<T extends Value>(value: T | undefined, target: Ref | undefined): T | boolean | undefined {
  if (!target) return value;
  if (value !== undefined) target.set(value);
  return value !== undefined;
}

function visitEach(next: Iterator, visit: (value: Value) => unknown): void {
  untilBreak(() => walkIterator(next, (value) => void visit(value)));
}

function nextCharacter({ stream }: FileHandle): string | undefined {
  return attempt(() => stream.readCharacters(1)) || undefined;
}

/** Puts what `read` gives into the variable, after its first `offset` characters. */
function store(target: Ref, count: number, offset: number, read: () => string): number {
  if (count < 0) fail("cannot read a negative number of characters");
  const text = attempt(read) ?? "";
  const kept = offset === 0 ? "" : head(toStr(target.get()), offset);
  target.set(kept + "\0".repeat(Math.max(0, offset - lengthOf(kept))) + text);
  return lengthOf(text);
}

/**
 * The next line, or `nil` at the end. Given a reference, it stores the line there and tells whether there was one.
 * @method FileHandle read_line get line readline readln
 */
export function readLine(handle: FileHandle, target?: Ref): string | boolean | undefined {
  return handOver(handle.nextLine(), target);
}

/**
 * The next character, or `nil` at the end. It takes a reference as `read_line` does.
 * @method FileHandle read_char char getc
 */
export function readCharacter(handle: FileHandle, target?: Ref): string | boolean | undefined {
  return handOver(nextCharacter(handle), target);
}

/**
 * The code of the next character, which on a raw handle is a byte, or `nil`. It takes a reference as `read_line` does.
 * @method FileHandle read_byte byte getb
 */
export function readByte(handle: FileHandle, target?: Ref): number | boolean | undefined {
  const code = nextCharacter(handle)?.codePointAt(0);
  return handOver(code && unescapedCode(code), target);
}

/**
 * Stores the next line, or `nil`, through the reference, and gives the handle.
 * @method FileHandle read_to >> »
 */
export function readLineInto(handle: FileHandle, target: Ref): FileHandle {
  target.set(handle.nextLine());
  return handle;
}

/**
 * Reads up to `count` characters into the reference, after its first `offset`, and gives the number read. With no
 * arguments it gives the contents of the handle's file.
 * @method FileHandle read
 */
export function readInto(handle: FileHandle, target?: Ref, count: number = 0, offset: number = 0): Value {
  if (!target) return handle.parent === undefined ? slurp(handle) : ask(handle.parent, "read");
  return store(target, count, offset, () => handle.stream.readCharacters(count));
}

/**
 * Like `read`, but it counts bytes, and gives what is ready instead of waiting for all of them.
 * @method FileHandle sysread
 */
export function readReady(handle: FileHandle, target: Ref, count: number, offset: number = 0): number {
  return store(target, count, offset, () => handle.stream.readSome(count));
}

/**
 * All the rest.
 * @method FileHandle slurp
 */
export function slurp(handle: FileHandle): string {
  return attempt(() => handle.stream.readAll()) ?? "";
}

/**
 * Whether nothing is left to read.
 * @method FileHandle eof
 */
export function atEnd(handle: FileHandle): boolean {
  return attempt(() => handle.stream.atEnd()) ?? true;
}

/**
 * The remaining lines.
 * @method FileHandle read_lines lines readlines
 */
export function readLines(handle: FileHandle): Value[] {
  return collect(handle.iterate());
}

/**
 * The remaining words.
 * @method FileHandle words
 */
export function readWords(handle: FileHandle): string[] {
  return words(slurp(handle));
}

/**
 * The remaining characters.
 * @method FileHandle chars
 */
export function readCharacters(handle: FileHandle): string[] {
  return charactersOf(slurp(handle));
}

/**
 * A block that gives the next line on each call, and then `nil`.
 * @method FileHandle iter
 */
export function lineIterator(handle: FileHandle): Block {
  return handle.iterate();
}

/**
 * Runs the block on each remaining line, and gives the handle.
 * @method FileHandle each each_line
 */
export function eachLine(handle: FileHandle, block: Block): FileHandle {
  visitEach(handle.iterate(), block);
  return handle;
}

/**
 * Runs the block on each remaining character, and gives the handle.
 * @method FileHandle each_char
 */
export function eachCharacter(handle: FileHandle, block: Block): FileHandle {
  visitEach(() => nextCharacter(handle), block);
  return handle;
}

/**
 * All the values that the block gives for the remaining lines.
 * @method FileHandle map collect
 */
export function mapLines(handle: FileHandle, block: Block): Value[] {
  const mapped: Value[] = [];
  visitEach(handle.iterate(), (line) => append(mapped, block(line)));
  return mapped;
}

/**
 * The remaining lines for which a block is true, or that a Regex matches.
 * @method FileHandle grep select
 */
export function grepLines(handle: FileHandle, test: Value): Value[] {
  const kept: Value[] = [];
  visitEach(
    handle.iterate(),
    (line) => truthy(typeof test === "function" ? test(line) : ask(test, "run", line)) && kept.push(line),
  );
  return kept;
}
