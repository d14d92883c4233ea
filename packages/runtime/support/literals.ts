import { Complex } from "../math/complex.js";
import { FLOAT_ZERO } from "../math/float.js";
import { floatOf, type Num } from "../math/tower.js";

/** `3i`. */
export function imaginary(magnitude: Num): Complex {
  return new Complex(FLOAT_ZERO, floatOf(magnitude));
}
