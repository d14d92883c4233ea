// Methods that are written out in place when their operands are small integers or arrays. Each site tests
// for itself, which keeps the engine's type feedback for one site apart from every other's.
import { ANY, ARRAY, BOOL, isOnly, type Shape, SMALL } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import type { Operand } from "./context.js";

export interface FastPath {
  /** When `code` is right. */
  readonly test: js.Expression;
  readonly code: js.Expression;
  readonly shape: Shape;
}

type Intrinsic = (a: Operand, b: Operand) => FastPath;

export function isSmall({ code, shape }: Operand): js.Expression {
  return shape === SMALL || !(shape & SMALL) ? js.literal(shape === SMALL) : js.isTypeof(code, "number");
}

export function isArray({ code, shape }: Operand): js.Expression {
  return isOnly(shape, ARRAY) || !(shape & ARRAY) ? js.literal(Boolean(shape & ARRAY)) : js.isArray(code);
}

/** Not a Vector, a Pair or the like. The operand must be simple. */
export function isPlainArray(operand: Operand): js.Expression {
  return js.all([isArray(operand), js.isNil(js.member(operand.code, "type"))]);
}

function constant({ code }: Operand): number | undefined {
  const value = js.constantOf(code);
  return typeof value === "number" ? value : undefined;
}

export function isAtLeast(operand: Operand, least: number): js.Expression {
  const value = constant(operand);
  return value === undefined ? js.binary(operand.code, ">=", js.literal(least)) : js.literal(value >= least);
}

function isBelow(operand: Operand, limit: number): js.Expression {
  const value = constant(operand);
  return value === undefined ? js.binary(operand.code, "<", js.literal(limit)) : js.literal(value < limit);
}

/** Whether 32 bits hold the integer: `|` reads them as signed, and `>>>` as unsigned. */
function fitsWord(operand: Operand, operator: "|" | ">>>"): js.Expression {
  const value = constant(operand);
  return value === undefined
    ? js.binary(js.binary(operand.code, operator, js.literal(0)), "===", operand.code)
    : js.literal((operator === "|" ? value | 0 : value >>> 0) === value);
}

export const unsigned = (code: js.Expression): js.Expression => js.binary(code, ">>>", js.literal(0));
const fitsInt32 = (operand: Operand): js.Expression => fitsWord(operand, "|");
export const fitsUint32 = (operand: Operand): js.Expression => fitsWord(operand, ">>>");
const number = (value: number): Operand => ({ code: js.literal(value), shape: SMALL });
export const isSafe = (code: js.Expression): js.Expression => js.callMember(js.id("Number"), "isSafeInteger", code);
const isPositiveConstant = (operand: Operand): boolean => (constant(operand) ?? 0) > 0;
/** Adding zero turns a negative zero into zero. */
export const withoutNegativeZero = (code: js.Expression): js.Expression => js.binary(code, "+", js.literal(0));
const divides = (a: Operand, b: Operand): js.Expression =>
  js.binary(js.binary(a.code, "%", b.code), "===", js.literal(0));

function onSmall(
  a: Operand,
  b: Operand,
  conditions: js.Expression[],
  code: js.Expression,
  shape: Shape = SMALL,
): FastPath {
  return { test: js.all([isSmall(a), a.code === b.code ? js.literal(true) : isSmall(b), ...conditions]), code, shape };
}

const additive =
  (operator: "+" | "-"): Intrinsic =>
  (a, b) => {
    const result = js.binary(a.code, operator, b.code);
    return onSmall(a, b, [isSafe(result)], result);
  };

const multiply: Intrinsic = (a, b) => {
  const product = js.binary(a.code, "*", b.code);
  return onSmall(
    a,
    b,
    [isSafe(product)],
    isPositiveConstant(a) || isPositiveConstant(b) || a.code === b.code ? product : withoutNegativeZero(product),
  );
};

/** A square, or a power of two literals such as `2**32`. */
const power: Intrinsic = (a, b) => {
  const [base, exponent = -1] = [constant(a), constant(b)];
  if (base === undefined && exponent === 2) return multiply(a, a);
  const value = base !== undefined && exponent >= 0 && exponent < 53 ? Number(BigInt(base) ** BigInt(exponent)) : NaN;
  return Number.isSafeInteger(value) ? { ...number(value), test: js.literal(true) } : { ...a, test: js.literal(false) };
};

const comparison =
  (operator: "<" | ">" | "<=" | ">="): Intrinsic =>
  (a, b) =>
    onSmall(a, b, [], js.binary(a.code, operator, b.code), BOOL);
const bitwise =
  (operator: "&" | "|" | "^"): Intrinsic =>
  (a, b) =>
    onSmall(a, b, [fitsInt32(a), fitsInt32(b)], js.binary(a.code, operator, b.code));
/** JavaScript keeps the low 32 bits of any safe integer, so only the mask has to fit in them. */
const masked: Intrinsic = (a, b) => onSmall(a, b, [fitsUint32(b)], unsigned(js.binary(a.code, "&", b.code)));
const onWords =
  (operator: "|" | "^"): Intrinsic =>
  (a, b) =>
    onSmall(a, b, [fitsUint32(a), fitsUint32(b)], unsigned(js.binary(a.code, operator, b.code)));
const extreme =
  (name: "min" | "max"): Intrinsic =>
  (a, b) =>
    onSmall(a, b, [], js.callMember(js.id("Math"), name, a.code, b.code));

const BINARY: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>([
  ["+", additive("+")],
  ["-", additive("-")],
  ["*", multiply],
  [
    "/",
    (a, b) => {
      const quotient = js.binary(a.code, "/", b.code);
      return onSmall(a, b, [divides(a, b)], isPositiveConstant(b) ? quotient : withoutNegativeZero(quotient));
    },
  ],
  [
    "//",
    (a, b) => onSmall(a, b, [isAtLeast(b, 1)], js.callMember(js.id("Math"), "floor", js.binary(a.code, "/", b.code))),
  ],
  ["%", (a, b) => onSmall(a, b, [isAtLeast(a, 0), isAtLeast(b, 1)], js.binary(a.code, "%", b.code))],
  ["%%", (a, b) => onSmall(a, b, [isAtLeast(b, 1)], divides(a, b), BOOL)],
  ["**", power],
  ["<", comparison("<")],
  [">", comparison(">")],
  ["<=", comparison("<=")],
  [">=", comparison(">=")],
  ["&", bitwise("&")],
  ["|", bitwise("|")],
  ["^", bitwise("^")],
  [">>", (a, b) => onSmall(a, b, [fitsInt32(a), isAtLeast(b, 0), isBelow(b, 32)], js.binary(a.code, ">>", b.code))],
  [
    "<<",
    (a, b) => {
      const shifted = js.binary(a.code, "*", js.binary(js.literal(1), "<<", b.code));
      return onSmall(a, b, [isAtLeast(b, 0), isBelow(b, 31), isSafe(shifted)], shifted);
    },
  ],
  ["min", extreme("min")],
  ["max", extreme("max")],
]);

/** Tried second, for the unsigned 32-bit words of hashes and generators. */
const ON_WORDS: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>([
  ["&", masked],
  ["|", onWords("|")],
  ["^", onWords("^")],
  [">>", (a, b) => onSmall(a, b, [fitsUint32(a), isAtLeast(b, 0), isBelow(b, 32)], js.binary(a.code, ">>>", b.code))],
]);

const test =
  (build: (a: Operand) => js.Expression) =>
  (a: Operand): FastPath =>
    onSmall(a, a, [], build(a), BOOL);

const UNARY: ReadonlyMap<string, (a: Operand) => FastPath> = new Map([
  ["inc", (a) => additive("+")(a, number(1))],
  ["dec", (a) => additive("-")(a, number(1))],
  ["neg", (a) => onSmall(a, a, [], js.binary(js.literal(0), "-", a.code))],
  ["sqr", (a) => multiply(a, a)],
  ["abs", (a) => onSmall(a, a, [], js.callMember(js.id("Math"), "abs", a.code))],
  ["is_even", test((a) => js.binary(js.binary(a.code, "&", js.literal(1)), "===", js.literal(0)))],
  ["is_odd", test((a) => js.binary(js.binary(a.code, "&", js.literal(1)), "===", js.literal(1)))],
  ["is_zero", test((a) => js.binary(a.code, "===", js.literal(0)))],
]);

type ArrayIntrinsic = (array: js.Expression, argument: js.Expression) => Operand;

const lengthOf = (array: js.Expression): js.Expression => js.member(array, "length");
const push: ArrayIntrinsic = (array, value) => ({
  code: js.sequence([js.callMember(array, "push", value), array]),
  shape: ARRAY,
});

/** By name and number of arguments. No subtype of Array overrides these. */
const ON_ARRAYS: ReadonlyMap<string, ArrayIntrinsic> = new Map<string, ArrayIntrinsic>([
  ["len 0", (array) => ({ code: lengthOf(array), shape: SMALL })],
  ["end 0", (array) => ({ code: js.binary(lengthOf(array), "-", js.literal(1)), shape: SMALL })],
  ["pop 0", (array) => ({ code: js.callMember(array, "pop"), shape: ANY })],
  ["push 1", push],
  ["append 1", push],
  ["<< 1", push],
]);

export function hasIntrinsic(name: string, argumentCount: number): boolean {
  return (
    ON_ARRAYS.has(`${name} ${argumentCount}`) || (argumentCount < 2 && (argumentCount === 0 ? UNARY : BINARY).has(name))
  );
}

/** In the order to try them. The operands must be simple. */
export function fastPathsOf(name: string, receiver: Operand, argument: Operand | undefined): FastPath[] {
  const onIntegers = argument ? BINARY.get(name)?.(receiver, argument) : UNARY.get(name)?.(receiver);
  const onArrays = ON_ARRAYS.get(`${name} ${argument ? 1 : 0}`)?.(receiver.code, (argument ?? receiver).code);
  const onWord = argument && ON_WORDS.get(name)?.(receiver, argument);
  return [onArrays && { ...onArrays, test: isArray(receiver) }, onIntegers, onWord].filter(
    (path) => path !== undefined,
  );
}
