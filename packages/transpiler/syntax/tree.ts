// The Sidef syntax tree. Names are already resolved, since parsing depends on them.
import type { translate } from "../../regex/translate.js";
import type { Finding } from "../diagnostics/finding.js";
import type { RequiredModule } from "./modules.js";
import type { Scope, Variable } from "./scope.js";
import type { Statement } from "estree";

/** Offsets into the program's sources. For a call or an operator, the span starts at its name; see `extentOf`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

type Shape<Kind extends string, Fields = unknown> = Span & { readonly kind: Kind } & Fields;

/** What stands between braces. */
export interface Body extends Span {
  readonly scope: Scope;
  readonly parameters: Parameter[];
  statements: Node[];
  /** The variable behind `__BLOCK__`, if the block mentions it. */
  itself?: Variable;
}

/** A parameter, an attribute, or one name in a declaration. */
export interface Parameter extends Span {
  readonly variable: Variable;
  readonly rest?: "*" | ":";
  readonly type?: Node;
  readonly subset?: Node;
  readonly guard?: Node;
  /** `(0)`: the value that the argument must equal. */
  readonly expected?: Node;
  initial?: Node;
}

export interface Branch {
  readonly test: Node;
  readonly body: Body;
}

export interface Loop {
  readonly parameters: Parameter[];
  readonly source: Node;
  /** Holds the clause's variables. The last clause shares the body's. */
  readonly scope: Scope;
}

export type DeclarationKind = "var" | "global" | "const" | "static" | "define" | "has";
export type LogicalOperator = "&&" | "||" | "\\\\";

export type Node =
  /** What could not be understood, with the parts of it that could. A program that has one is never compiled. */
  | Shape<"Error", { readonly parts: Node[] }>
  // Literals
  | Shape<"Constant", { readonly value: undefined | boolean | string | bigint }>
  | Shape<"Decimal", { readonly text: string; readonly form: "exact" | "float" | "imaginary" }>
  | Shape<"Null">
  | Shape<"Interpolation", { parts: Node[] }>
  /** A pattern that is not supported has the reason in place of its plan. */
  | Shape<
      "Regex",
      { readonly source: string; readonly flags: string; readonly plan: ReturnType<typeof translate> | string }
    >
  | Shape<"Array", { readonly items: Node[] }>
  | Shape<"Hash", { readonly items: Node[] }>
  | Shape<"Group", { readonly items: Node[] }>
  | Shape<"Named", { readonly name: string; readonly value: Node }>
  | Shape<"Block", { readonly body: Body }>
  | Shape<
      "JavaScript",
      { readonly statements: Statement[]; readonly identifiers: ReadonlySet<string>; readonly variables: Node[] }
    >
  // Names
  | Shape<"Variable", { readonly variable: Variable }>
  | Shape<"TypeName", { readonly name: string }>
  | Shape<"Predefined", { readonly name: "ARGV" | "ENV" | "DATA" }>
  | Shape<"Special", { readonly name: string }>
  | Shape<"ClassVariable", { readonly owner: Node; readonly name: string }>
  // Calls and subscripts
  | Shape<"Call", { readonly receiver: Node; readonly name: string; readonly args: Node[] }>
  /** `isBare` if it is written `name(x)`, not `::name(x)`. */
  | Shape<"PrefixCall", { readonly name: string; readonly args: Node[]; readonly isBare?: boolean }>
  | Shape<"ComputedCall", { readonly receiver: Node; readonly method: Node; readonly args: Node[] }>
  | Shape<"SuperCall", { readonly receiver: Node; readonly owner: Node; readonly name: string; readonly args: Node[] }>
  | Shape<"Invoke", { readonly callee: Node; readonly args: Node[] }>
  | Shape<
      "Subscript",
      {
        readonly target: Node;
        readonly brackets: "[]" | "{}";
        readonly keys: Node[];
        /** Its index must be copied, not read late. */ readonly isPinned?: boolean;
      }
    >
  // Operators that are not methods
  | Shape<"Assign", { readonly target: Node; readonly value: Node }>
  | Shape<
      "Update",
      {
        readonly target: Node;
        readonly name: string;
        readonly args: Node[];
        readonly yields: "old" | "new";
        /** Whether it is written `++` or `--`. */
        readonly isStep?: boolean;
      }
    >
  /** `isModifier` if it is written `right if left`. */
  | Shape<
      "Logical",
      { readonly operator: LogicalOperator; readonly left: Node; readonly right: Node; readonly isModifier?: boolean }
    >
  | Shape<"LogicalAssign", { readonly operator: LogicalOperator; readonly target: Node; readonly value: Node }>
  | Shape<"Ternary", { readonly test: Node; readonly whenTrue: Node; readonly whenFalse: Node }>
  | Shape<
      "Unary",
      { readonly operator: "!" | "defined" | "+" | "@" | "@|" | "\\" | "*" | "local"; readonly operand: Node }
    >
  | Shape<"Print", { readonly newline: boolean; readonly args: Node[] }>
  // Declarations
  | Shape<"Declare", { readonly declares: DeclarationKind; readonly names: Parameter[]; value?: Node }>
  | Shape<"Function", FunctionFields>
  | Shape<"Class", ClassFields>
  | Shape<"Subset", { readonly variable: Variable; readonly parents: Node[]; readonly test?: Node }>
  /** A module or an included file: statements that open no scope. */
  | Shape<"Inline", { readonly statements: Node[] }>
  // Control
  | Shape<"If", { readonly tests: "truth" | "defined"; readonly branches: Branch[]; readonly otherwise?: Body }>
  /** With `isModifier`, as in `var x = 1 while (c)`, the body declares into the scope around it, and may never run. */
  | Shape<
      "While",
      {
        readonly test?: Node;
        readonly body: Body;
        readonly step?: Node;
        readonly init?: Node;
        readonly isModifier?: boolean;
      }
    >
  | Shape<"Repeat", { readonly statement: Node; readonly test: Node }>
  | Shape<"For", { readonly loops: Loop[]; readonly body: Body }>
  | Shape<"Do", { readonly body: Body }>
  | Shape<"Given", { readonly subject: Node; readonly body: Body }>
  | Shape<"When", { readonly tests: "match" | "truth"; readonly test?: Node; readonly body: Body }>
  | Shape<"Try", { readonly body: Body; readonly handler?: Body }>
  | Shape<"Gather", { readonly body: Body }>
  | Shape<"Take", { readonly value: Node }>
  | Shape<"Return", { readonly value: Node }>
  | Shape<"Jump", { readonly keyword: "next" | "break" | "continue" }>
  | Shape<"Label", { readonly name: string }>
  | Shape<"Goto", { readonly label: Node }>
  | Shape<"Raise", { readonly keyword: "die" | "warn"; readonly args: Node[] }>
  | Shape<"Assert", { readonly keyword: "assert" | "assert_eq" | "assert_ne"; readonly args: Node[] }>
  | Shape<"Eval", { readonly code: Node; readonly visible: ReadonlyMap<string, Variable>; readonly namespace: string }>;

interface FunctionFields {
  readonly variable: Variable;
  readonly body: Body;
  readonly cached: boolean;
  readonly isAsync: boolean;
  readonly returns?: Node[];
  /** For a method, its class. */
  readonly owner?: Node;
  /** The scope that the definition stands in. */
  readonly scope: Scope;
}

interface ClassFields {
  /** The class as an expression: its variable, or the name of the built-in type that it reopens. */
  readonly type: Node;
  readonly parameters: Parameter[];
  /** The `has` declarations. */
  readonly attributes: Of<"Declare">[];
  readonly parents: Variable[];
  /** The declarations whose attributes it takes over: its own previous opening, then each parent's latest. */
  readonly bases: Of<"Class">[];
  /** The scope in which the constructor evaluates defaults. */
  readonly constructorScope: Scope;
  statements: Node[];
}

export type Kind = Node["kind"];
export type Of<K extends Kind> = Extract<Node, { kind: K }>;

export interface Program {
  readonly body: Body;
  /** What follows `__DATA__` or `__END__`. */
  readonly data: string;
  /** Whether it has the comment `# values: plain`, and so gives JavaScript every Number as a `number`. */
  readonly hasPlainValues: boolean;
  /** The Sidef modules that it requires, by specifier. `undefined` stands for a file that is not there. */
  readonly modules: ReadonlyMap<string, RequiredModule | undefined>;
  /** What the parser found wrong. `check` gives these with its own. */
  readonly findings: readonly Finding[];
  /** The lines on which the parser found an error. */
  readonly damaged: readonly Span[];
}

/** Looks through parentheses that hold one expression. */
export function unwrap(node: Node): Node {
  while (node.kind === "Group" && node.items.length === 1) node = node.items[0];
  return node;
}

/** The expressions of a list, with nested parentheses dissolved. */
export function flattenGroups(nodes: readonly Node[]): Node[] {
  if (!nodes.some(({ kind }) => kind === "Group")) return nodes.slice();
  return nodes.flatMap((node) => (node.kind === "Group" ? flattenGroups(node.items) : node));
}

export function literalText(node: Node | undefined): string | undefined {
  const inner = node && unwrap(node);
  return inner?.kind === "Constant" && typeof inner.value === "string" ? inner.value : undefined;
}
