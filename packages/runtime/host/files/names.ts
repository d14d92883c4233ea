// Making and taking apart the names of files and folders.
import { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { toStr } from "../../values/text.js";
import { replaceAll, replaceFirst, without } from "../../library/string/searching.js";
import { nodeModule } from "../node.js";
import { linkText, resolvedName, rootedName, workingName } from "../system/raw-names.js";
import { joinNames, onDisk, Path, pathLike, statsOf } from "./path.js";

function nameFrom(parts: readonly string[]): string {
  return parts.length === 1 ? parts[0] : joinNames(...parts);
}

/**
 * The file with this name. Several parts are joined with slashes.
 * @method File new call
 * @static
 */
export function newFile(...parts: string[]): Path {
  return new Path(nameFrom(parts));
}

/**
 * The folder with this name. Several parts are joined with slashes.
 * @method Dir new call
 * @static
 */
export function newDir(...parts: string[]): Path {
  return new Path(nameFrom(parts), true);
}

/**
 * The same name as a File; a Dir stays one.
 * @method File to_file
 */
export function asFile(path: Path): Path {
  return path;
}

/**
 * The Dir itself.
 * @method Dir to_dir
 */
export function asDir(path: Path): Path {
  return path;
}

/**
 * The name, as a String.
 * @method File name to_str to_s
 * @method Dir to_str to_s
 * @functional
 */
export function nameOf(name: string): string {
  return name;
}

/**
 * The expression that makes this value.
 * @method File dump
 * @method Dir dump
 */
export function pathExpression(path: Path): string {
  return path.dump();
}

/**
 * The last part of the name.
 * @method File basename base base_name
 * @functional
 */
export function baseName(name: string): string {
  return name.split("/").findLast(Boolean) ?? name.slice(0, 1);
}

/**
 * The folder that holds it.
 * @method File dirname dir dir_name
 * @method Dir parent
 * @functional
 */
export function parentFolder(name: string): Path {
  return new Path(name.replace(/\/*[^/]*\/*$/, "") || (name.startsWith("/") ? "/" : "."), true);
}

/**
 * The parts of the name between slashes.
 * @method File split
 * @method Dir split
 * @functional
 */
export function nameParts(name: string): string[] {
  return name === "" ? [] : name.split("/");
}

/**
 * The volume, which is empty, the folder and the last part of the name.
 * @method File splitpath
 * @functional
 */
export function splitPath(name: string): string[] {
  const cut = /(^|\/)\.\.?$/.test(name) && name.includes("/") ? name.length : name.lastIndexOf("/") + 1;
  return ["", name.slice(0, cut), name.slice(cut)];
}

/**
 * Whether the name starts at the root.
 * @method File is_absolute is_abs
 * @functional
 */
export function isAbsolute(name: string): boolean {
  return nodeModule("path").isAbsolute(name);
}

/**
 * The absolute name, taking a relative one to start at `base` or in the working folder.
 * @method File abs_name abs absname rel2abs
 * @functional
 */
export function absoluteName(path: Value, base: string = ""): Path {
  const parts = [workingName(), base, toStr(path)];
  return pathLike(path, joinNames(...parts.slice(parts.findLastIndex(isAbsolute))));
}

/**
 * The name as seen from `base` or from the working folder.
 * @method File rel_name abs2rel rel relname
 * @functional
 */
export function relativeName(path: Value, base: string = ""): Path {
  return pathLike(path, nodeModule("path").relative(rootedName(base), rootedName(toStr(path))) || ".");
}

/**
 * The absolute name with every link and `..` resolved. Only its last part may be missing.
 * @method File abs_path realpath
 * @functional
 */
export function realName(path: Value): Path {
  const resolved = (name: string): string | undefined => onDisk(() => resolvedName(name));
  const name = toStr(path);
  const folder = resolved(parentFolder(name).name);
  return pathLike(path, resolved(name) ?? (folder === undefined ? "" : joinNames(folder, baseName(name))));
}

/**
 * What a symbolic link points to, or `nil` if this is not one.
 * @method File readlink read_link
 * @functional
 */
export function linkTarget(name: string): Path | undefined {
  const target = onDisk(() => linkText(name));
  return target === undefined ? undefined : new Path(target, statsOf(name)?.isDirectory());
}

/**
 * The File or Dir of that name inside this folder.
 * @method Dir concat + catfile
 * @functional
 */
export function inside(folder: string, entry: Value): Path {
  return new Path(joinNames(folder, toStr(entry)), !(entry instanceof Path) || entry.isDir);
}

/**
 * The name followed by `..`.
 * @method Dir up
 */
export function folderAbove(folder: Value): Path {
  return new Path(folder instanceof Type ? ".." : joinNames(toStr(folder), ".."), true);
}

/**
 * The File whose name has `suffix` added.
 * @method File + add concat
 */
export function withSuffix(name: string, suffix: string): Path {
  return new Path(name + suffix);
}

/**
 * The File or Dir whose name has `prefix` in front.
 * @method File prepend
 */
export function withPrefix(path: Path, prefix: string): Path {
  return pathLike(path, prefix + path.name);
}

/**
 * The File or Dir whose name lacks a String or a Regex's match.
 * @method File diff -
 */
export function nameWithout(path: Path, sought: Value): Path {
  return pathLike(path, without(path.name, sought));
}

/**
 * The File or Dir whose name has the first occurrence replaced, as by String's `sub`.
 * @method File sub replace
 */
export function replaceInName(path: Path, sought: Value, replacement: Value): Path {
  return pathLike(path, replaceFirst(path.name, sought, replacement));
}

/**
 * The File or Dir whose name has every occurrence replaced, as by String's `gsub`.
 * @method File gsub replace_all
 */
export function replaceAllInName(path: Path, sought: Value, replacement: Value): Path {
  return pathLike(path, replaceAll(path.name, sought, replacement));
}
