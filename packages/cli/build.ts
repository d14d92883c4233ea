import fs from "node:fs";
import path from "node:path";
import sidef from "../esbuild-plugin/esbuild.js";
import { compileFile } from "../esbuild-plugin/files.js";
import { readInput } from "./input.js";
import { reportAll, UsageError } from "./report.js";

export interface BuildOptions {
  readonly output?: string;
  readonly bundle: boolean;
}

export async function build(file: string, { output, bundle }: BuildOptions): Promise<void> {
  if (output && path.resolve(output) === path.resolve(file))
    throw new UsageError(`refusing to overwrite the source file ${file}`);
  const result = compileFile(file, readInput(file), { entry: "detect", sourceMap: false });
  if (!reportAll(result.diagnostics)) process.exit(1);
  let { code } = result;
  if (bundle) {
    const esbuild = require("esbuild") as typeof import("esbuild");
    const stdin = { contents: code, resolveDir: path.dirname(path.resolve(file)) };
    const { outputFiles } = await esbuild.build({
      stdin,
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      plugins: [sidef()],
      logLevel: "silent",
    });
    code = outputFiles[0].text;
  }
  if (output) writeWhole(output, code);
  else process.stdout.write(code);
}

/** Leaves either the old file or the new one, never a part. */
function writeWhole(file: string, text: string): void {
  const partial = `${file}.${process.pid}.partial`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(partial, text, { flag: "wx" });
    fs.renameSync(partial, file);
  } catch (error) {
    if (fs.existsSync(partial)) fs.rmSync(partial);
    throw new UsageError(`cannot write ${file}: ${(error as Error).message}`);
  }
}
