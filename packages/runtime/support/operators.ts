// Operators that belong to the language rather than to a type.
import { last, type Value, type Values } from "../model/value.js";
import { findMethod, send } from "../values/dispatch.js";
import { toStr } from "../values/text.js";
import { compare, equals } from "../values/compare.js";
import { Instance } from "../values/instance.js";
import { cell, type Ref, toRef } from "../values/ref.js";
import { isNum } from "../math/tower.js";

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
export function sendNamed(receiver: Value, method: Value, args: readonly Value[]): Values {
  return typeof method === "function" ? method(receiver, ...args) : send(receiver, toStr(method), ...args);
}

/** `a == b`, where `a` may have a method of that name, whose result need not be a Bool. */
export function resultOfEquals(a: Value, b: Value): Value {
  const method = a instanceof Instance ? a.userClass.hooks?.["=="] : undefined;
  return method ? (last(method(a, b)) ?? false) : equals(a, b);
}

/** `a <=> b`, where `a` may have a method of that name, whose result need not be a sign. */
export function resultOfCompare(a: Value, b: Value): Value {
  const method = a instanceof Instance ? a.userClass.hooks?.["<=>"] : undefined;
  return method ? last(method(a, b)) : compare(a, b);
}

/** What `*value` reads and writes. As in the reference, a string or a number stands for itself. */
export function referenceIn(value: Value): Ref {
  return typeof value === "string" || isNum(value) ? cell(value) : toRef(value);
}
