// The inside of a double-quoted string: escapes, and `#{...}`.
import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import { parseBody } from "./body.js";
import type { Parser } from "./parser.js";
import type { Excerpt } from "./scanner.js";

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  s: " ",
  v: "\v",
};

/** `\U`, `\L` and `\Q` change the literal text up to `\E`. */
const CASE_MODES: Readonly<Record<string, (text: string) => string>> = {
  U: (text) => text.toUpperCase(),
  L: (text) => text.toLowerCase(),
  Q: (text) => text.replace(/[^\w\u0080-\uFFFF]/g, "\\$&"),
  E: (text) => text,
};

export function parseInterpolation(p: Parser, excerpt: Excerpt, start: number): Node {
  const { text } = excerpt;
  if (!text.includes("\\") && !text.includes("#{")) return p.constant(text, start);
  const parts = p.reading(excerpt, () => parseParts(p));
  return parts.length === 1 ? { ...parts[0], start, end: p.offset } : p.node("Interpolation", start, { parts });
}

/** Literal text and embedded code in turn, beginning and ending with text. */
function parseParts(p: Parser): Node[] {
  const parts: Node[] = [];
  let literal = "";
  let mode = CASE_MODES.E;
  let literalStart = p.offset;
  /** Adds the text that has been read up to `end`, and the code that has been read since. */
  const add = (end: number, ...code: Node[]): void => {
    parts.push({ ...p.constant(literal, literalStart), end }, ...code);
    [literal, literalStart] = ["", p.offset];
  };
  while (!p.atEnd) {
    const start = p.offset;
    if (p.sees("#{")) {
      p.eat("#");
      add(start, embedded(p, start));
    } else if (p.peek() !== "\\" || p.peek(1) === "") literal += mode((p.match(/[^][^\\#]*/y) as RegExpExecArray)[0]);
    else if (p.eat("\\") && Object.hasOwn(CASE_MODES, p.peek())) mode = CASE_MODES[p.take(p.peek())];
    else if (p.sees("N{") && !p.sees("N{U+")) {
      const name = p.match(/N\{([^}]*)\}/y)?.[1];
      if (name === undefined) p.syntaxError(messages.unclosed("{", "}"));
      const character = p.call(p.constant(name ?? "", start), "named_character", [], start);
      const change = mode === CASE_MODES.U ? "uc" : mode === CASE_MODES.L ? "lc" : undefined;
      add(start, change ? p.call(character, change, [], start) : character);
    } else literal += (/[lu]/.test(p.peek()) ? CASE_MODES.E : mode)(readEscape(p, start));
  }
  add(p.offset);
  return parts;
}

function embedded(p: Parser, start: number): Node {
  const { hasOverrun } = p.problems;
  const body = parseBody(p, "none");
  p.problems.hasOverrun = hasOverrun;
  p.mark("code", start);
  const isPlain = body.statements.length === 1 && body.scope.stored.length === 0 && !body.scope.hasLocals;
  return isPlain ? body.statements[0] : p.node("Do", start, { body });
}

/** Reads what follows a backslash. */
function readEscape(p: Parser, start: number): string {
  const numeric = p.match(/x\{([\da-fA-F]+)\}|x([\da-fA-F]{1,2})|N\{U\+([\da-fA-F]+)\}|o\{([0-7]+)\}|(0?[0-7]{1,2})/y);
  if (numeric) {
    const hex = numeric[1] ?? numeric[2] ?? numeric[3];
    const code = hex === undefined ? parseInt(numeric[4] ?? numeric[5], 8) : parseInt(hex, 16);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    p.report(messages.badEscape(`\\${numeric[0]}`), start);
    return "";
  }
  const letter = p.take(p.character());
  switch (letter) {
    case "u":
      return p.take(p.character()).toUpperCase();
    case "l":
      return p.take(p.character()).toLowerCase();
    case "c":
      return p.atEnd ? "" : String.fromCharCode((p.take(p.character()).toUpperCase().charCodeAt(0) + 64) % 128);
    default:
      return SIMPLE_ESCAPES[letter] ?? letter;
  }
}
