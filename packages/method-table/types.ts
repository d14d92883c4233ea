// The built-in types, each of which the runtime declares as a constant: `ArrayType` for Array.
import type { Graph } from "./graph.js";
import type { Declaration } from "./summary.js";

const TYPES_FILE = "model/built-in-types.ts";

/** The name of the Sidef type that the declaration is, if it is one. */
export function typeDeclaredBy({ file, exported, name }: Declaration): string | undefined {
  return file === TYPES_FILE && exported ? name.replace(/Type$/, "") : undefined;
}

/** Each type's parent, which is the other type that its declaration mentions. The root's is "". */
export function parentsOf(graph: Graph): Record<string, string> {
  const parents: Record<string, string> = {};
  for (const declaration of graph.declarations) {
    const type = typeDeclaredBy(declaration);
    if (!type) continue;
    const mentioned = graph.referencesOf(declaration).map(typeDeclaredBy);
    parents[type] = mentioned.find((other) => other && other !== type) ?? "";
  }
  return parents;
}
