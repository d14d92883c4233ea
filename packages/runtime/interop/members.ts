// What `object.name(...)` does with a property that a JavaScript object has.
import { fail } from "../model/errors.js";
import { last, SidefObject, type Value, type Values } from "../model/value.js";
import { Hash } from "../values/hash.js";
import { toStr } from "../values/text.js";
import type { Boundary, Callable } from "./boundary.js";
import { isConstructor } from "./constructors.js";
import { callOut, construct } from "./functions.js";

const OF_EVERY_FUNCTION = ["length", "name", "prototype", "arguments", "caller"];

/** Whether a function has been given a prototype with members, as each of chalk's styles has. */
function inheritsMembers(target: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(target);
  return prototype !== null && !Object.hasOwn(prototype, "apply") && !Object.hasOwn(prototype, Symbol.toStringTag);
}

/** Whether there is more to a function than calling it. */
export function hasMembers(target: Callable): boolean {
  return inheritsMembers(target) || Object.getOwnPropertyNames(target).some((key) => !OF_EVERY_FUNCTION.includes(key));
}

/**
 * Calls a method, or reads any other property. Sidef cannot tell `a.b` from `a.b()`, so without arguments a class is
 * given and not constructed, and so is a function that is a step in a chain, such as the `bold` of `chalk.bold.red`.
 */
export function useMember(
  boundary: Boundary,
  holder: object,
  name: string,
  args: readonly Value[],
  read: (property: unknown) => Value = boundary.propertyToSidef,
): Values {
  const property: unknown = Reflect.get(holder, name);
  if (typeof property !== "function") {
    const [value, [block]] = [read(property), args];
    if (args.length === 0) return value;
    // Sidef reads `object.name{key}` as a call with a block, which a property that is no function cannot mean.
    if (args.length === 1 && typeof block === "function" && value instanceof SidefObject) {
      const key = toStr(last(block()));
      return value instanceof Hash ? value.get(key) : value.field(key);
    }
    return fail(`the JavaScript property \`${name}\` is not a function`);
  }
  const isClass = isConstructor(property, name);
  if (args.length === 0 && (isClass || inheritsMembers(property))) return read(property);
  return isClass ? construct(boundary, property, args) : callOut(boundary, property as Callable, holder, args);
}

/** `object.size += 1` ends with an assignment even if `size` is a method, which must not be replaced by a Number. */
export function isMethodResult(holder: object, name: string, value: Value): boolean {
  return typeof value !== "function" && typeof Reflect.get(holder, name) === "function";
}
