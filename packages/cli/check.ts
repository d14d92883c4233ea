import path from "node:path";
import { compileModule } from "../loader/modules.js";
import type { Diagnostic } from "../transpiler/index.js";
import { filesAmong, readInput } from "./input.js";
import { report, UsageError } from "./report.js";
import { print } from "./streams.js";

/** A file that cannot be read has no line to point at. */
type Finding = Pick<Diagnostic, "severity" | "message" | "file"> & Partial<Diagnostic>;

/** Adds to `files` the modules that this one requires. */
async function findingsIn(file: string, files: Map<string, string>, source?: string): Promise<Finding[]> {
  try {
    const { diagnostics, required } = await compileModule(file, source ?? readInput(file), {
      emit: false,
      entry: true,
    });
    for (const module of required)
      if (!files.has(path.resolve(module)) && !/(?:^|[/\\])node_modules[/\\]/.test(module))
        files.set(path.resolve(module), module);
    return diagnostics;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return [{ severity: "error", message: error.message, file }];
  }
}

/** Reports on every file, whatever is wrong with the ones before it. `source` stands in for reading them. */
export async function check(
  names: readonly string[],
  { json, source }: { json?: boolean; source?: string } = {},
): Promise<void> {
  const findings: Finding[] = [];
  const given = filesAmong(names);
  const files = new Map(given.map((file) => [path.resolve(file), file]));
  for (const file of files.values())
    findings.push(...(await findingsIn(file, files, given.includes(file) ? source : undefined)));
  if (json) print(`${JSON.stringify(findings, undefined, 2)}\n`);
  else findings.forEach(report);
  if (findings.some(({ severity }) => severity === "error")) process.exitCode = 1;
}
