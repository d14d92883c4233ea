// Declaring classes, structs, subsets and methods.
import { ObjectType } from "../model/built-in-types.js";
import { fail } from "../model/errors.js";
import { type Method, Type } from "../model/type.js";
import { type Block, SidefObject, type Value, type Values } from "../model/value.js";
import { truthy } from "../values/coercions.js";
import { findMethod, UnknownMethodError } from "../values/dispatch.js";
import { Instance, UserClass } from "../values/instance.js";
import { defineForProgram } from "../values/redefining.js";
import type { Overload, SignedBlock } from "../values/signature.js";
import { describeType, typeOf } from "../values/type-of.js";

export function declareClass(namespace: string, name: string): UserClass {
  return new UserClass(`Sidef::Runtime::${namespace}::${name}`);
}

/** Gives a class its parents, its constructor and its attributes. A class may be opened more than once. */
export function openClass(
  type: UserClass,
  parents: Type[],
  shape: typeof Instance,
  construct: Block,
  attributes: readonly (readonly [string, Block])[],
): UserClass {
  type.inherit([...parents, ObjectType]);
  // Object comes last, however many parents lead to it.
  type.lineage = [...type.lineage.filter((ancestor) => ancestor !== ObjectType), ObjectType];
  Object.defineProperty(shape.prototype, "userClass", { value: type });
  type.prototypes.push(shape.prototype);
  type.construct = construct;
  const create: Method = (_type, ...args) => construct(...args);
  type.define("new", create);
  type.define("call", create);
  for (const [name, read] of attributes) {
    type.entries.set(read, { 0: read });
    type.define(name, read);
  }
  for (const ancestor of type.lineage) {
    if (ancestor instanceof UserClass) for (const name of ancestor.methods.keys()) type.methodChanged(name);
  }
  return type;
}

export function defineMethod(type: Type, name: string, method: SignedBlock, entries: Record<number, Block>): Block {
  const { signature } = method;
  if (type instanceof UserClass) {
    type.entries.set(method, entries);
    if (signature) signature.inherited = () => inheritedOverloads(type, name);
  } else {
    const replaced = type.lookup(name);
    if (signature && replaced && replaced !== method) signature.inherited = () => [{ body: replaced }];
  }
  defineForProgram(type, name, method);
  // A class's `new` and `call` are one method under two names.
  if (type instanceof UserClass && (name === "new" || name === "call"))
    type.define(name === "new" ? "call" : "new", method);
  return method;
}

function inheritedOverloads({ lineage }: Type, name: string): readonly Overload[] {
  let overloads: Overload[] = [];
  for (let i = 1; i < lineage.length; i++) {
    const ancestor = lineage[i];
    const method: SignedBlock | undefined = ancestor instanceof UserClass ? ancestor.methods.get(name) : undefined;
    const further = method?.signature?.overloads;
    if (further) overloads = overloads.length === 0 ? further : [...overloads, ...further];
  }
  return overloads;
}

/** Runs a new object's `init` method, if it has one. */
export function initialize(object: Instance): Instance {
  object.type.lookup("init")?.(object);
  return object;
}

/** `receiver.SUPER::name(...)`, inside the class `type`. */
export function sendToAncestor(receiver: Value, type: Type, name: string, args: readonly Value[]): Values {
  const method = type.lineage
    .slice(1)
    .find((ancestor) => ancestor.methods.has(name))
    ?.methods.get(name);
  if (!method) throw new UnknownMethodError(type, `SUPER::${name}`);
  return method(receiver, ...args);
}

/**
 * A built-in type allows an assignment by having a method called `name=`.
 * @linked
 */
function trySetting(receiver: Value, name: string, value: Value): boolean {
  if (receiver instanceof Instance && Object.hasOwn(receiver, `$${name}`)) {
    receiver[`$${name}`] = value;
    return true;
  }
  if (receiver instanceof SidefObject && receiver.setProperty) return receiver.setProperty(name, value);
  const setter = findMethod(receiver, `${name}=`);
  setter?.(receiver, value);
  return setter !== undefined;
}

/** `receiver.name = value`. */
export function setAttribute(receiver: Value, name: string, value: Value): Value {
  return trySetting(receiver, name, value) ? value : fail(`cannot assign to \`${name}\` of ${describeType(receiver)}`);
}

/** The end of `receiver.name += ...`. If `name` is an ordinary method, only the result remains. */
export function updateAttribute(receiver: Value, name: string, value: Value): Value {
  trySetting(receiver, name, value);
  return value;
}

class Subset extends Type {
  /** Those of its ancestors, and then its own. */
  readonly tests: readonly Block[];
  /** The last type that it was found to descend from. */
  lastAdmitted: Type | undefined;

  constructor(name: string, parents: Type[], test?: Block) {
    super(name, parents);
    this.tests = [
      ...parents.flatMap((parent) => (parent instanceof Subset ? parent.tests : [])),
      ...(test ? [test] : []),
    ];
  }
}

export function declareSubset(name: string, parents: Type[], test?: Block): Type {
  return new Subset(name, parents, test);
}

function admitsTypeOf(value: Value, subset: Type): boolean {
  return !subset.isA(ObjectType) || (value !== undefined && subset.isA(typeOf(value)));
}

/** A value belongs to a subset that descends from the value's own type, if it passes every test on the way. */
export function inSubset(value: Value, subset: Type): boolean {
  if (!(subset instanceof Subset)) return admitsTypeOf(value, subset);
  if (value === undefined || typeOf(value) !== subset.lastAdmitted) {
    if (!admitsTypeOf(value, subset)) return false;
    if (value !== undefined) subset.lastAdmitted = typeOf(value);
  }
  const { tests } = subset;
  for (let i = 0; i < tests.length; i++) if (!truthy(tests[i](value))) return false;
  return true;
}
