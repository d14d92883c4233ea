import { Graph } from "./graph.js";
import { collectMethods, type Method } from "./methods.js";
import { type Needs, needsIn } from "./needs.js";
import type { Declaration, Summary } from "./summary.js";
import { parentsOf } from "./types.js";

/** All that the runtime's source says of itself. */
export interface Library {
  readonly graph: Graph;
  readonly parents: Readonly<Record<string, string>>;
  readonly methods: readonly Method[];
  readonly needsOf: (roots: Iterable<Declaration>) => Needs;
}

export function libraryOf(summaries: ReadonlyMap<string, Summary>): Library {
  const graph = new Graph(summaries);
  const parents = parentsOf(graph);
  return { graph, parents, methods: collectMethods(graph, Object.keys(parents)), needsOf: needsIn(graph) };
}
