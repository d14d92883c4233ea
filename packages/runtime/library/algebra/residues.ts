// The methods of Mod. Each hands its residue and its modulus to the Number method that works modularly.
import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import { ask } from "../../values/dispatch.js";
import { multiplyAny } from "../../values/generic.js";
import { toStr } from "../../values/text.js";
import { NAN } from "../../math/float.js";
import { coefficient } from "./coefficients.js";
import { solveCongruences } from "./congruences.js";
import { constructOrEvaluate } from "./element.js";
import { Mod, modOf, positiveResidue } from "./mod.js";

/**
 * A value reduced by a modulus, which later arithmetic keeps. Called on a Mod, the same as `eval`.
 * @method Mod new call
 */
export function newMod(receiver: Value, ...args: Value[]): Value {
  return constructOrEvaluate(receiver, args, (value, modulus) =>
    modOf(coefficient(value), coefficient(modulus ?? fail("Mod needs a modulus", "write Mod(value, modulus)"))),
  );
}

/**
 * Another value with the same modulus.
 * @method Mod with_value
 */
export function withValue(x: Mod, value: Value): Value {
  return x.with(coefficient(value));
}

/**
 * The residue.
 * @method Mod to_n lift
 */
export function residueOf(x: Mod): Value {
  return x.residue;
}

/**
 * The modulus.
 * @method Mod modulus
 */
export function modulusOf(x: Mod): Value {
  return x.modulus;
}

/**
 * The residue, or the modulus in place of zero.
 * @method Mod real re
 */
export function real(x: Mod): Value {
  return positiveResidue(x);
}

/**
 * The norm of `real`.
 * @method Mod norm
 */
export function norm(x: Mod): Value {
  return ask(positiveResidue(x), "norm");
}

/**
 * The absolute value of the residue.
 * @method Mod abs
 */
export function absolute(x: Mod): Value {
  return ask(x.residue, "abs");
}

/**
 * The text `Mod(residue, modulus)`, with both in their `pretty` form.
 * @method Mod pretty
 */
export function pretty(x: Mod): string {
  return `Mod(${toStr(ask(x.residue, "pretty"))}, ${toStr(ask(x.modulus, "pretty"))})`;
}

/**
 * Whether the residue is negative.
 * @method Mod is_neg
 */
export function isNegative(x: Mod): Value {
  return ask(x.residue, "is_neg");
}

/**
 * Whether the residue is positive.
 * @method Mod is_pos
 */
export function isPositive(x: Mod): Value {
  return ask(x.residue, "is_pos");
}

/**
 * Whether the residue is NaN.
 * @method Mod is_nan
 */
export function isUndefined(x: Mod): Value {
  return ask(x.residue, "is_nan");
}

/**
 * Whether the residue is infinity.
 * @method Mod is_inf
 */
export function isInfinity(x: Mod): Value {
  return ask(x.residue, "is_inf");
}

/**
 * Whether the residue is minus infinity.
 * @method Mod is_ninf
 */
export function isMinusInfinity(x: Mod): Value {
  return ask(x.residue, "is_ninf");
}

/**
 * Whether the residue is real.
 * @method Mod is_real
 */
export function isReal(x: Mod): Value {
  return ask(x.residue, "is_real");
}

/**
 * The value to an integer power.
 * @method Mod pow **
 */
export function power(x: Mod, exponent: Value): Value {
  return x.with(ask(x.residue, "powmod", exponent, x.modulus));
}

/**
 * A square root; its residue is NaN if there is none.
 * @method Mod sqrt
 */
export function squareRoot(x: Mod): Value {
  return x.with(ask(x.residue, "sqrtmod", x.modulus));
}

/**
 * The least positive power that gives one.
 * @method Mod znorder multiplicative_order
 */
export function multiplicativeOrder(x: Mod): Value {
  return ask(x.residue, "znorder", x.modulus);
}

/**
 * The factorial of the residue.
 * @method Mod factorial !
 */
export function factorial(x: Mod): Value {
  return x.with(ask(x.residue, "factorialmod", x.modulus));
}

/**
 * The Fibonacci number whose index is the residue.
 * @method Mod fibonacci fib
 */
export function fibonacci(x: Mod): Value {
  return x.with(ask(x.residue, "fibmod", x.modulus));
}

/**
 * The Lucas number whose index is the residue.
 * @method Mod lucas
 */
export function lucas(x: Mod): Value {
  return x.with(ask(x.residue, "lucasmod", x.modulus));
}

/**
 * The term of the Lucas sequence U(p, q) whose index is the residue.
 * @method Mod lucasu lucasU LucasU
 */
export function lucasU(x: Mod, p: Value, q: Value): Value {
  return x.with(ask(p, "lucasUmod", q, x.residue, x.modulus));
}

/**
 * The term of the Lucas sequence V(p, q) whose index is the residue.
 * @method Mod lucasv lucasV LucasV
 */
export function lucasV(x: Mod, p: Value, q: Value): Value {
  return x.with(ask(p, "lucasVmod", q, x.residue, x.modulus));
}

/**
 * The `n`th Chebyshev polynomial of the first kind, at this value.
 * @method Mod chebyshevt chebyshevT ChebyshevT
 */
export function chebyshevT(x: Mod, n: Value): Value {
  return x.with(ask(n, "chebyshevTmod", x.residue, x.modulus));
}

/**
 * The `n`th Chebyshev polynomial of the second kind, at this value.
 * @method Mod chebyshevu chebyshevU ChebyshevU
 */
export function chebyshevU(x: Mod, n: Value): Value {
  return x.with(ask(n, "chebyshevUmod", x.residue, x.modulus));
}

/**
 * The `n`th cyclotomic polynomial, at this value.
 * @method Mod cyclotomic
 */
export function cyclotomic(x: Mod, n: Value): Value {
  return x.with(ask(n, "cyclotomicmod", x.residue, x.modulus));
}

/**
 * The value times 2 to the power `n`.
 * @method Mod shift_left lsft <<
 */
export function shiftLeft(x: Mod, n: Value): Value {
  return multiplyAny(x, ask(2, "powmod", n, x.modulus));
}

/**
 * The value divided by 2 to the power `n`.
 * @method Mod shift_right rsft >>
 */
export function shiftRight(x: Mod, n: Value): Value {
  return x.divide(ask(2, "powmod", n, x.modulus));
}

/**
 * The bitwise AND of the residues.
 * @method Mod and &
 */
export function bitwiseAnd(x: Mod, y: Value): Value {
  return x.with(ask(x.residue, "&", x.reduce(y)));
}

/**
 * The bitwise OR of the residues.
 * @method Mod or |
 */
export function bitwiseOr(x: Mod, y: Value): Value {
  return x.with(ask(x.residue, "|", x.reduce(y)));
}

/**
 * The bitwise XOR of the residues.
 * @method Mod xor ^
 */
export function bitwiseXor(x: Mod, y: Value): Value {
  return x.with(ask(x.residue, "^", x.reduce(y)));
}

/**
 * The value that satisfies all the congruences, by the Chinese remainder theorem; its residue is NaN if they conflict.
 * @method Mod chinese
 */
export function chinese(...values: Value[]): Mod {
  const congruences = values.filter((value) => value instanceof Mod);
  const [residue, modulus] = solveCongruences(congruences.map((x) => [x.residue, x.modulus]));
  return new Mod(residue ?? NAN, modulus);
}
