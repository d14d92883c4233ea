import { fail } from "../../model/errors.js";
import { untilBreak } from "../../model/jumps.js";
import type { Block, Value } from "../../model/value.js";
import { hasEscapedBytes } from "../../values/utf8.js";
import { systemCall } from "../native.js";
import { nodeModule, requireProcess } from "../node.js";
import { keepOpen } from "../streams/open-files.js";
import { cString, entryNames, raw, workingName } from "../system/raw-names.js";
import { doneOnDisk, onDisk, Path, statsOf } from "./path.js";

/** A folder, then its files, then the folders in it. Links to folders are not entered. */
function walk(name: string, enters: boolean, visit: (path: Path) => unknown): void {
  visit(new Path(name, statsOf(name)?.isDirectory()));
  const entries = ((enters && onDisk(() => entryNames(name))) || []).sort().map((entry) => {
    const inner = `${name.replace(/\/$/, "")}/${entry}`;
    return { inner, isFolder: onDisk((fs) => fs.lstatSync(raw(inner)).isDirectory()) ?? false };
  });
  entries.sort((a, b) => Number(a.isFolder) - Number(b.isFolder));
  for (const { inner, isFolder } of entries) walk(inner, isFolder, visit);
}

/**
 * The root of the file system.
 * @method Dir root
 * @static
 */
export function rootFolder(): Path {
  return new Path("/", true);
}

/**
 * The user's home folder.
 * @method Dir home
 * @static
 */
export function homeFolder(): Path {
  return new Path(nodeModule("os").homedir(), true);
}

/**
 * The folder for temporary files.
 * @method Dir tmp temp
 * @static
 */
export function sharedFolder(): Path {
  return new Path(nodeModule("os").tmpdir(), true);
}

/**
 * The absolute name of the working folder.
 * @method Dir cwd
 * @static
 */
export function workingFolder(): Path {
  return new Path(onDisk(workingName) ?? "", true);
}

/**
 * The working folder as `.`.
 * @method Dir pwd
 * @static
 */
export function currentFolder(): Path {
  return new Path(".", true);
}

/**
 * Creates the folder, whose parent must exist.
 * @method Dir create make mkdir
 * @functional
 */
export function createFolder(name: string): boolean {
  return doneOnDisk((fs) => fs.mkdirSync(raw(name)));
}

/**
 * Creates the folder and any that are missing above it.
 * @method Dir create_tree make_path make_tree mkpath mktree
 * @functional
 */
export function createTree(name: string): boolean {
  return doneOnDisk((fs) => fs.mkdirSync(raw(name), { recursive: true }));
}

/**
 * Removes the folder, which must be empty.
 * @method Dir remove delete unlink
 * @functional
 */
export function removeFolder(name: string): boolean {
  return doneOnDisk((fs) => fs.rmdirSync(raw(name)));
}

/**
 * Removes the folder and everything in it, without following links.
 * @method Dir remove_tree
 * @functional
 */
export function removeTree(name: string): boolean {
  return doneOnDisk((fs) => {
    keepOpen(name);
    fs.rmSync(raw(name), { recursive: true });
  });
}

/**
 * Whether it has no entries; `nil` if it cannot be read.
 * @method Dir is_empty
 * @functional
 */
export function isEmptyFolder(name: string): boolean | undefined {
  return onDisk(() => entryNames(name).length === 0);
}

/**
 * Makes it the working folder.
 * @method Dir chdir
 * @functional
 */
export function changeFolder(name: string): boolean {
  return doneOnDisk(() => {
    // Node takes only UTF-8 here, but has to be told of the change.
    if (hasEscapedBytes(name)) systemCall("int chdir(void *)", cString(name));
    requireProcess().chdir(hasEscapedBytes(name) ? "." : name);
  });
}

/**
 * Makes it the root of the file system for this process.
 * @method Dir chroot
 * @functional
 */
export function changeRoot(name: string): boolean {
  return doneOnDisk(() => systemCall("int chroot(void *)", cString(name)));
}

/**
 * The folder and every File and Dir below it. Given a block, it runs that on each, and gives the folder.
 * @method Dir find browse
 * @functional
 */
export function findAll(name: string, block?: Block): Value {
  const found: Value[] = [];
  if (statsOf(name)) untilBreak(() => walk(name, true, block ?? ((path) => found.push(path))));
  return block ? new Path(name, true) : found;
}

/**
 * An error, since a folder can only be opened to read.
 * @method Dir open_w open_rw
 * @functional
 */
export function openFolderToWrite(name: string): undefined {
  return fail(`cannot open the folder ${name} for writing`, "open a File inside it");
}
