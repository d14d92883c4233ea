// Values crossing between JavaScript and Sidef.
import { List, SidefObject, type Value, type Values } from "../base/value.js";
import { Hash, hashOf } from "../core/hash.js";
import { NamedParam } from "../core/named-param.js";
import { flush } from "../host/output.js";
import { infinityOf } from "../numeric/float.js";
import { normalize } from "../numeric/integer.js";
import { parseNumber } from "../numeric/parse.js";

class NamedArguments {
  constructor(readonly values: Readonly<Record<string, unknown>>) {}
}

/** Passes arguments by name: `divide(named({ b: 5, a: 35 }))`. */
export function named(values: Readonly<Record<string, unknown>>): unknown {
  return new NamedArguments(values);
}

function toArguments(args: readonly unknown[]): Value[] {
  return args.flatMap((arg) =>
    arg instanceof NamedArguments
      ? Object.entries(arg.values).map(([name, value]) => new NamedParam(name, [toSidef(value)]))
      : [toSidef(arg)],
  );
}

export function toSidef(value: unknown): Value {
  if (typeof value === "number") return Number.isFinite(value) ? parseNumber(`${value}`) : infinityOf(value);
  if (typeof value === "bigint") return normalize(value);
  if (typeof value === "function") return (...args) => toSidef(value(...args.map(toJavaScript)));
  if (typeof value !== "object" || value instanceof SidefObject) return value as Value;
  if (value === null) return undefined;
  return Array.isArray(value)
    ? value.map(toSidef)
    : hashOf(Object.entries(value).flatMap(([key, item]) => [key, toSidef(item)]));
}

export function toJavaScript(result: Values): unknown {
  if (result instanceof List) return result.values.map(toJavaScript);
  if (Array.isArray(result)) return result.map(toJavaScript);
  if (result instanceof Hash)
    return Object.fromEntries(result.keys().map((key) => [key, toJavaScript(result.get(key))]));
  if (typeof result !== "function") return result;
  return (...args: unknown[]) => {
    try {
      return toJavaScript(result(...toArguments(args)));
    } finally {
      flush();
    }
  };
}
