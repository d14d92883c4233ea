// How the integer methods read their arguments. Outside its domain such a method gives NaN.
import { listOf, type Values } from "../../model/value.js";
import { type Float, NAN } from "../../math/float.js";
import { type Int, normalize } from "../../math/integer.js";
import { exactIntegerOf, type Num, truncatedOf } from "../../math/tower.js";

/** Applies `compute` to the integer parts of the operands. NaN if one has none, or if there is no result. */
export function onIntegers(operands: readonly Num[], compute: (...integers: bigint[]) => Num | undefined): Num {
  const integers = integersOf(...operands);
  return orNaN(integers && compute(...integers));
}

/** The integer part of an index into a sequence, if that is from 0 to 2^64 - 1. A huge one is only approximate. */
export function indexOf(index: Num): number | undefined {
  const n = truncatedOf(index);
  return n === undefined || n < 0 || n >= 2 ** 64 ? undefined : Number(n);
}

/** Applies `compute` to an index into a sequence. NaN if it is not one. */
export function onIndex(index: Num, compute: (n: number) => Num | undefined): Num {
  const n = indexOf(index);
  return n === undefined ? NAN : orNaN(compute(n));
}

/** The integer parts of the operands, or `undefined` if one has none. */
export function integersOf(...operands: Num[]): bigint[] | undefined {
  const integers: bigint[] = [];
  for (const operand of operands) {
    const integer = truncatedOf(operand);
    if (integer === undefined) return undefined;
    integers.push(BigInt(integer));
  }
  return integers;
}

/** `onIntegers` for a method that gives two values. */
export function pairOnIntegers(
  operands: readonly Num[],
  compute: (...integers: bigint[]) => readonly Num[] | undefined,
): Values {
  const integers = integersOf(...operands);
  return listOf(((integers && compute(...integers)) ?? [NAN, NAN]).map(orNaN));
}

/** `onIntegers` for a method that gives an Array, which is empty outside the domain. */
export function listOnIntegers<T>(operands: readonly Num[], compute: (...integers: bigint[]) => T[]): T[] {
  const integers = integersOf(...operands);
  return integers ? compute(...integers) : [];
}

/** `onIntegers` for a test, which is false of anything that is not an integer. */
export function holdsOfIntegers(operands: readonly Num[], test: (...integers: bigint[]) => boolean): boolean {
  const integers = operands.map(exactIntegerOf);
  return !integers.includes(undefined) && test(...integers.map((n) => BigInt(n as Int)));
}

/** A kernel's result in canonical form, with NaN standing for none. */
export function orNaN<T extends Num>(result: T | undefined): T | Int | Float {
  return typeof result === "bigint" ? normalize(result) : (result ?? NAN);
}
