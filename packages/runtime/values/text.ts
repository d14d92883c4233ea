// The two printed forms of a value: its text, for `say`, and its dump, for use inside a collection.
import type { Type } from "../model/type.js";
import { ArraySubtype, identityOf, List, type SidefObject, type Value, type Values } from "../model/value.js";
import { decimalText } from "../math/long/operations.js";
import { redefined } from "./redefined.js";
import { describeBlock } from "./signature.js";
import { typeOf } from "./type-of.js";

/** @coercion string */
export function toStr(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "function" || Array.isArray(value)) return builtInDump(value);
  return value === undefined ? "" : typeof value === "bigint" ? decimalText(value) : value.toString();
}

/** The text of all the values of a result, run together. */
export function textOf(result: Values): string {
  if (typeof result === "number") return `${result}`;
  return result instanceof List ? result.values.map(toStr).join("") : toStr(result);
}

/** By the program's own `dump`, if it has given one to the value's type. */
export function dump(value: Value): string {
  return redefined.dump === undefined ? builtInDump(value) : redefined.dump(value);
}

export function builtInDump(value: Value): string {
  switch (typeof value) {
    case "undefined":
      return "nil";
    case "string":
      return quote(value);
    case "bigint":
      return decimalText(value);
    case "function":
      return describeBlock(value);
    case "object":
      return Array.isArray(value) && !(value instanceof ArraySubtype) ? dumpArray(value) : value.dump();
    default:
      return value.toString();
  }
}

export function dumpArray(array: Value[]): string {
  if (redefined.dump === undefined && array.every((element) => typeof element === "number"))
    return `[${array.join(", ")}]`;
  return dumpOnce(array, "Array", () => `[${array.map(dump).join(", ")}]`);
}

type Container = Value[] | SidefObject;

const beingDumped = /* @__PURE__ */ new Set<Container>();

/** Whether a container of the type is being described just now. */
export function isDumping(type: Type): boolean {
  return [...beingDumped].some((container) => typeOf(container) === type);
}

/** Describes a container, unless it turns up inside itself. */
export function dumpOnce(container: Container, typeName: string, describe: () => string): string {
  if (beingDumped.has(container)) return `${typeName}(#\`(${identityOf(container)})...)`;
  beingDumped.add(container);
  try {
    return describe();
  } finally {
    beingDumped.delete(container);
  }
}

const MAY_NEED_ESCAPE = /[^ !$-[\]-~]/;

/** A double-quoted Sidef literal, in printable ASCII, that spells the string. */
export function quote(text: string): string {
  if (!MAY_NEED_ESCAPE.test(text)) return `"${text}"`;
  const escaped = text.replace(/[\\"]|#\{|[^ -~]/gu, (found: string, offset: number) => {
    const code = found.codePointAt(0) as number;
    if (code >= 32 && code < 127) return `\\${found}`;
    if (code >= 7 && code <= 13) return `\\${"abtnvfr"[code - 7]}`;
    if (code === 27) return "\\e";
    if (code < 32 && !/\d/.test(text.charAt(offset + 1))) return `\\${code.toString(8)}`;
    const hex = code.toString(16).toUpperCase();
    return code < 256 ? `\\x${hex.padStart(2, "0")}` : `\\x{${hex}}`;
  });
  return `"${escaped}"`;
}
