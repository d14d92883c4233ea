// The state of emission. The IR has only expressions, so where one needs statements, they go before the JavaScript
// statement that it is part of, and whatever was to be evaluated earlier is saved first.
import { type Expr, INHERITED, type Label, type Local, NOWHERE } from "../ir/nodes.js";
import * as js from "./js.js";
import { Names } from "./names.js";

/** Stands for a place in the generated code. Two sinks with the same one are followed by the same code. */
export type Point = object;

/** What becomes of an expression's value, and where control goes after it. */
export type Sink = { readonly then: Point } & (
  { readonly use: "discard" | "return" } | { readonly use: "assign"; readonly target: string }
);

export const discarding = (then: Point = {}): Sink => ({ use: "discard", then });

export interface Target {
  readonly sink: Sink;
  /** Set once an exit needs a JavaScript label. */
  name?: string;
}

const STATEMENTS = new Set<Expr["op"]>([
  "seq",
  "let",
  "define",
  "loop",
  "count",
  "block",
  "exit",
  "try",
  "finally",
  "throw",
]);

/** Engines and bundlers parse expressions recursively, so one that is nested deeper than this is cut. */
const DEEPEST_EXPRESSION = 100;

export class Emitter {
  readonly names: Names;
  readonly targets = new Map<Label, Target>();
  /** Where a plain `break` and a plain `continue` go. */
  loop?: { readonly onBreak: Point; readonly onContinue: Point };
  at = NOWHERE;
  private output: js.Statement[] = [];
  private readonly withStatements = new Set<Expr>();
  private readonly tooDeep = new Set<Expr>();
  private readonly saved = new WeakSet<js.Expression>();

  constructor(root: Expr, avoided: ReadonlySet<string>) {
    this.names = new Names(avoided);
    this.measure(root);
  }

  /** Gives the depth of the JavaScript expression that the node becomes. */
  private measure(node: Expr): number {
    if (node.args.length === 0) return 1;
    let depth = 0;
    let hasStatements = STATEMENTS.has(node.op);
    for (const operand of node.args) {
      depth = Math.max(depth, this.measure(operand));
      hasStatements ||= operand.args.length > 0 && this.withStatements.has(operand);
    }
    if (node.op === "closure") return 1;
    const isCut = depth >= DEEPEST_EXPRESSION && node.op !== "spread";
    if (isCut) this.tooDeep.add(node);
    if (hasStatements || isCut) this.withStatements.add(node);
    return isCut ? 1 : depth + 1;
  }

  needsStatements(node: Expr): boolean {
    return this.withStatements.has(node);
  }

  isTooDeep(node: Expr): boolean {
    return this.tooDeep.size > 0 && this.tooDeep.has(node);
  }

  emit(statement: js.Statement): void {
    this.output.push(statement);
  }

  /** The statements of a new JavaScript block. */
  collect(build: () => void): js.Statement[] {
    return this.names.inBlock(() => this.capture(build));
  }

  /** Like `collect`, for statements that may end up in the present block. */
  capture(build: () => void): js.Statement[] {
    const outer = this.output;
    const inner = (this.output = []);
    build();
    this.output = outer;
    return inner;
  }

  /** Takes the node's place in the source, and gives the place to go back to. */
  enter(node: Expr): number {
    const outer = this.at;
    if (node.at !== INHERITED) this.at = node.at;
    return outer;
  }

  here(name: string): js.Identifier {
    return js.located(js.id(name), this.at);
  }

  variable(local: Local): js.Identifier {
    return this.here(this.names.of(local));
  }

  /** A variable that nothing assigns to once it has its value. */
  settled(name: string): js.Identifier {
    const identifier = js.id(name);
    this.saved.add(identifier);
    return identifier;
  }

  save(value: js.Expression): js.Expression {
    if (this.saved.has(value) || js.constantOf(value) !== undefined) return value;
    const name = this.names.temporary();
    this.emit(js.declare("const", [js.id(name), value]));
    return this.settled(name);
  }
}
