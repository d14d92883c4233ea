// Matching a call's arguments to an overload, where the compiler can see both.
import * as ir from "./build.js";
import type { Demand, Expr, Formal } from "./nodes.js";
import type { Use } from "./steps.js";
import { copy } from "./traverse.js";
import { ANY, ARRAY, BLOCK, BOOL, HASH, INSTANCE, NUM, OTHER, STRING, type Type } from "./types.js";

/** For each formal, the indices of the arguments that it takes; `undefined` if the call cannot suit. */
export function bind(formals: readonly Formal[], names: readonly (string | undefined)[]): number[][] | undefined {
  if (names.some((given) => given !== undefined && !formals.some(({ name }) => name === given))) return undefined;
  const bound = formals.map(({ name }) => (names.includes(name) ? [names.lastIndexOf(name)] : []));
  const positional = names.flatMap((name, i) => (name === undefined ? i : []));
  for (const [index, { rest, isOptional }] of formals.entries()) {
    if (bound[index].length === 0) bound[index] = positional.splice(0, rest ? Infinity : 1);
    if (bound[index].length === 0 && !rest && !isOptional) return undefined;
  }
  return positional.length === 0 ? bound : undefined;
}

export function namesOf(args: readonly Expr[]): (string | undefined)[] {
  return args.map((arg) => (arg.op === "named" ? arg.name : undefined));
}

/** The bits that certainly belong to a built-in type, and those of its subtypes: a Mod is a Number, a File a String. */
export const BITS_OF_TYPE: ReadonlyMap<string, { readonly certain: Type; readonly possible: Type }> = new Map([
  ["Number", { certain: NUM, possible: OTHER }],
  ["String", { certain: STRING, possible: OTHER }],
  ["Array", { certain: ARRAY, possible: OTHER }],
  ["Hash", { certain: HASH, possible: OTHER }],
  ["Bool", { certain: BOOL, possible: OTHER }],
  ["Block", { certain: BLOCK, possible: OTHER }],
]);

/** The name of the built-in type that the expression is, if it is one. */
export function builtInTypeOf(node: Expr): string | undefined {
  return node.op === "runtime" && node.use === "value" && node.name.endsWith("Type")
    ? node.name.slice(0, -4)
    : undefined;
}

/** The bits of the values that may pass `isA` for the type. A type passes for itself, which is why OTHER always may. */
export function bitsAdmittedBy(type: Expr): Type {
  const bits = BITS_OF_TYPE.get(builtInTypeOf(type) ?? "");
  if (bits) return bits.certain | bits.possible;
  return type.op === "get" && type.local.signature?.kind === "class" ? INSTANCE | OTHER : ANY;
}

export function demandTest(demand: Demand, value: Use): Expr {
  switch (demand.kind) {
    case "type":
      return ir.runtime("isA", value(), copy(demand.type));
    case "subset":
      return ir.runtime("inSubset", value(), copy(demand.type));
    case "constant":
      return ir.runtime("equals", value(), copy(demand.value));
    case "guard":
      return ir.call([ir.get(demand.test), value()], BOOL);
  }
}
