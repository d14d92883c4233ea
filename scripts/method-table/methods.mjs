// Turns each function tagged `@method` into a table entry, with a wrapper that converts its arguments.

const alternatives = (type) =>
  type
    .replace(/\breadonly /g, "")
    .split("|")
    .map((part) => part.trim());

class Wrapper {
  /** The declarations that the wrapper's text mentions. */
  uses = new Set();

  constructor(graph, coercions, declaration) {
    Object.assign(this, { graph, coercions, declaration });
  }

  use(declaration) {
    this.uses.add(declaration);
    return aliasOf(declaration);
  }

  useFrom(file, name) {
    return this.use(this.graph.resolve(file, name));
  }

  convert(type, argument) {
    const parts = alternatives(type);
    const [wanted, ...others] = parts.filter((part) => part !== "undefined");
    if (wanted === "Value") return argument;
    if (parts.includes("undefined"))
      return `${argument} === undefined ? undefined : ${this.convert([wanted, ...others].join("|"), argument)}`;
    const coercion = this.coercions.get(wanted);
    if (others.length === 0 && coercion) return `${this.use(coercion)}(${argument})`;
    if (others.length === 0 && wanted.endsWith("[]"))
      return this.convertEach(wanted, this.convert("Value[]", argument));
    const named = others.length === 0 && this.graph.resolve(this.declaration.file, wanted.replace(/<.*/, ""));
    if (named?.isClass)
      return `${this.useFrom("values/coercions.ts", "expectInstance")}(${argument}, ${this.use(named)}, "${named.name}")`;
    throw new Error(
      `${this.declaration.file}: ${this.declaration.name} has a parameter of type ${type}, which has no @coercion; take a Value`,
    );
  }

  convertEach(arrayType, array) {
    const element = arrayType.replace(/\breadonly /, "").slice(0, -2);
    return element === "Value" ? array : `${array}.map((item) => ${this.convert(element, "item")})`;
  }

  /** Library code may give a `bigint` of any size; the wrapper puts it in canonical form. */
  finish(call) {
    const { returns } = this.declaration;
    if (returns === "bigint") return `${this.useFrom("math/integer.ts", "normalize")}(${call})`;
    return /\bbigint\b/.test(returns) ? `${this.useFrom("values/results.ts", "normalizeResult")}(${call})` : call;
  }

  write(name, isStatic, isFunctional) {
    const { parameters } = this.declaration;
    const formals = parameters.map(({ rest }, i) => (rest ? `...a${i}: Value[]` : `a${i}: Value`));
    const actuals = parameters.map(({ type, rest, optional }, i) =>
      rest ? `...${this.convertEach(type, `a${i}`)}` : this.convert(optional ? `${type} | undefined` : type, `a${i}`),
    );
    const call = this.finish(`${this.use(this.declaration)}(${actuals.join(", ")})`);
    const shifted = `Reflect.apply(${name}, undefined, [...arguments].slice(1))`;
    const onType = isFunctional
      ? `if (a0 instanceof ${this.useFrom("model/type.ts", "Type")}) return ${shifted}; `
      : "";
    return `export function ${name}(${[...(isStatic ? ["_: Value"] : []), ...formals].join(", ")}): Values { ${onType}return ${call}; }`;
  }
}

export function aliasOf({ file, name }) {
  return `${file.replace(/\.ts$/, "").replace(/\W/g, "_")}_${name}`;
}

export function collectMethods(graph, typeNames) {
  const tagged = (wanted) =>
    graph.declarations.flatMap((declaration) =>
      declaration.tags.filter(([tag]) => tag === wanted).map(([, ...words]) => [declaration, words]),
    );
  const coercions = new Map(tagged("coercion").map(([declaration, [type]]) => [type, declaration]));
  const owners = new Map();
  const claim = (key, declaration) => {
    const place = `${declaration.name} in ${declaration.file}`;
    if (owners.has(key)) throw new Error(`${key} is declared twice: by ${owners.get(key)} and by ${place}`);
    owners.set(key, place);
  };
  const exportNames = new Set();
  return tagged("method").map(([declaration, [type, ...names]]) => {
    const { file, name, exported, parameters, returns, description, tags } = declaration;
    if (!typeNames.includes(type) || names.length === 0)
      throw new Error(`${file}: ${name} needs \`@method TYPE NAME...\` with a built-in type`);
    if (!exported || !parameters || !returns || !description)
      throw new Error(`${file}: the method ${name} must be an exported function with a description and a result type`);
    for (const alias of names) claim(`${type}.${alias}`, declaration);
    const has = (wanted) => tags.some(([tag]) => tag === wanted);
    let exportName = `${type}$${name}`;
    while (exportNames.has(exportName)) exportName += "$";
    exportNames.add(exportName);
    const wrapper = new Wrapper(graph, coercions, declaration);
    const source = wrapper.write(exportName, has("static"), has("functional"));
    return {
      type,
      names,
      exportName,
      source,
      declaration,
      uses: wrapper.uses,
      isStatic: has("static"),
      reflects: has("reflects"),
    };
  });
}
