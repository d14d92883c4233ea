import type { Of } from "./tree.js";

export type VariableKind = "var" | "global" | "const" | "static" | "func" | "method" | "class" | "subset" | "deleted";

export class Variable {
  /** For a function or a method, its overloads. */
  readonly definitions: Of<"Function">[] = [];
  /** For a class, each declaration that opened it. */
  readonly openings: Of<"Class">[] = [];
  /** The module that its name belongs to. */
  namespace = "main";
  /** How often the program has mentioned it so far. */
  mentions = 0;
  /** Whether its own initial value mentions it, so that it has to exist before that is evaluated. */
  isSelfReferring = false;
  /** Whether it is the `self` of a method of one of the program's classes. */
  isReceiver = false;
  /** Set if it was declared as `require` of this. */
  specifier?: string;
  /** Set if it was declared as a class of another module: the last declaration of that. */
  importedClass?: Of<"Class">;
  /** Set if it belongs to the running program that this code is being compiled into. */
  outerIndex?: number;

  constructor(
    readonly name: string,
    readonly kind: VariableKind,
    /** The scope that stores it, which for a `static` lies outside the one where it is visible. */
    readonly home: Scope,
  ) {
    if (kind !== "deleted") home.stored.push(this);
  }
}

/**
 * `closure` bodies are entered afresh by calls, which is what a `static` outlives. A `transparent`
 * scope, the body of a class, hides its names but stores them in its parent.
 */
export type ScopeKind = "closure" | "plain" | "transparent";

export class Scope {
  /** Keyed by `namespace::name`. */
  readonly names = new Map<string, Variable>();
  readonly stored: Variable[] = [];
  readonly host: Scope;
  readonly root: Scope;
  /** Whether a `local` directly inside it has to be undone on the way out. */
  hasLocals = false;

  constructor(
    readonly kind: ScopeKind,
    readonly namespace: string,
    readonly parent?: Scope,
    /** Whether what lies outside it was compiled earlier, so that nothing more can be stored there. */
    isRoot = false,
  ) {
    this.host = kind === "transparent" && parent ? parent.host : this;
    this.root = (!isRoot && parent?.root) || this;
  }

  find(key: string): Variable | undefined {
    let found = this.names.get(key);
    for (let scope = this.parent; scope && !found; scope = scope.parent) found = scope.names.get(key);
    return found;
  }

  /** Blocks confine only the names of their own namespace; a module's names outlive the module's braces. */
  enclosing(namespace: string): Scope {
    return this.namespace === namespace || !this.parent || this === this.root ? this : this.parent.enclosing(namespace);
  }

  /** Where a `static` declared here is stored: beside the closure that it belongs to. */
  outsideClosure(): Scope {
    if (!this.parent || this === this.root) return this;
    return this.kind === "closure" ? this.parent.host : this.parent.outsideClosure();
  }

  isWithin(outer: Scope): boolean {
    return this === outer || (this.parent?.isWithin(outer) ?? false);
  }

  visible(): Map<string, Variable> {
    return new Map([...(this.parent?.visible() ?? []), ...this.names]);
  }
}
