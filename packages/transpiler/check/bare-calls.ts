// `name(x)` with an undeclared name calls a method of `x`. This warns where no type has such a method. It is only a
// warning: the call may never run, or may reach a method that another module defines.
import { type Finding, spanOf, warningAt } from "../diagnostics/finding.js";
import { adviceOnName } from "../diagnostics/habits.js";
import { messages } from "../diagnostics/messages.js";
import { allMethodNames, builtInMethods } from "../library/table.js";
import type { Environment } from "../syntax/environment.js";
import type { Scope } from "../syntax/scope.js";
import { flattenGroups, literalText, type Node, type Of } from "../syntax/tree.js";

/** Each costs a search of all the method names. */
const MOST_WARNINGS = 20;

/** For the methods that make a method, which argument names it. */
const DEFINERS = new Map([
  ["def_method", 0],
  ["alias_method", 1],
]);

export class BareCalls {
  private readonly calls: Of<"PrefixCall">[] = [];
  /** The methods and attributes that the program gives to any type. */
  private readonly defined: Set<string>;
  /** Whether it can make methods whose names it does not show. */
  private definesOthers = false;

  constructor(environment?: Environment) {
    this.defined = new Set(["await", ...(environment?.redefined ?? [])]);
  }

  note(node: Node): void {
    switch (node.kind) {
      case "PrefixCall":
        if (node.isBare) this.calls.push(node);
        return;
      case "Function":
        if (node.owner) this.defined.add(node.variable.name);
        return;
      case "Class":
        for (const { variable } of [...node.parameters, ...node.attributes.flatMap(({ names }) => names)])
          this.defined.add(variable.name);
        return;
      case "Eval":
        this.definesOthers = true;
        return;
      case "Call":
        return this.noteCall(node);
    }
  }

  private noteCall({ name, receiver, args }: Of<"Call">): void {
    this.definesOthers ||=
      name === "execute_code" || (name === "eval" && receiver.kind === "TypeName" && receiver.name === "Sys");
    const position = DEFINERS.get(name);
    if (position === undefined) return;
    const made = literalText(flattenGroups(args)[position]);
    if (made === undefined) this.definesOthers = true;
    else this.defined.add(made);
  }

  /** Once every node has been noted. The names in `scope` are offered for a misspelt one. */
  unknown(scope: Scope): Finding[] {
    if (this.definesOthers || this.defined.has("AUTOLOAD")) return [];
    const unknown = this.calls.filter(({ name }) => !this.defined.has(name) && builtInMethods(name).length === 0);
    return unknown.slice(0, MOST_WARNINGS).map(({ name, start }) => {
      const known = [...[...scope.names.values()].map((variable) => variable.name), ...allMethodNames()];
      const { hint, replacement } = adviceOnName(name, known) ?? {};
      const span = spanOf(name, start);
      const fix = replacement ? [{ ...span, text: replacement }] : undefined;
      return warningAt(span, messages.unknownFunction(name, hint), fix);
    });
  }
}
