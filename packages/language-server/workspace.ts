// The user's files at one moment: those in the editor as it has them, and the rest as they are on disk. Each request
// makes its own, and parses only what it needs, so nothing is ever out of date.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Analysis, type View } from "../language-service/analysis.js";
import { fileOptions, SIDEF_FILE } from "../loader/files.js";
import { decodeSource } from "../transpiler/diagnostics/decoding.js";
import { inspect, type InspectOptions } from "../transpiler/inspect.js";
import { type Listing, listFiles } from "./folders.js";

function readOrEmpty(file: string): Uint8Array | string {
  try {
    return fs.readFileSync(file);
  } catch {
    // It may have been removed since it was listed.
    return "";
  }
}

export function viewIn(analysis: Analysis, file: string): View | undefined {
  const source = analysis.inspection.sources.all.find((one) => path.resolve(one.file) === file);
  return source && { analysis, source };
}

export class Workspace {
  private readonly analyses = new Map<string, Analysis>();
  private readonly texts = new Map<string, string>();
  private found: Listing | undefined;

  /** Files go by their absolute names. */
  constructor(
    private readonly open: ReadonlyMap<string, string>,
    private readonly folders: readonly string[],
  ) {}

  /** The same, but for the texts of some files. */
  with(changed: Iterable<readonly [file: string, text: string]>): Workspace {
    return new Workspace(new Map([...this.open, ...changed]), this.folders);
  }

  /** With line feeds for line ends, as the parser sees it. */
  textOf(name: string): string {
    const file = path.resolve(name);
    const text = this.texts.get(file) ?? decodeSource(this.open.get(file) ?? readOrEmpty(file)).text;
    this.texts.set(file, text);
    return text;
  }

  /** The files whose text has been asked for. */
  get filesRead(): string[] {
    return [...this.texts.keys()];
  }

  get listing(): Listing {
    if (this.found) return this.found;
    const nearby = this.folders.length > 0 ? this.folders : [...this.open.keys()].map((file) => path.dirname(file));
    const { files, isComplete } = listFiles(nearby);
    return (this.found = { files: [...new Set([...this.open.keys(), ...files])], isComplete });
  }

  optionsFor(file: string): InspectOptions {
    return fileOptions(file, (included) => this.textOf(included));
  }

  private findModule(specifier: string, from: string): Analysis | undefined {
    if (!SIDEF_FILE.test(specifier)) return undefined;
    try {
      // Resolving a name loads nothing.
      return this.analysisOf(createRequire(path.resolve(from)).resolve(specifier));
    } catch {
      return undefined;
    }
  }

  private analyse(main: string, probe?: number): Analysis {
    const inspection = inspect(this.textOf(main), { ...this.optionsFor(main), probe });
    return new Analysis(inspection, (specifier, from) => this.findModule(specifier, from));
  }

  /** The program whose main file is `main`. */
  analysisOf(main: string): Analysis {
    const analysis = this.analyses.get(main) ?? this.analyse(main);
    this.analyses.set(main, analysis);
    return analysis;
  }

  /** The file as a part of the program `main`, or by itself if that does not include it. */
  viewOf(file: string, main: string = file): View {
    const included = viewIn(this.analysisOf(main), file);
    if (included) return included;
    const analysis = this.analysisOf(file);
    return { analysis, source: analysis.inspection.sources.all[0] };
  }

  /** Like `viewOf`, with the surroundings of the word at `position` in the file. */
  probe(file: string, main: string, position: number): View {
    const outer = main === file ? undefined : viewIn(this.analysisOf(main), file);
    const analysis = this.analyse(outer ? main : file, (outer?.source.base ?? 0) + position);
    return viewIn(analysis, file) ?? { analysis, source: analysis.inspection.sources.all[0] };
  }

  /** The program in which to read a file. One that is meant to be included may use names that its includer declares. */
  mainFor(file: string): string {
    const errorsIn = ({ analysis, source }: View): number =>
      analysis.inspection.findings.filter(
        ({ severity, isSyntax, start }) => severity === "error" && !isSyntax && analysis.sourceAt(start) === source,
      ).length;
    let [best, fewest] = [file, errorsIn(this.viewOf(file))];
    for (const other of fewest === 0 ? [] : this.listing.files) {
      const view = /\binclude\b/.test(this.textOf(other)) ? viewIn(this.analysisOf(other), file) : undefined;
      if (view && errorsIn(view) < fewest) [best, fewest] = [other, errorsIn(view)];
    }
    return best;
  }
}
