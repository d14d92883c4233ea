import { ArrayType, BlockType, BoolType, NumberType, StringType } from "../model/built-in-types.js";
import type { Type } from "../model/type.js";
import type { Value } from "../model/value.js";

export function typeOf(value: Exclude<Value, undefined>): Type {
  switch (typeof value) {
    case "object":
      return (value as { type?: Type }).type ?? ArrayType;
    case "string":
      return StringType;
    case "boolean":
      return BoolType;
    case "function":
      return BlockType;
    default:
      return NumberType;
  }
}

export function isA(value: Value, type: Type): boolean {
  return value !== undefined && typeOf(value).isA(type);
}

/** The type of a value as an error message names it: "nil", "a String", "an Array". */
export function describeType(value: Value): string {
  if (value === undefined) return "nil";
  const type = typeOf(value);
  return type === value ? `the type ${type.name}` : withArticle(type.name);
}

export function withArticle(typeName: string): string {
  return `${/^[AEIO]/.test(typeName) ? "an" : "a"} ${typeName}`;
}
