// The types of what the source declares, once the passes have run.
import type { Local } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { walk } from "../ir/traverse.js";
import { type Type, UNKNOWN } from "../ir/types.js";

const CONVERSIONS: ReadonlySet<string> = new Set(["toJavaScript", "toPlainJavaScript"]);

/**
 * For the origin of a function's definition it gives the type of the result. For that of an export's slot it gives the
 * type of what is converted into it, since the variable itself may have been replaced by its value.
 */
export function typesOfOrigins<Origin>(
  { body }: Program,
  origins: ReadonlyMap<Origin, Local>,
): (origin: Origin) => Type {
  const types = new Map<Local | undefined, Type>();
  walk(body, (node) => {
    if ((node.op === "let" || node.op === "set") && node.local.isExported) {
      const [value] = node.args;
      types.set(node.local, value.op === "runtime" && CONVERSIONS.has(value.name) ? value.args[0].type : UNKNOWN);
    } else if (node.op === "define" && node.args[0].op === "closure") types.set(node.local, node.args[0].args[0].type);
  });
  return (origin) => types.get(origins.get(origin)) ?? UNKNOWN;
}
