/** What an expression may give, as a set of bits. With no bits, it never finishes. */
export type Type = number;

export const NEVER = 0;
export const NIL = 1;
export const BOOL = 2;
/** An integer held in a JavaScript `number`. */
export const SMALL = 4;
export const BIG = 8;
/** A rational, a float or a complex number. */
export const FRACTION = 16;
/** A String that is written out in the source. If it names a method, the linker can find that name. */
export const LITERAL = 32;
/** Any other String. */
export const BUILT = 64;
export const PLAIN_ARRAY = 128;
/** A Pair, a Vector or a Matrix. */
export const ARRAY_SUBTYPE = 256;
/** A Hash itself, and not a Set or a Bag. */
export const HASH = 512;
export const BLOCK = 1024;
/** A RangeNumber. */
export const RANGE = 2048;
/** An object of one of the program's classes. */
export const INSTANCE = 4096;
/** Any other object, types included. */
export const OTHER = 8192;
/** A `List` of no values or of several. The other bits then describe its members too. */
export const MANY = 16384;

export const INT = SMALL | BIG;
export const NUM = INT | FRACTION;
export const STRING = LITERAL | BUILT;
export const ARRAY = PLAIN_ARRAY | ARRAY_SUBTYPE;
/** Values that have one form each, so that JavaScript's `===` compares them. */
export const PRIMITIVE = NIL | BOOL | INT | STRING;
/** Any one value. */
export const ANY = MANY - 1;
/** Any number of values. */
export const UNKNOWN = ANY | MANY;

export function isOnly(type: Type, allowed: Type): boolean {
  return (type & ~allowed) === 0;
}

/** Like `isOnly`, but false of an expression that never finishes, about which nothing is worth concluding. */
export function isSurely(type: Type, allowed: Type): boolean {
  return type !== NEVER && isOnly(type, allowed);
}

/** The type of one value taken from a result. An empty list gives `nil`. */
export function single(type: Type): Type {
  return type & MANY ? (type & ~MANY) | NIL : type;
}

/** The built-in type that has the methods of such a value. */
export const TYPE_NAMES: readonly (readonly [Type, string])[] = [
  [ARRAY, "Array"],
  [STRING, "String"],
  [NUM, "Number"],
  [HASH, "Hash"],
  [BLOCK, "Block"],
  [RANGE, "RangeNumber"],
  [BOOL, "Bool"],
];

const WORDS: readonly (readonly [Type, string])[] = [
  [ANY, "any"],
  [NUM, "num"],
  [INT, "int"],
  [SMALL, "small"],
  [BIG, "big"],
  [FRACTION, "fraction"],
  [STRING, "string"],
  [LITERAL, "literal"],
  [BUILT, "string"],
  [ARRAY, "array"],
  [PLAIN_ARRAY, "plain-array"],
  [ARRAY_SUBTYPE, "array-subtype"],
  [HASH, "hash"],
  [BLOCK, "block"],
  [RANGE, "range"],
  [INSTANCE, "instance"],
  [OTHER, "other"],
  [BOOL, "bool"],
  [NIL, "nil"],
];

/** For example `int|nil`, or `any…` for any number of values. */
export function describeType(type: Type): string {
  const words: string[] = [];
  let left = type;
  for (const [bits, word] of WORDS) {
    if ((left & bits) !== bits) continue;
    words.push(word);
    left &= ~bits;
  }
  return (words.join("|") || (type & MANY ? "" : "never")) + (type & MANY ? "…" : "");
}
