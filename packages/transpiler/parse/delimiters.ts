import { messages } from "../diagnostics/messages.js";
import type { Scanner } from "./scanner.js";

const PAIRS =
  "()[]{}<>«»»«‹››‹„”“”‘’‚’\u2329\u232A﴾﴿\u3008\u3009《》「」『』【】〔〕〖〗〘〙〚〛⸨⸩⌈⌉⌊⌋❨❩❪❫❬❭❮❯❰❱❲❳❴❵⟅⟆⟦⟧⟨⟩⟪⟫⟬⟭⟮⟯⦃⦄⦅⦆⦇⦈⦉⦊⦋⦌⦍⦎⦏⦐⦑⦒⦗⦘⧘⧙⧚⧛⧼⧽";

/** The other half of a bracket or of a paired quotation mark. */
export function closerOf(opening: string): string | undefined {
  for (let i = 0; i < PAIRS.length; i += 2) if (PAIRS[i] === opening) return PAIRS[i + 1];
  return undefined;
}

export interface Quoted {
  readonly text: string;
  /** The program-wide offset of the text. */
  readonly base: number;
}

/** Reads from the delimiter at the position to its partner. Pairs nest, and an escaped delimiter loses its backslash. */
export function readQuoted(scanner: Scanner): Quoted {
  const start = scanner.offset;
  const opening = scanner.take(scanner.character()) || scanner.expected("a quotation mark");
  const closing = closerOf(opening) ?? opening;
  const base = scanner.offset;
  let text = "";
  let from = scanner.position;
  for (let depth = 1; !scanner.atEnd; scanner.position++) {
    if (scanner.sees(closing)) {
      if (--depth > 0) continue;
      text += scanner.text.slice(from, scanner.position);
      scanner.take(closing);
      return { text, base };
    }
    if (scanner.sees(opening)) depth++;
    else if (scanner.eat("\\") && (scanner.sees(opening) || scanner.sees(closing))) {
      text += scanner.text.slice(from, scanner.position - 1);
      from = scanner.position;
    }
  }
  return scanner.fail(messages.unclosedText(closing), start);
}
