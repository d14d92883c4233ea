// What hover, completion, signature help and the REPL's `help` say of a name.
import type { Parameter } from "../transpiler/syntax/tree.js";
import type { Analysis, Declared } from "./analysis.js";
import { parameterListsOf } from "./calls.js";
import { resultOf, typeOfVariable } from "./inference.js";
import type { Entry } from "./manual.js";
import { fromManual, showType, type Type } from "./types.js";

/** Each part is plain text, which the tool that shows it must keep as text. */
export interface Description {
  /** Sidef, a line for each overload. */
  readonly signature: string;
  /** Prose, in which backticks surround code. */
  readonly text: string;
  /** Sidef, with its output after `#=>`. */
  readonly example?: string;
}

export interface Signature {
  /** What stands before the parameters, and what after. */
  readonly head: string;
  readonly tail: string;
  readonly parameters: readonly string[];
}

const arrowTo = (type?: Type): string => (type ? ` -> ${showType(type)}` : "");

export function showSignature({ head, parameters, tail }: Signature): string {
  return `${head}${parameters.length > 0 ? `(${parameters.join(", ")})` : ""}${tail}`;
}

export function signatureOfEntry({ type, parameters, returns }: Entry, name: string): Signature {
  return { head: `${type}.${name}`, parameters, tail: arrowTo(fromManual(returns)) };
}

export function describeEntry(entry: Entry, name: string): Description {
  const aliases = entry.names.filter((other) => other !== name).map((other) => `\`${other}\``);
  return {
    signature: showSignature(signatureOfEntry(entry, name)),
    text: entry.description + (aliases.length > 0 ? ` Also called ${aliases.join(", ")}.` : ""),
    example: entry.example,
  };
}

function showParameter(analysis: Analysis, parameter: Parameter): string {
  const { type, subset, rest = "", start } = parameter;
  const before = type ?? (subset && subset.start < start ? subset : undefined);
  const written = analysis.textOf(parameter).replace(/\s+/g, " ");
  return `${before ? `${analysis.textOf(before)} ` : ""}${written.startsWith(rest) ? "" : rest}${written}`;
}

/** Of a function, a method or a class. */
export function signaturesOf(declared: Declared): Signature[] {
  const { variable, analysis } = declared;
  const owner = variable.definitions[0]?.owner;
  const prefix =
    owner?.kind === "Variable" ? `${owner.variable.name}.` : owner?.kind === "TypeName" ? `${owner.name}.` : "";
  return parameterListsOf(variable).map((list) => ({
    head: `${variable.kind} ${prefix}${variable.name}`,
    parameters: list.map((parameter) => showParameter(analysis, parameter)),
    tail: arrowTo(resultOf(declared)),
  }));
}

/** The `#` lines directly above the line that declares it, or else the comment that ends that line. */
export function docCommentOf({ variable, analysis }: Declared): string {
  const comments = (analysis.declarations.get(variable) ?? []).map(({ start }) => {
    const source = analysis.sourceAt(start);
    const tokens = analysis.tokensOf(source).filter(({ kind, isEmbedded }) => kind !== "space" && !isEmbedded);
    const at = tokens.findLastIndex((token) => token.start <= start);
    const lines: string[] = [];
    let i = tokens.findLastIndex(({ kind }, j) => j < at && kind === "newline");
    // A comment above `func f(a)` is about `f`, not `a`.
    const isFirst = !tokens.slice(i + 1, at).some(({ kind }) => kind === "name" || kind === "method");
    const standsAlone = (j: number): boolean => j === 0 || tokens[j - 1].kind === "newline";
    for (; isFirst && tokens[i - 1]?.kind === "comment" && standsAlone(i - 1); i -= 2)
      lines.unshift(analysis.textOf(tokens[i - 1]));
    const after = tokens.find(({ kind }, j) => j > at && (kind === "newline" || kind === "comment"));
    if (lines.length === 0 && isFirst && after?.kind === "comment") lines.push(analysis.textOf(after));
    return lines
      .filter((line) => !/^(?:#!|#=>|=)/.test(line))
      .map((line) => line.replace(/^#+ ?|^\/\*+\s*|\s*\*\/$/g, ""))
      .join("\n");
  });
  return comments.filter(Boolean).join("\n\n");
}

export function signatureLineOf(declared: Declared): string {
  const { variable, analysis } = declared;
  const signatures = signaturesOf(declared);
  if (signatures.length > 0) return signatures.map(showSignature).join("\n");
  const type = typeOfVariable(declared);
  const kind = analysis.attributes.has(variable)
    ? "has"
    : analysis.parameters.has(variable)
      ? "parameter"
      : variable.kind;
  return `${kind} ${variable.name}${type ? `: ${showType(type)}` : ""}`;
}

export function describeDeclared(declared: Declared): Description {
  return { signature: signatureLineOf(declared), text: docCommentOf(declared) };
}
