// The cells that values flow through, and what happens to a value that unseen code gets hold of.
import type { Expr, Local, Of, Signature } from "../../ir/nodes.js";
import { bitsAdmittedBy } from "../../ir/signatures.js";
import { ANY, ARRAY, NIL, PLAIN_ARRAY, type Type, UNKNOWN } from "../../ir/types.js";
import { anyOf, Cell, join, madeAt, NO_VALUE, restrict, type Site, Unit, type Value, WILD } from "./values.js";

/** A cell that holds objects from more sites than this lets them all escape, which bounds the work. */
const MOST_SITES = 8;
/** A closure that has not settled after so many visits takes all that it reads for unknown. That costs only itself. */
const MOST_VISITS = 30;

export class Heap {
  /** The closure that is being analysed. */
  current?: Unit;
  /** The closures that have to be analysed, or analysed again. */
  readonly stale = new Set<Unit>();
  /** The closure that each `define` gives its local. */
  readonly definitions = new Map<Local, Of<"closure">>();
  readonly variables = new Map<Local, Cell>();
  private readonly units = new Map<Expr, Unit>();
  private readonly sites = new Map<object, Site>();

  cellOf(local: Local): Cell {
    let cell = this.variables.get(local);
    if (!cell) this.variables.set(local, (cell = new Cell()));
    return cell;
  }

  unitOf(closure: Of<"closure">): Unit {
    let unit = this.units.get(closure);
    if (!unit) this.units.set(closure, (unit = new Unit(closure)));
    return unit;
  }

  /** The one site of an expression or a signature. */
  siteOf(owner: object, make: () => Site): Site {
    let site = this.sites.get(owner);
    if (!site) this.sites.set(owner, (site = make()));
    return site;
  }

  /** A new Array, Hash or the like that holds such contents. */
  container(owner: object, type: Type, contents: Value): Value {
    const site = this.siteOf(owner, () => ({ bits: type & ARRAY ? ARRAY : type, contents: new Cell() }));
    if (site.contents) this.flow(contents, site.contents);
    return madeAt(site, type);
  }

  flow(value: Value, cell: Cell): void {
    if (cell.leaks) this.escape(value);
    let joined = join(cell.value, value);
    if (joined === cell.value) return;
    const crowd = joined.sites.length > MOST_SITES ? joined : undefined;
    if (crowd) joined = anyOf(crowd.type);
    cell.value = joined;
    for (const reader of cell.readers) this.invalidate(reader);
    if (crowd) this.escape(crowd);
  }

  invalidate(unit: Unit): void {
    unit.isStale = true;
    this.stale.add(unit);
  }

  read(cell: Cell, worst: Type = ANY): Value {
    const { current } = this;
    if (current && current.visits > MOST_VISITS) {
      cell.readers.delete(current);
      this.leak(cell);
      return anyOf(worst);
    }
    if (current) cell.readers.add(current);
    return cell.value;
  }

  leak(cell: Cell): void {
    if (cell.leaks) return;
    cell.leaks = true;
    this.escape(cell.value);
  }

  escape(value: Value): void {
    for (const site of value.sites) {
      if (site.hasEscaped) continue;
      site.hasEscaped = true;
      if (site.contents) {
        this.leak(site.contents);
        this.flow(anyOf(ANY), site.contents);
      }
      if (site.unit) this.expose(site.unit, () => anyOf(ANY));
      if (site.signature) this.exposeSignature(site.signature);
    }
  }

  /** Unseen code may call the closure, and gets its result. */
  private expose(unit: Unit, argumentAt: (position: number) => Value): void {
    const { parameters, hasRest } = unit.closure;
    parameters.forEach((parameter, i) =>
      this.flow(hasRest && i === parameters.length - 1 ? anyOf(PLAIN_ARRAY) : argumentAt(i), this.cellOf(parameter)),
    );
    this.leak(unit.result);
    if (unit.isStale) this.stale.add(unit);
  }

  /** Even then an overload gets only what its parameters accept. */
  exposeSignature({ overloads }: Signature): void {
    for (const { formals, body } of overloads) {
      const closure = this.definitions.get(body);
      const argumentAt = (i: number): Value => {
        const { rest, isOptional } = formals[i];
        return anyOf(rest ? PLAIN_ARRAY : admittedBy(formals[i]) | (isOptional ? NIL : 0));
      };
      if (closure) this.expose(this.unitOf(closure), argumentAt);
    }
  }

  /** What the value's containers of those types hold. */
  contentsOf(value: Value, bits: Type): Value {
    let contents = NO_VALUE;
    for (const site of restrict(value, bits).sites)
      contents = join(contents, site.contents ? this.read(site.contents) : site === WILD ? anyOf(ANY) : NO_VALUE);
    return contents;
  }

  /** Puts the item into the value's containers of those types. */
  put(item: Value, value: Value, bits: Type): void {
    for (const site of restrict(value, bits).sites) {
      if (site.contents) this.flow(item, site.contents);
      else this.escape(item);
    }
  }

  /** Unseen code gets what the value's containers hold, but not the containers. */
  leakContents(value: Value): void {
    for (const { contents } of value.sites) if (contents) this.leak(contents);
  }

  resultOf(unit: Unit): Value {
    return this.read(unit.result, UNKNOWN);
  }
}

export function admittedBy({ demands }: Signature["overloads"][number]["formals"][number]): Type {
  return demands.reduce((bits, demand) => (demand.kind === "type" ? bits & bitsAdmittedBy(demand.type) : bits), ANY);
}
