// Bundled into a program that is built for Node, to report its uncaught errors in Sidef's terms.
import { describeFailure, isEntry, writeError } from "../runtime/index.js";
import type { Location } from "../transpiler/diagnostics/sources.js";
import { formatFailure, type Frame, framesOf } from "./report.js";

/** Where the built code came from. `sfc build` writes it, as JSON, on a line at the top of the program. */
export interface Places {
  readonly files: string[];
  /** The text of each source line that is mentioned, by `file:line`. */
  readonly texts: Record<string, string>;
  /** For each generated line, runs of column, file, line and column; the file is -1 for other code. */
  readonly lines: Record<number, number[]>;
}

declare const $sidefPlaces: string;

function locate({ files, texts, lines }: Places, { line, column }: Frame): Location | undefined {
  const runs = lines[line] ?? [];
  let at = runs.length - 4;
  while (at >= 0 && runs[at] >= column) at -= 4;
  if (at < 0 || runs[at + 1] < 0) return undefined;
  return {
    file: files[runs[at + 1]],
    line: runs[at + 2],
    column: runs[at + 3],
    lineText: texts[`${runs[at + 1]}:${runs[at + 2]}`],
  };
}

export function reportFailures(url: string): void {
  if (!isEntry(url)) return;
  Error.stackTraceLimit = 40;
  // The table is in terms of the generated code, so Node must not translate the frames first.
  process.setSourceMapsEnabled(false);
  process.on("uncaughtException", (thrown) => {
    const places = JSON.parse($sidefPlaces) as Places;
    const own = framesOf(thrown).filter(({ script }) => script === url || script === process.argv[1]);
    writeError(
      formatFailure(
        describeFailure(thrown),
        own.flatMap((frame) => locate(places, frame) ?? []),
      ),
    );
    process.exit(1);
  });
}
