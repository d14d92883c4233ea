// What surrounds a point in the generated code, as far as a jump out of it is concerned.
import type * as js from "../emit/js.js";
import type { Sink } from "./context.js";

export interface LoopControl {
  readonly kind: "loop";
  /** Set when a jump needs it. For `for a in x, b in y`, `break` leaves the outermost loop. */
  breakLabel?: js.Identifier;
  continueLabel?: js.Identifier;
  readonly isNested?: boolean;
  /** Set when a jump reaches the loop by being thrown. */
  catches?: boolean;
}

export interface FunctionControl {
  readonly kind: "function";
  /** The `Jump` that a `return` throws from inside a block; set when one does. */
  exit?: js.Identifier;
}

export interface LabelsControl {
  readonly kind: "labels";
  readonly labels: readonly string[];
  readonly target: js.Identifier;
  readonly loop: js.Identifier;
  exit?: js.Identifier;
}

export interface GivenControl {
  readonly kind: "given";
  readonly subject: js.Expression;
  /** True until a branch is taken, and again after `continue`. */
  readonly searching: js.Identifier;
  readonly result: Sink;
}

export type Control =
  | LoopControl
  | FunctionControl
  | LabelsControl
  | GivenControl
  /** A block that became a JavaScript function. */
  | { readonly kind: "block"; readonly role: "loop" | "immediate" | "stored" }
  /** A JavaScript loop that `next` and `break` must pass by. */
  | { readonly kind: "barrier" }
  | { readonly kind: "gather"; readonly items: js.Identifier };
