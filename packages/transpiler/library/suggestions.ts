import { didYouMean } from "../diagnostics/suggest.js";
import { allMethodNames, builtInMethods, resolveBuiltIn } from "./table.js";

/** A hint for a call of a method that the receiver lacks. `defined` holds the methods that the program gave it. */
export function suggestMethod(name: string, builtInType: string, defined: readonly string[]): string | undefined {
  const isCommon = (type: string): number => Number(["Number", "String", "Array", "Hash"].includes(type));
  const owners = builtInMethods(name)
    .map(({ type }) => type)
    .sort((a, b) => isCommon(b) - isCommon(a));
  if (owners.length > 0)
    return `\`${name}\` is a method of ${owners.slice(0, 4).join(", ")}${owners.length > 4 ? " and others" : ""}`;
  return didYouMean(name, [
    ...defined,
    ...allMethodNames().filter((candidate) => resolveBuiltIn(builtInType, candidate)),
  ]);
}
