import { RangeNumberType } from "../base/built-in-types.js";
import type { Type } from "../base/type.js";
import { type Iterator, type Value } from "../base/value.js";
import { add, compareNumbers, divide, signOf, subtract } from "../numeric/arithmetic.js";
import { doubleOf, floorOf, type Num } from "../numeric/tower.js";
import { equals } from "./compare.js";
import { checkedLength, Stream, type Visitor, walkIterator } from "./iteration.js";
import { dump } from "./text.js";

/** A lazy progression, which includes both of its ends. */
export abstract class Range<End extends Value = Value> extends Stream {
  private listed: Value[] | undefined;

  constructor(
    public from: End,
    public to: End,
    readonly step: Num,
  ) {
    super();
  }

  abstract override iterate(): Iterator;

  /** How many elements there are; it may be infinite. */
  abstract size(): Num;

  walk(visit: Visitor): void {
    walkIterator(this.iterate(), visit);
  }

  /** A new array of the elements. */
  list(): Value[] {
    checkedLength(doubleOf(this.size()));
    const elements: Value[] = [];
    this.walk((element) => void elements.push(element));
    return elements;
  }

  override elements(): Value[] {
    return (this.listed ??= this.list());
  }

  setEnds(from: End, to: End): this {
    [this.from, this.to, this.listed] = [from, to, undefined];
    return this;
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

  size(): Num {
    const steps = divide(subtract(this.to, this.from), this.step);
    return (signOf(steps) ?? -1) < 0 ? 0 : add(floorOf(steps) ?? steps, 1);
  }

  override walk(visit: Visitor): void {
    const { from, to, step } = this;
    if (typeof from !== "number" || typeof to !== "number" || typeof step !== "number") return super.walk(visit);
    for (let n = from; step > 0 ? n <= to : n >= to; n += step) if (visit(n)) return;
  }

  iterate(): Iterator {
    const { from, to, step } = this;
    if (typeof from === "number" && typeof to === "number" && typeof step === "number") {
      let next = from;
      return () => {
        const current = next;
        if (step > 0 ? current > to : current < to) return undefined;
        next += step;
        return current;
      };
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
