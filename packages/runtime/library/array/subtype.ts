import { ArraySubtype, type Value } from "../../model/value.js";

/** Gives a new array the type of `model`, so that a Vector's methods give Vectors, and a Matrix's Matrices. */
export function alike(model: Value[], fresh: Value[]): Value[] {
  return model instanceof ArraySubtype ? Object.setPrototypeOf(fresh, Object.getPrototypeOf(model)) : fresh;
}

/** Turns a new array into a Pair, a Vector or a Matrix. */
export function retype<T extends ArraySubtype>(fresh: Value[], subtype: { prototype: T }): T {
  return Object.setPrototypeOf(fresh, subtype.prototype);
}
