import { CompileError, type Message } from "../diagnostics/diagnostic.js";
import type { Sources } from "../diagnostics/sources.js";
import * as ir from "../ir/build.js";
import { type Expr, type Label, Local } from "../ir/nodes.js";
import type { Facts } from "../ir/program.js";
import { temporary, type Use } from "../ir/steps.js";
import type { Scope, Variable } from "../syntax/scope.js";
import type { Node } from "../syntax/tree.js";
import type { Frame } from "./scopes.js";
import type { Survey } from "./survey.js";

/** How much of an expression's result its position uses. `truth` is a Boolean. */
export type Want = "nothing" | "first" | "last" | "all" | "truth";

/** A `callback` is handed to a method of the library that loops. An `immediate` block is run once, where it stands. */
export type BlockRole = "callback" | "immediate" | "stored";

/** What surrounds a point in the program, as far as a jump out of it is concerned. */
export type Control =
  | { readonly kind: "loop"; readonly break: Label; readonly next: Label }
  /** The label is made by the first `return`, or for a callback by the first `next`. */
  | { readonly kind: "function"; end?: Label }
  | { readonly kind: "block"; readonly role: BlockRole; end?: Label }
  /** A function is declared outside `again`, so its `goto` calls `resume` with the section. */
  | {
      readonly kind: "labels";
      readonly labels: readonly string[];
      readonly section: Local;
      readonly again: Label;
      resume?: Local;
    }
  /** `searching` is true until a branch is taken, and again after `continue`. */
  | {
      readonly kind: "given";
      readonly subject: Use;
      readonly searching: Local;
      readonly result?: Local;
      readonly want: Want;
    }
  | { readonly kind: "gather"; readonly items: Use }
  /** `do ... while`, which repeats though `next` and `break` do not count it as a loop. */
  | { readonly kind: "repeat" };

/** The state of elaborating one program. */
export class Elaboration {
  readonly facts: Facts;
  /** The offset of the construct being elaborated. */
  at = 0;
  /** Declarations for the top of the module. */
  readonly constants: Expr[] = [];
  readonly modules = new Map<string, Local>();
  /** The open scopes, outermost first, and their variables. */
  readonly frames = new Map<Scope, Frame>();
  readonly locals = new Map<Variable, Local>();
  /** The locals that some code elaborated so far mentions. */
  readonly mentioned = new Set<Local>();
  /** Innermost last. */
  readonly controls: Control[] = [];
  readonly blockRoles = new Map<Node, BlockRole>();
  /** What became of each definition of a function, and of each exported variable. */
  readonly origins = new Map<Node | Variable, Local>();
  /** For the first parameter of a `catch` block, the error itself, which `die message` passes on as the cause. */
  readonly caughtErrors = new Map<Variable, Local>();
  readonly waitingBlocks = new Set<Node>();
  /** The function that opens `DATA`, once something has needed it. */
  dataOpener?: Local;

  constructor(
    readonly survey: Survey,
    readonly sources: Sources,
  ) {
    this.facts = survey.facts;
  }

  within<T>(control: Control, build: () => T): T {
    this.controls.push(control);
    const result = build();
    this.controls.pop();
    return result;
  }

  localOf(variable: Variable): Local {
    const local = this.locals.get(variable) ?? this.fail({ message: `\`${variable.name}\` cannot be used here` });
    this.mentioned.add(local);
    return local;
  }

  /** Evaluates once, when the program starts. */
  constant(value: Expr): Expr {
    const local = temporary(value.type);
    this.constants.push(ir.declare(local, ir.located(value, this.at)));
    return ir.get(local);
  }

  module(specifier: string): Expr {
    const local = this.modules.get(specifier) ?? new Local(specifier, "module");
    this.modules.set(specifier, local);
    return ir.get(local);
  }

  /** Signal handlers cannot interrupt JavaScript, so a program that may set one looks for signals in whatever repeats. */
  polling(body: Expr): Expr {
    return this.facts.handlesSignals ? ir.seq([ir.runtime("pollSignals"), body]) : body;
  }

  fail(message: Message): never {
    throw new CompileError(message, this.at);
  }
}
