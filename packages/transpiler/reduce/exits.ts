// Jumps that JavaScript can only make by throwing.
import * as ir from "../ir/build.js";
import { type Expr, type Keyword, type Label, type Local, type Of } from "../ir/nodes.js";
import { temporary } from "../ir/steps.js";
import { OTHER, UNKNOWN } from "../ir/types.js";
import { noValues } from "./values.js";

const thrownFor = (keyword: Keyword): Expr => ir.runtimeValue(keyword === "break" ? "BREAK" : "NEXT");

export const reduceJump = ({ keyword }: Of<"jump">): Expr => ir.raise(thrownFor(keyword));

function catching(body: Expr, token: Expr, result: Expr): Expr {
  const thrown = temporary(OTHER);
  const handler = ir.choose(ir.operate(ir.get(thrown), "!==", token), ir.raise(ir.get(thrown)), result);
  return ir.attempt(body, thrown, handler);
}

/** An exit that leaves a closure throws a token, which each run of its block makes anew. */
export class Exits {
  private readonly tokens = new Map<Label, Local>();
  private readonly crossing = new Set<Expr>();

  constructor(root: Expr) {
    const depths = new Map<Label, number>();
    const visit = (node: Expr, depth: number): void => {
      if (node.op === "block") depths.set(node.label, depth);
      if (node.op === "exit" && depths.get(node.label) !== depth) {
        this.crossing.add(node);
        if (!this.tokens.has(node.label)) this.tokens.set(node.label, temporary(OTHER));
      }
      for (const operand of node.args) visit(operand, node.op === "closure" ? depth + 1 : depth);
    };
    visit(root, 0);
  }

  reduceExit(node: Of<"exit">): Expr | undefined {
    const token = this.crossing.has(node) ? this.tokens.get(node.label) : undefined;
    return token && ir.raise(ir.callMember(ir.get(token), "with", node.args));
  }

  reduceBlock({ label, catches, type, args }: Of<"block">): Expr {
    const token = this.tokens.get(label);
    const body = catches ? catching(args[0], thrownFor(catches), noValues()) : args[0];
    if (!token) return ir.block(label, body, type);
    const guarded = catching(body, ir.get(token), ir.member(ir.get(token), "value", UNKNOWN));
    return ir.seq([ir.declare(token, ir.runtimeNew("Jump")), ir.block(label, guarded, type)]);
  }
}
