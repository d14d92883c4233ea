import { compileModule } from "../loader/modules.js";
import type { Diagnostic } from "../transpiler/index.js";
import { filesAmong, readInput } from "./input.js";
import { report, UsageError } from "./report.js";
import { print } from "./streams.js";

/** A file that cannot be read has no line to point at. */
type Finding = Pick<Diagnostic, "severity" | "message" | "file"> & Partial<Diagnostic>;

async function findingsIn(file: string, source?: string): Promise<Finding[]> {
  try {
    return (await compileModule(file, source ?? readInput(file), { emit: false, entry: true })).diagnostics;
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
  for (const file of filesAmong(names)) {
    findings.push(...(await findingsIn(file, source)));
  }
  if (json) print(`${JSON.stringify(findings, undefined, 2)}\n`);
  else findings.forEach(report);
  if (findings.some(({ severity }) => severity === "error")) process.exitCode = 1;
}
