// The IR as text, for `sfc build --print-ir` and for the verifier's complaints.
import type { Expr, Label, Local } from "./nodes.js";
import type { Program } from "./program.js";
import { describeType, NIL, UNKNOWN } from "./types.js";

const WIDTH = 100;

class Printer {
  private readonly names = new Map<Local | Label, string>();
  private readonly counts = new Map<string, number>();

  private name(owner: Local | Label): string {
    let name = this.names.get(owner);
    if (name === undefined) {
      const base = "role" in owner && owner.role ? `${owner.name}.${owner.role}` : owner.name;
      const count = (this.counts.get(base) ?? 0) + 1;
      this.counts.set(base, count);
      this.names.set(owner, (name = base === "" || count > 1 ? `${base}%${count}` : base));
    }
    return name;
  }

  /** What stands between a node's operation and its operands. */
  private details(node: Expr): string[] {
    switch (node.op) {
      case "let":
        return [`${this.name(node.local)}:${describeType(node.local.type)}`];
      case "block":
        return [`@${this.name(node.label)}`, ...(node.catches ? [`catches-${node.catches}`] : [])];
      case "exit":
        return [`@${this.name(node.label)}`];
      case "closure":
        return [`[${node.parameters.map((local) => `${this.name(local)}:${describeType(local.type)}`).join(" ")}]`];
      case "each":
        return [node.walk, this.name(node.element), ...(node.position ? [this.name(node.position)] : [])];
      case "try":
        return [this.name(node.thrown)];
      case "is":
        return [describeType(node.bits)];
      case "pick":
        return [`${node.position}`];
      case "jump":
        return [node.keyword];
      case "builtin":
        return [node.method.exportName];
      case "signed":
        return [node.signature.name];
      case "record":
        return [`{${node.keys.join(" ")}}`];
    }
    if ("local" in node) return [this.name(node.local)];
    if ("fields" in node) return [`{${node.fields.join(" ")}}`];
    return "name" in node
      ? [node.name]
      : "operator" in node
        ? [node.operator]
        : "brackets" in node
          ? [node.brackets]
          : [];
  }

  print(node: Expr, indent: string): string {
    if (node.op === "get") return this.name(node.local);
    if (node.op === "const")
      return typeof node.value === "string" ? JSON.stringify(node.value) : `${node.value ?? "nil"}`;
    const isTypeShown = node.type !== UNKNOWN && node.type !== NIL && TYPED.has(node.op);
    const head = [node.op + (isTypeShown ? `:${describeType(node.type)}` : ""), ...this.details(node)].join(" ");
    const inner = `${indent}  `;
    const operands = node.args.map((operand) => this.print(operand, inner));
    const length = operands.reduce((sum, text) => sum + text.length + 1, indent.length + head.length);
    const separator =
      node.op === "seq" || length > WIDTH || operands.some((text) => text.includes("\n")) ? `\n${inner}` : " ";
    return `(${[head, ...operands].join(separator)})`;
  }
}

/** The operations whose type does not go without saying. */
const TYPED = new Set<Expr["op"]>(["send", "invoke", "call", "builtin", "subscript", "member", "pick"]);

export function printExpression(node: Expr): string {
  return new Printer().print(node, "");
}

export function printProgram({ body }: Program): string {
  return `${printExpression(body)}\n`;
}
