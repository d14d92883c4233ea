// The lines typed at a terminal, one a line, oldest first.
import fs from "node:fs";
import path from "node:path";

export const HISTORY_SIZE = 1000;

function historyFile(): string {
  return process.env.SFC_HISTORY ?? path.join(process.getBuiltinModule("os").homedir(), ".sfc_history");
}

export function readHistory(): string[] {
  return fs.existsSync(historyFile())
    ? fs.readFileSync(historyFile(), "utf8").split("\n").filter(Boolean).reverse()
    : [];
}

export function saveHistory(history: readonly string[]): void {
  try {
    fs.writeFileSync(historyFile(), `${history.toReversed().join("\n")}\n`, { mode: 0o600 });
  } catch {
    // A home folder that cannot be written costs the history and nothing else.
  }
}
