import { WORD } from "../../../regex/classes.js";
import { Machine, type Search } from "../../../regex/machine.js";
import type { NativePlan } from "../../../regex/native.js";
import type { Program } from "../../../regex/program.js";
import { type GroupNames, RegexError } from "../../../regex/tree.js";
import { RegexType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { widthAt } from "../../values/code-points.js";
import { compareStrings } from "../../values/compare.js";
import { type Found, Pattern } from "../../values/pattern.js";
import { toStr } from "../../values/text.js";
import { isUnread, wordsFor } from "./word-class.js";

export abstract class Regex extends Pattern {
  /** The flags other than `g`. */
  readonly flags: string;
  readonly global: boolean;
  /** The offset at which a global match goes on. */
  position = 0;
  /** Whether the last global match was empty, so that the next must not be the same one. */
  stalled = false;

  constructor(
    readonly source: string,
    flags: string,
    readonly names: GroupNames = [],
  ) {
    super();
    this.flags = flags.replaceAll("g", "");
    this.global = flags.includes("g");
  }

  get type(): Type {
    return RegexType;
  }

  dump(): string {
    const escaped = this.source.replace(/\\[^]|\//g, (found) => (found === "/" ? "\\/" : found));
    return `/${escaped}/${this.flags}${this.global ? "g" : ""}`;
  }

  /** Perl's form, which keeps its meaning inside another pattern. */
  override toString(): string {
    const source = this.flags.includes("x") && /#.*$/.test(this.source) ? `${this.source}\n` : this.source;
    return `(?^u:${this.flags ? `(?${this.flags}:${source})` : source})`;
  }

  override equals(other: Value): boolean {
    return other instanceof Regex && this.source === other.source && this.flags === other.flags;
  }

  override compare(other: Value): number {
    return compareStrings(this.toString(), toStr(other));
  }

  override field(key: string): Value {
    return key === "global" || key === "flags" ? this[key] : key === "raw" ? this.source : undefined;
  }

  test(text: string): boolean {
    return (this.global ? this.findNext(text) : this.find(text, 0)) !== undefined;
  }

  /** A global match: it goes on from the last one, and starts over after a failure. */
  findNext(text: string): Found | undefined {
    const found = this.find(text, Math.min(this.position, text.length), this.stalled);
    this.position = found?.end ?? 0;
    this.stalled = found !== undefined && found.start === found.end;
    return found;
  }
}

/** A text up to this long is searched without the plan's skip, which would cost more than it could save. */
const TOO_SHORT_TO_SKIP = 100;
const NO_GROUPS: readonly string[] = [];

/** What a regex may spend on doing without Unicode's whole `\w`, in characters read; about the cost of compiling it. */
const ALLOWANCE = 1_000_000;
const COST_OF_CALL = 100;
const COST_OF_COMPILING = 50_000;

/** The engine's regexes for one plan, each made when it is first needed. */
type Forms = Partial<Record<"plain" | "searching" | "skipping" | "anchored" | "ending", RegExp>>;

/** A regex that JavaScript's engine runs. */
export class NativeRegex extends Regex {
  private forms: Forms = {};
  /** What stands for `\w` in the forms; see `word-class.ts`. */
  private words = WORD;
  private allowance: number;
  /** The form that is all that `test` needs, once there is one. */
  private sufficient: RegExp | undefined;

  constructor(
    source: string,
    flags: string,
    private readonly plan: NativePlan,
  ) {
    super(source, flags, plan.names);
    this.allowance = plan.source.includes(WORD) ? ALLOWANCE : 0;
  }

  private formsFor(text: string): Forms {
    if (this.allowance <= 0) return this.forms;
    this.allowance -= COST_OF_CALL + (isUnread(text) ? text.length : 0);
    const words = this.allowance > 0 ? wordsFor(text) : WORD;
    if (words === this.words) return this.forms;
    this.allowance -= COST_OF_COMPILING;
    this.words = this.allowance > 0 ? words : WORD;
    return (this.forms = {});
  }

  /** With `skips`, a last group that takes part says that the pattern failed, and that the match is a run to pass. */
  private compiled(flag: string, suffix = "", skips = false): RegExp {
    const { source, skip, ignoreCase } = this.plan;
    const whole = `(?:${source})${suffix}${skips && skip ? `|${skip.source}()` : ""}`;
    return new RegExp(whole.replaceAll(WORD, this.words), `${flag}u${ignoreCase ? "i" : ""}`);
  }

  private run(native: RegExp, text: string, from: number, skips = false): Found | undefined {
    const { skip, groups } = this.plan;
    for (native.lastIndex = from; ;) {
      const found = native.exec(text);
      if (!found) return undefined;
      if (skips && skip && found.pop() !== undefined) native.lastIndex -= skip.back;
      // V8 may try an empty match between the halves of a surrogate pair.
      else if (found[0] === "" && widthAt(text, found.index - 1) === 2) native.lastIndex = found.index + 1;
      else
        return {
          start: found.index,
          end: native.lastIndex,
          groups: groups?.map((group) => found[group]) ?? (found.length === 1 ? NO_GROUPS : found.slice(1)),
        };
    }
  }

  private skipsIn(text: string): boolean {
    return this.plan.skip !== undefined && text.length > TOO_SHORT_TO_SKIP;
  }

  override test(text: string): boolean {
    if (this.sufficient) return this.sufficient.test(text);
    if (this.global || this.plan.sticky || this.skipsIn(text)) return super.test(text);
    const plain = (this.formsFor(text).plain ??= this.compiled(""));
    if (this.allowance <= 0 && !this.plan.skip) this.sufficient = plain;
    return plain.test(text);
  }

  find(text: string, from: number, advance = false): Found | undefined {
    const forms = this.formsFor(text);
    const found = this.skipsIn(text)
      ? this.run((forms.skipping ??= this.compiled("g", "", true)), text, from, true)
      : this.run((forms.searching ??= this.compiled(this.plan.sticky ? "y" : "g")), text, from);
    if (!advance || found?.end !== from) return found;
    return this.plan.sticky ? undefined : this.find(text, from + widthAt(text, from));
  }

  findAt(text: string, from: number): Found | undefined {
    return this.run((this.formsFor(text).anchored ??= this.compiled("y")), text, from);
  }

  findEnding(text: string): Found | undefined {
    return this.run((this.formsFor(text).ending ??= this.compiled("g", "$", true)), text, 0, true);
  }
}

/** A regex that needs the backtracking machine, at least for a long text. */
export class MachineRegex extends Regex {
  private machine: Machine | undefined;
  private readonly native: NativeRegex | undefined;
  private readonly longestForNative: number;

  constructor(
    source: string,
    flags: string,
    private readonly program: Program,
  ) {
    super(source, flags, program.names);
    this.native = program.onShortText && new NativeRegex(source, this.flags, program.onShortText[0]);
    this.longestForNative = program.onShortText?.[1] ?? -1;
  }

  private nativeFor(text: string): NativeRegex | undefined {
    return text.length <= this.longestForNative ? this.native : undefined;
  }

  private run(text: string, search: Search): Found | undefined {
    const spans = inSidefTerms(this.source, () => (this.machine ??= new Machine(this.program)).search(text, search));
    if (!spans) return undefined;
    const groups = spans.slice(1).map(([start, end]) => (start < 0 ? undefined : text.slice(start, end)));
    return { start: spans[0][0], end: spans[0][1], groups };
  }

  override test(text: string): boolean {
    return (this.global ? undefined : this.nativeFor(text)?.test(text)) ?? super.test(text);
  }

  find(text: string, from: number, advance = false): Found | undefined {
    const native = this.nativeFor(text);
    return native ? native.find(text, from, advance) : this.run(text, { from, advance });
  }

  findAt(text: string, from: number): Found | undefined {
    const native = this.nativeFor(text);
    return native ? native.findAt(text, from) : this.run(text, { from, sticky: true });
  }

  findEnding(text: string): Found | undefined {
    for (let from = 0; from < text.length; from += widthAt(text, from)) {
      const found = this.run(text, { from, toEnd: true, sticky: true });
      if (found) return { ...found, start: from };
    }
    return undefined;
  }
}

export function inSidefTerms<T>(source: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    return fail(error.message, `the pattern is /${source}/`);
  }
}
