import { Type } from "../model/type.js";
import { type Block, identityOf, last, SidefObject, type Value } from "../model/value.js";
import { toIndex, truthy } from "./coercions.js";
import { compareStrings } from "./compare.js";
import type { SignedBlock } from "./signature.js";
import { dump, dumpOnce, toStr } from "./text.js";

type Hook = "dump" | "to_s" | "to_b" | "to_n" | "==" | "<=>";

/** A class or a struct declared by the program. */
export class UserClass extends Type {
  /** The prototypes of its objects: one for each declaration that opened the class. */
  readonly prototypes: Instance[] = [];
  /** Builds an object, whatever `new` has been made to do. */
  construct: SignedBlock | undefined;
  /** For each method, functions that take a fixed number of arguments and skip the general binder. */
  readonly entries = new WeakMap<Block, Readonly<Record<number, Block>>>();
  /** The methods that the language itself calls, where the program gave them to the class or to an ancestor. */
  readonly hooks: Record<Hook, Block | undefined> = {
    dump: undefined,
    to_s: undefined,
    to_b: undefined,
    to_n: undefined,
    "==": undefined,
    "<=>": undefined,
  };
  private readonly arities = new Map<string, number[]>();

  /** Its name as code outside its module spells it: `Geo::Point`. */
  get qualifiedName(): string {
    return this.fullName.replace(/^Sidef::Runtime::(?:main::)?/, "");
  }

  /** Publishes the entries of the method that `name` now resolves to, as `name$ARITY` on the prototypes. */
  override methodChanged(name: string): void {
    super.methodChanged(name);
    const owner = this.lineage.find((type) => type.methods.has(name));
    const entries = (owner instanceof UserClass && owner.entries.get(owner.methods.get(name) as Block)) || {};
    if (Object.hasOwn(this.hooks, name)) {
      const isOwn = this.lineage.some((type) => type instanceof UserClass && type.methods.has(name));
      const arity = name === "==" || name === "<=>" ? 1 : 0;
      this.hooks[name as Hook] = isOwn ? (entries[arity] ?? this.lookup(name)) : undefined;
    }
    const arities = Object.keys(entries).map(Number);
    for (const arity of [...(this.arities.get(name) ?? []), ...arities]) {
      for (const prototype of this.prototypes) Reflect.set(prototype, `${name}$${arity}`, entries[arity]);
    }
    this.arities.set(name, arities);
  }
}

/** An object of a user's class. The attribute `x` is the property `$x`. */
export class Instance extends SidefObject {
  [attribute: `$${string}`]: Value;
  /** Set on the prototype. A bare `Object()` has a built-in type here. */
  declare readonly userClass: Type & Partial<Pick<UserClass, "hooks">>;

  get type(): Type {
    return this.userClass;
  }

  /** Makes a class below `parent` that adds no attribute, and gives it with the prototype for its objects. */
  deriveClass(name: string, parent: Type): [type: UserClass, shape: Instance] {
    const type = new UserClass(`Sidef::Runtime::main::${name}`, [parent]);
    const shape: Instance = Object.create(Object.getPrototypeOf(this), { userClass: { value: type } });
    type.prototypes.push(shape);
    for (const ancestor of parent.lineage)
      if (ancestor instanceof UserClass) for (const method of ancestor.methods.keys()) type.methodChanged(method);
    return [type, shape];
  }

  fieldNames(): string[] {
    return Object.keys(this).map((property) => property.slice(1));
  }

  override field(key: string): Value {
    return Object.hasOwn(this, `$${key}`) ? this[`$${key}`] : undefined;
  }

  override setField(key: string, value: Value): void {
    this[`$${key}`] = value;
  }

  dump(): string {
    const method = this.userClass.hooks?.dump;
    return method ? toStr(last(method(this))) : this.dumpFields();
  }

  dumpFields(): string {
    const name = this.type instanceof UserClass ? this.type.qualifiedName : this.type.name;
    const describe = (key: string): string => `${key}: ${dump(this.field(key))}`;
    return dumpOnce(this, name, () => `${name}(${this.fieldNames().sort(compareStrings).map(describe).join(", ")})`);
  }

  override toString(): string {
    const method = this.userClass.hooks?.to_s;
    return method ? toStr(last(method(this))) : identify(this);
  }

  override isTrue(): boolean {
    const method = this.userClass.hooks?.to_b;
    return !method || truthy(method(this));
  }

  override toNumeric(): Value {
    return last((this.userClass.hooks?.to_n ?? this.userClass.hooks?.to_s)?.(this));
  }

  override equals(other: Value): boolean {
    const method = this.userClass.hooks?.["=="];
    if (method) return truthy(method(this, other));
    return this === other || (other instanceof Instance && other.type === this.type && this.compare(other) === 0);
  }

  override compare(other: Value): number | undefined {
    const method = this.userClass.hooks?.["<=>"];
    return method ? Math.sign(toIndex(last(method(this, other)) ?? 0)) : super.compare(other);
  }
}

// `instanceof` would bring these classes into a bundle that can make no object of them. Only a UserClass has
// `prototypes`, and only an Instance has `userClass`.

export function isUserClass(type: Type): type is UserClass {
  return "prototypes" in type;
}

export function isInstance(object: object): object is Instance {
  return "userClass" in object;
}

/** Text that tells objects apart, as it must where they serve as hash keys or as a cache's arguments. */
function identify(object: Instance): string {
  return `${object.type.name}=HASH(0x${identityOf(object).toString(16)})`;
}
