// Words that start a construct. Several are keywords only in some places, and ordinary names elsewhere.
import { messages } from "../diagnostics/messages.js";
import { flattenGroups, type Node } from "../syntax/tree.js";
import { requireBody } from "./body.js";
import { parseClass, parseHas, parseSubset } from "./classes.js";
import { parseConditional, parseFor, parseGiven, parseTry, parseWhen, parseWhile } from "./control.js";
import { parseDeclaration, parseDel, parseEnum, parseLocal } from "./declarations.js";
import { parseFunction } from "./functions.js";
import { parseImport, parseInclude, parseModule } from "./modules.js";
import { parseArgument } from "./operand.js";
import type { Parser } from "./parser.js";
import { parsePrint } from "./prefix.js";

export function parseKeyword(p: Parser, word: string): Node | undefined {
  const { position, offset } = p;
  p.take(word);
  const node = parseAnywhere(p, word, offset) ?? parseInContext(p, word, offset);
  if (!node) p.position = position;
  return node;
}

function parseAnywhere(p: Parser, word: string, start: number): Node | undefined {
  switch (word) {
    case "var":
    case "global":
    case "const":
    case "static":
    case "define":
      return parseDeclaration(p, word, start);
    case "enum":
      return parseEnum(p, start);
    case "del":
      return parseDel(p, start);
    case "local":
      return parseLocal(p, start);
    case "func":
      return parseFunction(p, word, start);
    case "class":
    case "struct":
      return parseClass(p, word, start);
    case "subset":
      return parseSubset(p, start);
    case "module":
      return parseModule(p, start);
    case "import":
      return parseImport(p, start);
    case "include":
      return parseInclude(p, start);
    case "if":
    case "with":
      return parseConditional(p, word, start);
    case "while":
      return parseWhile(p, start);
    case "for":
    case "foreach":
      return parseFor(p, word, start);
    case "given":
      return parseGiven(p, start);
    case "next":
    case "break":
      return p.node("Jump", start, { keyword: word });
    case "return":
      return p.node("Return", start, {
        value: endsHere(p) ? p.node("Group", start, { items: [] }) : parseArgument(p, word),
      });
    case "goto":
      return p.node("Goto", start, { label: parseArgument(p, word) });
    case "say":
    case "print":
      return parsePrint(p, word, start);
    case "defined":
      return p.node("Unary", start, { operator: word, operand: parseArgument(p, word) });
    case "read":
      return p.call(p.node("TypeName", start, { name: "Sys" }), word, [parseArgument(p, word)], start);
    case "die":
    case "warn":
      return p.node("Raise", start, { keyword: word, args: [parseArgument(p, word)] });
    case "assert":
    case "assert_eq":
    case "assert_ne":
      return parseAssertion(p, word, start);
    case "eval":
      return p.node("Eval", start, {
        code: parseArgument(p, word),
        visible: p.scope.visible(),
        namespace: p.context.namespace,
      });
    default:
      return undefined;
  }
}

function parseInContext(p: Parser, word: string, start: number): Node | undefined {
  const { class: owner, inGiven, inGather } = p.context;
  switch (word) {
    case "has":
      return owner && parseHas(p, owner, start);
    case "method":
      return owner && parseFunction(p, word, start);
    case "when":
    case "case":
      return inGiven ? parseWhen(p, word, start) : undefined;
    case "continue":
      return inGiven ? p.node("Jump", start, { keyword: word }) : undefined;
    case "default":
    case "else":
      return inGiven && p.reaches("{")
        ? p.node("When", start, { tests: "truth", body: requireBody(p, "none") })
        : undefined;
    case "take":
      return inGather ? p.node("Take", start, { value: parseArgument(p, word) }) : undefined;
    case "gather":
      return p.reaches("{") ? p.node("Gather", start, { body: requireBody(p, "none", { inGather: true }) }) : undefined;
    case "do":
      return p.reaches("{") ? p.node("Do", start, { body: requireBody(p, "none") }) : undefined;
    case "loop":
      return p.reaches("{") ? p.node("While", start, { body: requireBody(p, "none") }) : undefined;
    case "try":
      return p.reaches("{") ? parseTry(p, start) : undefined;
    default:
      return undefined;
  }
}

function endsHere(p: Parser): boolean {
  const next = p.afterBlanks();
  return "\n;})#".includes(p.text.charAt(next)) || p.wordAt(next) === "if";
}

function parseAssertion(p: Parser, keyword: "assert" | "assert_eq" | "assert_ne", start: number): Node {
  const operand = parseArgument(p, keyword);
  const args = operand.kind === "Group" ? operand.items : flattenGroups([operand]);
  const wanted = keyword === "assert" ? 1 : 2;
  if (args.length > wanted + 1) p.report(messages.badAssertion(keyword, wanted), start);
  while (args.length < wanted) args.push(p.constant(undefined, start));
  return p.node("Assert", start, { keyword, args });
}
