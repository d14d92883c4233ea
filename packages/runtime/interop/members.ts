// What `object.name(...)` does with a property that a JavaScript object has.
import { fail } from "../model/errors.js";
import type { Value, Values } from "../model/value.js";
import type { Boundary, Callable } from "./boundary.js";
import { callOut, construct, isConstructor } from "./functions.js";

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
  if (typeof property !== "function")
    return args.length === 0
      ? read(property)
      : fail(
          `the JavaScript property \`${name}\` is not a function`,
          `to index it, write \`{:${name}}{...}\` in place of \`.${name}{...}\``,
        );
  if (args.length === 0 && (isConstructor(property) || inheritsMembers(property))) return read(property);
  return isConstructor(property)
    ? construct(boundary, property, args)
    : callOut(boundary, property as Callable, holder, args);
}
