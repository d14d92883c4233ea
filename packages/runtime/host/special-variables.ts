// `$$`, `$0` and the other variables that Sidef takes from Perl.
import { fail } from "../model/errors.js";
import type { Value } from "../model/value.js";
import { toIndex, truthy } from "../values/coercions.js";
import { cell, Ref } from "../values/ref.js";
import { toStr } from "../values/text.js";
import { interpreterPath } from "./environment.js";
import { nodeModule, nodeProcess, requireProcess } from "./node.js";
import { setAutoflush, write } from "./output.js";
import { status, succeeds } from "./status.js";

const PERL_PLATFORMS: Readonly<Record<string, string | undefined>> = { win32: "MSWin32", sunos: "solaris" };

/** The variables that keep a value, and that nothing else depends on. */
const INERT: Readonly<Record<string, Value>> = {
  "$@": "",
  '$"': " ",
  "$;": "\x1c",
  "$:": " \n-",
  "$[": 0,
  "$%": 0,
  "$~": "STDOUT",
};

export function systemName(): string {
  const platform = nodeProcess()?.platform ?? "browser";
  return PERL_PLATFORMS[platform] ?? platform;
}

function setting(key: "error" | "child" | "lineEnding" | "fieldSeparator" | "printEnding"): Ref {
  return new Ref(
    () => status[key],
    (value) => (status[key] = value),
  );
}

function identity(kind: "uid" | "euid" | "gid" | "egid"): Ref {
  const process = requireProcess();
  return new Ref(
    () => process[`get${kind}`]?.(),
    (id) => succeeds(() => process[`set${kind}`]?.(toIndex(id))),
  );
}

/** The file that a shell would run for the name, or the bare name if there is none. */
function programOnPath(name: string): string {
  const [fs, path] = [nodeModule("fs"), nodeModule("path")];
  const files = (requireProcess().env.PATH ?? "").split(path.delimiter).map((folder) => path.resolve(folder, name));
  return files.find((file) => fs.existsSync(file)) ?? name;
}

function create(name: string): Ref {
  switch (name) {
    case "$!":
      return setting("error");
    case "$?":
      return setting("child");
    case "$/":
      return setting("lineEnding");
    case "$,":
      return setting("fieldSeparator");
    case "$\\":
      return setting("printEnding");
    case "$.":
      return new Ref(
        () => status.reader.lineNumber,
        (count) => (status.reader.lineNumber = toIndex(count)),
      );
    case "$|": {
      let enabled = false;
      return new Ref(
        () => Number(enabled),
        (value) => setAutoflush((enabled = truthy(value))),
      );
    }
    case "$$":
      return new Ref(
        () => requireProcess().pid,
        () => fail("cannot change $$"),
      );
    case "$<":
      return identity("uid");
    case "$>":
      return identity("euid");
    case "$(":
      return identity("gid");
    case "$)":
      return identity("egid");
    case "$^O":
      return cell(systemName());
    case "$^T":
      return cell(Math.floor(performance.timeOrigin / 1000));
    case "$^PERL":
      return cell(programOnPath("perl"));
    case "$0":
    case "$^SIDEF":
      return cell(interpreterPath());
    case "$]":
      return fail("there is no Perl version for `$]` to give");
    default:
      return name in INERT ? cell(INERT[name]) : fail(`${name} is not supported`, "use the Match that `match` gives");
  }
}

let created: Map<string, Ref> | undefined;

export function specialVariable(name: string): Ref {
  const variable = created?.get(name) ?? create(name);
  (created ??= new Map()).set(name, variable);
  return variable;
}

/** The text that `print` or `say` makes of its arguments, under `$,` and `$\`. */
export function printedText(values: readonly Value[], newline: boolean): string {
  return values.map(toStr).join(toStr(status.fieldSeparator)) + (newline ? "\n" : toStr(status.printEnding));
}

/** `print` and `say`, in a program that mentions `$,` or `$\`. */
export function printSeparated(values: readonly Value[], newline: boolean): true {
  return write(printedText(values, newline));
}
