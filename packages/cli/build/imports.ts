// What a module that is not bundled imports, once it stands in the output folder.
import fs from "node:fs";
import path from "node:path";
import type * as Editing from "../../loader/editing.js";
import { distFile } from "../../loader/modules.js";
import type { Target } from "./targets.js";

/** A bundle of its own, so that running a program does not load the libraries that it uses. */
export function loadEditing(): typeof Editing {
  return require(distFile("editing.cjs"));
}

/** A Sidef file that is built too is imported as built. Any other file stays where it is, unless the output has a copy. */
export function builtSpecifier(specifier: string, { source, output }: Target, targets: readonly Target[]): string {
  const { completed, isRelative, requiredFile, specifierFor } = loadEditing();
  const whole = completed(specifier, source);
  const file = output !== undefined && isRelative(specifier) ? requiredFile(specifier, source) : undefined;
  if (output === undefined || file === undefined) return whole;
  const folder = path.dirname(output);
  const built = targets.find((target) => target.source !== "-" && fs.realpathSync(target.source) === file)?.output;
  if (built !== undefined) return specifierFor(built, folder);
  return fs.existsSync(path.resolve(folder, whole)) ? whole : specifierFor(file, folder);
}
