// Running sums and products of values of any type.
import { List, type Value, type Values } from "../base/value.js";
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

/** Strings and Booleans count as the Numbers that they stand for. */
function includeTerms(fold: BalancedFold, terms: Values): void {
  if (terms instanceof List) for (const term of terms.values) includeTerms(fold, term);
  else fold.include(typeof terms === "object" ? terms : toNum(terms));
}

export class Sum implements Total {
  private small = 0;
  private rest: BalancedFold | undefined;

  include(terms: Values): void {
    if (typeof terms === "number" && Number.isSafeInteger(this.small + terms)) this.small += terms;
    else this.spill(terms);
  }

  private spill(terms: Values): void {
    this.rest ??= new BalancedFold(addAny);
    if (typeof terms === "number") [terms, this.small] = [this.small, terms];
    includeTerms(this.rest, terms);
  }

  result(): Value {
    const rest = this.rest?.result();
    return rest === undefined ? this.small : this.small === 0 ? rest : addAny(rest, this.small);
  }
}

export class Product implements Total {
  private small = 1;
  private rest: BalancedFold | undefined;

  include(factors: Values): void {
    // Adding zero turns a negative zero into zero.
    if (typeof factors === "number" && Number.isSafeInteger(this.small * factors))
      this.small = this.small * factors + 0;
    else this.spill(factors);
  }

  private spill(factors: Values): void {
    this.rest ??= new BalancedFold(multiplyAny);
    if (typeof factors === "number") [factors, this.small] = [this.small, factors];
    includeTerms(this.rest, factors);
  }

  result(): Value {
    const rest = this.rest?.result();
    return rest === undefined ? this.small : this.small === 1 ? rest : multiplyAny(rest, this.small);
  }
}
