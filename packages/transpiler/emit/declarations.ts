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
import type { Variable } from "../syntax/scope.js";
import type { Node, Of, Parameter, Program } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

/** The runtime's `ExactNumber` and `NamedArguments`, spelt out so that the file needs no package. */
const PRELUDE = `interface $Exact { valueOf(): number; toString(): string; toJSON(): string }
interface $Named { readonly isNamedArguments: true }
`;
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

  private ofClass(variable: Variable, local: string): string[] {
    const lineage = (type: Variable): Of<"Class">[] =>
      type.openings.flatMap((opening) => [...opening.parents.flatMap(lineage), opening]);
    const openings = [...new Set(lineage(variable))];
    const members = new Map<string, string[]>();
    for (const { parameters, attributes, statements } of openings) {
      for (const field of [...parameters, ...attributes.flatMap(({ names }) => names)])
        members.set(field.variable.name, [`${key(field.variable.name)}: ${this.ofType(field.type)};`]);
      for (const node of statements) {
        if (node.kind !== "Function" || node.variable.kind !== "method") continue;
        members.set(
          node.variable.name,
          node.variable.definitions
            .flatMap((definition) => this.overloads(definition))
            .map((overload) => key(node.variable.name) + overload),
        );
      }
    }
    const all = openings.flatMap(({ parameters }) => parameters);
    const signatures = this.signatures(
      all.filter((parameter, i) => all.findLastIndex((other) => other.variable.name === parameter.variable.name) === i),
    );
    const block = (lines: string[]): string => `{\n${lines.map((line) => `  ${line}\n`).join("")}}`;
    return [
      `interface ${local} ${block([...members.values()].flat())}`,
      `declare const ${local}: ${block(signatures.flatMap((signature) => [`new ${signature}: ${local};`, `${signature}: ${local};`]))};`,
    ];
  }

  write(): string {
    const lines = [...this.locals].flatMap(([variable, local]) => {
      if (variable.kind === "class") return this.ofClass(variable, local);
      if (variable.kind !== "func") return `declare const ${local}: ${this.ofBits(this.typeOf(variable))};`;
      return variable.definitions
        .flatMap((definition) => this.overloads(definition))
        .map((overload) => `declare function ${local}${overload}`);
    });
    const names = this.exported.map(([name, variable]) => `${this.locals.get(variable)} as ${key(name)}`);
    const body = lines.join("\n").replaceAll(NUMBER, this.tree.hasPlainValues ? "number" : NUMBER);
    return `${PRELUDE}\n${body}\n\nexport { ${names.join(", ")} };\n`;
  }
}

export function writeDeclarations(
  tree: Program,
  typeOf: TypeOf,
  exported: readonly (readonly [string, Variable])[],
): string {
  return new Declarations(tree, typeOf, exported).write();
}
