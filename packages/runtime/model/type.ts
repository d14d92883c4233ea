import { type Block, SidefObject } from "./value.js";

/** A method takes its receiver as its first argument. */
export type Method = Block;

/** A built-in type or a user's class. It is a value too: the receiver in `Number.pi`. */
export class Type extends SidefObject {
  /** The methods defined on this type itself. */
  readonly methods = new Map<string, Method>();
  readonly children: Type[] = [];
  private readonly resolved = new Map<string, Method | undefined>();
  /** This type and its ancestors, in the order that methods are looked up: depth first. */
  lineage: readonly Type[] = [this];
  parents: readonly Type[] = [];
  readonly name: string;

  constructor(
    readonly fullName: string,
    parents: readonly Type[] = [],
  ) {
    super();
    this.name = fullName.slice(fullName.lastIndexOf(":") + 1);
    this.inherit(parents);
  }

  get type(): Type {
    return this;
  }

  dump(): string {
    return this.fullName;
  }

  /** The new parents are searched after those that it has, unless `first`. */
  inherit(parents: readonly Type[], first = false): void {
    this.parents = first ? [...parents, ...this.parents] : [...this.parents, ...parents];
    this.lineage = [...new Set([this, ...this.parents.flatMap((parent) => parent.lineage)])];
    for (const parent of parents) parent.children.push(this);
    this.resolved.clear();
  }

  isA(other: Type): boolean {
    return this === other || this.lineage.includes(other);
  }

  lookup(name: string): Method | undefined {
    let method = this.resolved.get(name);
    if (method === undefined) {
      method = this.lineage.find((type) => type.methods.has(name))?.methods.get(name);
      this.resolved.set(name, method);
    }
    return method;
  }

  /** Adds or replaces a method; `undefined` removes it. */
  define(name: string, method: Method | undefined): void {
    if (method) this.methods.set(name, method);
    else this.methods.delete(name);
    this.methodChanged(name);
  }

  protected methodChanged(name: string): void {
    this.resolved.delete(name);
    for (const child of this.children) child.methodChanged(name);
  }
}
