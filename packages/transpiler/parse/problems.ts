// Collects what the parser finds wrong, leaving out what only follows from an earlier mistake.
import { FatalError, type Message } from "../diagnostics/diagnostic.js";
import { errorAt, type Finding } from "../diagnostics/finding.js";
import { hintForPhrase } from "../diagnostics/habits.js";
import { messages } from "../diagnostics/messages.js";
import type { Sources } from "../diagnostics/sources.js";
import type { Scope } from "../syntax/scope.js";
import type { Span } from "../syntax/tree.js";

/** It counts the errors that are left out too, since each may cost a scan of the whole text. */
const MOST_ERRORS = 200;

export class Problems {
  findings: Finding[] = [];
  /** Whether something ran on to the end of the text, and so took the brackets that would have closed the rest. */
  hasOverrun = false;
  /** Whether an `include` failed, after which any name may be one that the file would have declared. */
  lacksInclude = false;
  /** The words in the text that was skipped, any of which it may have declared. */
  readonly unread = new Set<string>();
  /** For each undeclared name, the scopes in which that has been said. */
  private readonly undeclared = new Map<string, Scope[]>();
  /** The first syntax error of each line, by the line's start. */
  private readonly brokenLines = new Map<number, Finding>();
  private errors = 0;

  constructor(private readonly sources: Sources) {}

  lineAt(offset: number): Span {
    const { column, lineText } = this.sources.locate(offset);
    return { start: offset - column + 1, end: offset - column + 1 + lineText.length };
  }

  /** After a syntax error the parser guesses, so it says no more about that line. */
  add(finding: Finding): void {
    if (finding.severity === "error") {
      if (++this.errors > MOST_ERRORS) throw new FatalError(messages.tooManyErrors(), finding.start);
      if (this.brokenLines.has(this.lineAt(finding.start).start)) return;
    }
    this.findings.push(finding);
  }

  /** Gives the message as it is reported, which may have gained a hint. */
  addSyntaxError(message: Message, span: Span, fix?: Finding["fix"]): Message {
    const hint = hintForPhrase(this.sources.locate(span.start));
    const detail = { ...message, ...(hint && { hint }) };
    // More lines cannot mend a source that is wrong already.
    if (this.findings.some(({ severity }) => severity === "error")) delete detail.isIncomplete;
    const finding = { ...errorAt(span, detail, hint ? undefined : fix), isSyntax: true };
    const line = this.lineAt(span.start).start;
    this.add(finding);
    if (!this.brokenLines.has(line)) this.brokenLines.set(line, finding);
    return detail;
  }

  /** Takes back what was found from `offset` on in its file, which came of misreading the text there. */
  retractFrom(offset: number, test: (finding: Finding) => boolean = () => true): void {
    const source = this.sources.at(offset);
    this.findings = this.findings.filter(
      (finding) => finding.start < offset || this.sources.at(finding.start) !== source || !test(finding),
    );
    // A line whose error is taken back has to be able to report the one that replaces it.
    for (const [line, finding] of this.brokenLines) if (!this.findings.includes(finding)) this.brokenLines.delete(line);
  }

  /** Whether the name may have been declared by text that the parser could not read. */
  excuses(name: string): boolean {
    return this.lacksInclude || this.unread.has(name);
  }

  /** True only once for a name, in a scope and all those inside it. */
  isNewlyUndeclared(name: string, scope: Scope): boolean {
    const scopes = this.undeclared.get(name) ?? [];
    if (scopes.some((earlier) => scope.isWithin(earlier))) return false;
    this.undeclared.set(name, [...scopes, scope]);
    return true;
  }
}
