// Loads the command's bundles from `dist/`, with the engine's code cache where there is one that fits.
//
// The engine checks little more than its own version number, and crashes on a cache from another build of Node. So a
// cache file begins with a description of the Node that made it and a copy of the bundle, and both must match. The
// package brings those of the Node that packed it. Any other makes its own on its first run.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";

interface Bundle {
  readonly script: vm.Script;
  readonly source: Buffer;
  readonly module: { exports: unknown };
  isCached: boolean;
}

const bundles = new Map<string, Bundle>();

/** The flags that the command restarts Node with. The engine refuses a cache that was made under other flags. */
const OWN_FLAG = /^--(?:stack-size=\d+|single-threaded)$/;
const flags = process.execArgv.filter((flag) => OWN_FLAG.test(flag));
const hasUsualFlags = flags.length === process.execArgv.length && !process.env.NODE_OPTIONS;

let description: Buffer | undefined;

function describeNode(): Buffer {
  const { versions, platform, arch, execPath } = process;
  const size = (): number | undefined => fs.statSync(execPath, { throwIfNoEntry: false })?.size;
  return (description ??= Buffer.from(`${JSON.stringify([versions, platform, arch, size(), flags.length])}\n`));
}

/** In the package, or else, if that cannot be written, in the user's cache folder. */
function cacheFiles(name: string): string[] {
  const file = `${name}-${process.version}${flags.map((flag) => flag.slice(1, 7)).join("")}.cache`;
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const home = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && path.join(HOME, ".cache"));
  return [path.join(__dirname, "cache", file), ...(home ? [path.join(home, "sidef-js", file)] : [])];
}

function readCache(name: string, source: Buffer): Buffer | undefined {
  for (const [index, file] of cacheFiles(name).entries()) {
    try {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      // Under sudo the home folder may be another user's, and a cache is code.
      if (!stats || (index > 0 && stats.uid !== (process.getuid?.() ?? stats.uid))) continue;
      const contents = fs.readFileSync(file);
      const header = describeNode();
      const end = header.length + source.length;
      const fits = header.equals(contents.subarray(0, header.length));
      if (fits && source.equals(contents.subarray(header.length, end)) && contents[end] === 0)
        return contents.subarray(end + 1);
    } catch {
      // A cache that cannot be read costs only time.
    }
  }
  return undefined;
}

function writeCache(file: string, contents: Buffer): boolean {
  const partial = `${file}.${process.pid}.partial`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(partial, contents);
    fs.renameSync(partial, file);
    return true;
  } catch {
    if (fs.existsSync(partial)) fs.rmSync(partial, { force: true });
    return false;
  }
}

/** Saves what the engine has compiled so far of each bundle that had no cache; with `again`, of every bundle. */
export function saveCodeCaches(again = false): void {
  if (!(hasUsualFlags || again) || process.versions.bun || process.versions.deno) return;
  for (const [name, bundle] of bundles) {
    if (bundle.isCached && !again) continue;
    bundle.isCached = true;
    const contents = Buffer.concat([describeNode(), bundle.source, Buffer.of(0), bundle.script.createCachedData()]);
    cacheFiles(name).some((file) => writeCache(file, contents));
  }
}

/** With `isFresh` it is run again, and shares no state with what was loaded before. */
export function loadBundle(name: string, isFresh = false): unknown {
  const loaded = isFresh ? undefined : bundles.get(name);
  if (loaded) return loaded.module.exports;
  const filename = path.join(__dirname, `${name}.cjs`);
  const source = fs.readFileSync(filename);
  const cachedData = readCache(name, source);
  // The bundles are ASCII, which is the quickest encoding to read.
  const text = `(function (module, require, __filename, $loader) {${source.toString("latin1")}\n})`;
  const script = new vm.Script(text, { filename, cachedData });
  const module = { exports: {} };
  bundles.set(name, { script, source, module, isCached: cachedData !== undefined && !script.cachedDataRejected });
  (script.runInThisContext() as (...args: unknown[]) => void)(module, require, filename, {
    loadBundle,
    saveCodeCaches,
  });
  return module.exports;
}
