// The text of a declaration file, with its doc comments and the map that leads an editor back to the Sidef.
import { addMapping, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import type { Sources } from "../diagnostics/sources.js";
import type { Span } from "../syntax/tree.js";
import type { DeclarationOrigins } from "./declaration-origins.js";
import type { SourceMap } from "./source-map.js";

/** A line that declares a name. `origin` is that name in the source. */
export interface Declaring {
  readonly before: string;
  readonly name: string;
  readonly after: string;
  readonly origin: Span | undefined;
}

export type Line = string | Declaring;

export interface DeclarationFile {
  readonly text: string;
  /** It has no `sourcesContent`, since TypeScript ignores a map that has. */
  readonly map: Omit<SourceMap, "sourcesContent">;
}

function docComment(comment: readonly string[]): string[] {
  // TypeScript ends a line at more characters than Sidef does, and the map has to count as it counts.
  const lines = comment.flatMap((line) => line.replaceAll("*/", "*\\/").split(/[\r\u2028\u2029]/));
  if (lines.every((line) => line === "")) return [];
  return lines.length === 1 ? [`/** ${lines[0]} */`] : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

export function printDeclarations(
  lines: readonly Line[],
  origins: DeclarationOrigins,
  sources: Sources,
): DeclarationFile {
  const printed: string[] = [];
  const map = new GenMapping();
  // TypeScript takes the next mapping where a place has none, so one that repeats the last cannot be left out.
  const mapColumn = (column: number, offset: number): void => {
    const { file: source, line, column: from } = sources.locate(offset);
    addMapping(map, { generated: { line: printed.length, column }, source, original: { line, column: from - 1 } });
  };
  for (const line of lines) {
    if (typeof line === "string") {
      printed.push(line);
      continue;
    }
    const { before, name, after, origin } = line;
    const indentation = " ".repeat(before.length - before.trimStart().length);
    if (origin) for (const doc of docComment(origins.commentAbove(origin))) printed.push(indentation + doc);
    const text = before + name + after;
    printed.push(text);
    if (!origin) continue;
    for (const column of new Set([indentation.length, before.length])) mapColumn(column, origin.start);
    for (const column of name ? [before.length + name.length, text.length] : [text.length])
      mapColumn(column, origin.end);
  }
  const { version, sources: files, mappings } = toEncodedMap(map);
  return {
    text: `${printed.join("\n")}\n`,
    map: { version, sources: files.filter((file) => file !== null), names: [], mappings },
  };
}
