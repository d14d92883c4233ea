// Where a class's attributes come from.
import type { Of, Parameter } from "./tree.js";

type Class = Of<"Class">;

/** The declarations that contribute attributes to a class, most remote first and itself last. */
export function ancestryOf(node: Class): Class[] {
  return [...new Set([...node.bases.flatMap((base) => ancestryOf(base).slice(0, -1)), ...node.bases, node])];
}

/** The part of its ancestry that stands in the class's own module. */
export function localAncestryOf(node: Class): Class[] {
  const local = new Set([node]);
  for (const { bases, parents } of local)
    for (const base of bases) if (!parents.some(({ importedClass }) => importedClass === base)) local.add(base);
  return ancestryOf(node).filter((ancestor) => local.has(ancestor));
}

export function fieldsOf({ parameters, attributes }: Class): Parameter[] {
  return [...parameters, ...attributes.flatMap(({ names }) => names)];
}
