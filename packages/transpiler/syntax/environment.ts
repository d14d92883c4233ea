import { Scope, Variable, type VariableKind } from "./scope.js";

/**
 * The names around a fragment of code that is compiled while a program runs. The fragment reaches the
 * variable at index `i` through the reference `$outer[i]`, and appends references to what it declares.
 */
export class Environment {
  readonly scope = new Scope("closure", "main");
  readonly variables: Variable[] = [];
  /** Whether what a fragment declares stays for the next, as in the REPL. */
  isPersistent = false;
  /** The built-in methods that earlier fragments replaced. */
  readonly redefined = new Set<string>();

  constructor(
    names: Iterable<readonly [key: string, kind: string]> = [],
    readonly namespace = "main",
    readonly inGather = false,
  ) {
    for (const [key, kind] of names)
      this.adopt(key, new Variable(key.slice(key.lastIndexOf(":") + 1), kind as VariableKind, this.scope));
  }

  adopt(key: string, variable: Variable): void {
    this.scope.names.set(key, variable);
    if (variable.kind !== "deleted") variable.outerIndex ??= this.variables.push(variable) - 1;
  }
}
