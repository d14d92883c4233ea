import { Complex } from "../math/complex.js";
import { FLOAT_ZERO } from "../math/float.js";
import { floatOf, type Num } from "../math/tower.js";

/** `3i`. */
export function imaginary(magnitude: Num): Complex {
  return new Complex(FLOAT_ZERO, floatOf(magnitude));
}

/** Compiled code marks a call of this as pure, so that a bundler drops the value, and all that it needs, if it is unused. */
export function ifUsed<T>(make: () => T): T {
  return make();
}
