import { Machine, type Program, type Search } from "../../../regex/machine.js";
import type { NativePlan } from "../../../regex/native.js";
import { type GroupNames, RegexError } from "../../../regex/tree.js";
import { RegexType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { widthAt } from "../../values/code-points.js";
import { compareStrings } from "../../values/compare.js";
import { type Found, Pattern } from "../../values/pattern.js";
import { toStr } from "../../values/text.js";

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

/** A regex that JavaScript's engine runs. */
export class NativeRegex extends Regex {
  private plain: RegExp | undefined;
  private searching: RegExp | undefined;
  private anchored: RegExp | undefined;
  private anchoredAtBothEnds: RegExp | undefined;

  constructor(
    source: string,
    flags: string,
    private readonly plan: NativePlan,
  ) {
    super(source, flags, plan.names);
  }

  private compiled(flag: string, suffix = ""): RegExp {
    return new RegExp(`(?:${this.plan.source})${suffix}`, `${flag}u${this.plan.ignoreCase ? "i" : ""}`);
  }

  private run(native: RegExp, text: string, from: number): Found | undefined {
    native.lastIndex = from;
    const found = native.exec(text);
    if (!found) return undefined;
    // V8 may try an empty match between the halves of a surrogate pair.
    if (found[0] === "" && widthAt(text, found.index - 1) === 2) return this.run(native, text, found.index + 1);
    const groups = this.plan.groups?.map((group) => found[group]) ?? found.slice(1);
    return { start: found.index, end: native.lastIndex, groups };
  }

  override test(text: string): boolean {
    if (this.plain) return this.plain.test(text);
    if (!this.global && !this.plan.sticky) this.plain = this.compiled("");
    return this.plain ? this.plain.test(text) : super.test(text);
  }

  find(text: string, from: number, advance = false): Found | undefined {
    const found = this.run((this.searching ??= this.compiled(this.plan.sticky ? "y" : "g")), text, from);
    if (!advance || found?.end !== from) return found;
    return this.plan.sticky ? undefined : this.find(text, from + widthAt(text, from));
  }

  findAt(text: string, from: number, toEnd = false): Found | undefined {
    const native = toEnd
      ? (this.anchoredAtBothEnds ??= this.compiled("y", "$"))
      : (this.anchored ??= this.compiled("y"));
    return this.run(native, text, from);
  }
}

/** A regex that needs the backtracking machine. */
export class MachineRegex extends Regex {
  private machine: Machine | undefined;

  constructor(
    source: string,
    flags: string,
    private readonly program: Program,
  ) {
    super(source, flags, program.names);
  }

  private run(text: string, search: Search): Found | undefined {
    const spans = inSidefTerms(this.source, () => (this.machine ??= new Machine(this.program)).search(text, search));
    if (!spans) return undefined;
    const groups = spans.slice(1).map(([start, end]) => (start < 0 ? undefined : text.slice(start, end)));
    return { start: spans[0][0], end: spans[0][1], groups };
  }

  find(text: string, from: number, advance = false): Found | undefined {
    return this.run(text, { from, advance });
  }

  findAt(text: string, from: number, toEnd = false): Found | undefined {
    return this.run(text, { from, toEnd, sticky: true });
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
