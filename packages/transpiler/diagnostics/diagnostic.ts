import type { Edit } from "./finding.js";
import type { Location } from "./sources.js";

export interface Message {
  readonly message: string;
  readonly hint?: string;
  /** Whether the source merely ends too soon, so that more lines could mend it. */
  readonly isIncomplete?: boolean;
}

export interface Diagnostic extends Message, Location {
  readonly severity: "error" | "warning";
}

/** Ends the statement that the parser is reading, or in a later phase the compilation. It becomes a diagnostic. */
export class CompileError extends Error {
  constructor(
    readonly detail: Message,
    readonly offset: number,
    readonly end: number = offset + 1,
    readonly fix?: readonly Edit[],
  ) {
    super(detail.message);
  }
}

/** The source has passed a limit, so the parser reads no further. */
export class FatalError extends CompileError {}

const EXCERPT_WIDTH = 100;

/** Not a literal: the engine would look up its Unicode properties as every built program starts. */
function anyOf(characters: string): RegExp {
  return new RegExp(`[${characters}]`, "gu");
}

/** The line, clipped around the column if it is long, and the padding that puts a caret under the column. */
function excerpt({ lineText, column }: Location): [text: string, padding: string] {
  const from = Math.max(0, Math.min(column - EXCERPT_WIDTH / 2, lineText.length - EXCERPT_WIDTH));
  const before = (from > 0 ? "…" : "") + lineText.slice(from, column - 1);
  const after = lineText.slice(column - 1, from + EXCERPT_WIDTH) + (from + EXCERPT_WIDTH < lineText.length ? "…" : "");
  const wide = anyOf(String.raw`\p{sc=Han}\p{EPres}\u3041-\u30ff\uac00-\ud7a3\uff01-\uff60`);
  const padding = before
    .replace(anyOf(String.raw`\p{M}`), "")
    .replace(/[^\t]/gu, (character) => (character.match(wide) ? "  " : " "));
  // Control characters in a source file must not reach the terminal.
  return [(before + after).replace(anyOf(String.raw`^\t\P{Cc}`), "\uFFFD"), padding];
}

export function formatDiagnostic(diagnostic: Message & Partial<Diagnostic>, colour = false): string {
  const paint = (code: string, text: string): string => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const { severity = "error", message, hint, file, line, column, lineText } = diagnostic;
  const tone = severity === "error" ? "1;31" : "1;33";
  const lines = [`${paint(tone, `${severity}:`)} ${message}`];
  if (file !== undefined && line !== undefined && column !== undefined && lineText !== undefined) {
    const [text, padding] = excerpt({ file, line, column, lineText });
    const margin = " ".repeat(`${line}`.length);
    lines.push(
      `${margin}${paint("34", "-->")} ${file}:${line}:${column}`,
      `${paint("34", `${line} |`)} ${text}`,
      `${margin} ${paint("34", "|")} ${padding}${paint(tone, "^")}`,
    );
  }
  if (hint) lines.push(`${paint("1", "hint:")} ${hint}`);
  return `${lines.join("\n")}\n`;
}
