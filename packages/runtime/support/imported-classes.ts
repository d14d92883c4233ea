// Inheriting from a class of another module, whose defaults and tests only that module can run.
import { fail } from "../model/errors.js";
import type { Value, Values } from "../model/value.js";
import { UserClass } from "../values/instance.js";
import type { Overload } from "../values/signature.js";
import { describeType } from "../values/type-of.js";

function constructorOf(type: Value): Overload {
  const overload = type instanceof UserClass ? type.construct?.signature?.overloads[0] : undefined;
  return overload ?? fail(`cannot inherit from ${describeType(type)}`, "a parent must be a class whose module has run");
}

export function parentAccepts(type: Value, name: string, value: Value): boolean {
  const parameter = constructorOf(type).parameters?.find((each) => each.name === name);
  return Boolean((parameter?.isOfType?.(value) ?? true) && (parameter?.accepts?.(value) ?? true));
}

let isPartWanted = false;

/** A constructor asks this before anything else. If so, it does not run `init`, which the heir will. */
export function buildsPart(): boolean {
  const answer = isPartWanted;
  isPartWanted = false;
  return answer;
}

/** An object of the parent, for the heir to copy its attributes from. */
export function inheritedPart(type: Value, given: [string, Value][]): Values {
  const { parameters = [], body } = constructorOf(type);
  const values = new Map(given);
  isPartWanted = true;
  try {
    return body(...parameters.map(({ name, rest }) => values.get(name) ?? (rest && [])));
  } finally {
    isPartWanted = false;
  }
}
