// Writes the meta-operators on Arrays as loops, where the operator is a send like any other: `a »+» 1`, `a ~Z* b`.
import * as ir from "../ir/build.js";
import type { Expr, Of } from "../ir/nodes.js";
import { type Facts, isRedefined } from "../ir/program.js";
import { narrowed, Steps, temporary, type Use } from "../ir/steps.js";
import { ANY, ARRAY, MANY, PLAIN_ARRAY, SMALL } from "../ir/types.js";
import { isOverriddenByArraySubtype, resolveBuiltIn } from "../library/table.js";

interface Parts {
  readonly array: Use;
  /** The operands after the operator's name. */
  readonly operands: readonly Use[];
  /** Adds the operator's values to the result. */
  apply(...args: Expr[]): Expr;
}

/** When the loop does as the method does, and the loop. */
type Form = (parts: Parts) => readonly [tests: Expr[], loop: Expr];

const lengthOf = (array: Use): Expr => ir.member(array(), "length", SMALL);

function forEach(walk: "array" | "indices", array: Use, body: (element: Expr, position: Expr) => Expr): Expr {
  const [element, position] = [temporary(ANY), temporary(SMALL)];
  return ir.each(walk, array(), element, body(ir.get(element), ir.get(position)), position);
}

const inPairs: Form = ({ array, operands: [other], apply }) => [
  [ir.is(other(), ARRAY), ir.operate(lengthOf(array), "===", lengthOf(other))],
  forEach("indices", array, (element, position) =>
    apply(element, ir.subscript("[]", narrowed(other, ARRAY)(), [position])),
  ),
];

const mapping: Form = ({ array, operands, apply }) => [
  operands.map((operand) => ir.not(ir.is(operand(), MANY))),
  forEach("array", array, (element) => apply(element, ...operands.map((operand) => operand()))),
];

/** By the method's export and its number of operands. */
const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ["Array$mapOperator 2", mapping],
  ["Array$mapOperator 3", mapping],
  [
    "Array$reversedMapOperator 3",
    ({ array, operands: [left], apply }) => [
      [ir.not(ir.is(left(), MANY))],
      forEach("array", array, (element) => apply(left(), element)),
    ],
  ],
  ["Array$unrollOperator 3", inPairs],
  ["Array$zipOperator 3", inPairs],
]);

export function expandOperators(node: Expr, facts: Facts): Expr | undefined {
  if (node.op !== "send" || node.args.length < 2 || facts.hasLooseJumps) return undefined;
  const [receiver, operator] = node.args;
  if (operator.op !== "const" || typeof operator.value !== "string" || operator.value === "" || receiver.type & MANY)
    return undefined;
  const form = FORMS.get(`${resolveBuiltIn("Array", node.name)?.exportName} ${node.args.length}`);
  return form && !isRedefined(facts, node.name) ? expanded(node, operator.value, form) : undefined;
}

function expanded({ name, args: [receiver, , ...others] }: Of<"send">, operator: string, form: Form): Expr {
  const [steps, inner] = [new Steps(), new Steps()];
  const [array, ...operands] = [receiver, ...others].map((operand) => steps.save(operand));
  const results = inner.save(ir.array([]));
  const [tests, loop] = form({ array, operands, apply: (...args) => ir.append(results(), ir.send(operator, args)) });
  inner.add(loop);
  const suits = ir.all([ir.is(array(), isOverriddenByArraySubtype(name) ? PLAIN_ARRAY : ARRAY), ...tests]);
  const general = ir.send(name, [array(), ir.constant(operator), ...operands.map((operand) => operand())]);
  return steps.then(ir.choose(suits, inner.then(ir.runtime("alike", array(), results())), general, true));
}
