// How a function's kernels become a correctly rounded method.
import { divide, signOf } from "../arithmetic.js";
import { Complex } from "../complex.js";
import { Float, FLOAT_ZERO, NAN } from "../float.js";
import { bitLength } from "../integer.js";
import { complexOf, floatOf, type Num } from "../tower.js";
import { conjugate } from "./complex-plane.js";
import { correctlyRounded, over } from "./working.js";

export type Inexact = Float | Complex;

/** A function of a real or a complex argument, at the working precision. */
export interface Kernels {
  readonly real: (x: Float) => Float;
  readonly complex: (z: Complex) => Complex;
  /** Whether a real argument has no real result. */
  readonly leavesReals?: (x: Float) => boolean;
}

export function inexactOf(x: Num): Inexact {
  return x instanceof Complex ? x : floatOf(x);
}

/** The function at the working precision, for use inside a larger formula. */
export function approximate(kernels: Kernels, x: Inexact): Inexact {
  return x instanceof Complex || kernels.leavesReals?.(x) ? kernels.complex(complexOf(x)) : kernels.real(x);
}

export function evaluate(kernels: Kernels, x: Num): Inexact {
  const argument = inexactOf(x);
  return correctlyRounded(() => approximate(kernels, argument), argument instanceof Complex ? undefined : argument);
}

/** A series multiplies by its argument in each term, which for one such as 0.5 need not be a long multiplication. */
function withoutTrailingZeros(x: Float): Float {
  if (x.size <= 64) return x;
  const zeros = bitLength(x.mantissa & -x.mantissa) - 1;
  return new Float(x.mantissa >> BigInt(zeros), x.exponent + zeros, x.size - zeros);
}

/** For a function that is only defined here over the reals. Any other argument gives NaN. */
export function evaluateReal(kernel: (x: Float) => Float, x: Num): Float {
  const argument = withoutTrailingZeros(floatOf(x));
  return argument.isNaN ? argument : correctlyRounded(() => kernel(argument), argument);
}

/** The kernels of `1 / f(x)`. */
export function reciprocalOf({ real, complex }: Kernels): Kernels {
  return { real: (x) => over(1, real(x)), complex: (z) => divide(1, complex(z)) as Complex };
}

/** `f(1 / x)`. The reciprocal of a negative real comes to a branch cut from below. */
export function evaluateAtReciprocal(kernels: Kernels, x: Num): Inexact {
  const argument = signOf(x) === 0 ? FLOAT_ZERO : inexactOf(x);
  const result = evaluate(kernels, divide(1, argument));
  // The reciprocal of zero has no direction, so a result that depends on one has no angle.
  if (result instanceof Complex && argument === FLOAT_ZERO)
    return result.im.isFinite ? new Complex(result.re, NAN) : new Complex(NAN, result.im);
  return result instanceof Complex && floatOf(argument).sign < 0 ? conjugate(result) : result;
}
