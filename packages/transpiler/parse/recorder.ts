// Keeps what only tools need. The parser marks the stretches whose meaning depends on where they stand, such as a
// `/` that opens a regex; what lies between the marks can be told apart by its characters.
import type { Source } from "../diagnostics/sources.js";
import type { Variable } from "../syntax/scope.js";
import type { Occurrence, Token, TokenKind } from "../syntax/tokens.js";
import type { Node, Span } from "../syntax/tree.js";
import type { Context, Parser } from "./parser.js";

/** A mark of kind `code` is a hole in a literal. */
export type MarkKind = TokenKind | "code";

interface Mark extends Span {
  readonly kind: MarkKind;
}

const UNMARKED: readonly (readonly [TokenKind, string])[] = [
  ["newline", String.raw`[\n\f\v\u0085\u2028\u2029]`],
  ["space", String.raw`[\t\p{Zs}\u200B\uFEFF]+`],
  ["keyword", String.raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}]+`],
  ["open", String.raw`[(\[{]|#\{`],
  ["close", String.raw`[)\]}]`],
  ["separator", "[,;]"],
  ["operator", "[-=]>|[^]"],
];

/** What the parser knew when it came to a word, which is what completion needs. */
export interface Surroundings {
  /** Keyed by `namespace::name`. */
  readonly visible: ReadonlyMap<string, Variable>;
  readonly context: Context;
  /** If the word names a method. */
  readonly receiver?: Node;
}

export class Recorder {
  readonly occurrences: Occurrence[] = [];
  surroundings: Surroundings | undefined;
  private marks: Mark[] = [];

  /** `probe` is the offset of the word whose surroundings are wanted. */
  constructor(private readonly probe?: number) {}

  /** The parser is about to read an operand that begins with a word, or the name of a method. */
  reachWord({ offset, scope, context }: Parser, receiver?: Node): void {
    if (offset === this.probe) this.surroundings = { visible: scope.visible(), context, receiver };
  }

  /** Marks may nest, and a stretch that the parser reads twice may be marked twice. */
  mark(kind: MarkKind, start: number, end: number): void {
    if (start < end) this.marks.push({ kind, start, end });
  }

  /** Takes back the marks that start in the span, which the parser is going to read again. */
  forget({ start, end }: Span): void {
    this.marks = this.marks.filter((mark) => mark.start < start || mark.start >= end);
  }

  tokensOf({ text, base }: Source): Token[] {
    const pattern = new RegExp(UNMARKED.map(([, source]) => `(${source})`).join("|"), "gu");
    const tokens: Token[] = [];
    const whole: Mark = { kind: "code", start: base, end: base + text.length };
    const around = [whole];
    let offset = base;
    /** Gives what lies before `end` to the innermost mark. */
    const advance = (end: number): void => {
      if (end <= offset) return;
      const { kind } = around[around.length - 1];
      const isEmbedded = around.length > (kind === "code" ? 1 : 2);
      if (kind !== "code") tokens.push({ kind, start: offset, end, isEmbedded });
      else
        for (const found of text.slice(offset - base, end - base).matchAll(pattern)) {
          const [start, [kind]] = [offset + found.index, UNMARKED[found.indexOf(found[0], 1) - 1]];
          tokens.push({ kind, start, end: start + found[0].length, isEmbedded });
        }
      offset = end;
    };
    const leaveUpTo = (start: number): void => {
      for (let inner; (inner = around.at(-1)) && inner.end <= start; around.pop()) advance(inner.end);
    };
    const marks = this.marks
      .filter(({ start }) => whole.start <= start && start < whole.end)
      .sort((a, b) => a.start - b.start || b.end - a.end);
    for (const [i, mark] of marks.entries()) {
      // Of two marks on one stretch, the later stands.
      if (mark.start === marks[i + 1]?.start && mark.end === marks[i + 1].end) continue;
      leaveUpTo(mark.start);
      advance(mark.start);
      around.push(mark);
    }
    leaveUpTo(whole.end);
    return tokens;
  }
}
