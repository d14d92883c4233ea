// The program's own `==`, `<=>` and `dump` on built-in types, which the library uses in place of its own.
//
// After `class Gauss { method <=>(o) { self.im <=> o.im } }`, `sort` and `max` order Gaussian integers by their
// imaginary parts. Each member stays `undefined` until some built-in type has that method from the program.
import type { Value } from "../model/value.js";

export interface Redefined {
  equals: ((a: Value, b: Value) => boolean) | undefined;
  compare: ((a: Value, b: Value) => number | undefined) | undefined;
  dump: ((value: Value) => string) | undefined;
}

export const redefined: Redefined = { equals: undefined, compare: undefined, dump: undefined };
