// The types of what the source declares, once the passes have run.
import type { Local } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { walk } from "../ir/traverse.js";
import { type Type, UNKNOWN } from "../ir/types.js";

/** For the origin of a function's definition it gives the type of the result, and for any other that of the local. */
export function typesOfOrigins<Origin>(
  { body }: Program,
  origins: ReadonlyMap<Origin, Local>,
): (origin: Origin) => Type {
  const types = new Map<Local | undefined, Type>();
  walk(body, (node) => {
    if (node.op === "let") types.set(node.local, node.local.type);
    else if (node.op === "define" && node.args[0].op === "closure") types.set(node.local, node.args[0].args[0].type);
  });
  return (origin) => types.get(origins.get(origin)) ?? UNKNOWN;
}
