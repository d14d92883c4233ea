// Drops what is never used or never runs, and replaces a copy by what it copies.
import { isHarmless, mayWaitFor, mayWrite } from "../analyze/effects.js";
import { countUses } from "../analyze/usage.js";
import * as ir from "../ir/build.js";
import type { Expr, Label, Local, Of } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { isSimple } from "../ir/steps.js";
import { isSmallerThan, walk } from "../ir/traverse.js";
import { fold, foldIf } from "./folding.js";

export function simplify(program: Program): void {
  countUses(program);
  program.body = new Simplifier().visit(program.body, program.isFragment);
}

/** How far ahead the uses of a copy are looked for: in items of its `seq`, and in nodes of each. */
const NEAREST_ITEMS = 6;
const NEAREST_NODES = 80;

/** Operations that may evaluate an operand other than their first later, several times, or not at all. */
const EVALUATES_FIRST_ONLY = new Set<Expr["op"]>(["if", "each", "count", "seq", "remembered"]);
const EVALUATES_NONE_AT_ONCE = new Set<Expr["op"]>(["closure", "define", "loop", "try", "finally", "optional"]);

class Simplifier {
  private readonly copies = new Map<Local, Of<"const" | "get">>();
  /** For each block, whether its values are used, and whether anything exits to it. */
  private readonly blocks = new Map<Label, { readonly isUsed: boolean; hasExit: boolean }>();

  /** If the value is not `isUsed`, what comes back may give any other. */
  visit(node: Expr, isUsed: boolean): Expr {
    return ir.located(this.simplified(node, isUsed), node.at);
  }

  private simplified(node: Expr, isUsed: boolean): Expr {
    const args: Expr[] = node.args;
    switch (node.op) {
      case "get": {
        const source = this.copies.get(node.local);
        if (!isUsed) node.local.reads--;
        return !isUsed
          ? ir.nil()
          : source?.op === "get"
            ? ir.get(source.local, node.type & source.type || node.type)
            : source
              ? ir.constant(source.value)
              : node;
      }
      case "seq":
        return this.sequence(node, isUsed);
      case "if":
        return this.branches(node, isUsed);
      case "block":
        return this.block(node, isUsed);
      case "exit": {
        const block = this.blocks.get(node.label);
        if (block) block.hasExit = true;
        args[0] = this.visit(args[0], block?.isUsed ?? true);
        return node;
      }
      case "set":
        if (node.local.reads === 0) return this.visit(args[0], isUsed);
        break;
      case "optional":
        return isUsed ? this.visit(args[0], true) : ir.nil();
    }
    if (!isUsed && isHarmless(node))
      return node.op === "closure"
        ? ir.nil()
        : ir.seq([ir.nil(), ...args.map((operand) => this.visit(operand, false))]);
    for (let i = 0; i < args.length; i++) args[i] = this.visit(args[i], usesOperand(node, i, isUsed));
    return fold(node) ?? node;
  }

  private branches(node: Of<"if">, isUsed: boolean): Expr {
    const test = this.visit(node.args[0], true);
    const before = test.op === "seq" ? test.args.slice(0, -1) : [];
    const outcome = test.op === "seq" ? test.args[test.args.length - 1] : test;
    const arm = (position: 1 | 2): Expr => this.visit(node.args[position], isUsed);
    const chosen =
      outcome.op === "const"
        ? arm(outcome.value ? 1 : 2)
        : foldIf(ir.located(outcome, test.at), arm(1), arm(2), node, isUsed);
    return before.length === 0 ? chosen : ir.seq([...before.map((step) => ir.located(step, test.at)), chosen]);
  }

  private block(node: Of<"block">, isUsed: boolean): Expr {
    const state = { isUsed, hasExit: false };
    this.blocks.set(node.label, state);
    node.args[0] = this.visit(node.args[0], isUsed);
    return state.hasExit || node.catches ? node : node.args[0];
  }

  private sequence({ args }: Of<"seq">, isUsed: boolean): Expr {
    const items: Expr[] = [];
    args.forEach((item, i) => {
      if (item.op === "let") this.declaration(item, args, i, items);
      else items.push(item.op === "define" ? item : this.visit(item, isUsed && i === args.length - 1));
    });
    // A function may mention what is declared after it.
    for (const item of args) if (item.op === "define") item.args[0] = this.visit(item.args[0], true);
    const flat = ir.seq(items);
    return flat.op === "seq" ? ir.located(ir.seq(withoutNeedlessTemporaries(flat.args)), flat.at) : flat;
  }

  private declaration(node: Of<"let">, siblings: readonly Expr[], position: number, items: Expr[]): void {
    const { local } = node;
    if (local.reads === 0) return void items.push(this.visit(ir.located(node.args[0], node.at), false));
    let value = this.visit(node.args[0], true);
    if (value.op === "seq") {
      for (const step of value.args.slice(0, -1)) items.push(ir.located(ir.located(step, value.at), node.at));
      value = ir.located(value.args[value.args.length - 1], value.at);
    }
    node.args[0] = value;
    const isCopy =
      local.writes === 0 &&
      !local.isExported &&
      !local.isPinned &&
      (value.op === "const" || (value.op === "get" && staysUnchanged(value.local, local, siblings, position)));
    if (!isCopy || (value.op !== "const" && value.op !== "get") || local.signature) return void items.push(node);
    this.copies.set(local, value);
    if (value.op !== "get") return;
    value.local.reads += local.reads - 1;
    value.local.isCaptured ||= local.isCaptured;
    if (value.local.name === "" && !local.role) value.local.name = local.name;
  }
}

function usesOperand(node: Expr, position: number, isUsed: boolean): boolean {
  switch (node.op) {
    case "loop":
    case "each":
      return position === 0;
    case "count":
      return position < 3;
    case "try":
      return isUsed;
    case "finally":
      return isUsed && position === 0;
    default:
      return true;
  }
}

/** Whether the source keeps its value until the last use of the copy, which the item at that position declares. */
function staysUnchanged(source: Local, copy: Local, items: readonly Expr[], position: number): boolean {
  if (source.writes === 0) return true;
  if (copy.isCaptured || copy.name !== "") return false;
  let unseen = copy.reads;
  for (const item of items.slice(position + 1, position + 1 + NEAREST_ITEMS)) {
    if (!isSmallerThan(item, NEAREST_NODES)) return false;
    walk(item, (node) => void (node.op === "get" && node.local === copy && unseen--));
    // A copy of the copy would outlive this proof, unless it is proved in its own turn, as it will be.
    if (mayWrite(unseen === 0 && item.op === "set" ? item.args[0] : item, source)) return false;
    if (unseen === 0) return true;
  }
  return false;
}

/** A temporary that only the next item reads, and before anything else happens, gives way to its value. */
function withoutNeedlessTemporaries(items: readonly Expr[]): Expr[] {
  const kept: Expr[] = [];
  for (let item of items) {
    for (let previous = kept.at(-1); previous?.op === "let"; previous = kept.at(-1)) {
      const { local } = previous;
      const isSingle = local.name === "" && !local.isPinned && local.reads === 1 && local.writes === 0;
      const merged = isSingle ? substituted(item, local, ir.located(previous.args[0], previous.at)) : undefined;
      if (!merged) break;
      kept.pop();
      item = merged;
    }
    kept.push(item);
  }
  return kept;
}

function substituted(node: Expr, local: Local, value: Expr): Expr | undefined {
  if (node.op === "get") return node.local === local ? value : undefined;
  if (
    EVALUATES_NONE_AT_ONCE.has(node.op) ||
    (node.op === "block" && node.catches) ||
    (node.op === "operator" && node.operator === "??")
  )
    return undefined;
  const args: Expr[] = node.args;
  for (let i = 0; i < args.length; i++) {
    const replaced = substituted(args[i], local, value);
    if (replaced) {
      args[i] = replaced;
      return node;
    }
    if (
      EVALUATES_FIRST_ONLY.has(node.op) ||
      !(isSimple(args[i]) || args[i].op === "closure" || args[i].args.length === 0) ||
      !mayWaitFor(args[i], value)
    )
      break;
  }
  return undefined;
}
