// Recognising operators, and what applying one builds. Nearly all are methods, and none has a precedence.
import type { LogicalOperator, Node } from "../syntax/tree.js";
import type { Parser } from "./parser.js";

const SYMBOL =
  /\|\|=?|&&=?|\^\.\.|\.\.\^|%%|~~|!~|<~>|<=>|=~=|<<=?|>>=?|\|>>?|\|[XZ]>|=[=~]|:=|\+\+|--|\/\/=?|\*\*=?|\.\.\.?|\\\\=?|!!|[|&<>+\-/÷%^*!]=?|[=:：⫶«»~\u2200-\u22FF\u2A00-\u2AFF]/y;
/** What most often follows an operand, and saves trying the pattern. */
const NEVER_INITIAL = " \n,;()[]{}";
const POSTFIX = new Set(["++", "--", "...", "!", "!!"]);
const UPDATING = new Set(["+", "-", "*", "/", "÷", "//", "%", "**", "&", "|", "^", "<<", ">>"]);
const LOGICAL = new Set(["&&", "||", "\\\\"]);

/** Opening, closing, the method behind it, and whether it takes a right operand. */
const META: readonly (readonly [string, string, string, boolean])[] = [
  ["»", "«", "unroll_operator", true],
  [">>", "<<", "unroll_operator", true],
  ["~X", "", "cross_operator", true],
  ["~Z", "", "zip_operator", true],
  ["~W", "", "wise_operator", true],
  ["~S", "", "scalar_operator", true],
  ["~RS", "", "rscalar_operator", true],
  ["»", "»", "map_operator", true],
  [">>", ">>", "map_operator", true],
  ["«", "«", "pam_operator", true],
  ["<<", "<<", "pam_operator", true],
  ["»", "()»", "map_operator", false],
  [">>", "()>>", "map_operator", false],
  ["«", "»", "reduce_operator", false],
  ["<<", ">>", "reduce_operator", false],
];

export interface Operator {
  readonly name: string;
  readonly length: number;
  readonly takesOperand: boolean;
  /** For a meta operator, the operator or method that it applies. */
  readonly applies?: string;
}

function symbolAt(p: Parser, position: number): string {
  SYMBOL.lastIndex = position;
  return SYMBOL.exec(p.text)?.[0] ?? "";
}

function metaAt(p: Parser, position: number): Operator | undefined {
  for (const [opening, closing, name, takesOperand] of META) {
    if (!p.text.startsWith(opening, position)) continue;
    const inner = position + opening.length;
    const word = p.identifierAt(inner);
    // In `<<<>>` or `>>>>>` the longest symbol would swallow part of the closing.
    for (let applies = word || symbolAt(p, inner); applies || !closing; applies = applies.slice(0, -1)) {
      if (p.text.startsWith(closing, inner + applies.length))
        return { name, applies, takesOperand, length: opening.length + applies.length + closing.length };
      if (word) break;
    }
  }
  return undefined;
}

export function operatorAt(p: Parser, position: number = p.position): Operator | undefined {
  const initial = p.text.charAt(position);
  if (NEVER_INITIAL.includes(initial)) return undefined;
  if (initial === "`") {
    let name = p.identifierAt(position + 1);
    if (p.text[position + name.length + 1] === "!") name += "!";
    return name && p.text[position + name.length + 1] === "`"
      ? { name, length: name.length + 2, takesOperand: true }
      : undefined;
  }
  const name = symbolAt(p, position);
  if (name === "" || p.text.startsWith("->", position) || p.text.startsWith("=>", position)) return undefined;
  return (
    ("»«<>~".includes(initial) ? metaAt(p, position) : undefined) ?? {
      name,
      length: name.length,
      takesOperand: !POSTFIX.has(name),
    }
  );
}

/** Builds `receiver.name(args)`, or the construct that the name stands for if it is not a method. */
export function apply(p: Parser, receiver: Node, name: string, args: Node[], start: number): Node {
  const operand = args.length === 1 ? args[0] : p.node("Group", start, { items: args });
  const stem = name.slice(0, -1);
  if (name === "=") return p.node("Assign", start, { target: receiver, value: operand });
  if (name === "call") return invoke(p, receiver, args, start);
  if (name === "++" || name === "--")
    return p.node("Update", start, {
      target: receiver,
      name: name === "++" ? "inc" : "dec",
      args: [],
      yields: "old",
      isStep: true,
    });
  if (LOGICAL.has(name))
    return p.node("Logical", start, { operator: name as LogicalOperator, left: receiver, right: operand });
  if (name === ":=" || (name.endsWith("=") && LOGICAL.has(stem))) {
    return p.node("LogicalAssign", start, {
      operator: name === ":=" ? "\\\\" : (stem as LogicalOperator),
      target: receiver,
      value: operand,
    });
  }
  if (name.endsWith("=") ? UPDATING.has(stem) : name.endsWith("!") && stem !== "" && stem !== "!") {
    return p.node("Update", start, { target: receiver, name: stem, args, yields: "new" });
  }
  if (name.startsWith("SUPER::") && p.context.class) {
    return p.node("SuperCall", start, {
      receiver,
      owner: p.context.class.type,
      name: name.replace(/^(SUPER::)+/, ""),
      args,
    });
  }
  // `Sys.open(var fh, ...)` fills the variable that it declares.
  if (
    receiver.kind === "TypeName" &&
    receiver.name === "Sys" &&
    /^open(dir)?$/.test(name) &&
    args[0]?.kind === "Declare"
  )
    args[0] = p.node("Unary", start, { operator: "\\", operand: args[0] });
  return name === "new" && isHashType(receiver)
    ? invoke(p, receiver, args, start)
    : p.call(receiver, name, args, start);
}

function isHashType(node: Node): boolean {
  return node.kind === "TypeName" && node.name === "Hash";
}

export function invoke(p: Parser, callee: Node, args: Node[], start: number): Node {
  if (isHashType(callee)) return p.node("Hash", callee.start, { items: args });
  if (callee.kind === "TypeName") return p.call(callee, "call", args, callee.start);
  return p.node("Invoke", callee.kind === "Variable" ? callee.start : start, { callee, args });
}
