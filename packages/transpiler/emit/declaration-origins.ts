// Where the source declares each name, and what its comments say of it.
import type { Source, Sources } from "../diagnostics/sources.js";
import type { Recorder } from "../parse/recorder.js";
import type { Variable } from "../syntax/scope.js";
import type { Occurrence } from "../syntax/tokens.js";
import type { Span } from "../syntax/tree.js";

/** Comments that describe nothing: a `#!` line, an example's output, a quoted comment and the choice of values. */
const NO_DESCRIPTION = /^#(?:!|=>|`|\s*values:\s*plain\s*$)/;

export class DeclarationOrigins {
  private readonly declared = new Map<Variable, Occurrence[]>();
  private readonly nameStarts = new Set<number>();
  private readonly commentStarts = new Map<Source, ReadonlySet<number>>();

  constructor(
    private readonly sources: Sources,
    private readonly recorder: Recorder,
  ) {
    for (const occurrence of recorder.occurrences) {
      if (occurrence.role !== "declaration") continue;
      this.declared.set(occurrence.variable, [...(this.declared.get(occurrence.variable) ?? []), occurrence]);
      this.nameStarts.add(occurrence.start);
    }
  }

  /** The variable's name in its first declaration, or in the one that `within` spans, such as an overload. */
  nameOf(variable: Variable, within?: Span): Span | undefined {
    return this.declared.get(variable)?.find(({ start }) => !within || (within.start <= start && start < within.end));
  }

  /** The `#` lines directly above a name. They are about the first name that its line declares: `f` in `func f(a)`. */
  commentAbove({ start }: Span): string[] {
    const source = this.sources.at(start);
    const { line } = source.locate(start);
    for (let offset = source.offsetAt(line, 1); offset < start; offset++) if (this.nameStarts.has(offset)) return [];
    const lines: string[] = [];
    for (let above = line - 1; above > 0; above--) {
      const lineStart = source.offsetAt(above, 1);
      const { lineText } = source.locate(lineStart);
      const text = lineText.trimStart();
      const isComment = text.startsWith("#") && this.commentsIn(source).has(lineStart + lineText.length - text.length);
      if (!isComment || NO_DESCRIPTION.test(text)) break;
      lines.unshift(text.replace(/^#+ ?/, "").trimEnd());
    }
    return lines;
  }

  /** Only the parser can tell a comment from a line of a String that begins with `#`. */
  private commentsIn(source: Source): ReadonlySet<number> {
    const starts =
      this.commentStarts.get(source) ??
      new Set(this.recorder.tokensOf(source).flatMap(({ kind, start }) => (kind === "comment" ? start : [])));
    this.commentStarts.set(source, starts);
    return starts;
  }
}
