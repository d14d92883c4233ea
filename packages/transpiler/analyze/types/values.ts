// What inference knows of a value: its type, and for an Array, a Hash, a block or an object, where it was made.
import type { Of, Signature } from "../../ir/nodes.js";
import { ARRAY, BLOCK, HASH, INSTANCE, MANY, NIL, OTHER, type Type } from "../../ir/types.js";

/** A place that holds values: a variable, a result, an attribute, or the elements of all the arrays of one site. */
export class Cell {
  value: Value = NO_VALUE;
  /** Whether code that inference cannot see may read it. Whatever is put in it then escapes. */
  leaks = false;
  /** To be analysed again when the value grows. */
  readonly readers = new Set<Unit>();
}

/** A closure, or the program's top level. It is analysed as a whole. */
export class Unit {
  readonly result = new Cell();
  visits = 0;
  isActive = false;
  isStale = true;

  constructor(readonly closure: Of<"closure">) {}
}

/** Stands for every object that one expression makes. */
export interface Site {
  /** The types that such an object may have. */
  readonly bits: Type;
  readonly contents?: Cell;
  readonly unit?: Unit;
  readonly signature?: Signature;
  readonly fields?: readonly string[];
  /** Whether unseen code may have got hold of one. It may then store anything in it, or call it with anything. */
  hasEscaped?: boolean;
}

/** Stands for the objects that come from unseen code, which include all that have escaped. */
export const WILD: Site = { bits: ARRAY | HASH | BLOCK | INSTANCE | OTHER, hasEscaped: true };

export interface Value {
  readonly type: Type;
  readonly sites: readonly Site[];
}

const NO_SITES: readonly Site[] = [];
const ONLY_WILD: readonly Site[] = [WILD];
export const NO_VALUE: Value = { type: 0, sites: NO_SITES };

const interned = new Map<Type, Value>();

/** Any value of the type, from anywhere. */
export function anyOf(type: Type): Value {
  let value = interned.get(type);
  if (!value) interned.set(type, (value = { type, sites: type & WILD.bits ? ONLY_WILD : NO_SITES }));
  return value;
}

/** Whether inference knows no more of it than its type. */
export function isAnonymous({ sites }: Value): boolean {
  return sites.length === 0 || (sites.length === 1 && sites[0] === WILD);
}

export function madeAt(site: Site, type: Type): Value {
  return { type, sites: [site] };
}

/** Gives `a` itself if it covers `b`. */
export function join(a: Value, b: Value): Value {
  if (a === b || b.type === 0) return a;
  if (a.type === 0) return b;
  const type = a.type | b.type;
  const isWild = a.sites.includes(WILD);
  const added =
    a.sites === b.sites || b.sites.length === 0
      ? NO_SITES
      : b.sites.filter((site) => !a.sites.includes(site) && !(isWild && site.hasEscaped));
  if (added.length > 0) return { type, sites: [...a.sites, ...added] };
  return type === a.type ? a : { type, sites: a.sites };
}

/** The part of the value that has one of the bits. */
export function restrict(value: Value, bits: Type): Value {
  const type = value.type & bits;
  if (type === value.type) return value;
  if (type === 0) return NO_VALUE;
  return { type, sites: value.sites.length === 0 ? NO_SITES : value.sites.filter((site) => site.bits & type) };
}

/** One value taken from a result. An empty list gives `nil`. */
export function oneOf(values: Value): Value {
  return values.type & MANY ? { type: (values.type & ~MANY) | NIL, sites: values.sites } : values;
}

/** Any of the values of a result. */
export function membersOf(values: Value): Value {
  return restrict(values, ~MANY);
}
