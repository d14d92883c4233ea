// Using JavaScript from Sidef.
import { fail } from "../model/errors.js";
import type { Value } from "../model/value.js";
import { flush } from "../host/output.js";
import { Foreign, isConstructor, toJavaScript, toSidef } from "./conversion.js";

type Callable = (...args: unknown[]) => unknown;

/** What `require` gives for a module that has been loaded. */
export function foreignModule(module: unknown): Value {
  return new Foreign(Object(module) as object);
}

/** JavaScript may print, so Sidef's own output goes first. */
function apply(target: Callable, self: unknown, args: readonly Value[]): Value {
  flush();
  return toSidef(
    Reflect.apply(
      target,
      self,
      args.map((arg) => toJavaScript(arg)),
    ),
  );
}

/** `%js{...}`, which has become a function of the Sidef variables that it mentions. */
export function runEmbedded(code: Callable, ...variables: Value[]): Value {
  return apply(code, undefined, variables);
}

/** A module stands for its default export too. */
function holderOf(target: object, name: string): object | undefined {
  const fallback = Object((target as { default?: unknown }).default) as object;
  return name in target ? target : Object.hasOwn(fallback, name) ? fallback : undefined;
}

/**
 * Calls the JavaScript method of that name, or gives the property if it is not a function. A class is given, not called.
 * @method JavaScript AUTOLOAD
 */
export function forward(object: Foreign, _type: Value, name: string, ...args: Value[]): Value {
  const holder =
    holderOf(object.target, name) ??
    fail(`the JavaScript object has no property \`${name}\``, "read a property that may be missing as `object{:name}`");
  const property: unknown = Reflect.get(holder, name);
  if (isConstructor(property)) return args.length === 0 ? toSidef(property) : construct(property, args);
  if (typeof property === "function") return apply(property as Callable, holder, args);
  return args.length === 0 ? toSidef(property) : fail(`the JavaScript property \`${name}\` is not a function`);
}

function construct(target: unknown, args: readonly Value[]): Value {
  flush();
  return toSidef(
    Reflect.construct(
      target as new () => unknown,
      args.map((arg) => toJavaScript(arg)),
    ),
  );
}

/**
 * Constructs a JavaScript class, or calls a module's default export.
 * @method JavaScript new call
 */
export function invoke(object: Foreign, ...args: Value[]): Value {
  const target: unknown =
    typeof object.target === "function" ? object.target : (object.target as { default?: unknown }).default;
  if (typeof target !== "function") fail("the JavaScript object is not a function or a class");
  return isConstructor(target) ? construct(target, args) : apply(target as Callable, undefined, args);
}
