// Sidef's methods on the JavaScript objects that have kin in Sidef: typed arrays, Sets, Dates, RegExps and functions.
//
// The types Set and Date are too large to link into every program that could be handed one. So the methods that share
// their names with Array's, or are operators, are written here for JavaScript's own Sets and Dates. Any other name
// makes the linker bring the type.
import { ArrayType, ObjectType } from "../model/built-in-types.js";
import { last, SidefObject, type Value, type Values } from "../model/value.js";
import { toArray, toIndex, toNum } from "../values/coercions.js";
import { compare } from "../values/compare.js";
import { findMethod } from "../values/dispatch.js";
import { doubleOf } from "../math/tower.js";
import { Foreign } from "./foreign-object.js";

type Answer = (() => Values) | undefined;

function answerAsSet(self: Foreign, name: string, args: readonly Value[]): Answer {
  const { toJavaScript, toSidef } = self.boundary;
  const set = self.target as Set<unknown>;
  const setOf = (members: Value): Set<unknown> => new Set(toArray(members).map(toJavaScript));
  const [operand] = args;
  const isCollection = Array.isArray(operand) || (operand instanceof SidefObject && operand.iterate() !== undefined);
  const other = (): Set<unknown> => setOf(isCollection ? operand : [operand]);
  const lacking = (from: Set<unknown>, those: Set<unknown>): unknown[] => [...from].filter((one) => !those.has(one));
  const giving = (members: unknown[]): Value => toSidef(new Set(members));
  const is = (names: string): boolean => names.split(" ").includes(name);
  if (is("| ∪ or union + concat")) return () => giving([...set, ...other()]);
  if (is("& ∩ and intersection")) return () => giving(lacking(set, new Set(lacking(set, other()))));
  if (is("- ∖ sub diff difference")) return () => giving(lacking(set, other()));
  if (is("^ xor symdiff symmetric_difference"))
    return () => giving([...lacking(set, other()), ...lacking(other(), set)]);
  if (is("<= ≤ ⊆ is_subset")) return () => lacking(set, other()).length === 0;
  if (is(">= ≥ ⊇ is_superset")) return () => lacking(other(), set).length === 0;
  if (is("∋ contain contains include includes exists has_key haskey")) return () => set.has(toJavaScript(operand));
  if (is("len length")) return () => set.size;
  if (is("<< append push")) return () => (args.forEach((arg) => set.add(toJavaScript(arg))), self);
  if (is("remove discard")) return () => (set.delete(toJavaScript(operand)) ? operand : undefined);
  const method = ArrayType.lookup(name);
  if (!method) return undefined;
  return () => {
    const elements = self.elements() as Value[];
    const result = method(elements, ...args);
    if (is("map grep select map_2d grep_2d")) return giving([...setOf(last(result))]);
    if (is("shift pop delete_if delete_first_if")) {
      set.clear();
      for (const element of elements) set.add(toJavaScript(element));
    }
    return result === elements && !is("to_a to_array") ? self : result;
  };
}

function answerAsDate(self: Foreign, name: string, [operand]: readonly Value[]): Answer {
  const date = self.target as Date;
  const seconds = (): number => doubleOf(toNum(operand));
  const later = (by: number): Value => self.boundary.toSidef(new Date(Number(date) + Math.round(1000 * by)));
  const isMoment = operand instanceof Foreign || (operand instanceof SidefObject && operand.type.name === "Date");
  const order = (): number => toIndex(compare(self.toNumeric(), toNum(operand)));
  const answers: Record<string, Answer> = {
    "+ add": () => later(seconds()),
    "- sub": () =>
      isMoment ? self.boundary.toSidef((Number(date) - Math.round(1000 * seconds())) / 1000) : later(-seconds()),
    "<=> cmp": order,
    "< lt": () => order() < 0,
    "<= le": () => order() <= 0,
    "> gt": () => order() > 0,
    ">= ge": () => order() >= 0,
    min: () => date.getMinutes(),
  };
  return Object.entries(answers).find(([names]) => names.split(" ").includes(name))?.[1];
}

/**
 * What the object does for a method that it lacks itself, if anything. `receiver` is the object as Sidef holds it.
 * @linked
 */
export function answerAsKin(receiver: SidefObject, self: Foreign, name: string, args: readonly Value[]): Answer {
  const general = ObjectType.lookup(name);
  const asObject: Answer = general && ((): Values => general(receiver, ...args));
  if (/^(?:[=!]=|≠|eq|ne|to_s|to_str|dump|say|print)$/.test(name) && asObject) return asObject;
  const answer = (self.tag === "Set" ? answerAsSet : self.tag === "Date" ? answerAsDate : undefined)?.(
    self,
    name,
    args,
  );
  if (answer) return answer;
  // The Array of a typed array is the typed array, and these are the way to one that can grow.
  if (name === "to_a" || name === "to_array")
    return Symbol.iterator in self.target ? () => [...toArray(self)] : undefined;
  const kin = receiver.kin?.() ?? (!general && ArrayType.lookup(name) ? self.elements() : undefined);
  const method = findMethod(kin, name);
  if (!method) return asObject;
  return () => {
    const result = method(kin, ...args);
    return result === kin ? receiver : result;
  };
}
