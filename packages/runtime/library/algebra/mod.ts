// A residue together with its modulus.
import { ModType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { builtInCompare, builtInEquals } from "../../values/compare.js";
import { truthy } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { addAny, multiplyAny, subtractAny } from "../../values/generic.js";
import { dump, toStr } from "../../values/text.js";
import { isA } from "../../values/type-of.js";
import { type Int, isInt } from "../../math/integer.js";
import { mulmod, residue as leastResidue } from "../../math/modular.js";
import { Algebraic } from "../../math/numeric.js";
import { isNum } from "../../math/tower.js";
import { isZero, lifted, remainderOf } from "./coefficients.js";
import { RingElement } from "./element.js";

/** Comparing a `bigint` with a `number` is slow. */
function isPositiveInt(value: Value): value is Int {
  return typeof value === "bigint" ? value > 0n : typeof value === "number" && value > 0;
}

export class Mod extends RingElement {
  constructor(
    readonly residue: Value,
    readonly modulus: Value,
  ) {
    super();
  }

  get type(): Type {
    return ModType;
  }

  dump(): string {
    return `Mod(${dump(this.residue)}, ${dump(this.modulus)})`;
  }

  override toString(): string {
    return `Mod(${toStr(this.residue)}, ${toStr(this.modulus)})`;
  }

  override isTrue(): boolean {
    return truthy(this.residue);
  }

  override field(key: string): Value {
    return key === "n" ? this.residue : key === "m" ? this.modulus : undefined;
  }

  override toNumeric(): Value {
    return this.residue;
  }

  embed(value: Value): Mod {
    return new Mod(this.reduce(value), this.modulus);
  }

  /** The residue that an operand stands for. */
  reduce(operand: Value): Value {
    if (isInt(operand) && isPositiveInt(this.modulus)) return leastResidue(operand, this.modulus);
    const reduced = operand instanceof Mod ? operand : modOf(operand, this.modulus);
    return reduced instanceof Mod ? reduced.residue : reduced;
  }

  with(value: Value): Value {
    const { modulus } = this;
    return isInt(value) && isPositiveInt(modulus)
      ? new Mod(leastResidue(value, modulus), modulus)
      : modOf(value, modulus);
  }

  map(convert: (coefficient: Value) => Value): Value {
    return this.with(convert(this.residue));
  }

  add(y: Value): Value {
    return this.with(addAny(this.residue, this.reduce(y)));
  }

  override subtract(y: Value): Value {
    return this.with(subtractAny(this.residue, this.reduce(y)));
  }

  multiply(y: Value): Value {
    const { residue, modulus } = this;
    const factor = this.reduce(y);
    const isShared = !(y instanceof Mod) || y.modulus === modulus;
    return isShared && isInt(residue) && isInt(factor) && isPositiveInt(modulus)
      ? new Mod(mulmod(residue, factor, modulus), modulus)
      : this.with(multiplyAny(residue, factor));
  }

  divide(y: Value): Value {
    return this.with(multiplyAny(this.residue, ask(this.reduce(y), "invmod", this.modulus)));
  }

  modulo(y: Value): Value {
    return modOf(this.residue, lifted(y));
  }

  override equals(other: Value): boolean {
    return (isNum(other) || other instanceof Algebraic) && builtInEquals(this.residue, this.reduce(other));
  }

  override compare(other: Value): number | undefined {
    return builtInCompare(this.residue, this.reduce(other));
  }
}

/** The residue, with the modulus itself in place of zero. */
export function positiveResidue(x: Mod): Value {
  return isZero(x.residue) ? x.modulus : x.residue;
}

/** By name, since mentioning the types would link them into every program that uses Mod. */
const PASS_MODULUS_ON = ["Polynomial", "Fraction"];

/** A Polynomial or a Fraction passes the modulus on to its coefficients, instead of being wrapped. */
export function modOf(value: Value, modulus: Value): Value {
  const residue = remainderOf(value instanceof Mod ? positiveResidue(value) : value, modulus);
  if (!(residue instanceof Algebraic)) return new Mod(residue, modulus);
  const isPassedOn = PASS_MODULUS_ON.includes(residue.type.name) && !isA(modulus, residue.type);
  return isPassedOn || residue instanceof Mod ? residue : new Mod(residue, modulus);
}
