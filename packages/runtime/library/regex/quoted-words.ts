import { withoutBackslashes } from "../string/escapes.js";
import { quotedEnd } from "../string/extraction.js";
import { newRegex } from "./construction.js";

/**
 * The fields between matches of the pattern `separator`, where quotes and backslashes protect as in a shell.
 * They are removed unless `keep` is true. An unclosed quote gives no fields.
 * @method String parse_quotewords
 */
export function parseQuotedWords(text: string, separator: string = " ", keep: boolean = false): string[] {
  const pattern = newRegex(separator);
  const fields: string[] = [];
  let field = "";
  for (let at = 0; at < text.length;) {
    const isQuote = text[at] === '"' || text[at] === "'";
    const gapEnd = isQuote ? at : (pattern.findAt(text, at)?.end ?? at);
    const end = isQuote ? quotedEnd(text, at) : gapEnd > at ? gapEnd : at + (text[at] === "\\" ? 2 : 1);
    if (end < 0) return [];
    const piece = text.slice(at, end);
    if (gapEnd > at) fields.push(field);
    if (gapEnd > at || keep) field = gapEnd > at ? "" : field + piece;
    else field += text[at] === "'" ? piece.slice(1, -1) : withoutBackslashes(isQuote ? piece.slice(1, -1) : piece);
    at = end;
  }
  return text === "" ? [] : [...fields, field];
}
