// Checks the rules that every phase must keep. Tests run it after each pass.
import type { Expr, Label, Local } from "./nodes.js";
import { printExpression } from "./print.js";
import type { Program } from "./program.js";
import { declaredBy } from "./traverse.js";
import { BOOL, isOnly, MANY } from "./types.js";

/** Whether the operand at that position has to be exactly one value. */
function needsOneValue(node: Expr, position: number): boolean {
  switch (node.op) {
    case "set":
    case "let":
      return !(node.local.type & MANY);
    case "each":
      return position === 0 && node.walk !== "sequence";
    case "invoke":
    case "subscript":
    case "append":
      return position === 0;
    case "store":
      return position === 1;
    case "compare":
    case "setAttribute":
    case "builtin":
    case "construct":
    case "call":
      return true;
    default:
      return false;
  }
}

class Verifier {
  private readonly seen = new Set<Expr>();
  private readonly declared = new Set<Local>();
  private readonly visible = new Set<Local | Label>();

  constructor(
    private readonly phase: string,
    given: Iterable<Local>,
  ) {
    for (const local of given) this.visible.add(local);
  }

  private demand(holds: boolean, rule: string, node: Expr): void {
    if (!holds) throw new Error(`after ${this.phase}: ${rule}, in\n${printExpression(node).slice(0, 2000)}`);
  }

  check(node: Expr, parent?: Expr): void {
    this.demand(!this.seen.has(node), "a node stands in two places", node);
    this.seen.add(node);
    const isDeclaration = node.op === "let" || node.op === "define";
    if (isDeclaration) this.demand(parent?.op === "seq", "a declaration is not an item of a seq", parent ?? node);
    if (node.op === "define") this.demand(node.args[0].op === "closure", "only a closure can be defined", node);
    if ("local" in node && node.op !== "count")
      this.demand(this.visible.has(node.local), "a local is out of its scope", parent ?? node);
    if (node.op === "exit") this.demand(this.visible.has(node.label), "an exit is outside its block", node);
    if (node.op === "if" || node.op === "loop" || node.op === "not")
      this.demand(isOnly(node.args[0].type, BOOL), "a test is not a Boolean", node);
    const locals = node.op === "seq" ? node.args.flatMap(declaredIn) : isDeclaration ? [] : declaredBy(node);
    for (const local of locals) {
      this.demand(!this.declared.has(local), "a local is declared twice", node);
      this.declared.add(local);
    }
    const opened = node.op === "block" ? [node.label] : locals;
    for (const name of opened) this.visible.add(name);
    node.args.forEach((operand, position) => {
      this.demand(!(operand.type & MANY && needsOneValue(node, position)), "an operand may be a list", node);
      this.check(operand, node);
    });
    for (const name of opened) this.visible.delete(name);
  }
}

function declaredIn(item: Expr): Local[] {
  return item.op === "let" || item.op === "define" ? [item.local] : [];
}

/** Throws at the first rule that is broken. */
export function verify({ body, modules }: Program, phase: string): void {
  new Verifier(phase, modules.values()).check(body);
}
