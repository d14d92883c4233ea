/** What an expression may give, as a set of bits. No bits means that it never finishes. */
export type Shape = number;

export const NIL = 1;
export const BOOL = 2;
/** An integer held in a JavaScript `number`. */
export const SMALL = 4;
export const BIG = 8;
/** A rational, a float or a complex number. */
export const FRACTION = 16;
export const STRING = 32;
/** An Array, or one of its subtypes. */
export const ARRAY = 64;
export const HASH = 128;
export const BLOCK = 256;
/** A RangeNumber. */
export const RANGE = 512;
export const OTHER = 1024;
/** A `List`: no values, or several. With no other bit, it is certainly one. */
export const MANY = 2048;

export const INT = SMALL | BIG;
export const NUM = INT | FRACTION;
export const ANY = MANY - 1;
export const UNKNOWN = ANY | MANY;

export function isOnly(shape: Shape, allowed: Shape): boolean {
  return (shape & ~allowed) === 0;
}

/** The shape of one value taken from a result. */
export function single(shape: Shape): Shape {
  return shape & MANY ? ANY : shape;
}

/** The built-in types that the bits stand for. A Hash is left out, as it may be a Set or a Bag. */
export const TYPE_OF_BITS: readonly (readonly [Shape, string])[] = [
  [NUM, "Number"],
  [STRING, "String"],
  [ARRAY, "Array"],
  [BOOL, "Bool"],
  [BLOCK, "Block"],
  [RANGE, "RangeNumber"],
];

const SHAPE_OF_RESULT: Readonly<Record<string, Shape>> = {
  undefined: NIL,
  void: NIL,
  never: 0,
  boolean: BOOL,
  true: BOOL,
  number: SMALL,
  bigint: INT,
  Int: INT,
  Exact: NUM,
  Real: NUM,
  Num: NUM,
  Float: FRACTION,
  Complex: FRACTION,
  string: STRING,
  Hash: HASH,
  Block: BLOCK,
  RangeNumber: RANGE,
  Values: UNKNOWN,
  List: UNKNOWN,
};

const declaredShapes = new Map<string, Shape>();

/** From a result type as the runtime's source declares it. */
export function shapeOfDeclared(type: string): Shape {
  if (type.endsWith(")[]") && type.startsWith("(")) return ARRAY;
  const shape =
    declaredShapes.get(type) ??
    type.split("|").reduce((bits, part) => bits | (part.endsWith("]") ? ARRAY : (SHAPE_OF_RESULT[part] ?? ANY)), 0);
  declaredShapes.set(type, shape);
  return shape;
}
