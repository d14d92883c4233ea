import { Complex } from "../numeric/complex.js";
import { FLOAT_ZERO } from "../numeric/float.js";
import { floatOf, type Num } from "../numeric/tower.js";

/** `3i`. */
export function imaginary(magnitude: Num): Complex {
  return new Complex(FLOAT_ZERO, floatOf(magnitude));
}
