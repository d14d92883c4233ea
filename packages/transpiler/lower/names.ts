// JavaScript names. Sidef names never contain `$`, so everything the compiler invents has one.
import * as js from "../emit/js.js";
import type { Variable } from "../syntax/scope.js";

const RESERVED = new Set(
  `arguments async await break case catch class const continue debugger default delete do else enum eval export exports extends false
   finally for function if implements import in Infinity instanceof interface let Map module new null package private protected public
   require return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

function spell(name: string): string {
  if (/^[A-Za-z_]\w*$/.test(name)) return name;
  return name.replace(/^[^\p{ID_Start}_]|[^\p{ID_Continue}]/gu, "_") || "anonymous";
}

export class Names {
  private readonly ofVariable = new Map<Variable, string>();
  /** The names of the variables in all open scopes. Nothing is ever shadowed. */
  private readonly inUse = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly derivedNames = new Map<object, Map<string, string>>();
  private temporaries = 0;

  constructor(private readonly avoided: ReadonlySet<string>) {}

  open(variables: readonly Variable[]): void {
    for (const variable of variables) {
      const base = spell(variable.name);
      const name =
        this.inUse.has(base) || RESERVED.has(base) || this.avoided.has(base) ? `${base}$${this.count(base) + 1}` : base;
      this.inUse.add(name);
      this.ofVariable.set(variable, name);
    }
  }

  close(variables: readonly Variable[]): void {
    for (const variable of variables) {
      this.inUse.delete(this.ofVariable.get(variable) as string);
      this.ofVariable.delete(variable);
    }
  }

  /** Makes two open variables one. */
  merge(variable: Variable, into: Variable): void {
    this.inUse.delete(this.ofVariable.get(variable) as string);
    this.ofVariable.set(variable, this.ofVariable.get(into) as string);
  }

  of(variable: Variable): string | undefined {
    return this.ofVariable.get(variable);
  }

  temporary(): js.Identifier {
    return js.id(`$${++this.temporaries}`);
  }

  /** A name such as `fib$cache`, the same each time for one owner and role, and unique in the program. */
  derived(owner: object, base: string, role: string): js.Identifier {
    const roles = this.derivedNames.get(owner) ?? new Map<string, string>();
    this.derivedNames.set(owner, roles);
    if (!roles.has(role)) roles.set(role, this.unique(base, role));
    return js.id(roles.get(role) as string);
  }

  unique(base: string, role: string): string {
    const name = `${spell(base)}$${role}`;
    const count = this.count(name);
    return count === 1 ? name : `${name}$${count}`;
  }

  private count(name: string): number {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    return count;
  }
}
