// Reads the runtime's files, and keeps their summaries from one build to the next.
import fs from "node:fs";
import path from "node:path";
import { summarize, type Summary } from "./summary.js";

type Cache = Partial<Record<string, Summary & { readonly stamp: string }>>;

/** A change to one of these outdates every summary. */
const READERS = ["summary.ts", "tags.ts"];

/** The summary of each file of the runtime, by its path there. `packages` is the folder that holds the runtime. */
export function readRuntime(packages: string): Map<string, Summary> {
  const timeOf = (...parts: string[]): number => fs.statSync(path.join(packages, ...parts)).mtimeMs;
  const root = path.join(packages, "runtime");
  const cacheFile = path.join(root, "generated/summaries.json");
  const cache: Cache = fs.existsSync(cacheFile) ? JSON.parse(fs.readFileSync(cacheFile, "utf8")) : {};
  const readerStamp = READERS.map((file) => timeOf("method-table", file)).join(" ");
  const summaries = new Map<string, Summary>();
  let isOutdated = false;
  for (const entry of fs.readdirSync(root, { recursive: true, encoding: "utf8" }).sort()) {
    const file = entry.split(path.sep).join("/");
    if (!file.endsWith(".ts") || file.startsWith("generated/")) continue;
    const stamp = `${readerStamp} ${timeOf("runtime", file)}`;
    let summary = cache[file];
    if (summary?.stamp !== stamp) {
      summary = { stamp, ...summarize(file, fs.readFileSync(path.join(root, file), "utf8")) };
      isOutdated = true;
    }
    summaries.set(file, summary);
  }
  if (isOutdated) {
    fs.mkdirSync(path.dirname(cacheFile), { recursive: true });
    fs.writeFileSync(cacheFile, JSON.stringify(Object.fromEntries(summaries)));
  }
  return summaries;
}
