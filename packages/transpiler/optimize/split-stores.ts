// Stores into a short slice one element at a time, so that `a[i, j] = a[j, i]` costs no more than a swap.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { narrowed, Steps } from "../ir/steps.js";
import { ARRAY, isOnly, NIL, NUM, SMALL } from "../ir/types.js";
import { evaluated } from "./operands.js";

/** The longest slice that is read or written element by element. */
export const LONGEST_SLICE = 4;

export function splitStores(node: Expr): Expr | undefined {
  if (node.op !== "store" || node.brackets !== "[]" || node.args.length < 4 || node.args.length > LONGEST_SLICE + 2)
    return undefined;
  const steps = new Steps();
  const [values, array, ...indices] = evaluated(steps, node.args);
  // A Number stands for one index. Anything else may stand for several, and only an Array keeps what is stored.
  const isOneIndex = indices.map((index) =>
    isOnly(index().type, NUM | NIL) ? ir.constant(true) : ir.is(index(), SMALL),
  );

  const oneByOne = (): Expr =>
    ir.seq(indices.map((index, i) => ir.store("[]", ir.pick(values(), i), array(), [narrowed(index, NUM | NIL)()])));
  const whole = (): Expr =>
    ir.store(
      "[]",
      values(),
      array(),
      indices.map((index) => index()),
    );
  return steps.then(ir.branch(ir.all([ir.is(array(), ARRAY), ...isOneIndex]), oneByOne, whole));
}
