import type { Value, Values } from "../base/value.js";
import { normalize } from "../numeric/integer.js";

/** Puts a method's result in canonical form, when its declared type mentions `bigint`. */
export function normalizeResult(result: Values): Values {
  if (typeof result === "bigint") return normalize(result);
  return Array.isArray(result) ? result.map((item) => normalizeResult(item) as Value) : result;
}
