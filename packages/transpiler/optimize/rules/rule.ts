import type { Expr } from "../../ir/nodes.js";
import type { Use } from "../../ir/steps.js";

/** Code that stands for an operation whenever all the tests hold. They are made in order, and have no effects. */
export interface ShortCut {
  readonly when: readonly Expr[];
  readonly code: Expr;
}

/** The short cuts for some operands, in the order to try them. */
export type Rule = (...operands: Use[]) => ShortCut[];
