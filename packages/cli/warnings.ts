// `-w` and `-W`, which change what `warn` does. A program's own `Sig.__WARN__` replaces them.
import type { Host } from "./host.js";

export type WarningMode = "traced" | "fatal";

export function handleWarnings(host: Host, mode: WarningMode): void {
  const { runtime } = host;
  runtime.failureHooks.warn = (text) => {
    if (mode === "fatal") return runtime.fail(`${text}`.trimEnd());
    const callers = host
      .placesOf(new Error())
      .map(({ file, line, column }) => `  called from ${file}:${line}:${column}\n`);
    runtime.writeError(`${text}${callers.slice(1).join("")}`);
    return undefined;
  };
}
