// Results that may be any number of values.
import { List, type Value, type Values } from "../model/value.js";

export function countOf(result: Values): number {
  return result instanceof List ? result.values.length : 1;
}

/** The value at a position from the start. */
export function valueAt(result: Values, position: number): Value {
  return result instanceof List ? result.values[position] : position === 0 ? result : undefined;
}
