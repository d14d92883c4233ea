// Turns the language service's answers into the protocol's shapes. Both count columns in UTF-16 code units.
import * as lsp from "vscode-languageserver/node.js";
import type { Analysis, View } from "../language-service/analysis.js";
import { type Colour, coloursOf } from "../language-service/colours.js";
import type { NameKind } from "../language-service/completion.js";
import { type Description, showSignature } from "../language-service/descriptions.js";
import type { Heading } from "../language-service/outline.js";
import type { SignatureHelp } from "../language-service/signature-help.js";
import type { Finding } from "../transpiler/diagnostics/finding.js";
import type { Span } from "../transpiler/syntax/tree.js";

export function offsetOf({ source }: View, { line, character }: lsp.Position): number {
  return source.offsetAt(line + 1, character + 1);
}

export function rangeOf(analysis: Analysis, span: Span): lsp.Range {
  const source = analysis.sourceAt(span.start);
  const [start, end] = [span.start, Math.max(span.start, span.end)].map((offset) => {
    const { line, column } = source.locate(Math.max(offset, source.base));
    return { line: line - 1, character: column - 1 };
  });
  return { start, end };
}

export function diagnosticOf(analysis: Analysis, finding: Finding): lsp.Diagnostic {
  const { message, hint } = finding.detail;
  return {
    range: rangeOf(analysis, finding),
    severity: finding.severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    source: "sidef",
    message: hint ? `${message}\nhint: ${hint}` : message,
  };
}

/** The fence is longer than any run of backticks in the code. */
function fenced(code: string): string {
  const fence = (code.match(/`+/g) ?? []).reduce(
    (longest, run) => (run.length < longest.length ? longest : `${run}\``),
    "```",
  );
  return `${fence}sidef\n${code}\n${fence}`;
}

/** A comment is shown as it is written. Only its backticks mean anything. */
function prose(text: string): string {
  return text.replace(/(?<!`)`[^`\n]+`(?!`)|[\\`*_[\]<>&#~|]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

export function markdownOf(descriptions: readonly Description[]): lsp.MarkupContent {
  const sections = descriptions.map(({ signature, text, example }) =>
    [signature && fenced(signature), prose(text), example && fenced(example)].filter(Boolean).join("\n\n"),
  );
  return { kind: lsp.MarkupKind.Markdown, value: sections.join("\n\n---\n\n") };
}

export function signatureOf(help: SignatureHelp): lsp.SignatureInformation {
  let end = help.head.length - 1;
  const parameters = help.parameters.map(({ length }): lsp.ParameterInformation => ({
    label: [(end += 2), (end += length)],
  }));
  return {
    label: showSignature(help),
    documentation: markdownOf([{ signature: "", text: help.text }]),
    parameters,
    // The protocol has no way to say "none" but a number beyond the last.
    activeParameter: help.active < 0 ? parameters.length : help.active,
  };
}

export const COMPLETION_KINDS: Readonly<Record<NameKind, lsp.CompletionItemKind>> = {
  variable: lsp.CompletionItemKind.Variable,
  constant: lsp.CompletionItemKind.Constant,
  parameter: lsp.CompletionItemKind.Variable,
  function: lsp.CompletionItemKind.Function,
  method: lsp.CompletionItemKind.Method,
  property: lsp.CompletionItemKind.Property,
  class: lsp.CompletionItemKind.Class,
  keyword: lsp.CompletionItemKind.Keyword,
};

const SYMBOL_KINDS: Partial<Record<Heading["kind"], lsp.SymbolKind>> = {
  constant: lsp.SymbolKind.Constant,
  function: lsp.SymbolKind.Function,
  method: lsp.SymbolKind.Method,
  property: lsp.SymbolKind.Property,
  class: lsp.SymbolKind.Class,
  module: lsp.SymbolKind.Module,
};

export function symbolOf(analysis: Analysis, heading: Heading): lsp.DocumentSymbol {
  return {
    name: heading.name,
    kind: SYMBOL_KINDS[heading.kind] ?? lsp.SymbolKind.Variable,
    range: rangeOf(analysis, heading),
    selectionRange: rangeOf(analysis, heading.nameSpan),
    children: heading.children.map((child) => symbolOf(analysis, child)),
  };
}

/** A constant is a variable with a modifier. */
export const LEGEND = {
  tokenTypes: [
    ...(["variable", "parameter", "function", "method", "property", "class", "type"] satisfies Colour[]),
    ...(["keyword", "string", "regexp", "number", "comment", "operator"] satisfies Colour[]),
  ],
  tokenModifiers: ["declaration", "readonly"],
};

export function semanticTokensOf(view: View): lsp.SemanticTokens {
  const builder = new lsp.SemanticTokensBuilder();
  for (const token of coloursOf(view)) {
    const { colour, isDeclaration } = token;
    const type = LEGEND.tokenTypes.indexOf(colour === "constant" ? "variable" : colour);
    const modifiers = Number(isDeclaration) + 2 * Number(colour === "constant");
    const { line, column } = view.source.locate(token.start);
    // Few editors take a token of several lines.
    for (const [i, { length }] of view.analysis.textOf(token).split("\n").entries())
      if (length > 0) builder.push(line - 1 + i, i === 0 ? column - 1 : 0, length, type, modifiers);
  }
  return { data: builder.build().data };
}
