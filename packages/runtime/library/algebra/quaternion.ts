// Quaternions `a + b·i + c·j + d·k`.
import { QuaternionType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { addAny, multiplyAny, subtractAny } from "../../values/generic.js";
import { constructOrEvaluate, optionalCoefficient } from "./element.js";
import { Extension } from "./extension.js";
import { Gauss, pretty as prettyGauss } from "./gauss.js";

/** Whether the product of the units with these two indices is negative. Its own index is their XOR. */
const IS_NEGATIVE = [
  [false, false, false, false],
  [false, true, false, true],
  [false, true, true, false],
  [false, false, true, true],
];

export class Quaternion extends Extension {
  get type(): Type {
    return QuaternionType;
  }

  withCoordinates(coordinates: readonly Value[]): Quaternion {
    return new Quaternion(coordinates);
  }

  protected product(x: readonly Value[], y: readonly Value[]): Value[] {
    return y.map((_, unit) => {
      let total = multiplyAny(x[0], y[unit]);
      for (let i = 1; i < 4; i++)
        total = (IS_NEGATIVE[i][i ^ unit] ? subtractAny : addAny)(total, multiplyAny(x[i], y[i ^ unit]));
      return total;
    });
  }

  override toNumeric(): Value {
    return toGauss(this);
  }
}

/**
 * The quaternion `a + b·i + c·j + d·k`. Called on a Quaternion, the same as `eval`.
 * @method Quaternion new call
 */
export function newQuaternion(receiver: Value, ...args: Value[]): Value {
  return constructOrEvaluate(
    receiver,
    args,
    () => new Quaternion([0, 1, 2, 3].map((i) => optionalCoefficient(args[i], 0))),
  );
}

/**
 * The coordinate of j.
 * @method Quaternion c
 */
export function thirdCoordinate(x: Quaternion): Value {
  return x.coordinates[2];
}

/**
 * The coordinate of k.
 * @method Quaternion d
 */
export function fourthCoordinate(x: Quaternion): Value {
  return x.coordinates[3];
}

/**
 * The coordinates as a Gauss of two Gauss numbers.
 * @method Quaternion to_gauss
 */
export function toGauss(x: Quaternion): Gauss {
  return new Gauss([new Gauss(x.coordinates.slice(0, 2)), new Gauss(x.coordinates.slice(2))]);
}

/**
 * The `pretty` form of `to_gauss`.
 * @method Quaternion stringify pretty
 */
export function pretty(x: Quaternion): string {
  return prettyGauss(toGauss(x));
}
