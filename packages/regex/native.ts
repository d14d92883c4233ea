// Writes a pattern for JavaScript's own engine, when that engine gives it exactly Perl's meaning.
import { type GroupNames, type Node, numbersOf, type Repeat, type Tree, widthsOf } from "./tree.js";

export interface NativePlan {
  /** For the `u` flag. */
  readonly source: string;
  readonly ignoreCase?: boolean;
  /** The pattern began with `\G`. */
  readonly sticky?: boolean;
  /** JavaScript's number for each of Perl's groups, when the translation has added groups of its own. */
  readonly groups?: readonly number[];
  readonly names?: GroupNames;
}

class Translation {
  /** Becomes false at the first thing that JavaScript lacks or does differently. */
  faithful = true;
  ignoreCase: boolean | undefined;
  readonly groups: number[] = [];
  nativeGroupCount = 0;
  /** The groups that have certainly captured by this point. JavaScript lets the others match nothing. */
  private captured = new Set<number>();
  private behind = false;

  constructor(
    private readonly names: GroupNames,
    /** Whether the whole pattern can match the empty string. */
    private readonly nullable: boolean,
  ) {}

  private demand(condition: boolean): void {
    this.faithful &&= condition;
  }

  private useCase(ignoreCase: boolean | undefined): void {
    if (ignoreCase !== undefined) this.demand(ignoreCase === (this.ignoreCase ??= ignoreCase));
  }

  private optionally(node: Node): string {
    const outer = this.captured;
    this.captured = new Set(outer);
    const source = this.write(node);
    this.captured = outer;
    return source;
  }

  /** The source of a node that stands alone between parentheses. */
  inner(node: Node): string {
    if (node.kind !== "alternation") return this.write(node);
    // After an empty match Perl looks for a longer one at the same place, which JavaScript cannot be asked for.
    this.demand(!this.nullable || node.items.slice(0, -1).every((item) => widthsOf(item)[0] > 0));
    return node.items.map((item) => this.optionally(item)).join("|");
  }

  private write(node: Node): string {
    switch (node.kind) {
      case "atom":
        this.useCase(node.ignoreCase);
        return node.source;
      case "sequence":
        return node.items.map((item) => this.write(item)).join("");
      case "alternation":
        return `(?:${this.inner(node)})`;
      case "group": {
        this.demand(this.groups.push(++this.nativeGroupCount) === node.number);
        const body = this.inner(node.body);
        this.captured.add(node.number);
        return `(${body})`;
      }
      case "atomic": {
        // A lookahead is never entered again, so taking what it captured takes the body atomically.
        this.demand(!this.behind);
        const number = ++this.nativeGroupCount;
        return `(?:(?=(${this.inner(node.body)}))\\${number})`;
      }
      case "look": {
        const outer = this.behind;
        this.behind ||= node.behind;
        const body = node.negated ? this.optionally(node.body) : this.write(node.body);
        this.behind = outer;
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${body})`;
      }
      case "repeat":
        return this.repeat(node);
      case "backreference": {
        const [number, ...others] = numbersOf(node.group, this.names);
        this.demand(others.length === 0 && this.captured.has(number) && !this.behind);
        this.useCase(node.ignoreCase);
        return `(?:\\${this.groups[number - 1]})`;
      }
      default:
        this.demand(false);
        return "";
    }
  }

  private repeat({ body, min, max, lazy }: Repeat): string {
    // JavaScript refuses an empty round of a loop, where Perl takes it and leaves the loop.
    this.demand(min === max || (widthsOf(body)[0] > 0 && !(lazy && this.nullable)));
    const [outer, firstGroup] = [this.captured, this.groups.length + 1];
    this.captured = new Set(outer);
    const source = this.write(body);
    // JavaScript clears the groups at each round, and Perl keeps what an earlier round captured.
    for (let group = firstGroup; max > 1 && group <= this.groups.length; group++) this.demand(this.captured.has(group));
    if (min === 0) this.captured = outer;
    const counts = min === max ? `{${min}}` : `{${min},${max === Infinity ? "" : max}}`;
    const quantifier = { "{0,}": "*", "{1,}": "+", "{0,1}": "?" }[counts] ?? counts;
    const isUnit = body.kind === "atom" ? body.width > 0 : body.kind === "group" || body.kind === "alternation";
    return (isUnit ? source : `(?:${source})`) + quantifier + (lazy ? "?" : "");
  }
}

export function nativePlan({ root, groupCount, names }: Tree): NativePlan | undefined {
  const sticky = root.kind === "sequence" && root.items[0]?.kind === "resume";
  const translation = new Translation(names, widthsOf(root)[0] === 0);
  const source = translation.inner(sticky ? { kind: "sequence", items: root.items.slice(1) } : root);
  if (!translation.faithful) return undefined;
  return {
    source,
    ignoreCase: translation.ignoreCase || undefined,
    sticky: sticky || undefined,
    groups: translation.nativeGroupCount > groupCount ? translation.groups : undefined,
    names: names.length > 0 ? names : undefined,
  };
}
