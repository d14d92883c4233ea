// What linking a declaration entails: the types that may appear, the methods that it calls by name, and its effects.
import type { Graph } from "./graph.js";
import type { Declaration } from "./summary.js";
import { hasTag, tagged } from "./tags.js";
import { typeDeclaredBy } from "./types.js";

export interface Needs {
  readonly types: readonly string[];
  /** The methods that it calls by a literal name. */
  readonly names: readonly string[];
  /** Whether it also calls a method whose name it is given. */
  readonly computed: boolean;
  /** Whether it touches files, the clock, chance or anything else that a second run would not find the same. */
  readonly hasEffects: boolean;
  /** Whether it runs a loop that a block's `break` can end. */
  readonly loops: boolean;
  /** The files that hold its code. */
  readonly files: ReadonlySet<string>;
}

/** What one declaration does, leaving aside those that it mentions. */
type OwnNeeds = Pick<Needs, "names" | "computed" | "hasEffects">;

/** JavaScript's own ways to the world outside, which have no declaration to carry `@effects`. */
const AMBIENT_EFFECTS = new Set(["Date", "performance", "crypto", "globalThis", "Math.random"]);

/** For a function tagged `@sends PARAMETER`, the position of that parameter. */
function namePosition(declaration: Declaration): number | undefined {
  const [words] = tagged(declaration, "sends");
  if (!words) return undefined;
  const position = declaration.parameters?.findIndex(({ name }) => name === words[0]) ?? -1;
  if (position < 0)
    throw new Error(`${declaration.file}: the \`@sends\` of ${declaration.name} must name one of its parameters`);
  return position;
}

function ownNeeds(graph: Graph, declaration: Declaration): OwnNeeds {
  const sent = declaration.calls.flatMap(({ callee, args }) => {
    const target = graph.resolve(declaration.file, callee);
    const position = target && namePosition(target);
    return position === undefined ? [] : [args[position] ?? null];
  });
  // A function tagged `@sends` only passes a name on, and one tagged `@effects` only opens a way: their callers answer.
  const passesNameOn = namePosition(declaration) !== undefined;
  const isExcused = hasTag(declaration, "effects") || hasTag(declaration, "repeatable");
  const reachesOutside =
    declaration.identifiers.some((name) => AMBIENT_EFFECTS.has(name)) ||
    graph.referencesOf(declaration).some((reference) => hasTag(reference, "effects"));
  return {
    names: sent.filter((name) => name !== null),
    computed: sent.includes(null) && !passesNameOn && !hasTag(declaration, "linked"),
    hasEffects: reachesOutside && !isExcused,
  };
}

/** Gives the function that tells what a set of declarations needs. */
export function needsIn(graph: Graph): (roots: Iterable<Declaration>) => Needs {
  const own = new Map(graph.declarations.map((declaration) => [declaration, ownNeeds(graph, declaration)]));
  return (roots) => {
    const [types, names, files] = [new Set<string>(), new Set<string>(), new Set<string>()];
    let [computed, hasEffects] = [false, [...roots].some((root) => hasTag(root, "effects"))];
    let loops = false;
    for (const declaration of graph.reachedFrom(roots)) {
      loops ||= hasTag(declaration, "loops");
      const [type, needs] = [typeDeclaredBy(declaration), own.get(declaration)];
      if (type) types.add(type);
      files.add(declaration.file);
      for (const name of needs?.names ?? []) names.add(name);
      computed ||= needs?.computed ?? false;
      hasEffects ||= needs?.hasEffects ?? false;
    }
    return { types: [...types].sort(), names: [...names].sort(), computed, hasEffects, loops, files };
  };
}
