// Writes a pattern for JavaScript's own engine, when that engine gives it exactly Perl's meaning.
import {
  type GroupNames,
  isSticky,
  type Node,
  numbersOf,
  type Reference,
  type Repeat,
  type Tree,
  widthsOf,
} from "./tree.js";

/** How a search passes over starts that are bound to fail. `linear/leading-run.ts` gives the reason. */
export interface Skip {
  /** Matches the pattern's fixed opening, and then a long run. */
  readonly source: string;
  /** If the pattern fails where that matches, the next start worth trying is this many units before the run's end. */
  readonly back: number;
}

export interface NativePlan {
  /** For the `u` flag. */
  readonly source: string;
  readonly ignoreCase?: boolean;
  /** The pattern began with `\G`. */
  readonly sticky?: boolean;
  /** JavaScript's number for each of Perl's groups, when the translation has added groups of its own. */
  readonly groups?: readonly number[];
  readonly names?: GroupNames;
  readonly skip?: Skip;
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

  /**
   * Whether a way that takes nothing is tried before one that takes something, as in `|a` and `a*?`. After an empty
   * match Perl looks for a longer one at the same place, which JavaScript cannot be asked for.
   */
  prefersEmpty = false;
  /** By group, the fewest characters that it holds. */
  private readonly leastWidths: number[] = [];

  constructor(private readonly names: GroupNames) {}

  canBeEmpty(node: Node): boolean {
    return this.leastWidth(node) === 0;
  }

  private leastWidth(node: Node): number {
    return widthsOf(node, (group: Reference) => this.leastWidths[numbersOf(group, this.names)[0]] ?? 0)[0];
  }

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
    const source = node.items.map((item) => this.optionally(item)).join("|");
    this.prefersEmpty ||= node.items.slice(0, -1).some((item) => this.canBeEmpty(item));
    return source;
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
        this.leastWidths[node.number] = this.leastWidth(node.body);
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
    const [outer, firstGroup] = [this.captured, this.groups.length + 1];
    this.captured = new Set(outer);
    const source = this.write(body);
    // JavaScript refuses an empty round of a loop, where Perl takes it and leaves the loop. That comes to the same
    // for a backreference, which captures nothing and has no other way to match.
    this.demand(min === max || body.kind === "backreference" || !this.canBeEmpty(body));
    this.prefersEmpty ||= lazy && min < max;
    // JavaScript clears the groups at each round, and Perl keeps what an earlier round captured.
    for (let group = firstGroup; max > 1 && group <= this.groups.length; group++) this.demand(this.captured.has(group));
    if (min === 0) this.captured = outer;
    const counts = min === max ? `{${min}}` : `{${min},${max === Infinity ? "" : max}}`;
    const quantifier = { "{0,}": "*", "{1,}": "+", "{0,1}": "?" }[counts] ?? counts;
    const isUnit = body.kind === "atom" ? body.width > 0 : body.kind === "group" || body.kind === "alternation";
    return (isUnit ? source : `(?:${source})`) + quantifier + (lazy ? "?" : "");
  }
}

/** The pattern without a leading `\G`, which the engine takes as a flag. */
export function withoutResume(root: Node): Node {
  return root.kind === "sequence" && isSticky(root) ? { kind: "sequence", items: root.items.slice(1) } : root;
}

export function nativePlan({ root, groupCount, names }: Tree): NativePlan | undefined {
  const translation = new Translation(names);
  const source = translation.inner(withoutResume(root));
  if (!translation.faithful || (translation.prefersEmpty && translation.canBeEmpty(root))) return undefined;
  return {
    source,
    ignoreCase: translation.ignoreCase || undefined,
    sticky: isSticky(root) || undefined,
    groups: translation.nativeGroupCount > groupCount ? translation.groups : undefined,
    names: names.length > 0 ? names : undefined,
  };
}
