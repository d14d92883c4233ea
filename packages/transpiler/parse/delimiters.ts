import { CompileError } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages.js";
import type { Excerpt, Scanner } from "./scanner.js";

const PAIRS =
  "()[]{}<>«»»«‹››‹„”“”‘’‚’\u2329\u232A﴾﴿\u3008\u3009《》「」『』【】〔〕〖〗〘〙〚〛⸨⸩⌈⌉⌊⌋❨❩❪❫❬❭❮❯❰❱❲❳❴❵⟅⟆⟦⟧⟨⟩⟪⟫⟬⟭⟮⟯⦃⦄⦅⦆⦇⦈⦉⦊⦋⦌⦍⦎⦏⦐⦑⦒⦗⦘⧘⧙⧚⧛⧼⧽";

/** The other half of a bracket or of a paired quotation mark. */
export function closerOf(opening: string): string | undefined {
  for (let i = 0; i < PAIRS.length; i += 2) if (PAIRS[i] === opening) return PAIRS[i + 1];
  return undefined;
}

/** Reads from the delimiter at the position to its partner. Pairs nest, and an escaped delimiter loses its backslash. */
export function readQuoted(scanner: Scanner): Excerpt {
  const start = scanner.offset;
  const opening = scanner.take(scanner.character()) || scanner.expected("a quotation mark");
  const closing = closerOf(opening) ?? opening;
  const inside = scanner.position;
  const stretches: [number, number][] = [];
  let from = inside;
  for (let depth = 1; !scanner.atEnd; scanner.position++) {
    if (scanner.sees(closing)) {
      if (--depth > 0) continue;
      stretches.push([from, scanner.position]);
      scanner.take(closing);
      return scanner.excerpt(stretches);
    }
    if (scanner.sees(opening)) depth++;
    else if (scanner.eat("\\") && (scanner.sees(opening) || scanner.sees(closing))) {
      stretches.push([from, scanner.position - 1]);
      from = scanner.position;
    }
  }
  const message = scanner.atThisPoint(messages.unclosedText(closing));
  // The quote was most likely meant to close on its own line, so the lines after it are code.
  scanner.position = inside;
  throw new CompileError(message, start);
}
