// Conversions that the method table applies to arguments, chosen by each parameter's declared type.
import { fail } from "../model/errors.js";
import { type Block, List, SidefObject, type Value, type Values } from "../model/value.js";
import type { Int } from "../math/integer.js";
import { Numeric } from "../math/numeric.js";
import { doubleOf, type Num } from "../math/tower.js";
import { findMethod, send } from "./dispatch.js";
import { parseNumber, truncatedOf } from "./numbers/arithmetic.js";
import { nearestDouble } from "./numbers/quick.js";
import { Pattern } from "./pattern.js";
import { toStr } from "./text.js";
import { describeType, withArticle } from "./type-of.js";

export function wrongType(expected: string, value: Value): never {
  return fail(
    `expected ${withArticle(expected)}, but got ${describeType(value)}`,
    value === undefined ? "is an argument missing?" : undefined,
  );
}

/**
 * False are `nil`, `false`, zero, NaN, `""`, `"0"` and empty collections.
 * @coercion boolean
 */
export function truthy(value: Values): boolean {
  if (typeof value === "boolean") return value;
  if (typeof value !== "object") return value !== undefined && value !== 0 && value !== "" && value !== "0";
  if (Array.isArray(value)) return value.length > 0;
  return value instanceof List ? truthy(value.values[value.values.length - 1]) : value.isTrue();
}

/** @coercion Num */
export function toNum(value: Value): Num {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Numeric
    ? (value as Num)
    : convertToNum(value);
}

function convertToNum(value: Value): Num {
  if (typeof value === "string") return parseNumber(value);
  if (typeof value === "boolean") return Number(value);
  if (Array.isArray(value)) return value.length;
  const numeric = value instanceof SidefObject ? value.toNumeric() : undefined;
  return numeric === undefined || numeric === value ? wrongType("Number", value) : toNum(numeric);
}

/**
 * Truncates towards zero.
 * @coercion Int
 */
export function toInt(value: Value): Int {
  if (typeof value === "number") return value;
  const number = toNum(value);
  return truncatedOf(number) ?? fail(`expected an integer, but got ${number.toString()}`);
}

/** @coercion bigint */
export function toBig(value: Value): bigint {
  return BigInt(toInt(value));
}

/**
 * A count or a position, truncated. It may be huge or infinite, and NaN counts as zero.
 * @coercion number
 */
export function toIndex(value: Value): number {
  return typeof value === "number" ? value : Math.trunc(nearestDouble(value) || doubleOf(toNum(value))) || 0;
}

/** @coercion Value[] */
export function toArray(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "string") return [...value];
  return (value instanceof SidefObject ? value.elements() : undefined) ?? wrongType("Array", value);
}

/**
 * Anything that answers `run` can stand for a block: a regex, or a string that names a method.
 * @coercion Block
 */
export function toBlock(value: Value): Block {
  return typeof value === "function" ? value : runnerOf(value);
}

/** `call` is for the program's own classes. It is looked up directly, so that every built-in constructor is not linked. */
function runnerOf(value: Value): Block {
  if (value instanceof SidefObject && value.kin) {
    if (value instanceof Pattern) return (text) => value.test(toStr(text));
    const kin = value.kin();
    if (typeof kin === "function") return kin;
  }
  const run =
    findMethod(value, "run") ??
    (value instanceof SidefObject ? value.type.lookup("call") : undefined) ??
    wrongType("Block", value);
  return (...args) => run(value, ...args);
}

/** What `value(...)` calls. */
export function toCallable(value: Value): Block {
  return typeof value === "function" ? value : callerOf(value);
}

function callerOf(value: Value): Block {
  if (value === undefined) fail("cannot call nil", "a block or a function is needed here");
  return (...args) => send(value, "call", ...args);
}

/** The conversion for a parameter whose type is a class with no coercion of its own. */
export function expectInstance<T>(value: Value, constructor: abstract new (...args: never[]) => T, name: string): T {
  if (value instanceof constructor) return value;
  const kin = value instanceof SidefObject ? value.kin?.() : undefined;
  return kin instanceof constructor ? kin : wrongType(name, value);
}
