// What the tree leaves out, for the tools that work on text: every character of a source, and every mention of a name.
import type { Variable } from "./scope.js";
import type { Span } from "./tree.js";

export type TokenKind =
  | "space"
  | "newline"
  /** `#`, `/* *\/` and POD. */
  | "comment"
  /** The literal part of a string or a word list, `<<END`, and a `:symbol` or the `key` of `key =>`. */
  | "text"
  /** The literal part of a here-document's lines, with the line that ends them. */
  | "heredoc"
  | "regex"
  | "javascript"
  /** From `__DATA__` or `__END__` on. */
  | "data"
  | "number"
  | "keyword"
  /** A variable, a function, a class, a module, a label or a named argument. */
  | "name"
  /** A built-in type. */
  | "type"
  | "method"
  | "operator"
  /** A bracket, a bar of `|a, b|`, or the `#{` and `}` around code in a string. */
  | "open"
  | "close"
  /** `,` and `;`. */
  | "separator"
  /** What the parser passed over after a syntax error. */
  | "skipped";

/** A source's tokens follow each other without a gap, from its first character to its last. */
export interface Token extends Span {
  readonly kind: TokenKind;
  /** Whether it is code inside a literal, such as the `x` of `"#{x}"`. */
  readonly isEmbedded: boolean;
}

/** A place that spells a variable's name. Of `Module::name`, the span is the last part. */
export interface Occurrence extends Span {
  readonly variable: Variable;
  /** A function is declared by each overload, and a class by each opening. */
  readonly role: "declaration" | "use";
}
