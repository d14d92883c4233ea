// Which source becomes which file.
import fs from "node:fs";
import path from "node:path";
import { SIDEF_FILE } from "../../loader/files.js";
import { writeFully } from "../../runtime/host/descriptors.js";
import { replaceFile } from "../../runtime/host/files/replacing.js";
import { isFolder, sourcesIn } from "../input.js";
import { UsageError } from "../report.js";

export interface BuildOptions {
  readonly output?: string;
  readonly outdir?: string;
  readonly bundle: boolean;
  readonly format: "esm" | "cjs" | "iife";
  readonly platform: "node" | "browser";
  readonly minify?: boolean;
  readonly printIr?: boolean;
  readonly sourcemap?: boolean;
  readonly declaration?: boolean;
  readonly watch?: boolean;
}

export interface Target {
  /** `-` for standard input. */
  readonly source: string;
  /** Absent for standard output. */
  readonly output?: string;
}

export const EXTENSIONS = { esm: ".mjs", cjs: ".cjs", iife: ".js" } as const;

export function targetsOf(
  names: readonly string[],
  { output, outdir, format, watch, declaration }: BuildOptions,
): Target[] {
  if (output && outdir) throw new UsageError("give -o or --outdir, not both");
  if (watch && names.includes("-")) throw new UsageError("standard input cannot be watched");
  if (!outdir) {
    if (names.length > 1 || isFolder(names[0])) throw new UsageError("building several files needs --outdir");
    if (!output && (watch || declaration))
      throw new UsageError(`--${watch ? "watch" : "declaration"} needs -o or --outdir`);
    return [{ source: names[0], output }];
  }
  const target = (source: string, relative: string): Target => ({
    source,
    output: path.join(outdir, relative.replace(SIDEF_FILE, "") + EXTENSIONS[format]),
  });
  const targets = names.flatMap((name) =>
    isFolder(name)
      ? sourcesIn(name).map((inner) => target(path.join(name, inner), inner))
      : target(name, name === "-" ? "stdin" : path.basename(name)),
  );
  if (targets.length === 0) throw new UsageError(`there is no .sf or .sm file in ${names.join(", ")}`);
  const sources = new Map<string | undefined, string>();
  for (const { source, output: file } of targets) {
    if (sources.has(file)) throw new UsageError(`${sources.get(file)} and ${source} would both be written to ${file}`);
    sources.set(file, source);
  }
  return targets;
}

/** Compares the files themselves, so that a link or another spelling of the name cannot hide a source. */
export function refuseToOverwrite(output: string, sources: readonly string[]): void {
  const identify = (file: string): string | undefined => {
    const stat = fs.existsSync(file) ? fs.statSync(file, { bigint: true }) : undefined;
    return stat && `${stat.dev}:${stat.ino}`;
  };
  const identity = identify(output);
  if (SIDEF_FILE.test(output) || (identity && sources.some((source) => identify(source) === identity))) {
    throw new UsageError(`refusing to write ${output}, which is a source file`);
  }
}

/** Leaves either the old file or the new one, never a part. */
export function writeWhole(file: string, text: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    replaceFile(file, (descriptor) => writeFully(descriptor, Buffer.from(text)));
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${(error as Error).message}`);
  }
}
