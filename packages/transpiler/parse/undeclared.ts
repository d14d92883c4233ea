// What to say of a name that nothing declares.
import { CompileError } from "../diagnostics/diagnostic.js";
import { errorAt, type Finding, spanOf } from "../diagnostics/finding.js";
import { adviceOnName, COMMENT_HINT, hintForPhrase } from "../diagnostics/habits.js";
import { messages } from "../diagnostics/messages.js";
import { KEYWORDS } from "../syntax/reserved.js";
import type { Node } from "../syntax/tree.js";
import { bareName, type Parser } from "./parser.js";
import { blameQuote } from "./recovery.js";

/** The words that may follow an operand on its line. */
const JOINING = new Set(["if", "while", "and", "or"]);

function findingFor(p: Parser, name: string, start: number): Finding {
  const prefix = name.includes("::") ? "" : p.key("");
  const visible = [...p.scope.visible().keys()]
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length));
  const { hint, replacement } = adviceOnName(name, [...visible, ...KEYWORDS, "say", "print"]) ?? {};
  const span = spanOf(name, start);
  return errorAt(span, messages.undeclared(name, hint), replacement ? [{ ...span, text: replacement }] : undefined);
}

/** Reports the name, and gives the node that stands in for it. */
export function undeclared(p: Parser, name: string, start: number): Node {
  if (!p.problems.excuses(bareName(name)) && p.problems.isNewlyUndeclared(name, p.scope))
    p.problems.add(findingFor(p, name, start));
  return p.node("Error", start, { parts: [] });
}

/**
 * For a name where an expression starts. In `let x = 1` or `fucn f(a) {}` it was meant as a keyword, and what follows
 * cannot be understood without it, so there it is a syntax error.
 */
export function undeclaredOperand(p: Parser, name: string, start: number): Node {
  const blamed = blameQuote(p, start);
  if (blamed) throw blamed;
  const next = p.afterBlanks();
  const following = p.identifierAt(p.text[next] === "$" ? next + 1 : next);
  const takesWord = following !== "" && !JOINING.has(following);
  const place = p.sources.locate(start);
  const phrase = hintForPhrase(place);
  if (!takesWord && (!phrase || p.problems.excuses(bareName(name)))) return undeclared(p, name, start);
  const { detail, end, fix } = findingFor(p, name, start);
  // In `total // cuont` the slashes do divide.
  if (phrase === COMMENT_HINT && fix && !takesWord && !/^\s*\/\//.test(place.lineText))
    return undeclared(p, name, start);
  throw new CompileError(detail, start, end, fix);
}
