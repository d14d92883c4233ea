// How an uncaught error is shown, by `sfc run` and by a built program alike.
import { formatDiagnostic, type Message } from "../transpiler/diagnostics/diagnostic.js";
import type { Location } from "../transpiler/diagnostics/sources.js";

const MOST_CALLERS = 8;

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : TERM !== "dumb" && process.getBuiltinModule("tty").isatty(2);
}

export interface Frame {
  readonly script: string;
  readonly line: number;
  /** From 1. */
  readonly column: number;
}

export function framesOf(thrown: unknown): Frame[] {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  return Array.from(stack.matchAll(/^ +at (?:[^(\n]*\()?(.+):(\d+):(\d+)\)?$/gm), ([, script, line, column]) => ({
    script,
    line: Number(line),
    column: Number(column),
  }));
}

/** `places` are the Sidef calls that were running, innermost first. */
export function formatFailure(failure: Message, places: readonly Location[]): string {
  const names = places.map(({ file, line, column }) => `${file}:${line}:${column}`);
  const callers = [...new Set(names)].slice(1, MOST_CALLERS + 1);
  return (
    formatDiagnostic({ ...failure, ...places[0] }, wantsColour()) +
    callers.map((caller) => `  called from ${caller}\n`).join("")
  );
}
