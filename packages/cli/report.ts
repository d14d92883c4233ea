import { wantsColour } from "../launcher/report.js";
import { type Diagnostic, formatDiagnostic } from "../transpiler/index.js";
import { printError } from "./streams.js";

export { UsageError } from "./streams.js";

export function report(diagnostic: Parameters<typeof formatDiagnostic>[0]): void {
  printError(formatDiagnostic(diagnostic, wantsColour()));
}

/** Prints them all, and tells whether none was an error. */
export function reportAll(diagnostics: readonly Diagnostic[]): boolean {
  diagnostics.forEach(report);
  return diagnostics.every(({ severity }) => severity !== "error");
}
