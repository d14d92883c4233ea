// The field operations over every kind of Number. A result is as exact as its least exact operand.
import { Complex, divideComplex, multiplyComplex } from "./complex.js";
import {
  addFloats,
  compareFloats,
  divideFloats,
  Float,
  floatOfInteger,
  floorFloat,
  infinityOf,
  multiplyFloats,
  NAN,
  negateFloat,
  roundRatio,
} from "./float.js";
import { floorModulo, gcdSmall, normalize } from "./integer.js";
import { longProduct } from "./long/operations.js";
import { invmod } from "./modular.js";
import { precision } from "./precision.js";
import { addExact, denominatorOf, type Exact, multiplyRatios, numeratorOf, ratio, Rational } from "./rational.js";
import { complexOf, floatOf, floorOf, isExact, type Num, type Real } from "./tower.js";

/** An operand of a float operation. An integer takes part exactly. */
function operand(x: Real): Float {
  return typeof x === "object" ? floatOf(x) : floatOfInteger(x);
}

export function add(x: Num, y: Num): Num {
  if (typeof x !== "object" && typeof y !== "object") {
    if (typeof x === "number" && typeof y === "number" && Number.isSafeInteger(x + y)) return x + y;
    return normalize(BigInt(x) + BigInt(y));
  }
  if (x instanceof Float && y instanceof Float) return addFloats(x, y);
  if (isExact(x) && isExact(y)) return addExact(x, y);
  if (x instanceof Complex || y instanceof Complex) {
    const [a, b] = [complexOf(x), complexOf(y)];
    return new Complex(addFloats(a.re, b.re), addFloats(a.im, b.im));
  }
  if (x instanceof Rational) return addRatioToFloat(x, operand(y));
  return y instanceof Rational ? addRatioToFloat(y, operand(x)) : addFloats(operand(x), operand(y));
}

function addRatioToFloat({ numerator, denominator }: Rational, x: Float): Float {
  const [top, bottom] = [new Float(numerator, 0), new Float(denominator, 0)];
  const scaled = multiplyFloats(x, bottom, Infinity);
  return divideFloats(addFloats(scaled, top, scaled.size + top.size + 2 * precision.bits), bottom);
}

export function negate(x: Num): Num {
  if (typeof x === "number") return 0 - x;
  if (typeof x === "bigint") return -x;
  if (x instanceof Rational) return new Rational(-x.numerator, x.denominator);
  return x instanceof Float ? negateFloat(x) : new Complex(negateFloat(x.re), negateFloat(x.im));
}

export function subtract(x: Num, y: Num): Num {
  if (typeof x === "object" || typeof y === "object") return add(x, negate(y));
  if (typeof x === "number" && typeof y === "number" && Number.isSafeInteger(x - y)) return x - y;
  return normalize(BigInt(x) - BigInt(y));
}

export function multiply(x: Num, y: Num): Num {
  if (typeof x !== "object" && typeof y !== "object") {
    // Adding zero turns a negative zero into zero.
    if (typeof x === "number" && typeof y === "number" && Number.isSafeInteger(x * y)) return x * y + 0;
    return normalize(typeof x === "bigint" && typeof y === "bigint" ? longProduct(x, y) : BigInt(x) * BigInt(y));
  }
  if (x instanceof Float && y instanceof Float) return multiplyFloats(x, y);
  if (isExact(x) && isExact(y))
    return multiplyRatios(numeratorOf(x), denominatorOf(x), numeratorOf(y), denominatorOf(y));
  if (x instanceof Complex || y instanceof Complex) return multiplyComplex(complexOf(x), complexOf(y));
  if (x instanceof Rational) return scaleFloat(operand(y), x.numerator, x.denominator);
  if (y instanceof Rational) return scaleFloat(operand(x), y.numerator, y.denominator);
  return multiplyFloats(operand(x), operand(y));
}

function scaleFloat(x: Float, numerator: bigint, denominator: bigint): Float {
  if (!x.isFinite) return numerator < 0n !== denominator < 0n ? negateFloat(x) : x;
  return roundRatio(longProduct(x.mantissa, numerator), denominator, x.exponent);
}

export function divide(x: Num, y: Num): Num {
  if (typeof x === "number" && typeof y === "number" && y !== 0) {
    if (x % y === 0) return x / y + 0;
    const divisor = gcdSmall(x, y) * Math.sign(y);
    return new Rational(BigInt(x / divisor), BigInt(y / divisor));
  }
  if (isExact(x) && isExact(y)) return y === 0 ? infinityOf(signOf(x) ?? 0) : divideExact(x, y);
  if (x instanceof Complex || y instanceof Complex) return divideComplex(complexOf(x), complexOf(y));
  if (y instanceof Rational) return scaleFloat(operand(x), y.denominator, y.numerator);
  if (x instanceof Rational)
    return divideFloats(operand(x.numerator), multiplyFloats(operand(y), operand(x.denominator), Infinity));
  return divideFloats(operand(x), operand(y));
}

function divideExact(x: Exact, y: Exact): Exact {
  if (typeof x !== "object" && typeof y !== "object") return ratio(BigInt(x), BigInt(y));
  const [top, bottom] = [numeratorOf(y), denominatorOf(y)];
  return multiplyRatios(numeratorOf(x), denominatorOf(x), top < 0n ? -bottom : bottom, top < 0n ? -top : top);
}

/** `x - y·floor(x / y)`, which has the sign of `y`. */
export function modulo(x: Num, y: Num): Num {
  if (y === 0) return NAN;
  if (typeof x === "number" && typeof y === "number") {
    const rest = x % y;
    return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest + 0;
  }
  if (typeof x !== "object" && typeof y !== "object") return normalize(floorModulo(BigInt(x), BigInt(y)));
  if (x instanceof Rational && typeof y !== "object") {
    // A fraction modulo an integer is a residue, when its denominator has an inverse.
    const inverse = invmod(normalize(x.denominator), y < 0 ? -y : y);
    if (inverse !== undefined) return modulo(multiply(x.numerator, inverse), y);
  }
  const times = divide(x, y);
  if (times instanceof Complex)
    return subtract(x, multiply(y, new Complex(floorFloat(times.re), floorFloat(times.im))));
  return subtract(x, multiply(y, times instanceof Float ? floorFloat(times) : (floorOf(times) ?? NAN)));
}

/** -1, 0 or 1; `undefined` if either is NaN. Complex numbers order by real part first. */
export function compareNumbers(x: Num, y: Num): number | undefined {
  if (typeof x !== "object" && typeof y !== "object") return x < y ? -1 : x > y ? 1 : 0;
  if (x instanceof Float && y instanceof Float) return compareFloats(x, y);
  if (x instanceof Complex || y instanceof Complex) {
    const [a, b] = [complexOf(x), complexOf(y)];
    const [re, im] = [compareFloats(a.re, b.re), compareFloats(a.im, b.im)];
    return re === undefined || im === undefined ? undefined : re || im;
  }
  if (isExact(x) && isExact(y))
    return compareNumbers(longProduct(numeratorOf(x), denominatorOf(y)), longProduct(numeratorOf(y), denominatorOf(x)));
  if (x instanceof Rational)
    return compareFloats(operand(x.numerator), multiplyFloats(operand(y), operand(x.denominator), Infinity));
  if (y instanceof Rational)
    return compareFloats(multiplyFloats(operand(x), operand(y.denominator), Infinity), operand(y.numerator));
  return compareFloats(operand(x), operand(y));
}

export function signOf(x: Num): number | undefined {
  if (x instanceof Rational) return x.numerator < 0n ? -1 : 1;
  return compareNumbers(x, 0);
}

export function absReal(x: Real): Real {
  return signOf(x) === -1 ? (negate(x) as Real) : x;
}
