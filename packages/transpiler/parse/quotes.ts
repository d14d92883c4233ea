// Strings, regexes, word lists and the other `%` literals.
import { translate } from "../../regex/translate.js";
import { RegexError } from "../../regex/tree.js";
import { CompileError } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import { readQuoted } from "./delimiters.js";
import { parseInterpolation } from "./interpolation.js";
import { numberLiteral } from "./numbers.js";
import type { Parser } from "./parser.js";
import { skipSpace } from "./space.js";
import { parseEmbeddedJavaScript } from "./embedded.js";

/** For each `%` letter, the type to construct from the text, then the method to call. A capital interpolates. */
const CONVERSIONS: Readonly<Record<string, readonly [type?: string, method?: string]>> = {
  q: [],
  f: ["File"],
  d: ["Dir"],
  p: [undefined, "pipe"],
  x: ["Backtick", "run"],
  perl: ["Perl", "run"],
  b: [undefined, "bytes"],
  c: [undefined, "chars"],
  g: [undefined, "graphemes"],
};

export function parseString(p: Parser, interpolates: boolean): Node {
  const start = p.offset;
  const { text, base } = readQuoted(p);
  return interpolates ? parseInterpolation(p, text, base, start) : p.constant(text.replaceAll("\\\\", "\\"), start);
}

/** A literal is translated now, so that a mistake in it is found with the others. */
export function parseRegex(p: Parser, start: number): Node {
  const { text: source, base } = readQuoted(p);
  const flags = p.match(/[msixpogcaludn]+/y)?.[0] ?? "";
  try {
    return p.node("Regex", start, { source, flags, plan: translate(source, flags) });
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    const { message, offset } = error;
    if (!message.includes("not supported")) throw new CompileError({ message }, base + offset);
    // The pattern is valid Perl, so the rest of the program can still run.
    p.warnings.push([{ message }, base + offset]);
    return p.node("Regex", base + offset, { source, flags, plan: message });
  }
}

export function parsePercentLiteral(p: Parser, letter: string, start: number): Node {
  if (/\s/.test(p.peek())) skipSpace(p);
  if (letter === "") return parseString(p, true);
  if (letter === "js") return parseEmbeddedJavaScript(p, start);
  if (letter === "r") return parseRegex(p, start);
  if (/^[wWinvm]$/.test(letter)) return parseWords(p, letter, start);
  if (/^[OsS]$/.test(letter))
    return p.call(parseString(p, false), letter === "S" ? "to_fcaller" : "to_caller", [], start);
  const lower = letter.toLowerCase();
  if (!Object.hasOwn(CONVERSIONS, lower)) p.fail(messages.unexpected(`%${letter}`), start);
  const [type, method] = CONVERSIONS[lower];
  const text = parseString(p, letter !== lower);
  // The bytes of a literal are those of the source file.
  const operand = lower === "b" && text.kind === "Constant" ? p.call(text, "encode_utf8", [], start) : text;
  const object = type ? construct(p, type, [operand], start) : operand;
  return method ? p.call(object, method, [], start) : object;
}

function construct(p: Parser, type: string, args: Node[], start: number): Node {
  return p.call(p.node("TypeName", start, { name: type }), "new", args, start);
}

/** Words are split at white space, and may have comments between them. */
function readWords(p: Parser): [word: string, offset: number][] {
  const { text, base } = readQuoted(p);
  return p.reading(text, base, () => {
    const words: [string, number][] = [];
    for (skipSpace(p); !p.atEnd; skipSpace(p)) {
      const offset = p.offset;
      words.push([(p.match(/(?:[^\s\\]|\\[^]?)+/y)?.[0] ?? p.take(p.peek())).replaceAll("\\#", "#"), offset]);
    }
    return words;
  });
}

export function parseWords(p: Parser, letter: string, start: number): Node {
  const words = readWords(p);
  const array = (items: Node[]): Node => p.node("Array", start, { items });
  if (letter === "w")
    return array(words.map(([word, offset]) => p.constant(word.replace(/\\([\\#\s])/g, "$1"), offset)));
  if (letter === "W") return array(words.map(([word, offset]) => parseInterpolation(p, word, offset, offset)));
  const numbers = (row: string): Node[] =>
    row
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((text) => numberLiteral(p, text, start));
  const text = words.map(([word]) => word).join(" ");
  if (letter === "m")
    return construct(
      p,
      "Matrix",
      text
        .split(";")
        .filter((row) => row.trim())
        .map((row) => array(numbers(row))),
      start,
    );
  if (letter === "v") return construct(p, "Vector", numbers(text), start);
  return array(
    numbers(text).map((number) =>
      letter === "i" && number.kind === "Decimal" ? p.call(number, "int", [], start) : number,
    ),
  );
}
