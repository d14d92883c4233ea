// Whether a module is the program, or only a part of one.
import { nodeModule, nodeProcess } from "./node.js";

/** The name that Node gives to code from its standard input or from `-e`. */
const NAMELESS = /[\\/]\[(?:eval\d*|stdin)\]$/;
/** With one of these, `argv[1]` is an argument and not a script. */
const EVALUATES = /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/;

/** The file that Node was started on. Like `require`, Node takes a folder with a package, or a name with no ending. */
export function entryFile(): string | undefined {
  const process = nodeProcess();
  const script = process?.argv[1];
  if (!script || process.execArgv.some((flag) => EVALUATES.test(flag))) return undefined;
  try {
    const fs = nodeModule("fs");
    const isFile = fs.statSync(script, { throwIfNoEntry: false })?.isFile();
    return fs.realpathSync(isFile ? script : nodeModule("module").createRequire(script).resolve(script));
  } catch {
    // There is no such file, or Deno has not been allowed to look.
    return script;
  }
}

let entry: string | undefined;

/** The URL of a bundle that holds a built Sidef module among other code. */
let otherProgram: string | undefined;

/**
 * Inside its user's bundle, a built module has that bundle's URL, and would take itself for the program. What tells the
 * two apart is that only the module's own file, even renamed or minified, still exports the module's `names`.
 */
export function checkEntry(url: string | undefined, names: readonly string[]): void {
  if (url === undefined || !isEntry(url)) return;
  try {
    const text = nodeModule("fs").readFileSync(new URL(url), "latin1");
    const exported =
      text
        .match(/\bexport\s*\{[^}]*/g)
        ?.join()
        .split(/\W+/) ?? [];
    // A program that was read from a pipe has left nothing there.
    if (text !== "" && !names.every((name) => exported.includes(name))) otherProgram = url;
  } catch {
    // Code from standard input has no file, and Deno may not be allowed to read one.
  }
}

/** Whether Node was started on the module at `url`, as opposed to one that imports it or has bundled it. */
export function isEntry(url: string | undefined): boolean {
  const process = nodeProcess();
  if (!process || !url?.startsWith("file:") || url === otherProgram || url.endsWith("#imported")) return false;
  const file = nodeModule("url").fileURLToPath(url);
  // Under --preserve-symlinks-main a module goes by the name that it was started with.
  const keepsLinks = process.execArgv.includes("--preserve-symlinks-main");
  return file === (entry ??= entryFile()) || NAMELESS.test(file) || (keepsLinks && file === process.argv[1]);
}
