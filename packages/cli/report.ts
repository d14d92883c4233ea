import fs from "node:fs";
import { wantsColour } from "../launcher/report.js";
import { type Diagnostic, formatDiagnostic } from "../transpiler/index.js";

/** A mistake in how the command was used, or in what it was pointed at. */
export class UsageError extends Error {}

export function report(diagnostic: Parameters<typeof formatDiagnostic>[0]): void {
  fs.writeSync(2, formatDiagnostic(diagnostic, wantsColour()));
}

/** Prints them all, and tells whether none was an error. */
export function reportAll(diagnostics: readonly Diagnostic[]): boolean {
  diagnostics.forEach(report);
  return diagnostics.every(({ severity }) => severity !== "error");
}
