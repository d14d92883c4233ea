// Sidef writes a call and a construction alike, so the function has to say which it is meant for.

/** A minifier gives names of one or two letters, whose case means nothing. */
const LONGEST_MINIFIED = 2;

const isCapitalized = (name: string): boolean => /^[A-Z]/.test(name);

/** Whether a function's `prototype` has been given methods or a parent. */
function isFurnished(prototype: object): boolean {
  const parent: object | null = Object.getPrototypeOf(prototype);
  return Reflect.ownKeys(prototype).length > 1 || (parent !== null && Object.getPrototypeOf(parent) !== null);
}

/**
 * A `class` is one, and so is a `function` whose name has a capital. If a minifier may have made that name, as in
 * `exports.parse = function P(text) {...}`, more is asked: methods, a capital in the `key` that it was found under,
 * or, where there is no key, a use of `this`.
 */
export function isConstructor(value: unknown, key = "default"): boolean {
  if (typeof value !== "function" || value.prototype === undefined) return false;
  const source = (): string => Function.prototype.toString.call(value);
  if (!isCapitalized(value.name)) return /^class\b/.test(source());
  if (/^(?:async\s+)?function\s*\*/.test(source())) return false;
  if (value.name.length > LONGEST_MINIFIED || isFurnished(Object(value.prototype) as object)) return true;
  return (
    /^class\b/.test(source()) || (key === "default" ? /\b(?:this|new\.target)\b/.test(source()) : isCapitalized(key))
  );
}
