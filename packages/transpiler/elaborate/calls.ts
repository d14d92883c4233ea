// Calls of methods, which include nearly all operators, and of functions.
import * as ir from "../ir/build.js";
import { type Expr, Label } from "../ir/nodes.js";
import { Steps } from "../ir/steps.js";
import { BLOCK, INSTANCE, MANY, UNKNOWN } from "../ir/types.js";
import { takesBlock } from "../library/table.js";
import { flattenGroups, type Node, type Of, unwrap } from "../syntax/tree.js";
import type { Elaboration } from "./context.js";
import { elaborate } from "./expression.js";
import { freeJumps, immediateBlock, loopsOverBlock } from "./free-jumps.js";
import { arrayOf, inOrder, ordered } from "./operands.js";
import { elaborateWaiting } from "./waiting.js";

/** The operators that the language defines between any two values, `nil` included. */
const COMPARISONS: ReadonlyMap<string, (left: Expr, right: Expr) => Expr> = new Map([
  ["==", (left: Expr, right: Expr) => ir.compare("==", left, right)],
  ["!=", (left, right) => ir.not(ir.runtime("equals", left, right))],
  ["<=>", (left, right) => ir.compare("<=>", left, right)],
  ["~~", (left, right) => ir.compare("~~", left, right)],
  ["!~", (left, right) => ir.not(ir.truth(ir.compare("~~", left, right)))],
]);

/** `name(x, y)`, with no function of that name, is `x.name(y)`. There the receiver is the first of all the values. */
export function elaborateCall(cx: Elaboration, node: Of<"Call" | "PrefixCall">): Expr {
  const { name } = node;
  const waiting = cx.survey.waits ? elaborateWaiting(cx, node) : undefined;
  if (waiting) return waiting;
  if (node.kind === "PrefixCall") return sendWith(cx, name, flattenGroups(node.args), 0, undefined, "all");
  const comparison = node.args.length === 1 ? COMPARISONS.get(name) : undefined;
  if (comparison) {
    const steps = new Steps();
    const [left, right] = inOrder(cx, steps, [node.receiver, node.args[0]], () => "last");
    return steps.then(comparison(left, right));
  }
  const receiver = unwrap(node.receiver);
  if (name === "new" && receiver.kind === "Variable" && cx.survey.isFixedClass(receiver.variable))
    return elaborateInvoke(cx, { callee: receiver, args: node.args });
  const immediate = immediateBlock(node);
  if (immediate) cx.blockRoles.set(immediate, "immediate");
  return sendWith(cx, name, [receiver, ...flattenGroups(node.args)], 0);
}

/**
 * A `send`. `nodes` are its operands from the position `offset` on, and `complete` may add the earlier ones.
 *
 * To a method of the library that loops, each call of a block is a round: `next` ends that call, and `break` the
 * method. To a method of the program's own, a block is like any other code, and its jumps go to the running loop.
 */
export function sendWith(
  cx: Elaboration,
  name: string,
  nodes: readonly Node[],
  offset: number,
  complete?: (steps: Steps, operands: Expr[]) => Expr[],
  receiverWant: "last" | "all" = "last",
): Expr {
  const loops = (cx.facts.hasLooseJumps || nodes.some(({ kind }) => kind === "Block")) && loopsOverBlock(name);
  const mayBeOwn = cx.facts.methods.has(name);
  let breaks = false;
  for (const node of loops ? nodes : []) {
    if (node.kind !== "Block") continue;
    const jumps = freeJumps(node.body);
    breaks ||= jumps.has("break");
    if (!mayBeOwn || !jumps.has("next")) cx.blockRoles.set(node, "callback");
  }
  const steps = new Steps();
  const own = inOrder(cx, steps, nodes, (i) => (i + offset === 0 ? receiverWant : "all"));
  const operands = complete?.(steps, own) ?? own;
  const isStored = (i: number): boolean =>
    (operands[i].type & BLOCK) !== 0 &&
    i >= offset &&
    (i > 0 || cx.survey.storesJumps) &&
    !cx.blockRoles.has(nodes[i - offset]) &&
    takesBlock(name, i);
  const stored = loops && cx.facts.hasLooseJumps ? operands.map((_, i) => isStored(i)) : [];
  const call = steps.then(
    ir.send(name, stored.includes(true) ? asRounds(steps, operands, stored, mayBeOwn) : operands),
  );
  return breaks && !mayBeOwn ? ir.block(new Label("break"), call, UNKNOWN, "break") : call;
}

/** Makes a `next` end the call of each operand that `isStored`, if it is a block and the method is the library's. */
function asRounds(steps: Steps, operands: readonly Expr[], isStored: readonly boolean[], mayBeOwn: boolean): Expr[] {
  const asRound = (operand: Expr): Expr => ir.typed(ir.runtime("endingOnNext", operand), operand.type);
  if (!mayBeOwn) return operands.map((operand, i) => (isStored[i] ? asRound(operand) : operand));
  const saved = operands.map((operand) => steps.save(operand));
  const isOwn = (): Expr => ir.is(saved[0]().type & MANY ? ir.first(saved[0]()) : saved[0](), INSTANCE);
  return saved.map((use, i) => (isStored[i] ? ir.choose(isOwn(), use(), asRound(use())) : use()));
}

export function elaborateInvoke(cx: Elaboration, node: Pick<Of<"Invoke">, "callee" | "args">): Expr {
  const callee = unwrap(node.callee);
  if (callee.kind === "Block") cx.blockRoles.set(callee, "immediate");
  const steps = new Steps();
  const operands = inOrder(cx, steps, [callee, ...flattenGroups(node.args)], (i) => (i === 0 ? "last" : "all"));
  return steps.then(ir.invoke(operands));
}

export function elaborateComputedCall(cx: Elaboration, { receiver, method, args }: Of<"ComputedCall">): Expr {
  const steps = new Steps();
  const parts = [elaborate(cx, receiver, "last"), elaborate(cx, method, "last"), arrayOf(cx, args)];
  return steps.then(ir.runtime("sendNamed", ...ordered(cx, steps, [receiver, method], parts)));
}

export function elaborateSuperCall(cx: Elaboration, { owner, receiver, name, args }: Of<"SuperCall">): Expr {
  const object = elaborate(cx, receiver, "last");
  return ir.runtime("sendToAncestor", object, elaborate(cx, owner, "last"), ir.constant(name), arrayOf(cx, args));
}
