// What is known of a variable at one point of a closure, beyond what it may ever hold.
import type { Expr, Local } from "../../ir/nodes.js";
import { bitsAdmittedBy } from "../../ir/signatures.js";
import { isOnly, MANY, NIL } from "../../ir/types.js";
import { mayWrite } from "../effects.js";
import { join, restrict, type Value } from "./values.js";

export type Changes = ReadonlyMap<Local, Value | undefined>;

export class Refinements {
  private readonly known = new Map<Local, Value | undefined>();
  /** Each change with what it replaced, so that a branch can be undone. */
  private readonly trail: (readonly [Local, Value | undefined])[] = [];

  constructor(private readonly everHeld: (local: Local) => Value) {}

  valueOf(local: Local): Value {
    return this.known.get(local) ?? this.everHeld(local);
  }

  /** Nothing is kept of a variable that a call may change. */
  refine(local: Local, value: Value | undefined): void {
    if (local.isWrittenElsewhere) return;
    this.trail.push([local, this.known.get(local)]);
    this.known.set(local, value);
  }

  get mark(): number {
    return this.trail.length;
  }

  /** Goes back to the mark, and gives what had been learnt since. */
  undo(mark: number): Changes {
    const changes = new Map<Local, Value | undefined>();
    for (const [local, before] of this.trail.splice(mark).reverse()) {
      if (!changes.has(local)) changes.set(local, this.known.get(local));
      this.known.set(local, before);
    }
    return changes;
  }

  apply(changes: Changes): void {
    for (const [local, value] of changes) this.refine(local, value);
  }

  /** Keeps what holds after either of two branches. */
  merge(a: Changes, b: Changes): void {
    for (const local of new Set([...a.keys(), ...b.keys()])) {
      const before = this.known.get(local);
      const [left, right] = [a.has(local) ? a.get(local) : before, b.has(local) ? b.get(local) : before];
      const joined = left && right && join(left, right);
      if (joined !== before) this.refine(local, joined);
    }
  }

  /** Learns from the outcome of a test that has just been evaluated. `later` ran after it. */
  assume(test: Expr, outcome: boolean, later: readonly Expr[] = []): void {
    const narrow = (operand: Expr, bits: number): void => {
      if (operand.op !== "get" || later.some((code) => mayWrite(code, operand.local))) return;
      this.refine(operand.local, restrict(this.valueOf(operand.local), bits));
    };
    switch (test.op) {
      case "not":
        return this.assume(test.args[0], !outcome, later);
      case "seq":
        return this.assume(test.args[test.args.length - 1], outcome, later);
      case "truth":
        return outcome && !(test.args[0].type & MANY) ? narrow(test.args[0], ~NIL) : undefined;
      case "is":
        // The bits of a list describe its members, of which the test says nothing.
        if (outcome ? test.bits === MANY : test.bits !== MANY && test.args[0].type & MANY) return;
        return narrow(test.args[0], outcome ? test.bits : ~test.bits);
      case "runtime":
        return test.name === "isA" && outcome ? narrow(test.args[0], bitsAdmittedBy(test.args[1])) : undefined;
      case "if": {
        const [condition, whenTrue, whenFalse] = test.args;
        const isOut = (branch: Expr): boolean => branch.op === "const" && branch.value !== outcome;
        const taken = isOut(whenFalse) ? whenTrue : isOut(whenTrue) ? whenFalse : undefined;
        if (!taken) return;
        this.assume(condition, taken === whenTrue, [taken, ...later]);
        this.assume(taken, outcome, later);
      }
    }
  }
}

export const MAY_BE_TRUE = 1;
export const MAY_BE_FALSE = 2;
const EITHER = MAY_BE_TRUE | MAY_BE_FALSE;

/** The outcomes that the types of its operands leave to a test. */
export function outcomesOf(test: Expr): number {
  switch (test.op) {
    case "const":
      return test.value ? MAY_BE_TRUE : MAY_BE_FALSE;
    case "is": {
      const { type } = test.args[0];
      return (type & test.bits ? MAY_BE_TRUE : 0) | (test.bits !== MANY && isOnly(type, test.bits) ? 0 : MAY_BE_FALSE);
    }
    case "not": {
      const inner = outcomesOf(test.args[0]);
      return inner === EITHER ? inner : inner ^ EITHER;
    }
    case "if": {
      const inner = outcomesOf(test.args[0]);
      return (
        (inner & MAY_BE_TRUE ? outcomesOf(test.args[1]) : 0) | (inner & MAY_BE_FALSE ? outcomesOf(test.args[2]) : 0)
      );
    }
    default:
      return EITHER;
  }
}
