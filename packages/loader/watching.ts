// What a watcher has to look at to learn that an `include` would now find other files.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type IncludeSearch, matches } from "./files.js";

/** Files that would be included if they appeared, and the folders in which a wildcard was tried, present or not. */
export function placesOf(searches: readonly IncludeSearch[]): { missing: string[]; folders: string[] } {
  const [missing, folders] = [new Set<string>(), new Set<string>()];
  for (const { folder, pattern, found } of searches) {
    const sought = path.resolve(folder, pattern);
    if (/[*?]/.test(path.basename(pattern))) folders.add(path.dirname(sought));
    else if (found.length === 0) missing.add(sought);
  }
  return { missing: [...missing], folders: [...folders] };
}

const POLL_MILLISECONDS = 300;

/**
 * Repeats each module's searches from time to time. It serves the tools that cannot watch for a file to appear, or
 * that would watch a folder to any depth, their own output included.
 */
export class SearchWatcher {
  private readonly searches = new Map<string, readonly IncludeSearch[]>();
  private timer: NodeJS.Timeout | undefined;
  private scratch: string | undefined;

  /** Told of a module that has to be compiled again. Without it, `signal` is changed. */
  onChange: ((module: string) => void) | undefined;

  watch(module: string, searches: readonly IncludeSearch[]): void {
    this.searches.set(module, searches);
    if (searches.length > 0) this.timer ??= setInterval(() => this.poll(), POLL_MILLISECONDS).unref();
  }

  /** A file for the tool to watch. */
  get signal(): string {
    if (this.scratch === undefined) {
      this.scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "sidef-js-")));
      fs.writeFileSync(path.join(this.scratch, "includes"), "");
      process.once("exit", this.close);
    }
    return path.join(this.scratch, "includes");
  }

  private poll(): void {
    for (const [module, searches] of this.searches) {
      if (searches.every(({ folder, pattern, found }) => `${matches(folder, pattern)}` === `${found}`)) continue;
      this.searches.delete(module);
      if (this.onChange) this.onChange(module);
      else fs.writeFileSync(this.signal, `${Date.now()}`);
    }
  }

  readonly close = (): void => {
    clearInterval(this.timer);
    process.off("exit", this.close);
    if (this.scratch !== undefined) fs.rmSync(this.scratch, { recursive: true, force: true });
    this.timer = this.scratch = undefined;
  };
}
