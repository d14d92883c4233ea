// The parameters of the call around the cursor. It goes by tokens, since a call that is being typed has no end yet.
import type { Token } from "../transpiler/syntax/tokens.js";
import type { Node } from "../transpiler/syntax/tree.js";
import type { Analysis, Declared, View } from "./analysis.js";
import { calleesOf, methodCallIn, parameterListsOf, targetsOf } from "./calls.js";
import { docCommentOf, type Signature, signatureOfEntry, signaturesOf } from "./descriptions.js";

export interface OpenCall {
  readonly node: Node;
  /** How many arguments stand before the cursor's. */
  readonly position: number;
  /** Of the cursor's argument, if it is named. */
  readonly name?: string;
  /** Of those before it. */
  readonly namesGiven: readonly string[];
}

export interface SignatureHelp extends Signature {
  readonly text: string;
  /** The parameter that the cursor's argument fills, or -1. */
  readonly active: number;
}

/** The call whose parenthesis is `opening`, and which `previous` names or ends. */
function callBefore(analysis: Analysis, previous: Token, opening: Token): Node | undefined {
  return analysis.nodes.findLast((node) => {
    if (node.start > opening.start || node.end <= opening.start) return false;
    if (node.kind === "Invoke") return node.callee.end === previous.end;
    if (node.kind === "Call" && node.name === "call") return node.receiver.end === previous.end;
    const span = methodCallIn(analysis, node)?.span;
    return span !== undefined && previous.start <= span.start && span.end <= previous.end && previous.kind === "method";
  });
}

export function openCallAt({ analysis, source }: View, offset: number): OpenCall | undefined {
  const tokens = analysis
    .tokensOf(source)
    .filter(({ kind, start }) => start < offset && kind !== "space" && kind !== "newline" && kind !== "comment");
  const nameAt = (i: number): string | undefined =>
    tokens[i]?.kind === "name" && tokens[i + 1] && analysis.textOf(tokens[i + 1]) === ":"
      ? analysis.textOf(tokens[i])
      : undefined;
  let names: (string | undefined)[] = [];
  for (let i = tokens.length - 1, depth = 0; i > 0; i--) {
    const { kind } = tokens[i];
    if (kind === "close") depth++;
    else if (kind === "separator" && depth === 0) names.push(nameAt(i + 1));
    else if (kind === "open" && depth > 0) depth--;
    else if (kind === "open") {
      const bracket = analysis.textOf(tokens[i]);
      if (bracket === "{") return undefined;
      const node = bracket === "(" ? callBefore(analysis, tokens[i - 1], tokens[i]) : undefined;
      const [name, ...earlier] = [...names, nameAt(i + 1)];
      const namesGiven = earlier.filter((given) => given !== undefined);
      if (node) return { node, position: earlier.length, name, namesGiven };
      names = [];
    }
  }
  return undefined;
}

function helpFor(callee: Declared, position: number, { name, namesGiven }: OpenCall): SignatureHelp[] {
  const lists = parameterListsOf(callee.variable);
  const text = docCommentOf(callee);
  return signaturesOf(callee).map((signature, i) => {
    const unnamed = lists[i].filter(({ variable }) => !namesGiven.includes(variable.name));
    const positional =
      position < 0 ? undefined : (unnamed[position - namesGiven.length] ?? unnamed.find(({ rest }) => rest));
    const filled = name === undefined ? positional : unnamed.find(({ variable }) => variable.name === name);
    return { ...signature, text, active: filled ? lists[i].indexOf(filled) : -1 };
  });
}

export function signatureHelpAt(view: View, offset: number): SignatureHelp[] {
  const open = openCallAt(view, offset);
  if (!open) return [];
  const { analysis } = view;
  // In `name(a, b)`, where `name` is a method, `a` is the receiver.
  const position = open.position - Number(open.node.kind === "PrefixCall");
  const call = methodCallIn(analysis, open.node);
  const builtIns = (call ? targetsOf(analysis, call).builtIns : []).map((entry): SignatureHelp => {
    const { parameters, description, names } = entry;
    const active = position < parameters.length ? position : parameters.findIndex((name) => name.startsWith("*"));
    return {
      ...signatureOfEntry(entry, call?.name === "call" ? names[0] : (call?.name ?? "")),
      text: description,
      active,
    };
  });
  return [...calleesOf(analysis, open.node).flatMap((callee) => helpFor(callee, position, open)), ...builtIns];
}
