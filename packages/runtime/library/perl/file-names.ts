// File::Basename and File::Spec, for names with slashes.
import { type Block, listOf, type Value } from "../../model/value.js";
import { toStr } from "../../values/text.js";
import { absoluteName, baseName, nameParts, parentFolder, relativeName, splitPath } from "../../host/files/names.js";
import { sharedFolder } from "../../host/files/folders.js";
import { joinNames } from "../../host/files/path.js";
import { newRegex } from "../regex/construction.js";
import { replaceFirst } from "../string/searching.js";
import { PerlObject } from "./module.js";
import { fromTruth } from "./scalars.js";

/** The name, the folder and the suffix. Each of `suffixes` is a pattern, taken off the end in its turn. */
function parseName(path: string, suffixes: Value[]): string[] {
  const cut = path.lastIndexOf("/") + 1;
  const whole = path.slice(cut);
  let name = whole;
  for (const suffix of suffixes) name = replaceFirst(name, newRegex(`(?:${toStr(suffix)})\\z`, "s"), "");
  return [name, path.slice(0, cut) || "./", whole.slice(name.length)];
}

/** Here a suffix is plain text, and stays if it is the whole name. */
function withoutSuffixes(name: string, suffixes: string[]): string {
  const stem = suffixes.reduce(
    (left, suffix) => (suffix && left.endsWith(suffix) ? left.slice(0, -suffix.length) : left),
    name,
  );
  return stem || name;
}

export function perlBasename(): PerlObject {
  return new PerlObject("File::Basename", {
    basename: (path, ...suffixes) => withoutSuffixes(baseName(toStr(path)), suffixes.map(toStr)),
    dirname: (path) => parentFolder(toStr(path)).name,
    fileparse: (path, ...suffixes) => listOf(parseName(toStr(path), suffixes)),
  });
}

export function perlFileSpec(): PerlObject {
  const join: Block = (...parts) => (parts.length === 1 && parts[0] === "" ? "/" : joinNames(...parts.map(toStr)));
  return new PerlObject("File::Spec", {
    catfile: join,
    catdir: join,
    join,
    canonpath: (path) => joinNames(toStr(path)),
    catpath: (_volume, folder, file) => toStr(folder).replace(/[^/]$/, file ? "$&/" : "$&") + toStr(file),
    splitdir: (path) => listOf(nameParts(toStr(path))),
    splitpath: (path) => listOf(splitPath(toStr(path))),
    rel2abs: (path, base) => absoluteName(path, toStr(base ?? "")).name,
    abs2rel: (path, base) => relativeName(path, toStr(base ?? "")).name,
    file_name_is_absolute: (path) => fromTruth(toStr(path).startsWith("/")),
    tmpdir: () => sharedFolder().name,
    curdir: () => ".",
    updir: () => "..",
    rootdir: () => "/",
    devnull: () => "/dev/null",
  });
}
