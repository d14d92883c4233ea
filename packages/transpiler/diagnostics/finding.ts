import type { Span } from "../syntax/tree.js";
import type { Message } from "./diagnostic.js";

/** Puts `text` in place of the span. */
export interface Edit extends Span {
  readonly text: string;
}

/** A diagnostic whose place is still a span of the program's sources. */
export interface Finding extends Span {
  readonly severity: "error" | "warning";
  readonly detail: Message;
  /** The edits that do what the hint says, where it leaves no choice. */
  readonly fix?: readonly Edit[];
  /** Whether the parser lost its way here, so that the tokens and the tree that follow are a guess. */
  readonly isSyntax?: boolean;
}

export function errorAt({ start, end }: Span, detail: Message, fix?: readonly Edit[]): Finding {
  return { severity: "error", detail, start, end, fix };
}

export function warningAt({ start, end }: Span, detail: Message, fix?: readonly Edit[]): Finding {
  return { severity: "warning", detail, start, end, fix };
}

export function spanOf(word: string, start: number): Span {
  return { start, end: start + word.length };
}
