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
  readonly text: string;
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

/** Touching fresh memory takes much of a start, so every file is read into the same place. */
let scratch = Buffer.alloc(0);
const COMPARED_AT_ONCE = 1 << 15;

/** Room for so many bytes. What the last call gave is overwritten. Pages that are never written cost nothing. */
function room(size: number): Buffer {
  if (scratch.length < size) scratch = Buffer.allocUnsafeSlow(2 * size);
  return scratch.subarray(0, size);
}

function withFile<T>(file: string, use: (descriptor: number, stats: fs.Stats) => T): T {
  const descriptor = fs.openSync(file, "r");
  try {
    return use(descriptor, fs.fstatSync(descriptor));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Fills `target` with what comes next in the file, and tells whether there was enough. */
function fill(descriptor: number, target: Buffer): boolean {
  let filled = 0;
  for (let count = 1; count > 0 && filled < target.length; filled += count)
    count = fs.readSync(descriptor, target, filled, target.length - filled, null);
  return filled === target.length;
}

function continuesWith(descriptor: number, expected: Buffer): boolean {
  const piece = Buffer.allocUnsafe(Math.min(COMPARED_AT_ONCE, expected.length));
  for (let start = 0; start < expected.length; start += piece.length) {
    const wanted = expected.subarray(start, start + piece.length);
    const found = piece.subarray(0, wanted.length);
    if (!fill(descriptor, found) || !found.equals(wanted)) return false;
  }
  return true;
}

const [OPENING, CLOSING] = ["(function (module, require, __filename, $loader) {", "\n})\0"];

/** The bundle as the text of a function, and a zero byte, which no bundle holds. */
function readSource(file: string): Buffer {
  return withFile(file, (descriptor, { size }) => {
    const source = room(OPENING.length + size + CLOSING.length);
    source.write(OPENING);
    fill(descriptor, source.subarray(OPENING.length, -CLOSING.length));
    source.write(CLOSING, OPENING.length + size);
    return source;
  });
}

/** It may overwrite `source`, once that has matched. */
function readCache(name: string, source: Buffer): Buffer | undefined {
  for (const [index, file] of cacheFiles(name).entries()) {
    try {
      if (!fs.existsSync(file)) continue;
      const data = withFile(file, (descriptor, { uid, size }) => {
        // Under sudo the home folder may be another user's, and a cache is code.
        if (index > 0 && uid !== (process.getuid?.() ?? uid)) return undefined;
        if (!continuesWith(descriptor, describeNode()) || !continuesWith(descriptor, source)) return undefined;
        const rest = room(size - describeNode().length - source.length);
        return fill(descriptor, rest) ? rest : undefined;
      });
      if (data) return data;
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
    const contents = Buffer.concat([
      describeNode(),
      Buffer.from(`${bundle.text}\0`, "latin1"),
      bundle.script.createCachedData(),
    ]);
    cacheFiles(name).some((file) => writeCache(file, contents));
  }
}

/** With `isFresh` it is run again, and shares no state with what was loaded before. */
export function loadBundle(name: string, isFresh = false): unknown {
  const loaded = isFresh ? undefined : bundles.get(name);
  if (loaded) return loaded.module.exports;
  const filename = path.join(__dirname, `${name}.cjs`);
  const source = readSource(filename);
  // The bundles are ASCII, which is the quickest encoding to read.
  const text = source.toString("latin1", 0, source.length - 1);
  const cachedData = readCache(name, source);
  const script = new vm.Script(text, { filename, cachedData });
  const module = { exports: {} };
  bundles.set(name, { script, text, module, isCached: cachedData !== undefined && !script.cachedDataRejected });
  (script.runInThisContext() as (...args: unknown[]) => void)(module, require, filename, {
    loadBundle,
    saveCodeCaches,
  });
  return module.exports;
}
