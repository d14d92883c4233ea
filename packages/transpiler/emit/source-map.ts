import { GenMapping, maybeAddMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { Sources } from "../diagnostics/sources.js";
import type { Mapping } from "./print.js";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function buildSourceMap(mappings: readonly Mapping[], sources: Sources): SourceMap {
  const map = new GenMapping();
  for (const { file, text } of sources.all) setSourceContent(map, file, text);
  for (const [line, column, offset] of mappings) {
    if (offset < 0) {
      maybeAddMapping(map, { generated: { line, column } });
      continue;
    }
    const original = sources.locate(offset);
    maybeAddMapping(map, {
      generated: { line, column },
      source: original.file,
      original: { line: original.line, column: original.column - 1 },
    });
  }
  const { version, sources: files, sourcesContent, names, mappings: encoded } = toEncodedMap(map);
  return {
    version,
    sources: files as string[],
    sourcesContent: sourcesContent as string[],
    names: [...names],
    mappings: encoded,
  };
}
