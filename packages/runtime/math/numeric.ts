import { NumberType } from "../model/built-in-types.js";
import type { Type } from "../model/type.js";
import { SidefObject, type Value } from "../model/value.js";

/** The base of the Numbers that are not integers: Rational, Float and Complex. */
export abstract class Numeric extends SidefObject {
  get type(): Type {
    return NumberType;
  }

  override toNumeric(): Value {
    return this;
  }
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "**" | "%";

/** The base of Mod, Gauss, Polynomial and the other types that mix with Numbers in arithmetic. */
export abstract class Algebraic extends SidefObject {
  /** `left OPERATOR this`, for a Number on the left. */
  abstract reflected(operator: ArithmeticOperator, left: Value): Value;
}
