// The shape of a method call's result.
import { builtInMethods, descendsFrom, resolveBuiltIn } from "../library/table.js";
import {
  ANY,
  ARRAY,
  BOOL,
  HASH,
  INT,
  isOnly,
  NIL,
  NUM,
  OTHER,
  type Shape,
  shapeOfDeclared,
  SMALL,
  STRING,
  TYPE_OF_BITS,
  UNKNOWN,
} from "./shape.js";

/** Operators that the language defines for every value, whatever methods it has. */
export const UNIVERSAL_OPERATORS: ReadonlyMap<string, Shape> = new Map([
  ["==", BOOL],
  ["!=", BOOL],
  ["<=>", SMALL | NIL],
  ["~~", ANY],
  ["!~", BOOL],
]);

/** These are declared to give any Value, since their operand may be a Polynomial or the like. */
function arithmeticShape(name: string, receiver: Shape, operand: Shape): Shape | undefined {
  if (name === "+" && isOnly(receiver, STRING)) return STRING;
  if (!isOnly(receiver | operand, NUM)) return undefined;
  if (name === "+" || name === "-" || name === "*") return isOnly(receiver | operand, INT) ? INT : NUM;
  if ((name === "inc" || name === "dec" || name === "neg") && isOnly(receiver, INT)) return INT;
  return name === "/" || name === "%" || name === "**" ? NUM : undefined;
}

/** What the built-in methods of that name give for such a receiver. */
export function builtInResult(name: string, receiver: Shape, operand: Shape): Shape {
  if (receiver === 0) return 0;
  const arithmetic = arithmeticShape(name, receiver, operand);
  if (arithmetic !== undefined) return arithmetic;
  const methods = builtInMethods(name);
  if (methods.length === 0) return UNKNOWN;
  if (receiver & (OTHER | HASH)) return methods.reduce((shape, { returns }) => shape | shapeOfDeclared(returns), 0);
  let shape = 0;
  for (const [bits, type] of TYPE_OF_BITS) {
    if (!(receiver & bits)) continue;
    const candidates = [
      resolveBuiltIn(type, name),
      ...(bits === ARRAY ? methods.filter((method) => descendsFrom(method.type, type)) : []),
    ];
    for (const method of candidates) shape |= method ? shapeOfDeclared(method.returns) : 0;
  }
  return shape;
}

/** The one built-in type that a receiver of this shape has, if the name means the same for all such values. */
export function soleType(receiver: Shape, name: string): string | undefined {
  const type = TYPE_OF_BITS.find(([bits]) => receiver !== 0 && isOnly(receiver, bits))?.[1];
  return type === "Array" && isOverriddenByArraySubtype(name) ? undefined : type;
}

export function isOverriddenByArraySubtype(name: string): boolean {
  return builtInMethods(name).some(({ type }) => type !== "Array" && descendsFrom(type, "Array"));
}
