// How the integer methods read their arguments. Outside its domain such a method gives NaN.
import { type Float, NAN } from "../numeric/float.js";
import { type Int, normalize } from "../numeric/integer.js";
import { type Num, truncatedOf } from "../numeric/tower.js";

/** Applies `compute` to the integer parts of the operands. NaN if one has none, or if there is no result. */
export function onIntegers(operands: readonly Num[], compute: (...integers: bigint[]) => Num | undefined): Num {
  const integers: bigint[] = [];
  for (const operand of operands) {
    const integer = truncatedOf(operand);
    if (integer === undefined) return NAN;
    integers.push(BigInt(integer));
  }
  return orNaN(compute(...integers));
}

/** Applies `compute` to an index into a sequence. NaN if the index is negative or is not a finite real. */
export function onIndex(index: Num, compute: (n: number) => Num | undefined): Num {
  const n = truncatedOf(index);
  return n === undefined || n < 0 ? NAN : orNaN(compute(Number(n)));
}

/** A kernel's result in canonical form, with NaN standing for none. */
export function orNaN<T extends Num>(result: T | undefined): T | Int | Float {
  return typeof result === "bigint" ? normalize(result) : (result ?? NAN);
}
