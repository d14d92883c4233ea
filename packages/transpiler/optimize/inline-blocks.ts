// Puts a block's body in the place of its call.
import { CALLS_BLOCK } from "../analyze/types/calls.js";
import { countUses } from "../analyze/usage.js";
import * as ir from "../ir/build.js";
import type { Expr, Local, Of } from "../ir/nodes.js";
import { isRedefined, type Program } from "../ir/program.js";
import { canCopy, contains, copy, isSmallerThan, walk } from "../ir/traverse.js";
import { MANY } from "../ir/types.js";

/** A block with several uses is copied only if it has at most this many nodes. */
const LARGEST_COPY = 120;
/** A jump out of a closure is a throw, which costs enough to pay for a larger copy. */
const LARGEST_COPY_WITH_JUMPS = 600;

function leavesEarly(closure: Expr): boolean {
  const inner = new Set<unknown>();
  contains(closure, (node) => node.op === "block" && !inner.add(node.label));
  return contains(closure, (node) => node.op === "jump" || (node.op === "exit" && !inner.has(node.label)));
}

function isWorthCopying(closure: Expr): boolean {
  const fits =
    isSmallerThan(closure, LARGEST_COPY) || (isSmallerThan(closure, LARGEST_COPY_WITH_JUMPS) && leavesEarly(closure));
  return fits && canCopy(closure);
}

export function applied({ parameters, args: [body], at }: Of<"closure">, operands: readonly Expr[]): Expr {
  const bindings = parameters.map((parameter, i) => ir.declare(parameter, operands[i] ?? ir.nil()));
  return ir.seq([...bindings, ...operands.slice(parameters.length), ir.located(body, at)]);
}

export function inlineBlocks(program: Program): boolean {
  countUses(program);
  const declarations = new Map<Local, Of<"let">>();
  let hasChanged = false;

  /** A copy mentions again whatever the block mentions. */
  const copied = (closure: Expr): Expr => {
    const twin = copy(closure);
    walk(twin, (node) => void (node.op === "get" && declarations.has(node.local) && node.local.reads++));
    return twin;
  };

  const bodyFor = (callee: Expr): Expr | undefined => {
    const declaration = callee.op === "get" ? declarations.get(callee.local) : undefined;
    if (!declaration) return callee;
    const [closure] = declaration.args;
    if (declaration.local.reads > 1 && !isWorthCopying(closure)) return undefined;
    // The last use takes the block itself.
    if (--declaration.local.reads > 0) return copied(closure);
    declaration.args[0] = ir.nil();
    return closure;
  };

  // A block is visited where it is declared, before any call of it.
  const visit = (node: Expr): Expr => {
    const args: Expr[] = node.args;
    for (let i = 0; i < args.length; i++) args[i] = visit(args[i]);
    const [callee, ...operands] = args;
    if (
      node.op === "let" &&
      callee.op === "closure" &&
      !callee.hasRest &&
      node.local.writes === 0 &&
      !node.local.isExported
    )
      declarations.set(node.local, node);
    if (node.op === "seq") return args.some(({ op }) => op === "seq") ? ir.located(ir.seq(args), node.at) : node;
    const isCall =
      node.op === "invoke" ||
      (node.op === "send" && args.length > 0 && CALLS_BLOCK.has(node.name) && !isRedefined(program.facts, node.name));
    const closure = isCall && operands.every(({ type }) => !(type & MANY)) ? bodyFor(callee) : undefined;
    if (closure?.op !== "closure" || closure.hasRest) return node;
    hasChanged = true;
    return ir.typed(ir.located(applied(closure, operands), node.at), node.type);
  };

  program.body = visit(program.body);
  return hasChanged;
}
