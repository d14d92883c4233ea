import { pushTo } from "../model/growth.js";
import { RangeNumberType } from "../model/built-in-types.js";
import type { Type } from "../model/type.js";
import { type Iterator, type Value } from "../model/value.js";
import { add, compareNumbers, divide, signOf, subtract } from "./numbers/arithmetic.js";
import { doubleOf, floorOf, type Num } from "../math/tower.js";
import { builtInEquals } from "./compare.js";
import { checkedLength, Stream, type Visitor, walkIterator } from "./iteration.js";
import { dump } from "./text.js";

/** Two integers below this size have a sum that is still exact. */
const SAFE_SIZE = 2 ** 52;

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
    this.walk((element) => void pushTo(elements, element));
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
      builtInEquals(this.from, other.from) &&
      builtInEquals(this.to, other.to) &&
      builtInEquals(this.step, other.step)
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
    for (let n = from; step >= 0 ? n <= to : n >= to; n += step) if (visit(n)) return;
  }

  iterate(): Iterator {
    const { to, step } = this;
    const sign = signOf(step);
    if (sign === undefined) return () => undefined;
    const beyond = sign < 0 ? -1 : 1;
    // Small integers short of this bound need no exact comparison, even if the end is a float or is infinite.
    const stride = typeof step === "number" && Math.abs(step) < SAFE_SIZE ? step : NaN;
    const bound = Number.isNaN(stride) ? NaN : Math.min(beyond * doubleOf(to) - 1, SAFE_SIZE);
    let next = this.from;
    return () => {
      const current = next;
      if (typeof current === "number" && beyond * current < bound) next = current + stride;
      else if ((compareNumbers(current, to) ?? beyond) === beyond) return undefined;
      else next = add(current, step);
      return current;
    };
  }
}
