// Values going into and out of containers and attributes. Attributes of one name share a cell, whatever their class.
import type { Expr, Of, Signature } from "../../ir/nodes.js";
import type { Facts } from "../../ir/program.js";
import {
  ANY,
  ARRAY,
  BLOCK,
  HASH,
  INSTANCE,
  isOnly,
  MANY,
  NIL,
  NUM,
  OTHER,
  PRIMITIVE,
  RANGE,
  STRING,
} from "../../ir/types.js";
import type { Heap } from "./heap.js";
import { anyOf, Cell, join, membersOf, NO_VALUE, oneOf, restrict, type Value } from "./values.js";

function constantKey(keys: readonly Expr[]): string | undefined {
  return keys.length === 1 && keys[0].op === "const" ? `${keys[0].value ?? ""}` : undefined;
}

export class Objects {
  readonly constructors: Signature[] = [];
  private readonly attributes = new Map<string, Cell>();
  /** What has been stored under a computed name. */
  private readonly anyAttribute = new Cell();
  private readonly exposed = new Set<string>();
  private leaksAttributes = false;
  /** Whether comparing or printing a container may hand what it holds to code of the program. */
  private readonly hasHooks: boolean;

  constructor(
    private readonly heap: Heap,
    private readonly facts: Facts,
  ) {
    const redefines = facts.isOpen || facts.redefinesAnything || facts.redefined.size > 0;
    this.hasHooks = redefines || ["==", "<=>", "AUTOLOAD"].some((name) => facts.methods.has(name));
    this.leaksAttributes = redefines;
    if (facts.isOpen) heap.flow(anyOf(ANY), this.anyAttribute);
  }

  attribute(name: string): Cell {
    let cell = this.attributes.get(name);
    if (!cell) this.attributes.set(name, (cell = new Cell()));
    if (this.leaksAttributes) this.heap.leak(cell);
    return cell;
  }

  readAttribute(object: Value, name: string): Value {
    const isSurelyThere = isOnly(object.type, INSTANCE) && object.sites.every(({ fields }) => fields?.includes(name));
    const held = join(this.heap.read(this.attribute(name)), this.heap.read(this.anyAttribute));
    return isSurelyThere ? held : join(held, anyOf(NIL));
  }

  private leakAttributes(): void {
    this.leaksAttributes = true;
    for (const cell of [...this.attributes.values(), this.anyAttribute]) this.heap.leak(cell);
  }

  /** Unseen code may call the program's methods of that name. */
  expose(name: string): void {
    if (this.exposed.has(name)) return;
    this.exposed.add(name);
    const isConstruction = name === "new" || name === "call";
    for (const signature of [...(this.facts.methods.get(name) ?? []), ...(isConstruction ? this.constructors : [])])
      if (signature) this.heap.exposeSignature(signature);
    if (isConstruction) this.expose(name === "new" ? "call" : "new");
    if (!this.facts.attributes.has(name)) return;
    this.heap.leak(this.attribute(name));
    this.heap.leak(this.anyAttribute);
  }

  exposeEverything(): void {
    if (this.exposed.has("")) return;
    for (const name of ["", "new", ...this.facts.methods.keys()]) this.expose(name);
    this.leakAttributes();
  }

  /** The runtime looks at the value, to print or compare it, and keeps none of it. */
  inspect(value: Value): void {
    if (this.hasHooks) this.heap.escape(value);
  }

  subscript({ brackets, args: [, ...keys] }: Of<"subscript">, [container, ...indices]: readonly Value[]): Value {
    for (const index of indices) this.inspect(index);
    const isIndex = brackets === "[]";
    const { type } = container;
    let found = join(anyOf(NIL), this.heap.contentsOf(container, isIndex ? ARRAY : HASH));
    if (isIndex) found = join(found, anyOf((type & STRING ? STRING : 0) | (type & RANGE ? NUM : 0)));
    else if (type & INSTANCE) {
      const name = constantKey(keys);
      if (name === undefined) this.leakAttributes();
      const held = name === undefined ? anyOf(ANY) : this.readAttribute(container, name);
      found = type === INSTANCE ? held : join(found, held);
    }
    // A range keeps the elements that it has listed, and a store may have changed them.
    if (type & (isIndex ? OTHER | RANGE : OTHER | RANGE | ARRAY)) found = join(found, anyOf(ANY));
    const isOne = indices.length === 1 && isOnly(indices[0].type, isIndex ? PRIMITIVE | NUM : ANY);
    return isOne ? found : join(found, anyOf(MANY | (indices.length === 0 && !isIndex ? STRING : 0)));
  }

  store({ brackets, args: [, , ...keys] }: Of<"store">, [values, container, ...indices]: readonly Value[]): Value {
    for (const index of indices) this.inspect(index);
    const isIndex = brackets === "[]";
    const isOne = indices.length === 1 && isOnly(indices[0].type, isIndex ? PRIMITIVE | NUM : ANY);
    const item = isOne ? oneOf(values) : join(membersOf(values), anyOf(NIL));
    // A store past the end of an Array leaves `nil` in the gap.
    this.heap.put(isIndex ? join(item, anyOf(NIL)) : item, container, isIndex ? ARRAY : HASH);
    if (container.type & (OTHER | RANGE | BLOCK)) this.heap.escape(item);
    if (!isIndex && container.type & INSTANCE) {
      const name = constantKey(keys);
      this.heap.flow(item, name === undefined ? this.anyAttribute : this.attribute(name));
    }
    if (indices.length === 0) this.inspect(item);
    return item;
  }

  /** What `for` draws from the value. */
  elementsOf(source: Value): Value {
    const { type } = source;
    let elements = join(this.heap.contentsOf(source, ARRAY), type & RANGE ? anyOf(NUM) : NO_VALUE);
    if (!isOnly(type, ARRAY | RANGE | NIL | MANY)) {
      this.heap.escape(restrict(source, ~ARRAY));
      elements = join(elements, anyOf(ANY));
    }
    return restrict(elements, ~NIL);
  }
}
