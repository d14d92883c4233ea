// The formatter. It changes only the white space between tokens, and proves that the program is still the same.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { inspect } from "../inspect.js";
import type { ParseOptions } from "../parse/parser.js";
import { align } from "./alignment.js";
import { indent } from "./indentation.js";
import { type Line, linesOf } from "./lines.js";
import { rolesOf } from "./roles.js";
import { firstDifference } from "./sameness.js";
import { space } from "./spacing.js";

export interface FormatOptions extends ParseOptions {
  /** The name of the source, for messages and for finding what it includes. */
  readonly filename?: string;
}

export interface FormatResult {
  /** The source as it was, if there are diagnostics. */
  readonly code: string;
  /** The syntax errors that stopped it. */
  readonly diagnostics: Diagnostic[];
}

/** Keeps one blank line of a run, and none at either end. Above a `__LINE__` it keeps all, since that counts them. */
function withoutSpareLines(lines: readonly Line[]): Line[] {
  const isBlank = (line?: Line): boolean => !line || (line.words.length === 0 && /^[\r\n]*$/.test(line.ending));
  const counted = lines.findLastIndex(({ words }) => words.some(({ text }) => text.includes("__LINE__")));
  const last = lines.findLastIndex((line) => !isBlank(line));
  return lines.filter((line, i) => i <= last && (i < counted || !isBlank(line) || !isBlank(lines[i - 1])));
}

function print(lines: readonly Line[], lineEnd: string): string {
  return lines
    .map(({ margin, words, ending }) => {
      const text = words.map((word) => " ".repeat(word.gap) + word.text).join("");
      const last = words.at(-1)?.kind;
      const isClosed = last === "data" || (last === "comment" && /[\r\n]$/.test(text));
      return margin + text + (ending || (isClosed ? "" : lineEnd));
    })
    .join("");
}

/** Formats Sidef source. Its line ends and byte-order mark are kept, and a text with a syntax error is left alone. */
export function format(source: string, options: FormatOptions = {}): FormatResult {
  const before = inspect(source, options);
  const { program, sources } = before;
  const errors = before.findings.filter(({ isSyntax }) => isSyntax);
  if (!program || errors.length > 0) {
    const diagnostics = errors.map(({ severity, detail, start }) => ({
      severity,
      ...detail,
      ...sources.locate(start),
    }));
    return { code: source, diagnostics };
  }
  const mark = source.startsWith("\uFEFF") ? "\uFEFF" : "";
  const lines = withoutSpareLines(linesOf(before.tokens(), source.slice(mark.length), rolesOf(program)));
  indent(lines);
  lines.forEach(space);
  align(lines);
  const code = mark + print(lines, /\r\n?|\n/.exec(source)?.[0] ?? "\n");
  const changedAt = code === source ? undefined : firstDifference(before, inspect(code, options));
  if (changedAt === undefined) return { code, diagnostics: [] };
  const refusal = {
    message: "formatting would change the meaning of this code, so it is left as it is",
    hint: "this is a fault in the formatter, not in your program; please report it",
  };
  return { code: source, diagnostics: [{ severity: "error", ...refusal, ...sources.locate(changedAt) }] };
}
