import type { Value } from "../../model/value.js";
import { toNum } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { negateAny } from "../../values/generic.js";
import { Algebraic, type ArithmeticOperator } from "../../math/numeric.js";
import { coefficient } from "./coefficients.js";

/**
 * An element of a ring that is built on coefficients of any numeric type. An operand that is not of the
 * same ring acts as one more coefficient, which is how the types nest.
 */
export abstract class RingElement extends Algebraic {
  /** The element of the same ring that the coefficient stands for. */
  abstract embed(value: Value): RingElement;

  /** The element with each of its coefficients converted. */
  abstract map(convert: (coefficient: Value) => Value): Value;

  abstract add(operand: Value): Value;

  abstract multiply(operand: Value): Value;

  abstract divide(operand: Value): Value;

  abstract modulo(operand: Value): Value;

  negate(): Value {
    return this.map(negateAny);
  }

  subtract(operand: Value): Value {
    return this.add(negateAny(operand));
  }

  /** What `++` and `--` give. */
  step(by: 1 | -1): Value {
    return this.add(by);
  }

  invert(): Value {
    return this.embed(1).divide(this);
  }

  override isTrue(): boolean {
    return !this.equals(0);
  }

  reflected(operator: ArithmeticOperator, left: Value): Value {
    if (operator === "+") return this.add(left);
    if (operator === "*") return this.multiply(left);
    if (operator === "**") return ask(left, "**", toNum(this));
    const embedded = this.embed(left);
    return operator === "-"
      ? embedded.subtract(this)
      : operator === "/"
        ? embedded.divide(this)
        : embedded.modulo(this);
  }
}

/** `Type(...)` makes an element, and `element(x)` evaluates one: both are the method `call`. */
export function constructOrEvaluate(receiver: Value, args: Value[], construct: (...args: Value[]) => Value): Value {
  return receiver instanceof RingElement ? ask(receiver, "eval", args[0]) : construct(...args);
}

export function optionalCoefficient(value: Value, fallback: number): Value {
  return value === undefined ? fallback : coefficient(value);
}
