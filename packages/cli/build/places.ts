// The table through which a built program finds the Sidef line of an error.
import path from "node:path";
import { SIDEF_FILE } from "../../loader/files.js";
import type { Places } from "../../launcher/index.js";

/** Holds the table's place while the program is bundled. Filling it in moves no other line. */
export const PLACEHOLDER = "var $sidefPlaces;";

const LONGEST_EXCERPT = 400;

/** `mapText` is the bundle's source map, whose paths are relative to `folder`. The table's are relative to `root`. */
export function fillPlaces(code: string, mapText: string, folder: string, entry: string, root: string): string {
  const { TraceMap, decodedMappings } =
    require("@jridgewell/trace-mapping") as typeof import("@jridgewell/trace-mapping");
  const map = new TraceMap(mapText);
  const files = map.sources.map((source) =>
    path.relative(root, path.resolve(folder, decodeURIComponent(source ?? ""))),
  );
  const isSidef = files.map((file) => SIDEF_FILE.test(file) || file === path.relative(root, entry));
  const sourceLines = isSidef.map((wanted, i) => (wanted ? (map.sourcesContent?.[i] ?? "").split("\n") : []));
  const places: Places = { files: files.map((file, i) => (isSidef[i] ? file : "")), texts: {}, lines: {} };
  for (const [index, segments] of decodedMappings(map).entries()) {
    const runs: number[] = [];
    for (const [column, file = -1, line = 0, sourceColumn = 0] of segments) {
      const run = isSidef[file] ? [file, line + 1, sourceColumn + 1] : [-1, 0, 0];
      if (runs.length === 0 ? isSidef[file] : run.some((part, i) => part !== runs[runs.length - 3 + i]))
        runs.push(column, ...run);
      if (isSidef[file]) places.texts[`${file}:${line + 1}`] = sourceLines[file][line].slice(0, LONGEST_EXCERPT);
    }
    if (runs.length > 0) places.lines[index + 1] = runs;
  }
  const text = JSON.stringify(JSON.stringify(places)).replace(
    /[<\u2028\u2029]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return code.replace(PLACEHOLDER, () => `var $sidefPlaces = ${text};`);
}
