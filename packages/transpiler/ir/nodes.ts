// The IR: a tree of expressions. A node's `args` are evaluated from left to right, each exactly once, unless its
// comment says otherwise. An operand is one value, unless the comment calls it *values*; then it may be a `List`.
import type { Statement } from "estree";
import type { BuiltInMethod, SupportName } from "../library/table.js";
import { ANY, type Type } from "./types.js";

/** A variable of the program, or a temporary if it has no name. */
export class Local {
  /** All that it may hold. Inference narrows this. */
  type: Type = ANY;
  /** Set if it always holds this one function or class. */
  signature?: Signature;
  /** Whether a signature mentions it. A pass may then add uses of it, so no earlier one may replace it. */
  isPinned = false;
  /** Whether code outside the program reads it. */
  isExported = false;

  // These are counted by analyze/usage.ts.
  /** How many closures lie around its declaration. */
  depth = 0;
  reads = 0;
  /** Assignments, not counting the declaration. */
  writes = 0;
  /** Whether a closure other than the one that declares it mentions it. */
  isCaptured = false;
  /** Whether such a closure assigns to it, so that a call may change it. */
  isWrittenElsewhere = false;

  constructor(
    public name = "",
    /** For what the compiler derives from a name, such as the `cache` of `fib`. */
    readonly role?: string,
  ) {}
}

/** The end of a `block`. */
export class Label {
  constructor(readonly name: string) {}
}

/** One thing that a parameter demands of its argument. The expressions are patterns, to be copied where needed. */
export type Demand =
  | { readonly kind: "type" | "subset"; readonly name: string; readonly type: Expr }
  | { readonly kind: "constant"; readonly value: Expr }
  /** A function of the argument that tells whether it is accepted. */
  | { readonly kind: "guard"; readonly test: Local };

export interface Formal {
  readonly name: string;
  readonly rest?: "*" | ":";
  readonly isOptional: boolean;
  /** Whether the first demand is written as its type. */
  readonly hasType: boolean;
  readonly demands: readonly Demand[];
}

/** `body` holds a closure that takes one argument for each formal, and trusts them. */
export interface Overload {
  readonly formals: readonly Formal[];
  readonly body: Local;
}

export interface Signature {
  readonly name: string;
  readonly kind: "func" | "method" | "class";
  readonly overloads: readonly Overload[];
  /** Holds the Sidef value, which checks and binds its arguments. */
  readonly value: Local;
}

export type Constant = undefined | boolean | string | number | bigint;
export type Keyword = "next" | "break";
export type Comparison = "==" | "<=>" | "~~";

/** How `each` walks its source. */
export type Walk =
  /** As `for` does: any *values*, each of which has elements, until one of those is `nil`. */
  | "sequence"
  /** An Array, up to whatever its length is at each round. */
  | "array"
  /** An Array, up to the length that it has at the start. */
  | "indices"
  | "range"
  /** From zero to just below a Number. */
  | "count"
  /** The values of a Hash, with the keys that it has at the start for positions. */
  | "hash"
  /** The characters of a String. */
  | "characters";

/** The place of code that many calls share. An error inside it is reported at its caller. */
export const NOWHERE = -1;
/** The place of a node that has none of its own, and takes its parent's. */
export const INHERITED = -2;

export interface Core<Op extends string, Args> {
  readonly op: Op;
  readonly args: Args;
  type: Type;
  /** An offset into the sources. */
  at: number;
  /** Whether it seldom runs, so that it is better short than quick. */
  isRare?: boolean;
}

type Node<Op extends string, Args, Fields = unknown> = Core<Op, Args> & Readonly<Fields>;

type Variables =
  | Node<"const", [], { value: Constant }>
  | Node<"get", [], { local: Local }>
  | Node<"set", [value: Expr], { local: Local }>
  /** Declares a local for the whole of the `seq` that it stands in. Only a temporary may hold *values*. */
  | Node<"let", [value: Expr], { local: Local }>
  /** Like `let`, but in force from the start of the `seq`. */
  | Node<"define", [closure: Expr], { local: Local }>;

type Control =
  /** Gives the *values* of its last item. */
  | Node<"seq", Expr[]>
  /** Evaluates one branch. If it `isShortCut`, the second is right whatever the test says, and only slower. */
  | Node<"if", [test: Expr, whenTrue: Expr, whenFalse: Expr], { isShortCut?: boolean }>
  | Node<"loop", [test: Expr, body: Expr, step: Expr]>
  /** A loop with a counter, which starts as a JavaScript number and grows by the stride after each round. */
  | Node<"count", [initial: Expr, test: Expr, stride: Expr, body: Expr], { local: Local }>
  | Node<"each", [source: Expr, body: Expr], { walk: Walk; element: Local; position?: Local }>
  /** Gives its body's *values*, or those of an `exit` to it. A `jump` that it `catches` ends it with none. */
  | (Node<"block", [body: Expr], { label: Label }> & { catches?: Keyword })
  /** It may stand in a closure inside the block. */
  | Node<"exit", [values: Expr], { label: Label }>
  /** Ends the innermost running block that catches the keyword, or the innermost running loop of the library. */
  | Node<"jump", [], { keyword: Keyword }>
  | Node<"try", [body: Expr, handler: Expr], { thrown: Local }>
  | Node<"finally", [body: Expr, cleanup: Expr]>
  /** A JavaScript function. With `hasRest`, its last parameter collects the remaining arguments in an Array. */
  | Node<"closure", [body: Expr], { parameters: Local[]; hasRest?: boolean; isAsync?: boolean }>
  /** Suspends the async closure, or the module, that it stands in. Any other code may run meanwhile. */
  | Node<"await", [promise: Expr]>
  /** What the Map holds for the key. If it holds nothing, the third operand is evaluated, and its *values* stored. */
  | Node<"remembered", [table: Expr, key: Expr, compute: Expr]>
  /** Need not be evaluated if its value goes unused. */
  | Node<"optional", [value: Expr]>;

type Counts =
  /** One of the *values*, by position: 0 is the first, and -1 the last. */
  | Node<"pick", [values: Expr], { position: number }>
  /** All the *values* of its operands. */
  | Node<"list", Expr[]>
  /** A new Array, Hash or String of the *values* of its operands. */
  | Node<"array" | "hash" | "text", Expr[]>
  /** Adds the *values* to the end of the Array. */
  | Node<"append", [array: Expr, values: Expr]>
  /** `name: values`. */
  | Node<"named", [values: Expr], { name: string }>;

type Tests =
  /** Whether the last of the *values* is true. */
  | Node<"truth", [values: Expr]>
  | Node<"not", [test: Expr]>
  /**
   * Whether the operand has one of the bits. It may be *values*, and a `List` has only `MANY`.
   * If it `isGuess`, a false answer is always safe, and is given if nothing is known of the operand.
   */
  | (Node<"is", [value: Expr], { bits: Type }> & { isGuess?: boolean })
  | Node<"compare", [left: Expr, right: Expr], { operator: Comparison }>;

type Calls =
  /**
   * Calls a method by name. The *values* of the operands are its receiver and its arguments. If it `triesEntry`, each
   * is one value and none a `name: value`, so that an object's entry for that many arguments may take the call.
   */
  | (Node<"send", Expr[], { name: string }> & { triesEntry?: boolean })
  /** Calls the first operand, whatever it is, with the *values* of the others. */
  | Node<"invoke", Expr[]>
  /** Calls a JavaScript function with the other operands as they are. */
  | Node<"call", Expr[]>
  /** A built-in method that is known to be the right one. */
  | Node<"builtin", Expr[], { method: BuiltInMethod }>
  /** One of the runtime's exports: itself, called or constructed. Operands are passed as they are. */
  | Node<"runtime", Expr[], { name: SupportName; use: "value" | "call" | "new" }>;

type Objects =
  /** Reads from the first operand, at the *values* of the others. */
  | Node<"subscript", Expr[], { brackets: "[]" | "{}" }>
  /** Puts the *values* of the first operand into the second, at the *values* of the others. */
  | Node<"store", Expr[], { brackets: "[]" | "{}" }>
  /** `object.name = value`. An update, such as `+=`, stores nothing if `name` is an ordinary method. */
  | Node<"setAttribute", [object: Expr, value: Expr], { name: string; isUpdate: boolean }>
  /** A function as a Sidef value. The operands are the description of its overloads, and perhaps a quick entry. */
  | Node<"signed", Expr[], { signature: Signature }>
  /** The JavaScript class for objects with these attributes. Its operand is the class that it extends. */
  | Node<"shape", [base: Expr], { fields: readonly string[] }>
  /** An object of the shape that the first operand gives. */
  | Node<"construct", Expr[], { fields: readonly string[] }>
  | Node<
      "openClass",
      [type: Expr, parents: Expr, shape: Expr, construct: Expr, readers: Expr],
      { signature: Signature }
    >
  | Node<"defineMethod", [type: Expr, method: Expr, entries: Expr], { name: string }>;

/** JavaScript's own operations. Each has the type that it was built with. */
type Native =
  /** The operator `` ` `` joins any number of strings and integers as text. */
  | Node<"operator", Expr[], { operator: string }>
  | Node<"global", [], { name: string }>
  /** `object[key]`. If it `isOptional`, the object may be `nil`. */
  | Node<"member", [object: Expr, key: Expr], { isOptional?: boolean }>
  | Node<"setMember", [object: Expr, key: Expr, value: Expr]>
  /** Calls the first operand's JavaScript method. */
  | Node<"callMember", Expr[], { name: string }>
  | Node<"new", Expr[]>
  /** An array that is no Sidef value. Its elements are as they are. */
  | Node<"tuple", Expr[]>
  | Node<"record", Expr[], { keys: readonly string[] }>
  /** Stands among the operands of a native call for the elements of an array. */
  | Node<"spread", [array: Expr]>
  | Node<"throw", [thrown: Expr]>
  /** The function in `%js{...}`. */
  | Node<"embedded", [], { parameters: readonly string[]; statements: Statement[] }>;

export type Expr = Variables | Control | Counts | Tests | Calls | Objects | Native;
export type Op = Expr["op"];
export type Of<O extends Op> = Expr extends infer E
  ? E extends { op: infer P }
    ? O extends P
      ? E
      : never
    : never
  : never;
