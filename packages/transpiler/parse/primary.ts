// Decides from its first characters what kind of expression starts at the position.
import { messages } from "../diagnostics/messages.js";
import { flattenGroups, type Node } from "../syntax/tree.js";
import { parseBlock } from "./body.js";
import { parseFunction } from "./functions.js";
import { parseHeredoc } from "./heredoc.js";
import { parseKeyword } from "./keywords.js";
import { parseName, parseSpecialVariable } from "./names.js";
import { parseNumber } from "./numbers.js";
import { parseArgument, requireOperand } from "./operand.js";
import type { Parser } from "./parser.js";
import { parsePrefixOperator } from "./prefix.js";
import { parsePercentLiteral, parseRegex, parseString, parseWords } from "./quotes.js";
import { parseBracketed, parseGroup } from "./sequence.js";
import { skipSpace } from "./space.js";

export function parsePrimary(p: Parser): Node | undefined {
  skipSpace(p);
  const start = p.offset;
  const word = p.identifierAt();
  if (word) return parseWord(p, word);
  switch (p.peek()) {
    case "(":
      return parseGroup(p);
    case "{":
      return parseBlock(p);
    case "[":
      return p.node("Array", start, { items: parseBracketed(p) });
    case "'":
    case "‘":
    case "‚":
    case "’":
      return parseString(p, false);
    case '"':
    case "“":
    case "„":
    case "”":
      return parseString(p, true);
    case "`":
      return parsePercentLiteral(p, "X", start);
    case "%":
      return parsePercentLiteral(p, p.takeAs("text", `%${p.wordAt(p.position + 1)}`).slice(1), start);
    case "/":
      return parseRegex(p, start);
    case "«":
      return parseWords(p, "W", start);
    case "<":
      return p.sees("<<") ? parseHeredoc(p) : parseWords(p, "w", start);
    case ":":
      return parseColon(p);
    case ".":
      return parseNumber(p) ?? parseDots(p);
    case "$":
      return parseSpecialVariable(p) ?? (p.eat("$") ? parsePrimary(p) : undefined);
    case "∞":
      return p.node("Decimal", start, { text: p.takeAs("number", "∞") && "Inf", form: "exact" });
  }
  if (p.eat("->")) return parseFunction(p, p.context.class && !p.context.method ? "method" : "func", start);
  return parseNumber(p) ?? parsePrefixOperator(p);
}

function parseWord(p: Parser, word: string): Node {
  const start = p.offset;
  const end = p.position + word.length;
  p.recorder?.reachWord(p);
  if (p.text.startsWith("=>", p.afterBlanks(end))) return p.constant(p.takeAs("text", word), start);
  if (p.text[end] === ":" && p.text[end + 1] !== "=" && p.text[end + 1] !== ":") {
    p.takeAs("name", word);
    p.eat(":");
    return p.node("Named", start, { name: word, value: requireOperand(p, `${word}:`) });
  }
  return (p.text[end] === ":" && p.text[end + 1] === ":" ? undefined : parseKeyword(p, word)) ?? parseName(p);
}

/** `:symbol`, `::method(args)` or `:(key => value)`. */
function parseColon(p: Parser): Node {
  const start = p.offset;
  p.eat(":");
  const symbol = p.take(p.wordAt());
  if (symbol) {
    p.mark("text", start);
    return p.constant(symbol, start);
  }
  if (p.peek() === ":" && p.nameAt(p.position + 1)) {
    p.eat(":");
    const name = p.takeAs("method", p.nameAt());
    return p.node("PrefixCall", start, { name, args: flattenGroups([parseArgument(p, name)]) });
  }
  return p.node("Hash", start, { items: [parseArgument(p, ":")] });
}

/** `...` marks unwritten code, and a lone dot is a method call on `_`, which is left for the caller to read. */
function parseDots(p: Parser): Node {
  const start = p.offset;
  if (p.sees("...")) {
    p.takeAs("keyword", "...");
    return p.node("Raise", start, { keyword: "die", args: [p.constant("Unimplemented", start)] });
  }
  return p.mention(p.find("_") ?? p.fail(messages.noTopic()), start);
}
