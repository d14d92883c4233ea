// Running sums and products of values of any type.
import { List, type Value, type Values } from "../model/value.js";
import { add, multiply } from "./numbers/arithmetic.js";
import { normalize } from "../math/integer.js";
import { Numeric } from "../math/numeric.js";
import type { Num } from "../math/tower.js";
import { toNum } from "./coercions.js";
import { addAny, multiplyAny } from "./generic.js";

/** Combines values in order, as a balanced tree, so that big operands meet others of their own size. */
export class BalancedFold {
  private readonly partials: Value[] = [];
  private count = 0;

  constructor(private readonly combine: (a: Value, b: Value) => Value) {}

  include(value: Value): void {
    for (let n = ++this.count; n % 2 === 0; n /= 2) value = this.combine(this.partials.pop(), value);
    this.partials.push(value);
  }

  result(): Value {
    return this.count === 0 ? undefined : this.partials.reduceRight((later, earlier) => this.combine(earlier, later));
  }
}

export interface Total {
  include(terms: Values): void;
  result(): Value;
}

/**
 * Combines the first two of a queue and puts the result at its end, until one is left. This is balanced too, and
 * is the reference's order, which decides how floats round. It empties the queue.
 */
function foldQueue(queue: Num[], identity: Num, combine: (a: Num, b: Num) => Num): Num {
  for (let i = 0; i + 1 < queue.length; i += 2) {
    queue.push(combine(queue[i], queue[i + 1]));
    queue[i] = queue[i + 1] = identity;
  }
  const result = queue.pop() ?? identity;
  queue.length = 0;
  return result;
}

/** The results of a block are totalled this many at a time, as in the reference, so that few need be held. */
const BATCH = 100_001;

/** Numbers are totalled apart from other objects, which keep their order since they may not commute. */
abstract class NumberTotal implements Total {
  protected readonly queue: Num[] = [];
  private others: BalancedFold | undefined;
  private room: number;

  constructor(
    private readonly identity: number,
    private readonly combine: (a: Value, b: Value) => Value,
    /** Whether the terms come from a block, and not from a list that is already held. */
    isStreamed: boolean,
  ) {
    this.room = isStreamed ? BATCH : -1;
  }

  protected abstract takeNumber(term: Num): void;
  /** The total of the Numbers taken so far, which are then forgotten. */
  protected abstract drain(): Num;

  /** Strings and Booleans count as the Numbers that they stand for. */
  include(terms: Values): void {
    if (typeof terms !== "object" || terms instanceof Numeric) {
      this.takeNumber(typeof terms === "number" ? terms : toNum(terms));
      if (--this.room !== 0) return;
      this.room = BATCH;
      this.takeNumber(this.drain());
    } else if (terms instanceof List) for (const term of terms.values) this.include(term);
    else (this.others ??= new BalancedFold(this.combine)).include(terms);
  }

  result(): Value {
    const [numbers, others] = [this.drain(), this.others?.result()];
    return others === undefined ? numbers : numbers === this.identity ? others : this.combine(others, numbers);
  }
}

/** The integers are added exactly, and join the other Numbers last. */
export class Sum extends NumberTotal {
  private small = 0;
  private large = 0n;

  constructor(isStreamed = true) {
    super(0, addAny, isStreamed);
  }

  protected takeNumber(term: Num): void {
    if (typeof term === "object") this.queue.push(term);
    else if (typeof term === "bigint") this.large += term;
    else if (Number.isSafeInteger(this.small + term)) this.small += term;
    else [this.large, this.small] = [this.large + BigInt(this.small), term];
  }

  protected drain(): Num {
    const integer = this.large === 0n ? this.small : normalize(this.large + BigInt(this.small));
    this.small = 0;
    this.large = 0n;
    return this.queue.length === 0 ? integer : add(integer, foldQueue(this.queue, 0, add));
  }
}

export class Product extends NumberTotal {
  constructor(isStreamed = true) {
    super(1, multiplyAny, isStreamed);
    if (isStreamed) this.queue.push(1);
  }

  protected takeNumber(factor: Num): void {
    this.queue.push(factor);
  }

  protected drain(): Num {
    return foldQueue(this.queue, 1, multiply);
  }
}
