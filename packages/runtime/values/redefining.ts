// Giving a type a method from the program, and switching on what `redefined.ts` describes when that calls for it.
import { type Method, Type } from "../model/type.js";
import { last, type Value } from "../model/value.js";
import { toNum, truthy } from "./coercions.js";
import { builtInCompare, builtInEquals } from "./compare.js";
import { UserClass } from "./instance.js";
import { signOf } from "./numbers/arithmetic.js";
import { redefined } from "./redefined.js";
import { builtInDump, isDumping, toStr } from "./text.js";
import { typeOf } from "./type-of.js";

const programsMethods = /* @__PURE__ */ new WeakSet<Method>();

function redefinitionOf(value: Value, name: string): Method | undefined {
  const method = value === undefined || value instanceof Type ? undefined : typeOf(value).lookup(name);
  return method && programsMethods.has(method) ? method : undefined;
}

function equalsAsRedefined(a: Value, b: Value): boolean {
  const method = redefinitionOf(a, "==");
  return method ? truthy(method(a, b)) : builtInEquals(a, b);
}

function compareAsRedefined(a: Value, b: Value): number | undefined {
  const method = redefinitionOf(a, "<=>");
  if (!method) return builtInCompare(a, b);
  const order = last(method(a, b));
  return order === undefined ? undefined : signOf(toNum(order));
}

/** As in the reference, a container that is shown in the built-in way shows those of its own type inside it alike. */
function dumpAsRedefined(value: Value): string {
  const method = redefinitionOf(value, "dump");
  return method && value !== undefined && !isDumping(typeOf(value)) ? toStr(last(method(value))) : builtInDump(value);
}

export function defineForProgram(type: Type, name: string, method: Method): void {
  type.define(name, method);
  // The objects of a program's own class find these methods themselves.
  if (type instanceof UserClass) return;
  if (name === "==") redefined.equals = equalsAsRedefined;
  else if (name === "<=>") redefined.compare = compareAsRedefined;
  else if (name === "dump") redefined.dump = dumpAsRedefined;
  else return;
  programsMethods.add(method);
}
