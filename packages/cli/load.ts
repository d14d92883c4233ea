// Loads the command's bundles from `dist/`, with the engine's code cache when the build left a valid one.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";

/** For the build, which warms each bundle up and then saves its cache. */
export const scripts = new Map<string, vm.Script>();

export function loadBundle(name: string): unknown {
  const filename = path.join(__dirname, `${name}.cjs`);
  const cacheFile = `${filename}.cache`;
  // The bundles are ASCII, which is the quickest encoding to read.
  const source = `(function (module, require, __filename) {${fs.readFileSync(filename, "latin1")}\n})`;
  const script = new vm.Script(source, {
    filename,
    cachedData: fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile) : undefined,
  });
  scripts.set(name, script);
  const module = { exports: {} };
  (script.runInThisContext() as (...args: unknown[]) => void)(module, require, filename);
  return module.exports;
}
