// Collects the functions tagged `@method`, and checks that each is declared in full and only once.
import type { Graph } from "./graph.js";
import type { Declaration } from "./summary.js";
import { hasTag, tagged } from "./tags.js";
import { type FunctionDeclaration, Wrapper } from "./wrapper.js";

export interface Method {
  readonly type: string;
  /** Its name in Sidef, then its aliases. */
  readonly names: readonly string[];
  /** Its wrapper's name among the runtime's exports. */
  readonly exportName: string;
  /** Its wrapper's text. */
  readonly source: string;
  readonly declaration: FunctionDeclaration;
  /** The declarations that its wrapper mentions. */
  readonly uses: ReadonlySet<Declaration>;
  readonly isStatic: boolean;
}

function isTypedFunction(declaration: Declaration): declaration is FunctionDeclaration {
  return declaration.parameters !== undefined && declaration.returns !== undefined;
}

export function collectMethods(graph: Graph, typeNames: readonly string[]): Method[] {
  const coercions = new Map<string, Declaration>();
  for (const declaration of graph.declarations)
    for (const [type] of tagged(declaration, "coercion")) coercions.set(type, declaration);
  const owners = new Map<string, string>();
  const exportNames = new Set<string>();

  function methodOf(declaration: Declaration, [type, ...names]: readonly string[]): Method {
    const { file, name } = declaration;
    if (!typeNames.includes(type) || names.length === 0)
      throw new Error(`${file}: ${name} needs \`@method TYPE NAME...\` with a built-in type`);
    if (!declaration.exported || !declaration.description || !isTypedFunction(declaration))
      throw new Error(`${file}: the method ${name} must be an exported function with a description and a result type`);
    for (const alias of names) {
      const [key, place] = [`${type}.${alias}`, `${name} in ${file}`];
      if (owners.has(key)) throw new Error(`${key} is declared twice: by ${owners.get(key)} and by ${place}`);
      owners.set(key, place);
    }
    let exportName = `${type}$${name}`;
    while (exportNames.has(exportName)) exportName += "$";
    exportNames.add(exportName);
    const wrapper = new Wrapper(graph, coercions, declaration);
    const source = wrapper.write(exportName);
    return {
      type,
      names,
      exportName,
      source,
      declaration,
      uses: wrapper.uses,
      isStatic: hasTag(declaration, "static"),
    };
  }

  return graph.declarations.flatMap((declaration) =>
    tagged(declaration, "method").map((words) => methodOf(declaration, words)),
  );
}
