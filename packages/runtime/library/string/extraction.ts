// Taking a balanced or quoted piece off the front of a string. Each method skips white space, and gives the
// piece, the rest and the space skipped. If there is no such piece they give "", the whole string and "".
import { listOf, type Values } from "../../model/value.js";

const OPENERS = "([{<";
const CLOSERS = ")]}>";

/** Where a piece ends, and any parts of it that the method reports too. */
type Piece = readonly [end: number, ...details: string[]] | undefined;

function extract(text: string, read: (rest: string) => Piece): Values {
  const rest = text.trimStart();
  const piece = read(rest);
  if (!piece || piece[0] < 0) return listOf(["", text, ""]);
  const [end, ...details] = piece;
  return listOf([rest.slice(0, end), rest.slice(end), text.slice(0, text.length - rest.length), ...details]);
}

/** The offset after the quote that closes the one at `start`, or -1. */
export function quotedEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at += text[at] === "\\" ? 2 : 1)
    if (text[at] === text[start]) return at + 1;
  return -1;
}

/** The offset after the bracket that closes the one at `start`, or -1. `kinds` lists the brackets and quotes that count. */
function bracketedEnd(text: string, start: number, kinds: string): number {
  const counts = (kind: number): boolean =>
    kind >= 0 && (kinds.includes(OPENERS[kind]) || kinds.includes(CLOSERS[kind]));
  const open: number[] = [];
  for (let at = start; at < text.length; at++) {
    const [opening, closing] = [OPENERS.indexOf(text[at]), CLOSERS.indexOf(text[at])];
    if (counts(opening)) open.push(opening);
    else if (at === start || (counts(closing) && open.pop() !== closing)) return -1;
    else if (open.length === 0) return at + 1;
    else if (text[at] === "\\") at++;
    else if ("\"'`".includes(text[at]) && kinds.includes(text[at])) at = Math.max(at, quotedEnd(text, at) - 1);
  }
  return -1;
}

/**
 * The bracketed piece at the start, the rest, and the space before it. `brackets` lists the brackets that must
 * balance, and any quotes inside which they do not count.
 * @method String extract_bracketed
 */
export function extractBracketed(text: string, brackets: string = OPENERS): Values {
  return extract(text, (rest) => [bracketedEnd(rest, 0, brackets)]);
}

/**
 * The quoted piece at the start, the rest, and the space before it. `quotes` lists the characters that may quote.
 * @method String extract_delimited
 */
export function extractDelimited(text: string, quotes: string = "\"'`"): Values {
  return extract(text, (rest) => (quotes.includes(rest[0]) ? [quotedEnd(rest, 0)] : undefined));
}

/**
 * The block of code at the start, the rest, and the space before it. Brackets inside strings do not count.
 * @method String extract_codeblock
 */
export function extractCodeBlock(text: string, brackets: string = "{"): Values {
  return extractBracketed(text, `${brackets}"'\``);
}

/** The opening delimiter, the contents and the closing delimiter of the part at `start`. */
function delimitedPart(text: string, start: number): Piece {
  const end = OPENERS.includes(text[start]) ? bracketedEnd(text, start, text[start]) : quotedEnd(text, start);
  return end < 0 ? undefined : [end, text[start], text.slice(start + 1, end - 1), text[end - 1]];
}

/**
 * The Perl quotation at the start, such as `q{...}` or `s/a/b/g`, the rest, and the space before it; then its
 * operator, the delimiters and contents of its two parts, and its flags.
 * @method String extract_quotelike
 */
export function extractQuoteLike(text: string): Values {
  return extract(text, (rest) => {
    const [opening, operator = ""] = /^(?:(q[qwrx]?|[msy]|tr)\b\s*(?=\S)|(?=["'`/]))/.exec(rest) ?? [];
    const first = opening === undefined ? undefined : delimitedPart(rest, opening.length);
    if (!first) return undefined;
    const [firstEnd, ...firstDetails] = first;
    const resume = OPENERS.includes(firstDetails[0])
      ? rest.length - rest.slice(firstEnd).trimStart().length
      : firstEnd - 1;
    const second: Piece = /^(s|y|tr)$/.test(operator) ? delimitedPart(rest, resume) : [firstEnd, "", "", ""];
    if (!second) return undefined;
    const [end, ...secondDetails] = second;
    const takesFlags = operator ? !/^q[qwx]?$/.test(operator) : rest[0] === "/";
    const flags = takesFlags ? rest.slice(end).replace(/[^a-z][^]*/, "") : "";
    return [end + flags.length, operator, ...firstDetails, ...secondDetails, flags];
  });
}

/**
 * The HTML or XML element at the start, the rest, and the space before it; then its opening tag, its contents
 * and its closing tag.
 * @method String extract_tagged
 */
export function extractTagged(text: string): Values {
  return extract(text, (rest) => {
    const name = /^<([\w:-]+)/.exec(rest)?.[1];
    if (!name) return undefined;
    let [depth, opening] = [0, ""];
    for (const tag of rest.matchAll(new RegExp(`<(/?)${name}(?![\\w:-])(?:"[^"]*"|'[^']*'|[^"'>])*>`, "g"))) {
      opening ||= tag[0];
      depth += tag[1] ? -1 : 1;
      if (depth === 0) return [tag.index + tag[0].length, opening, rest.slice(opening.length, tag.index), tag[0]];
    }
    return undefined;
  });
}
