// Adds the statements that register the built-in methods which a program may call by name. In a library, each export
// registers those that it needs, so that an application pays only for the exports that it imports.
import { importedName } from "../emit/names.js";
import * as ir from "../ir/build.js";
import { type Expr, Local, NOWHERE } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { isSmallerThan, walk } from "../ir/traverse.js";
import { type BuiltInMethod, supportForType } from "../library/table.js";
import { type Calls, readCalls } from "./calls.js";
import { markDroppable, TopLevel } from "./droppable.js";
import { Linker } from "./linker.js";

export interface Linked {
  /** The runtime's exports that the program mentions. */
  readonly imports: ReadonlySet<string>;
  /** Whether the common part of the runtime is enough. */
  readonly isLight: boolean;
  /** The place of an `eval` or of a computed name, if that is why the whole library is linked. */
  readonly everythingAt?: number;
}

/** Each export is linked by itself only while its exports times its nodes stay below this. */
const MOST_WORK = 2_000_000;

/** Stands among the methods for the whole library. */
const EVERYTHING = "everything";
type Wanted = BuiltInMethod | typeof EVERYTHING;

export class Linking {
  /** Those of the whole program. */
  readonly calls: Calls;
  /** By an export's slot; `undefined` stands for the code that runs when the module loads. */
  private readonly parts = new Map<Local | undefined, Calls>();
  private readonly imports = new Set<string>();

  /** This reads the calls, and so comes before the program is reduced. */
  constructor(private readonly program: Program) {
    this.calls = readCalls([program.body], program);
    if (!program.isLibrary) return;
    markDroppable(program);
    const top = new TopLevel(program);
    const slots = program.exports.map(({ slot }) => slot);
    if (!slots.every((slot) => top.declarations.has(slot)) || !isSmallerThan(program.body, MOST_WORK / slots.length))
      return;
    for (const slot of [undefined, ...slots])
      this.parts.set(slot, readCalls(codeOf(top, slot), program, this.calls.literals));
  }

  /** `opening` goes before even the linking. */
  finish(opening: readonly Expr[]): Linked {
    const { program, imports } = this;
    const whole = [...opening, program.body];

    const linker = new Linker(this.calls);
    const wanted = this.wantedBy(whole, linker);
    const statements = this.parts.size > 0 ? this.linkEachPart() : this.registering(wanted);
    program.body = ir.seq([...[...opening, ...statements].map((step) => ir.located(step, NOWHERE)), program.body]);
    return { imports, isLight: linker.isLight, everythingAt: linker.everythingAt };
  }

  private wantedBy(code: readonly Expr[], linker: Linker): readonly Wanted[] {
    for (const root of code)
      walk(root, (node) => {
        if (node.op !== "runtime" && node.op !== "builtin") return;
        this.imports.add(node.op === "runtime" ? node.name : node.method.exportName);
        if (node.op === "runtime") linker.useSupport(node.name);
        else linker.useMethod(node.method);
      });
    const { isLibrary, facts } = this.program;
    return code.length === 0 ? [] : (linker.finish(isLibrary || facts.requiresSidef) ?? [EVERYTHING]);
  }

  /** The methods that the same exports need are registered by one function, which each of them calls. */
  private linkEachPart(): Expr[] {
    const top = new TopLevel(this.program);
    const wanted = new Map(
      [...this.parts].map(([slot, calls]) => [slot, this.wantedBy(codeOf(top, slot), new Linker(calls))]),
    );
    const eager = new Set(wanted.get(undefined));
    const slots = eager.has(EVERYTHING) ? [] : this.program.exports.map(({ slot }) => slot);
    const users = new Map<Wanted, number[]>();
    slots.forEach((slot, i) =>
      wanted.get(slot)?.forEach((method) => eager.has(method) || users.set(method, [...(users.get(method) ?? []), i])),
    );
    const groups = new Map<string, { readonly users: number[]; readonly methods: Wanted[] }>();
    for (const [method, indices] of users) {
      const group = groups.get(`${indices}`) ?? { users: indices, methods: [] };
      groups.set(`${indices}`, group);
      group.methods.push(method);
    }
    const definitions = [...groups.values()].map((group) => {
      const linking = new Local("methods", "link");
      for (const i of group.users) startWith(top.declarations.get(slots[i]), ir.call([ir.get(linking)]));
      return ir.define(linking, ir.closure([], ir.seq([...this.registering(group.methods), ir.nil()])));
    });
    return [...definitions, ...this.registering([...eager])];
  }

  private registering(wanted: readonly Wanted[]): Expr[] {
    const mention = (exportName: string): Expr => {
      this.imports.add(exportName);
      return ir.global(importedName(exportName));
    };
    const types = new Map<string, Map<string, string[]>>();
    for (const method of wanted) {
      if (method === EVERYTHING) return [ir.call([mention("linkEverything")])];
      const names = types.get(method.type) ?? new Map<string, string[]>();
      types.set(method.type, names.set(method.exportName, [...(names.get(method.exportName) ?? []), method.name]));
    }
    return [...types].map(([type, names]) => {
      const rows = [...names].map(([exportName, aliases]) =>
        ir.tuple([mention(exportName), ...aliases.map(ir.constant)]),
      );
      return ir.call([mention("link"), mention(supportForType(type)), ir.tuple(rows)]);
    });
  }
}

function codeOf(top: TopLevel, slot: Local | undefined): Expr[] {
  const declaration = slot && top.declarations.get(slot);
  return top.reachedFrom(declaration ? [declaration] : top.effects.filter(({ op }) => op !== "const"));
}

/** Puts the step at the start of the function that the declaration defines, or that makes its value. */
function startWith(declaration: Expr | undefined, step: Expr): void {
  const value = declaration?.args[0];
  const closure = value?.op === "runtime" ? value.args[0] : value;
  if (closure?.op !== "closure") throw new Error("an export is not made by a function");
  closure.args[0] = ir.seq([step, closure.args[0]]);
}
