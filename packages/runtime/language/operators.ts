// Operators that belong to the language rather than to a type.
import { last, type Value, type Values } from "../base/value.js";
import { findMethod, send } from "../core/dispatch.js";
import { toStr } from "../core/text.js";

/** `@value`. */
export function asArray(value: Value): Value {
  const method = findMethod(value, "to_a");
  return method ? last(method(value)) : [value];
}

/** `@|value`. */
export function asList(value: Value): Values {
  const method = findMethod(value, "...");
  return method ? method(value) : value;
}

/** `receiver.(name)(...)`, where the method is a name or a block. */
export function sendComputed(receiver: Value, method: Value, ...args: Value[]): Values {
  return typeof method === "function" ? method(receiver, ...args) : send(receiver, toStr(method), ...args);
}
