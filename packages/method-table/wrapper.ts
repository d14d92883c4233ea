// Writes the function that stands between a call and a built-in method, converting each argument to its declared type.
import type { Graph } from "./graph.js";
import type { Declaration, Parameter } from "./summary.js";
import { hasTag } from "./tags.js";

export type FunctionDeclaration = Declaration & { readonly parameters: readonly Parameter[]; readonly returns: string };

/** The name under which the module of wrappers imports a declaration. */
export function aliasOf({ file, name }: Declaration): string {
  return `${file.replace(/\.ts$/, "").replace(/\W/g, "_")}_${name}`;
}

const alternatives = (type: string): string[] =>
  type
    .replace(/\breadonly /g, "")
    .split("|")
    .map((part) => part.trim());

export class Wrapper {
  /** The declarations that the wrapper's text mentions. */
  readonly uses = new Set<Declaration>();

  constructor(
    private readonly graph: Graph,
    /** By the type that each gives. */
    private readonly coercions: ReadonlyMap<string, Declaration>,
    private readonly declaration: FunctionDeclaration,
  ) {}

  write(name: string): string {
    const { parameters } = this.declaration;
    const formals = parameters.map(({ rest }, i) => (rest ? `...a${i}: Value[]` : `a${i}: Value`));
    if (hasTag(this.declaration, "static")) formals.unshift("_: Value");
    const actuals = parameters.map(({ type, rest, optional }, i) =>
      rest ? `...${this.convertEach(type, `a${i}`)}` : this.convert(optional ? `${type} | undefined` : type, `a${i}`),
    );
    const call = this.normalized(`${this.use(this.declaration)}(${actuals.join(", ")})`);
    const shifted = `Reflect.apply(${name}, undefined, [...arguments].slice(1))`;
    const onType = hasTag(this.declaration, "functional")
      ? `if (a0 instanceof ${this.useFrom("model/type.ts", "Type")}) return ${shifted}; `
      : "";
    return `export function ${name}(${formals.join(", ")}): Values { ${onType}return ${call}; }`;
  }

  private use(declaration: Declaration): string {
    this.uses.add(declaration);
    return aliasOf(declaration);
  }

  private useFrom(file: string, name: string): string {
    return this.use(this.graph.require(file, name));
  }

  private convert(type: string, argument: string): string {
    const parts = alternatives(type);
    const [wanted, ...others] = parts.filter((part) => part !== "undefined");
    if (wanted === "Value") return argument;
    if (parts.includes("undefined"))
      return `${argument} === undefined ? undefined : ${this.convert([wanted, ...others].join("|"), argument)}`;
    const { file, name } = this.declaration;
    if (others.length === 0) {
      const coercion = this.coercions.get(wanted);
      if (coercion) return `${this.use(coercion)}(${argument})`;
      if (wanted.endsWith("[]")) return this.convertEach(wanted, this.convert("Value[]", argument));
      const named = this.graph.resolve(file, wanted.replace(/<.*/, ""));
      if (named?.isClass)
        return `${this.useFrom("values/coercions.ts", "expectInstance")}(${argument}, ${this.use(named)}, "${named.name}")`;
    }
    throw new Error(`${file}: ${name} has a parameter of type ${type}, which has no @coercion; take a Value`);
  }

  private convertEach(arrayType: string, array: string): string {
    const element = arrayType.replace(/\breadonly /, "").slice(0, -2);
    return element === "Value" ? array : `${array}.map((item) => ${this.convert(element, "item")})`;
  }

  /** Library code may give a `bigint` of any size; the wrapper puts it in canonical form. */
  private normalized(call: string): string {
    const { returns } = this.declaration;
    if (returns === "bigint") return `${this.useFrom("math/integer.ts", "normalize")}(${call})`;
    return /\bbigint\b/.test(returns) ? `${this.useFrom("values/results.ts", "normalizeResult")}(${call})` : call;
  }
}
