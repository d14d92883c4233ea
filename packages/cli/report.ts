import fs from "node:fs";
import { type Diagnostic, formatDiagnostic } from "../transpiler/index.js";

/** A mistake in how the command was used, or in what it was pointed at. */
export class UsageError extends Error {}

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : TERM !== "dumb" && process.getBuiltinModule("tty").isatty(2);
}

export function report(diagnostic: Parameters<typeof formatDiagnostic>[0]): void {
  fs.writeSync(2, formatDiagnostic(diagnostic, wantsColour()));
}

/** Prints them all, and tells whether none was an error. */
export function reportAll(diagnostics: readonly Diagnostic[]): boolean {
  diagnostics.forEach(report);
  return diagnostics.every(({ severity }) => severity !== "error");
}
