// What JavaScript holds for a Sidef object, and for a class.
import { sidefOriginals } from "../model/originals.js";
import { fail } from "../model/errors.js";
import type { Method, Type } from "../model/type.js";
import { identityOf, SidefObject, type Value } from "../model/value.js";
import { findMethod } from "../values/dispatch.js";
import { Hash } from "../values/hash.js";
import { type Instance, isInstance, isUserClass } from "../values/instance.js";
import { iteratorOf } from "../values/iteration.js";
import type { SignedBlock } from "../values/signature.js";
import { dump } from "../values/text.js";
import { isA } from "../values/type-of.js";
import { type Boundary, type Callable, hide, INSPECT, kept } from "./boundary.js";
import { callIn, mostArguments } from "./functions.js";
import { adoptInstance, subclassPrototypes } from "./subclasses.js";
import { objectView } from "./views.js";

/**
 * A module links only those methods of these types that it uses itself, and every method of the other types that it
 * can produce. Offering the first kind would make an object's methods depend on which modules have been loaded.
 */
const PARTLY_LINKED = /^(?:Object|Number|String|Array|Bool|Block|Hash|Pair|Range|RangeNumber|Null|NamedParam)$/;

function offeringTypes({ lineage }: Type): Type[] {
  return lineage.filter((type) => isUserClass(type) || !PARTLY_LINKED.test(type.name));
}

function offeredMethod(type: Type, name: string | symbol): Method | undefined {
  return typeof name === "string" && offeringTypes(type).some(({ methods }) => methods.has(name))
    ? type.lookup(name)
    : undefined;
}

function originalOf(standIn: unknown): SidefObject {
  const object = sidefOriginals.get(Object(standIn) as object);
  return object instanceof SidefObject ? object : fail("a Sidef method was called on another kind of object");
}

/** Two objects of one built-in type have the same summary if they are equal. */
function summaryOf(object: SidefObject): string {
  // The members of a Set or a Bag have no order.
  if (object instanceof Hash) return `${object.type.name}(${object.elements()?.map(dump).sort().join(", ")})`;
  return object.equals === SidefObject.prototype.equals ? `${object.dump()} #${identityOf(object)}` : object.dump();
}

/** The stand-ins of one boundary. */
export class StandIns {
  private readonly prototypes = new WeakMap<Type, object>();
  /** The functions on the prototypes. Read from an object they come bound to it, so `items.map(cart.add)` works. */
  private readonly methods = new WeakSet<object>();

  constructor(private readonly boundary: Boundary) {}

  private call(method: SignedBlock, receiver: Value, args: unknown[]): unknown {
    const most = method.signature ? mostArguments(method) - 1 : Infinity;
    return callIn(this.boundary, (...values) => method(receiver, ...values), args, most);
  }

  /** It calls the type's own method, whatever the receiver's class, as `super` needs. */
  private methodFor(type: Type, name: string): Callable {
    const call = (self: unknown, args: unknown[]): unknown =>
      this.call(type.lookup(name) as Method, originalOf(self), args);
    const method = function (this: unknown, ...args: unknown[]): unknown {
      return call(this, args);
    };
    this.methods.add(method);
    return method;
  }

  private prototypeOf(type: Type): object {
    return subclassPrototypes.get(type) ?? kept(this.prototypes, type, () => this.makePrototype(type));
  }

  private makePrototype(type: Type): object {
    const parent = type.parents.find(isUserClass);
    const prototype: object = Object.create(parent ? this.prototypeOf(parent) : Object.prototype);
    for (const { methods } of offeringTypes(type))
      for (const name of methods.keys()) hide(prototype, name, this.methodFor(type, name));
    Object.defineProperty(prototype, "constructor", {
      get: () => this.boundary.toJavaScript(type),
      configurable: true,
    });
    const protocol: Record<string | symbol, (object: SidefObject, standIn: object) => unknown> = {
      toString: (object: SidefObject) => object.toString(),
      valueOf: (object: SidefObject) => object.toString(),
      toJSON: (object, standIn) => (isInstance(object) ? this.fieldsOf(object, standIn) : object.dump()),
      [INSPECT]: (object) => object.dump(),
    };
    for (const key of Reflect.ownKeys(protocol)) {
      const method = function (this: object): unknown {
        return protocol[key](originalOf(this), this);
      };
      this.methods.add(method);
      if (!(isUserClass(type) && key === "toJSON" && offeredMethod(type, key))) hide(prototype, key, method);
    }
    if (type.name === "Set" && !isUserClass(type)) {
      // Test runners then compare the members in any order.
      hide(prototype, Symbol.toStringTag, "Set");
      hide(prototype, "forEach", function (this: Iterable<unknown>, visit: Callable): void {
        for (const member of this) visit(member, member, this);
      });
    }
    return prototype;
  }

  private fieldsOf(object: Instance, standIn: object): object {
    const copies = object.fieldNames().map((name) => [name, this.boundary.toJavaScript(object.field(name))]);
    return { ...standIn, ...Object.fromEntries(copies) };
  }

  /** A class, which JavaScript may call with or without `new`, test for with `instanceof`, and extend. */
  forType(type: Type): object {
    const { boundary } = this;
    const create = (args: unknown[]): unknown =>
      // Looked up directly, so that the constructor of every built-in type is not linked.
      this.call(type.lookup("new") ?? (() => fail(`${type.name} cannot be constructed here`)), type, args);
    function construct(...args: unknown[]): unknown {
      const made = create(args);
      const prototype = (new.target as { prototype: object } | undefined)?.prototype;
      if (prototype && prototype !== construct.prototype) adoptInstance(boundary, type, made, new.target);
      return made;
    }
    construct.prototype = this.prototypeOf(type);
    hide(construct, "name", type.name);
    hide(construct, Symbol.hasInstance, function (this: { prototype: object }, object: object): boolean {
      return this.prototype === construct.prototype
        ? isA(sidefOriginals.get(object), type)
        : Object.prototype.isPrototypeOf.call(this.prototype, object);
    });
    return new Proxy(construct, {
      get: (target, name, receiver) => {
        if (name in target) return Reflect.get(target, name, receiver);
        const method = offeredMethod(type, name);
        return method && ((...args: unknown[]): unknown => this.call(method, type, args));
      },
    });
  }

  /** Attributes are its own properties. An object of a built-in type has one property instead, to be compared by. */
  forObject(object: SidefObject): object {
    const { boundary } = this;
    const target: object = Object.create(this.prototypeOf(object.type));
    const isIterable = object.iterate() !== undefined || findMethod(object, "iter") !== undefined;
    const hasFields = isInstance(object);
    const has = (name: string): boolean => (hasFields ? Object.hasOwn(object, `$${name}`) : name === "value");
    const read = (name: string): unknown =>
      hasFields ? boundary.attributeToJavaScript(object.field(name)) : summaryOf(object);
    const get = (_: object, key: string | symbol, receiver: object): unknown => {
      if (typeof key === "string" && has(key)) return read(key);
      if (key === Symbol.iterator && isIterable && !(key in target)) return () => this.elementsOf(object);
      if (key === "size" && object instanceof Hash) return object.table.size;
      // A class may have been given more methods since its prototype was made.
      const isLate = !(key in target) && offeredMethod(object.type, key);
      const member: unknown = isLate ? this.methodFor(object.type, key as string) : Reflect.get(target, key, receiver);
      // Test runners expect two iterables that are equal to have the same `size`.
      const isBound = this.methods.has(member as object) && !(isIterable && key === "size");
      return isBound ? (member as Callable).bind(standIn) : member;
    };
    const standIn: object = objectView(
      target,
      {
        keys: () => (hasFields ? object.fieldNames() : ["value"]),
        has,
        read,
        admits: (name) => !(name in target) && !subclassPrototypes.has(object.type),
        write: (name, value) => object.setField(name, boundary.toSidef(value)),
        remove: (name) => object.setField(name, undefined),
      },
      {
        get,
        has: (_, key) => get(target, key, standIn) !== undefined || has(String(key)),
        // Its methods could still change it.
        preventExtensions: () => false,
      },
    );
    return standIn;
  }

  private *elementsOf(object: SidefObject): Generator<unknown> {
    const next = iteratorOf(object);
    for (let value = next(); value !== undefined; value = next()) yield this.boundary.toJavaScript(value);
  }
}
