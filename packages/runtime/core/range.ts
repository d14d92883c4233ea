import { RangeNumberType } from "../base/built-in-types.js";
import type { Type } from "../base/type.js";
import { type Iterator, SidefObject, type Value } from "../base/value.js";
import { add, compareNumbers, signOf } from "../numeric/arithmetic.js";
import type { Num } from "../numeric/tower.js";
import { equals } from "./compare.js";
import { collect } from "./iteration.js";
import { dump } from "./text.js";

/** A lazy progression, which includes both of its ends. */
export abstract class Range<End extends Value = Value> extends SidefObject {
  private listed: Value[] | undefined;

  constructor(
    public from: End,
    public to: End,
    readonly step: Num,
  ) {
    super();
  }

  abstract override iterate(): Iterator;

  override elements(): Value[] {
    return (this.listed ??= collect(this.iterate()));
  }

  override field(key: string): Value {
    return key === "from" || key === "to" || key === "step" ? this[key] : undefined;
  }

  override equals(other: Value): boolean {
    return (
      other instanceof Range &&
      equals(this.from, other.from) &&
      equals(this.to, other.to) &&
      equals(this.step, other.step)
    );
  }
}

export class RangeNumber extends Range<Num> {
  get type(): Type {
    return RangeNumberType;
  }

  dump(): string {
    return `RangeNum(${dump(this.from)}, ${dump(this.to)}, ${dump(this.step)})`;
  }

  iterate(): Iterator {
    const { from, to, step } = this;
    if (typeof from === "number" && typeof to === "number" && typeof step === "number") {
      let next = from - step;
      return step > 0
        ? () => (next + step <= to ? (next += step) : undefined)
        : () => (next + step >= to ? (next += step) : undefined);
    }
    const beyond = signOf(step) === 1 ? 1 : -1;
    let next = from;
    return () => {
      if ((compareNumbers(next, to) ?? beyond) === beyond) return undefined;
      const current = next;
      next = add(next, step);
      return current;
    };
  }
}
