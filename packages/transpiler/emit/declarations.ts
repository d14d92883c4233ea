// TypeScript declarations for a module's exports, from its typed parameters and return types.
import {
  ARRAY,
  BIG,
  BLOCK,
  BOOL,
  FRACTION,
  HASH,
  MANY,
  NIL,
  OTHER,
  RANGE,
  INSTANCE,
  type Type,
  SMALL,
  STRING,
} from "../ir/types.js";
import type { Sources } from "../diagnostics/sources.js";
import type { Recorder } from "../parse/recorder.js";
import type { Variable } from "../syntax/scope.js";
import type { Node, Of, Parameter, Program, Span } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { DeclarationOrigins } from "./declaration-origins.js";
import { type DeclarationFile, type Declaring, type Line, printDeclarations } from "./declaration-text.js";

/** The runtime's `ExactNumber` and `NamedArguments`, spelt out so that the file needs no package. */
const PRELUDE = [
  "interface $Exact { valueOf(): number; toString(): string; toJSON(): string }",
  "interface $Named { readonly isNamedArguments: true }",
];
const NUMBER = "number | bigint | $Exact";

/** What the program leaves unsaid is `any` to its callers, as it is in a JavaScript module. */
const UNSAID = "any";

const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ["String", "string"],
  ["Number", NUMBER],
  ["Bool", "boolean"],
  ["Array", `${UNSAID}[]`],
  ["Hash", `Record<string, ${UNSAID}>`],
  ["Block", `(...args: ${UNSAID}[]) => ${UNSAID}`],
  ["RangeNumber", `Iterable<${NUMBER}>`],
  ["RangeString", "Iterable<string>"],
]);

const OF_BITS: readonly (readonly [Type, string])[] = [
  [STRING, "String"],
  [SMALL | BIG | FRACTION, "Number"],
  [BOOL, "Bool"],
  [ARRAY, "Array"],
  [HASH, "Hash"],
  [BLOCK, "Block"],
  [RANGE, "RangeNumber"],
];

const key = (name: string): string => (/^[A-Za-z_]\w*$/.test(name) && name !== "new" ? name : JSON.stringify(name));

/** What a definition returns, or what a variable holds. */
export type TypeOf = (origin: Node | Variable) => Type;

class Declarations {
  private readonly locals: Map<Variable, string>;
  private readonly subsets = new Map<Variable, Node | undefined>();

  constructor(
    private readonly tree: Program,
    private readonly typeOf: TypeOf,
    private readonly exported: readonly (readonly [string, Variable])[],
    private readonly origins: DeclarationOrigins,
  ) {
    // Every name is declared under an alias, since a Sidef name may be a TypeScript keyword.
    this.locals = new Map(exported.map(([name, variable], i) => [variable, /^\w+$/.test(name) ? `${name}$` : `$${i}`]));
    walk(
      tree.body.statements,
      (node) => void (node.kind === "Subset" && this.subsets.set(node.variable, node.parents[0])),
    );
  }

  private ofType(type: Node | undefined): string {
    if (type?.kind === "TypeName") return BUILT_IN.get(type.name) ?? UNSAID;
    if (type?.kind !== "Variable") return UNSAID;
    return type.variable.kind === "class"
      ? (this.locals.get(type.variable) ?? UNSAID)
      : this.ofType(this.subsets.get(type.variable));
  }

  private ofBits(bits: Type): string {
    if (bits === 0 || bits & (INSTANCE | OTHER | MANY)) return UNSAID;
    if (bits === SMALL) return "number";
    const types = OF_BITS.flatMap(([own, name]) => (bits & own ? (BUILT_IN.get(name) as string) : []));
    return [
      ...types.map((type) => (type.includes("=>") ? `(${type})` : type)),
      ...(bits & NIL ? ["undefined"] : []),
    ].join(" | ");
  }

  /** A positional signature, and one that ends with `named({...})`. */
  private signatures(parameters: readonly Parameter[]): string[] {
    const required = parameters.findLastIndex(({ initial, rest }) => !initial && !rest) + 1;
    const name = ({ variable }: Parameter, i: number): string =>
      /^[A-Za-z]\w*$/.test(variable.name) ? `${variable.name}$` : `arg${i}`;
    const positional = parameters.map((parameter, i) => {
      const type = this.ofType(parameter.type ?? parameter.subset);
      return parameter.rest
        ? `...${name(parameter, i)}: ${UNSAID}[]`
        : `${name(parameter, i)}${i < required ? "" : "?"}: ${parameter.initial && i < required ? `(${type}) | undefined` : type}`;
    });
    return [`(${positional.join(", ")})`, ...(parameters.length > 0 ? ["(...args: [...unknown[], $Named])"] : [])];
  }

  private overloads(definition: Of<"Function">): string[] {
    const { body, returns, variable } = definition;
    const types = returns?.map((type) => this.ofType(type));
    const result = types
      ? types.length === 1
        ? types[0]
        : `[${types.join(", ")}]`
      : this.ofBits(this.typeOf(definition));
    return this.signatures(body.parameters.slice(variable.kind === "method" ? 1 : 0)).map(
      (signature) => `${signature}: ${definition.isAsync ? `Promise<${result}>` : result};`,
    );
  }

  private declaring(before: string, name: string, after: string, variable: Variable, within?: Span): Declaring {
    return { before, name, after: this.withNumbers(after), origin: this.origins.nameOf(variable, within) };
  }

  private withNumbers(type: string): string {
    return this.tree.hasPlainValues ? type.replaceAll(NUMBER, "number") : type;
  }

  private ofFunction(before: string, name: string, variable: Variable): Line[] {
    return variable.definitions.flatMap((definition) =>
      this.overloads(definition).map((overload) => this.declaring(before, name, overload, variable, definition)),
    );
  }

  private ofClass(variable: Variable, local: string): Line[] {
    const lineage = (type: Variable): Of<"Class">[] =>
      type.openings.flatMap((opening) => [...opening.parents.flatMap(lineage), opening]);
    const openings = [...new Set(lineage(variable))];
    const members = new Map<string, Line[]>();
    for (const { parameters, attributes, statements } of openings) {
      for (const { variable: field, type } of [...parameters, ...attributes.flatMap(({ names }) => names)])
        members.set(field.name, [this.declaring("  ", key(field.name), `: ${this.ofType(type)};`, field)]);
      for (const node of statements)
        if (node.kind === "Function" && node.variable.kind === "method")
          members.set(node.variable.name, this.ofFunction("  ", key(node.variable.name), node.variable));
    }
    const all = openings.flatMap(({ parameters }) => parameters);
    const signatures = this.signatures(
      all.filter((parameter, i) => all.findLastIndex((other) => other.variable.name === parameter.variable.name) === i),
    );
    return [
      this.declaring("interface ", local, " {", variable),
      ...[...members.values()].flat(),
      "}",
      this.declaring("declare const ", local, ": {", variable),
      ...signatures.flatMap((signature) =>
        ["new ", ""].map((word) => this.declaring("  ", word, `${signature}: ${local};`, variable)),
      ),
      "};",
    ];
  }

  lines(): Line[] {
    const lines = [...this.locals].flatMap(([variable, local]) => {
      if (variable.kind === "class") return this.ofClass(variable, local);
      if (variable.kind === "func") return this.ofFunction("declare function ", local, variable);
      return this.declaring("declare const ", local, `: ${this.ofBits(this.typeOf(variable))};`, variable);
    });
    const names = this.exported.map(([name, variable]) => `${this.locals.get(variable)} as ${key(name)}`);
    return [...PRELUDE, "", ...lines, "", `export { ${names.join(", ")} };`];
  }
}

/** `recorder` has followed the parsing of `sources`. */
export function writeDeclarations(
  tree: Program,
  typeOf: TypeOf,
  exported: readonly (readonly [string, Variable])[],
  sources: Sources,
  recorder: Recorder,
): DeclarationFile {
  const origins = new DeclarationOrigins(sources, recorder);
  return printDeclarations(new Declarations(tree, typeOf, exported, origins).lines(), origins, sources);
}
