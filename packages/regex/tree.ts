// The syntax tree of a Perl regex. Flags have been applied already, so each node means the same anywhere.

export class RegexError extends Error {
  constructor(
    message: string,
    /** Where in the pattern the fault is. */
    readonly offset: number,
  ) {
    super(message);
  }
}

/** A group by its number, or by a name that one or more groups share. */
export type Reference = number | string;

export interface Look {
  readonly kind: "look";
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Node;
}

export type Condition =
  | Look
  | { readonly kind: "captured"; readonly group: Reference }
  | { readonly kind: "recursing"; readonly group?: Reference };

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

/** Something with one way to match, as JavaScript source: a character, a class or an anchor. */
export interface Atom {
  readonly kind: "atom";
  readonly source: string;
  /** The most characters that it takes. Only anchors take none. */
  readonly width: number;
  /** Absent when case cannot matter. */
  readonly ignoreCase?: boolean;
}

export type Verb = "PRUNE" | "SKIP" | "COMMIT";

export type Node =
  | Atom
  | Look
  | Repeat
  | { readonly kind: "sequence" | "alternation"; readonly items: readonly Node[] }
  | { readonly kind: "group"; readonly number: number; readonly body: Node }
  | { readonly kind: "atomic"; readonly body: Node }
  | { readonly kind: "backreference"; readonly group: Reference; readonly ignoreCase: boolean }
  | { readonly kind: "recursion"; readonly group: Reference }
  | { readonly kind: "conditional"; readonly condition: Condition; readonly yes: Node; readonly no: Node }
  | { readonly kind: "verb"; readonly verb: Verb }
  /** `\K`, `\G` and `\X`. */
  | { readonly kind: "keep" | "resume" | "grapheme" };

export type GroupNames = readonly (readonly [name: string, number: number])[];

export interface Tree {
  readonly root: Node;
  readonly groupCount: number;
  readonly names: GroupNames;
}

/** The sources of the anchors `\A`, and `^` under `/m`. */
export const TEXT_START = "^";
export const LINE_START = "(?:^|(?<=\\n)(?!$))";

export const EMPTY: Node = { kind: "sequence", items: [] };
export const NEVER: Node = { kind: "atom", source: "(?!)", width: 0 };

export function numbersOf(group: Reference, names: GroupNames): number[] {
  return typeof group === "number" ? [group] : names.filter(([name]) => name === group).map(([, number]) => number);
}

/** The fewest and the most characters that a node can take. `leastOf` may know the fewest that a group holds. */
export function widthsOf(node: Node, leastOf?: (group: Reference) => number): [min: number, max: number] {
  const of = (inner: Node): [number, number] => widthsOf(inner, leastOf);
  switch (node.kind) {
    case "atom":
      return [Math.min(node.width, 1), node.width];
    case "sequence":
      return node.items.map(of).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "alternation":
      return node.items.map(of).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case "conditional":
      return of({ kind: "alternation", items: [node.yes, node.no] });
    case "group":
    case "atomic":
      return of(node.body);
    case "repeat": {
      const [min, max] = of(node.body);
      return [min * node.min, max * node.max || 0];
    }
    case "grapheme":
      return [1, Infinity];
    case "backreference":
      return [leastOf?.(node.group) ?? 0, Infinity];
    case "recursion":
      return [0, Infinity];
    default:
      return [0, 0];
  }
}

function childrenOf(node: Node): readonly Node[] {
  if (node.kind === "conditional")
    return [...(node.condition.kind === "look" ? [node.condition] : []), node.yes, node.no];
  return "items" in node ? node.items : "body" in node ? [node.body] : [];
}

/** A node and everything in it. */
export function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

/** Whether what can match at a place depends on more than that place: on a capture's text, or on the calls under way. */
export function refersBack(root: Node): boolean {
  return nodesIn(root).some(({ kind }) => kind === "backreference" || kind === "recursion");
}

/** Whether every match starts at `\G`. */
export function isSticky(root: Node): boolean {
  return root.kind === "sequence" && root.items[0]?.kind === "resume";
}

export function isCharacter(node: Node): node is Atom & { width: 1 } {
  return node.kind === "atom" && node.width === 1;
}
