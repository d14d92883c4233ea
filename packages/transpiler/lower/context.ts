import type { Facts } from "../analyze/facts.js";
import type { Inference } from "../analyze/inference.js";
import type { Shape } from "../analyze/shape.js";
import { CompileError, type Message } from "../diagnostics/diagnostic.js";
import type { Sources } from "../diagnostics/sources.js";
import * as js from "../emit/js.js";
import { Linker } from "../library/linker.js";
import type { BuiltInMethod, SupportName } from "../library/table.js";
import type { Scope, Variable } from "../syntax/scope.js";
import type { Node } from "../syntax/tree.js";
import type { Control } from "./control.js";
import { Names } from "./names.js";
import type { Frame } from "./scopes.js";
import type { Selector } from "./dispatch.js";

/** How much of an expression's result its position uses. `truth` is a JavaScript boolean. */
export type Want = "nothing" | "first" | "last" | "all" | "truth";

/** Where a construct that becomes JavaScript statements delivers its result. */
export interface Sink {
  readonly want: Want;
  put(value: js.Expression): void;
}

export interface Operand {
  readonly code: js.Expression;
  readonly shape: Shape;
}

/** The name under which generated code knows one of the runtime's exports. */
export function localName(exportName: string): string {
  return `$${exportName}`;
}

/** The state of lowering one program. */
export class Lowering {
  readonly facts: Facts;
  readonly names: Names;
  readonly linker = new Linker();
  /** Where statements go now. Lowering an expression may add some that have to run before it. */
  out: js.Statement[] = [];
  /** The offset of the construct being lowered. */
  at = 0;
  /** How many expressions enclose it. */
  depth = 0;
  /** How many of the blocks around it are being lowered twice. */
  duplicating = 0;
  /** Constants, for the top of the module. */
  readonly preamble: js.Statement[] = [];
  readonly selectors = new Map<string, Selector>();
  /** The functions that the program uses as values, and so may call where they are not known. */
  readonly passedAround = new Set<object>();
  /** Whether the preamble has the function that opens `DATA`. */
  opensData = false;
  /** The JavaScript modules that the program imports, by their specifiers. */
  readonly modules = new Map<string, js.Identifier>();
  readonly frames = new Map<Scope, Frame>();
  /** The loops, functions and so on around this point, innermost last. */
  readonly controls: Control[] = [];
  /** For a literal block, what a `next` or `break` inside it leaves. */
  readonly blockRoles = new Map<Node, "loop" | "immediate">();

  constructor(
    readonly shapes: Inference,
    readonly sources: Sources,
  ) {
    this.facts = shapes.facts;
    this.names = new Names(this.facts.javaScriptNames);
  }

  emit(...statements: js.Statement[]): void {
    this.out.push(...statements);
  }

  emitAll(statements: readonly js.Statement[]): void {
    for (const statement of statements) this.out.push(statement);
  }

  /** Evaluates for the effect alone. */
  perform(code: js.Expression): void {
    if (!js.isSimple(code)) this.emit(js.statement(code));
  }

  /** The statements that `build` emits. */
  capture(build: () => void): js.Statement[] {
    const outer = this.out;
    const statements: js.Statement[] = (this.out = []);
    build();
    this.out = outer;
    return statements;
  }

  within<T>(control: Control, build: () => T): T {
    this.controls.push(control);
    const result = build();
    this.controls.pop();
    return result;
  }

  /** Evaluates now, into a temporary. */
  save(code: js.Expression): js.Identifier {
    const temporary = this.names.temporary();
    this.emit(js.declare("const", [temporary, code]));
    return temporary;
  }

  /** Makes code safe to mention more than once. */
  simple(code: js.Expression): js.Expression {
    return js.isSimple(code) ? code : this.save(code);
  }

  simplify<T extends Operand>(operands: readonly T[]): T[] {
    return operands.map((operand) => ({ ...operand, code: this.simple(operand.code) }));
  }

  /** The test for a fast path. Without optimisation it never holds, which leaves the plain path to compare with. */
  shortCut(...conditions: js.Expression[]): js.Expression {
    return this.facts.circumstances.optimize ? js.all(conditions) : js.literal(false);
  }

  /** Evaluates once, when the program starts. */
  constant(code: js.Expression): js.Identifier {
    const temporary = this.names.temporary();
    this.preamble.push(js.declare("const", [temporary, code]));
    return temporary;
  }

  module(specifier: string): js.Identifier {
    if (!this.modules.has(specifier)) this.modules.set(specifier, js.id(this.names.unique(specifier, "module")));
    return this.modules.get(specifier) as js.Identifier;
  }

  /** An identifier that the source map ties to the current construct. */
  here(name: string): js.Identifier {
    return js.located(js.id(name), this.at);
  }

  support(name: SupportName): js.Identifier {
    this.linker.useSupport(name);
    return this.here(localName(name));
  }

  call(name: SupportName, ...args: js.Argument[]): js.Expression {
    return js.call(this.support(name), args);
  }

  method(method: BuiltInMethod, name: string): js.Identifier {
    this.linker.useMethod(method, name);
    return this.here(localName(method.exportName));
  }

  variable(variable: Variable): js.Identifier {
    return this.here(this.names.of(variable) ?? this.fail({ message: `\`${variable.name}\` cannot be used here` }));
  }

  fail(message: Message): never {
    throw new CompileError(message, this.at);
  }
}
