import type { Value, Values } from "../model/value.js";
import { normalize } from "../math/integer.js";

/** Puts a method's result in canonical form, when its declared type mentions `bigint`. */
export function normalizeResult(result: Values): Values {
  if (typeof result === "bigint") return normalize(result);
  return Array.isArray(result) ? result.map((item) => normalizeResult(item) as Value) : result;
}
