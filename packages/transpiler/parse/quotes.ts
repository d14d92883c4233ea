// Strings, regexes, word lists and the other `%` literals.
import { translate } from "../../regex/translate.js";
import { RegexError } from "../../regex/tree.js";
import { messages } from "../diagnostics/messages.js";
import type { Node } from "../syntax/tree.js";
import { readQuoted } from "./delimiters.js";
import { parseInterpolation } from "./interpolation.js";
import { numberLiteral } from "./numbers.js";
import type { Parser } from "./parser.js";
import { skipSpace } from "./space.js";
import { parseEmbeddedJavaScript } from "./embedded.js";
import type { Excerpt } from "./scanner.js";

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
  const { position, offset: start } = p;
  const excerpt = readQuoted(p);
  const { text } = excerpt;
  p.mark("text", start);
  if (!" \n.,;)]}".includes(p.peek()) && p.peek(-1) === p.text[position] && text.includes("\n"))
    p.suspectQuote = { text: p.text, position, depth: p.open.length, start, end: p.offset };
  return interpolates ? parseInterpolation(p, excerpt, start) : p.constant(text.replaceAll("\\\\", "\\"), start);
}

/** A literal is translated now, so that a mistake in it is found with the others. */
export function parseRegex(p: Parser, start: number): Node {
  const opening = p.offset;
  const { text: source, base, offsets } = readQuoted(p);
  const flags = p.match(/[msixpogcaludn]+/y)?.[0] ?? "";
  p.mark("regex", opening);
  try {
    return p.node("Regex", start, { source, flags, plan: translate(source, flags) });
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    const { message } = error;
    const offset = offsets?.[error.offset] ?? base + error.offset;
    // A pattern that is not supported is valid Perl, so the rest of the program can still run.
    if (message.includes("not supported")) p.warn({ message }, offset);
    else p.report({ message }, offset);
    return p.node("Regex", offset, { source, flags, plan: message });
  }
}

export function parsePercentLiteral(p: Parser, letter: string, start: number): Node {
  if (/\s/.test(p.peek())) skipSpace(p);
  if (letter === "") return { ...parseString(p, true), start };
  if (letter === "js") return parseEmbeddedJavaScript(p, start);
  if (letter === "r") return parseRegex(p, start);
  if (/^[wWinvm]$/.test(letter)) return parseWords(p, letter, start);
  if (/^[OsS]$/.test(letter))
    return p.call(parseString(p, false), letter === "S" ? "to_fcaller" : "to_caller", [], start);
  const lower = letter.toLowerCase();
  if (!Object.hasOwn(CONVERSIONS, lower)) p.fail(messages.unexpected(`%${letter}`), start);
  const [type, method] = CONVERSIONS[lower];
  const text = { ...parseString(p, letter !== lower), start };
  // The bytes of a literal are those of the source file.
  const operand = lower === "b" && text.kind === "Constant" ? p.call(text, "encode_utf8", [], start) : text;
  const object = type ? construct(p, type, [operand], start) : operand;
  return method ? p.call(object, method, [], start) : object;
}

function construct(p: Parser, type: string, args: Node[], start: number): Node {
  return p.call(p.node("TypeName", start, { name: type }), "new", args, start);
}

/** Words are split at white space, and may have comments between them. */
function readWords(p: Parser): Excerpt[] {
  const start = p.offset;
  const list = readQuoted(p);
  p.mark("text", start);
  return p.reading(list, () => {
    const words: Excerpt[] = [];
    for (skipSpace(p); !p.atEnd; skipSpace(p)) {
      const from = p.position;
      const word = p.match(/(?:[^\s\\]|\\[^]?)+/y)?.[0] ?? p.take(p.peek());
      // An escaped `#` loses its backslash.
      const cuts = word.includes("\\#") ? Array.from(word.matchAll(/\\#/g), ({ index }) => from + index) : [];
      words.push(p.excerpt([...cuts, p.position].map((to, i) => [i === 0 ? from : cuts[i - 1] + 1, to])));
    }
    return words;
  });
}

export function parseWords(p: Parser, letter: string, start: number): Node {
  const words = readWords(p);
  const array = (items: Node[]): Node => p.node("Array", start, { items });
  const itemFor = (word: Excerpt): Node => {
    const { text, base, offsets } = word;
    const item =
      letter === "W" ? parseInterpolation(p, word, base) : p.constant(text.replace(/\\([\\#\s])/g, "$1"), base);
    return { ...item, end: offsets?.at(-1) ?? base + text.length };
  };
  if (letter === "w" || letter === "W") return array(words.map(itemFor));
  const numbers = (row: string): Node[] =>
    row
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((text) => numberLiteral(p, text, start));
  const text = words.map((word) => word.text).join(" ");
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
