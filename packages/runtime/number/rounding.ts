// Rounding to integers and to decimal places.
import { divide, multiply, negate } from "../numeric/arithmetic.js";
import { Complex } from "../numeric/complex.js";
import { Float, NAN } from "../numeric/float.js";
import { floorDivide } from "../numeric/integer.js";
import { denominatorOf, type Exact, numeratorOf } from "../numeric/rational.js";
import { ipow } from "../numeric/roots.js";
import { floatOf, floorOf, type Num, type Real, truncatedOf } from "../numeric/tower.js";
import { orNaN } from "./arguments.js";

/** A float stays a float, and a complex number is rounded part by part. */
function roundParts(x: Num, round: (part: Real) => Num): Num {
  if (x instanceof Complex) {
    const [re, im] = [floatOf(roundParts(x.re, round)), floatOf(roundParts(x.im, round))];
    return im.sign === 0 && !im.isNaN ? re : new Complex(re, im);
  }
  return x instanceof Float ? (x.isFinite ? floatOf(round(x)) : x) : round(x);
}

/**
 * The greatest integer that is not above the number.
 * @method Number floor
 */
export function floor(x: Num): Num {
  if (typeof x !== "object") return x;
  return roundParts(x, (part) => (part instanceof Float && part.exponent >= 0 ? part : (floorOf(part) ?? NAN)));
}

/**
 * The least integer that is not below the number.
 * @method Number ceil ceiling
 */
export function ceiling(x: Num): Num {
  return negate(floor(negate(x)));
}

/**
 * The integer part, dropping any fraction.
 * @method Number int to_i to_int trunc
 */
export function truncate(x: Num): Num {
  return truncatedOf(x) ?? NAN;
}

function nearestEven(x: Exact): Num {
  const [top, bottom] = [2n * numeratorOf(x) + denominatorOf(x), 2n * denominatorOf(x)];
  const rounded = floorDivide(top, bottom);
  return orNaN(rounded & 1n && rounded * bottom === top ? rounded - 1n : rounded);
}

function nearestAway(x: Float): Num {
  if (x.exponent >= 0) return x;
  if (x.sign < 0) return negate(nearestAway(floatOf(negate(x))));
  return floatOf(orNaN(((x.mantissa >> BigInt(-x.exponent - 1)) + 1n) >> 1n));
}

/**
 * The nearest multiple of `10 ** place`, so -2 keeps two decimals. An exact tie goes to the even
 * neighbour, and a float's tie away from zero.
 * @method Number round roundf
 */
export function round(x: Num, place: number = 0): Num {
  if (typeof x !== "object" && place <= 0) return x;
  const scale = ipow(10, Math.abs(place));
  const [toUnits, back] = place < 0 ? [multiply, divide] : [divide, multiply];
  return roundParts(x, (part) =>
    part instanceof Float
      ? back(nearestAway(floatOf(toUnits(part, floatOf(scale)))), floatOf(scale))
      : back(nearestEven(toUnits(part, scale) as Exact), scale),
  );
}
