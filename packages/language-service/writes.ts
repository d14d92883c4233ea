// Where each variable of a program gets its values.
import type { Variable } from "../transpiler/syntax/scope.js";
import { flattenGroups, type Node, type Of, type Parameter, unwrap } from "../transpiler/syntax/tree.js";
import { type Analysis, append, once } from "./analysis.js";

export type Write =
  | { readonly kind: "value"; readonly node: Node }
  /** The variable of a loop, or of a block that is given each element. */
  | { readonly kind: "element"; readonly node: Node }
  /** `node` names a type, which a parameter demands or whose method has this `self`. */
  | { readonly kind: "instance"; readonly node: Node }
  | { readonly kind: "rest"; readonly type: "Array" | "Hash" }
  | { readonly kind: "unknown" };

export interface Writes {
  readonly of: ReadonlyMap<Variable, readonly Write[]>;
  /** The variables whose elements stay as they were written, since they are only ever read by subscript or walked. */
  readonly sealed: (variable: Variable) => boolean;
}

/** These give their block one element at a time. */
const WALKS = new Set(
  "each map grep sum_by prod_by all any none sort_by min_by max_by first_by count_by group_by uniq_by".split(" "),
);
/** These read an Array, and keep no hold on it. */
const READS = new Set("len end join first last min max sum prod sort reverse flip uniq contains is_empty".split(" "));

const UNKNOWN: Write = { kind: "unknown" };

function ofParameter({ type, rest }: Parameter): Write | undefined {
  if (rest) return { kind: "rest", type: rest === "*" ? "Array" : "Hash" };
  return type && { kind: "instance", node: type };
}

/** The operands that the node only looks into. */
function readBy(node: Node): readonly Node[] {
  if (node.kind === "Call") return WALKS.has(node.name) || READS.has(node.name) ? [node.receiver] : [];
  if (node.kind === "For") return node.loops.map(({ source }) => source);
  return node.kind === "Subscript" ? [node.target] : node.kind === "Print" ? node.args : [];
}

export const writesIn = once(({ nodes, parameters, attributes }: Analysis): Writes => {
  const of = new Map<Variable, Write[]>();
  const given = new Map<Variable, Write>();
  const [reads, unsealed] = [new Set<Node>(), new Set<Variable>()];
  const store = (target: Node, write: Write): void => {
    const places = flattenGroups([target]);
    for (let place of places) {
      if (place.kind === "Unary") place = unwrap(place.operand);
      const names = place.kind === "Variable" ? [place] : place.kind === "Declare" ? place.names : [];
      for (const { variable } of names) append(of, variable, places.length + names.length === 2 ? write : UNKNOWN);
      while (place.kind === "Subscript") place = unwrap(place.target);
      if (names.length === 0 && place.kind === "Variable") unsealed.add(place.variable);
    }
  };
  const declare = ({ names, value }: Of<"Declare">): void => {
    const values = value ? flattenGroups([value]) : [];
    for (const [i, name] of names.entries()) {
      const node = value ? (values.length === names.length ? values[i] : undefined) : name.initial;
      const write = name.rest ? ofParameter(name) : node ? { kind: "value" as const, node } : value && UNKNOWN;
      if (write && !attributes.has(name.variable)) append(of, name.variable, write);
    }
  };
  const walkOver = (node: Node, [only, ...others]: readonly Parameter[]): void => {
    if (only && others.length === 0) given.set(only.variable, { kind: "element", node });
  };
  for (const node of nodes) {
    for (const operand of readBy(node)) reads.add(unwrap(operand));
    if (node.kind === "Variable" && !reads.has(node)) unsealed.add(node.variable);
    else if (node.kind === "Declare") declare(node);
    else if (node.kind === "Assign" || node.kind === "LogicalAssign")
      store(node.target, { kind: "value", node: node.value });
    else if (node.kind === "Update") store(node.target, { kind: "value", node });
    else if (node.kind === "Unary" && node.operator === "\\") store(node.operand, UNKNOWN);
    else if (node.kind === "Eval") for (const variable of node.visible.values()) append(of, variable, UNKNOWN);
    else if (node.kind === "For") for (const loop of node.loops) walkOver(loop.source, loop.parameters);
    else if (node.kind === "Function" && node.owner)
      given.set(node.body.parameters[0].variable, { kind: "instance", node: node.owner });
    else if (node.kind === "Call" && WALKS.has(node.name) && node.args[0]?.kind === "Block")
      walkOver(node.receiver, node.args[0].body.parameters);
  }
  for (const [variable, parameter] of parameters)
    of.set(variable, [ofParameter(parameter) ?? given.get(variable) ?? UNKNOWN, ...(of.get(variable) ?? [])]);
  for (const [variable, { field }] of attributes) of.set(variable, [ofParameter(field) ?? UNKNOWN]);
  return { of, sealed: (variable) => !unsealed.has(variable) };
});
