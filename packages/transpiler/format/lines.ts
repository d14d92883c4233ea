// The formatter's view of a source: lines of words. A word is a token, or a whole literal with the code inside it.
import type { Token, TokenKind } from "../syntax/tokens.js";
import type { Role } from "./roles.js";

export interface Word {
  kind: TokenKind;
  /** As the source has it, line ends included. */
  text: string;
  readonly role?: Role;
  /** How many spaces stand before it. The first word of a line has none. */
  gap: number;
  /** The gap that it gets unless a wider one lines it up with a neighbouring line. */
  leastGap: number;
  /** Its column in the source. */
  readonly column: number;
  /** For a bracket, the other of the pair. */
  partner?: Word;
}

export interface Line {
  /** The white space before the first word. */
  margin: string;
  readonly words: Word[];
  /** Empty for a last line that has none. */
  ending: string;
}

/** Tokens count in a text whose line ends are all line feeds. This gives each token's text as `original` has it. */
function readerOf(original: string): (token: Token) => string {
  let position = 0;
  return ({ start, end }) => {
    const from = position;
    for (let i = start; i < end; i++) position += original.startsWith("\r\n", position) ? 2 : 1;
    return original.slice(from, position);
  };
}

function pairBrackets(lines: readonly Line[]): void {
  const open: Word[] = [];
  for (const { words } of lines)
    for (const word of words) {
      if (word.kind === "open") open.push(word);
      else if (word.kind === "close" && (word.partner = open.pop())) word.partner.partner = word;
    }
}

export function linesOf(tokens: readonly Token[], original: string, roles: ReadonlyMap<number, Role>): Line[] {
  const read = readerOf(original);
  let line: Line = { margin: "", words: [], ending: "" };
  const lines = [line];
  let [blanks, lineStart, wasEmbedded] = ["", 0, false];
  for (const token of tokens) {
    const { kind, start, isEmbedded } = token;
    const text = read(token);
    const last = line.words.at(-1);
    if (last && (isEmbedded || (wasEmbedded && (kind === "text" || kind === "heredoc")))) {
      last.text += text;
      if (kind === "heredoc") last.kind = kind;
    } else if (kind === "space" && !isEmbedded) blanks += text;
    else if (kind === "newline" && !isEmbedded) {
      line.ending = text;
      lines.push((line = { margin: "", words: [], ending: "" }));
      [blanks, lineStart] = ["", token.end];
    } else {
      if (!last) line.margin = blanks;
      const gap = last ? blanks.length : 0;
      const [role, column] = [roles.get(start), start - lineStart];
      line.words.push({ kind: isEmbedded ? "heredoc" : kind, text, role, gap, leastGap: 0, column });
      blanks = "";
    }
    wasEmbedded = isEmbedded;
  }
  pairBrackets(lines);
  return lines;
}

export function spansLines({ text }: Word): boolean {
  return /[\r\n]/.test(text);
}
