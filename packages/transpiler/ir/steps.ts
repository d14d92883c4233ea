import * as ir from "./build.js";
import { type Expr, Local } from "./nodes.js";
import type { Type } from "./types.js";

/** Gives a new node for the same value each time, since no node may stand in two places. */
export type Use = () => Expr;

/** Whether it can be repeated or dropped at no cost. */
export function isSimple({ op }: Expr): boolean {
  return op === "const" || op === "get";
}

export function temporary(type: Type): Local {
  const local = new Local();
  local.type = type;
  return local;
}

/** The same value, where a test has shown that it has only these bits. */
export function narrowed(use: Use, bits: Type): Use {
  return () => {
    const node = use();
    return ir.typed(node, node.type & bits);
  };
}

/** Collects what has to happen before an expression. */
export class Steps {
  private readonly items: Expr[] = [];

  add(step: Expr): void {
    this.items.push(step);
  }

  /** Evaluates now. */
  save(value: Expr): Use {
    if (value.op === "const") return () => ({ ...value });
    const local = temporary(value.type);
    this.add(ir.declare(local, value));
    return () => ir.get(local);
  }

  /** Like `save`, but a variable is read again at each use. */
  hold(value: Expr): Use {
    return value.op === "get" ? () => ({ ...value }) : this.save(value);
  }

  /** Like `save`, but a variable that is never assigned to needs no copy. The counts of uses must be current. */
  keep(value: Expr): Use {
    return value.op === "get" && value.local.writes === 0 ? this.hold(value) : this.save(value);
  }

  /** A temporary that may be assigned anything of the type. */
  variable(initial: Expr, type: Type): Local {
    const local = temporary(type);
    this.add(ir.declare(local, initial));
    return local;
  }

  then(result: Expr): Expr {
    return this.items.length === 0 ? result : ir.seq([...this.items, result]);
  }
}
