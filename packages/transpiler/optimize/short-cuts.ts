// Writes the usual case of an operation in place, behind a test, and keeps the operation for every other case. Each
// site tests for itself, which keeps the engine's feedback for one site apart from every other's.
import * as ir from "../ir/build.js";
import type { Expr, Of } from "../ir/nodes.js";
import { type Facts, isRedefined, isUserMethod, type Program } from "../ir/program.js";
import { Steps, type Use } from "../ir/steps.js";
import { INSTANCE, NEVER } from "../ir/types.js";
import { builtInMethods, isOverriddenByArraySubtype, resolveBuiltIn } from "../library/table.js";
import { evaluated } from "./operands.js";
import * as comparisons from "./rules/comparisons.js";
import * as containers from "./rules/containers.js";
import { NUMBER_RULES } from "./rules/numbers.js";
import type { Rule } from "./rules/rule.js";
import { LONGEST_SLICE } from "./split-stores.js";

const METHOD_RULES = new Map([...containers.CONTAINER_RULES, ...NUMBER_RULES]);

/** Whether an object that answers to the name certainly does so with an attribute. */
function isOnlyAttribute(facts: Facts, name: string): boolean {
  return facts.attributes.has(name) && !facts.methods.has(name) && !facts.isOpen;
}

function ruleForSend({ name, args, type }: Of<"send">, facts: Facts): Rule | undefined {
  if (args.length === 0 || isRedefined(facts, name) || args.some(({ op }) => op === "named")) return undefined;
  if (
    args.length === 2 &&
    resolveBuiltIn("Object", name)?.exportName === "Object$kindOf" &&
    builtInMethods(name).length === 1 &&
    !isUserMethod(facts, name)
  )
    return comparisons.kindOf;
  if (args.length === 1 && args[0].type & INSTANCE && isOnlyAttribute(facts, name))
    return (object) => containers.readAttribute(name, type, object);
  const types = isOverriddenByArraySubtype(name) ? ["Number"] : ["Number", "Array"];
  const rules = types.flatMap(
    (each) => METHOD_RULES.get(`${resolveBuiltIn(each, name)?.exportName} ${args.length}`) ?? [],
  );
  return rules.length > 0 ? (...operands) => rules.flatMap((rule) => rule(...operands)) : undefined;
}

function ruleFor(node: Expr, facts: Facts): Rule | undefined {
  const isPlain = (operator: string): boolean => !isRedefined(facts, operator);
  switch (node.op) {
    case "send":
      return ruleForSend(node, facts);
    case "compare":
      return isPlain(node.operator)
        ? { "==": comparisons.equality, "<=>": comparisons.order, "~~": undefined }[node.operator]
        : undefined;
    case "truth":
      return comparisons.truth;
    case "runtime":
      if (node.use !== "call") return undefined;
      if (node.name === "isA") return comparisons.membership;
      if (node.name === "order") return isPlain("<=>") ? comparisons.order : undefined;
      return !isPlain("==")
        ? undefined
        : node.name === "equals"
          ? comparisons.equality
          : node.name === "matchesWhen"
            ? comparisons.match
            : undefined;
    case "subscript":
      if (node.brackets === "{}")
        return node.args.length === 2 ? (container, key) => containers.readEntry(node.type, container, key) : undefined;
      return node.args.length > 1 && node.args.length <= LONGEST_SLICE + 1
        ? (array, ...indices) => containers.readElements(node.type, array, ...indices)
        : undefined;
    case "store":
      if (node.args.length !== 3) return undefined;
      return node.brackets === "{}"
        ? containers.writeEntry
        : (value, array, index) => [containers.writeElement(value, array, index)];
    case "setAttribute":
      return node.args[0].type & INSTANCE
        ? (object, value) => containers.writeAttribute(node.name, object, value, isOnlyAttribute(facts, node.name))
        : undefined;
    default:
      return undefined;
  }
}

/** `isHot` if the code may run more than once. Elsewhere only a short cut that needs no test is worth its length. */
function withShortCuts(node: Expr, rule: Rule, isHot: boolean): Expr | undefined {
  const steps = new Steps();
  const isValue = (operand: Expr): boolean => operand.op === "runtime" && operand.use === "value";
  const saved = evaluated(
    steps,
    node.args.map((operand) => (isValue(operand) ? ir.nil() : operand)),
  );
  const operands = node.args.map((operand, i): Use => (isValue(operand) ? () => ({ ...operand }) : saved[i]));
  const cuts = rule(...operands).map(({ when, code }) => ({ test: ir.all(when), code }));
  const open = cuts.filter(({ test }) => test.op !== "const" || test.value);
  if (open.length === 0 || (!isHot && open[0].test.op !== "const")) return undefined;
  const general: Expr = Object.assign({ ...node }, { args: operands.map((use) => use()) });
  const choice = open.reduceRight((otherwise, { test, code }) => ir.choose(test, code, otherwise, true), general);
  return steps.then(ir.typed(choice, choice.type & node.type || choice.type));
}

export function addShortCuts(program: Program): void {
  const visit = (node: Expr, isAroundHot: boolean): Expr => {
    if (node.isRare) return node;
    // What only leads to an error runs at most once for each error.
    const isHot = isAroundHot && !(node.op === "runtime" && node.type === NEVER);
    const args: Expr[] = node.args;
    const repeats = node.op === "closure" || node.op === "loop" || node.op === "count" || node.op === "each";
    for (let i = 0; i < args.length; i++)
      args[i] = visit(args[i], isHot || (repeats && (i > 0 || node.op === "closure" || node.op === "loop")));
    if (node.op === "seq") return args.some(({ op }) => op === "seq") ? ir.located(ir.seq(args), node.at) : node;
    const rule = ruleFor(node, program.facts);
    const replacement = rule && withShortCuts(node, rule, isHot);
    return replacement ? ir.located(replacement, node.at) : node;
  };
  program.body = visit(program.body, false);
}
