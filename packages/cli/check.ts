import { compileFile } from "../esbuild-plugin/files.js";
import { readInput } from "./input.js";
import { reportAll } from "./report.js";

export function check(files: readonly string[]): void {
  const passed = files.map((file) => reportAll(compileFile(file, readInput(file), { sourceMap: false }).diagnostics));
  if (passed.includes(false)) process.exitCode = 1;
}
