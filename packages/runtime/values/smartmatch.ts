// `~~`, whose meaning depends on the types of both sides.
import { ArrayType, HashType, RangeType, RegexType } from "../model/built-in-types.js";
import { Type } from "../model/type.js";
import { last, SidefObject, type Value } from "../model/value.js";
import { isNum } from "../math/tower.js";
import { truthy } from "./coercions.js";
import { equals } from "./compare.js";
import { ask } from "./dispatch.js";
import { Pattern } from "./pattern.js";
import { typeOf } from "./type-of.js";

type Family = "array" | "hash" | "regex" | "range" | "other";

function familyOf(value: Value): Family {
  if (typeof value !== "object") return "other";
  const type = typeOf(value);
  return type.isA(ArrayType)
    ? "array"
    : type === RegexType
      ? "regex"
      : type.isA(HashType)
        ? "hash"
        : type.isA(RangeType)
          ? "range"
          : "other";
}

/** Whether the value is of the kind that the range counts through. */
function suits(range: Value, value: Value): boolean {
  return typeOf(range as Type).name === "RangeString" ? typeof value === "string" : isNum(value);
}

/** A collection or a regex on one side, and a single value on the other. */
function matchOne(pattern: Value, family: Family, value: Value): Value {
  if (family === "regex") return truthy(ask(pattern, "match", value));
  return family === "hash" ? ask(pattern, "exists", value) : ask(pattern, "contains", value);
}

export function smartmatch(a: Value, b: Value): Value {
  return typeof a === "string" && b instanceof Pattern ? b.test(a) : matchByTypes(operandOf(a), operandOf(b));
}

/** A JavaScript object matches as its kin does. A Set does so as its elements, where the program has no Set type. */
function operandOf(value: Value): Value {
  if (!(value instanceof SidefObject) || !value.kin) return value;
  return value.kin() ?? ("tag" in value && value.tag === "Set" ? value.elements() : value);
}

function matchByTypes(a: Value, b: Value): Value {
  if (typeof b !== "object" && typeof b !== "function" && typeof a !== "object") return a === b;
  if (b instanceof Type) return a instanceof Type ? a === b : a !== undefined && typeOf(a).isA(b);
  if (a instanceof Type) return b !== undefined && a.isA(typeOf(b));
  const [left, right] = [familyOf(a), familyOf(b)];
  if (right === "range" && suits(b, a)) return ask(b, "contains", a);
  if (left === "range" && suits(a, b)) return ask(a, "contains", b);
  if (left === right && left !== "other" && (left !== "array" || typeOf(a as Value[]) === typeOf(b as Value[])))
    return equals(a, b);
  if (left === "other" && right !== "other" && right !== "range") return matchOne(b, right, a);
  switch (`${left} ${right}`) {
    case "array regex":
      return ask(a, "match", b);
    case "regex array":
      return ask(b, "match", a);
    case "hash regex":
      return ask(ask(a, "keys"), "match", b);
    case "regex hash":
      return ask(ask(b, "keys"), "match", a);
    case "array hash":
      return ask(ask(b, "keys"), "contains_all", a);
    case "hash array":
      return ask(b, "contains_all", ask(a, "keys"));
  }
  if (left !== "other" && left !== "range" && left !== right) return matchOne(a, left, b);
  if (right !== "other" && right !== "range") return matchOne(b, right, a);
  return typeof b === "function" && typeof a !== "function" ? last(b(a)) : equals(a, b);
}

/** The test of `when`. A `nil` subject matches anything, and a `nil` pattern nothing else. */
export function matchesWhen(subject: Value, pattern: Value): boolean {
  return subject === undefined || (pattern !== undefined && truthy(smartmatch(subject, pattern)));
}
