// Edits to a compiled module's text that keep its source map true.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import remapping from "@jridgewell/remapping";
import { parse } from "es-module-lexer/minimal/js";
import MagicString from "magic-string";
import type { SourceMap } from "../transpiler/index.js";

export interface Printed {
  readonly code: string;
  readonly map: SourceMap | null;
}

export interface Edits {
  /** Code to put first. */
  readonly banner?: string;
  /** Gives what the module should import instead. */
  readonly specifier?: (original: string) => string;
  /** Node imports JSON only if the import says that it is JSON. */
  readonly marksJson?: boolean;
}

export function editModule<T extends Printed>(module: T, { banner = "", specifier, marksJson }: Edits): T {
  if (module.code === "") return module;
  const text = new MagicString(module.code).prepend(banner);
  for (const { n: name, s: start, e: end, d: dynamicAt, a: attributesAt } of parse(module.code)[0]) {
    if (name === undefined || dynamicAt !== -1) continue;
    const wanted = specifier?.(name) ?? name;
    const attributes = marksJson && wanted.endsWith(".json") && attributesAt < 0 ? ' with { type: "json" }' : "";
    if (wanted !== name || attributes) text.overwrite(start - 1, end + 1, JSON.stringify(wanted) + attributes);
  }
  if (!text.hasChanged()) return module;
  const edits = text.generateMap({ hires: true, source: "compiled" }).toString();
  const map =
    module.map && (JSON.parse(remapping([edits, JSON.stringify(module.map)], () => null).toString()) as SourceMap);
  return { ...module, code: text.toString(), map };
}

export function exportNames(code: string): string[] {
  return parse(code)[1].map(({ n: name }) => name);
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** The specifier by which a module in `folder` imports `file`. It is a URL, so `%`, `?` and `#` are escaped. */
export function specifierFor(file: string, folder: string): string {
  const relative = path.relative(folder, file).split(path.sep).join("/").replace(/[%?#]/g, encodeURIComponent);
  return isRelative(relative) ? relative : `./${relative}`;
}

/** The file that `require` finds, if any. */
export function requiredFile(specifier: string, from: string): string | undefined {
  try {
    const file = createRequire(path.resolve(from)).resolve(specifier);
    return path.isAbsolute(file) ? file : undefined;
  } catch {
    return undefined;
  }
}

/** `require` lets a path leave out its ending, or name a folder, and Node's `import` does not. */
export function completed(specifier: string, from: string): string {
  const isPath = isRelative(specifier) || /^(?:@[^/]+\/)?[^@/][^/]*\/./.test(specifier);
  if (!isPath || fs.statSync(path.resolve(path.dirname(from), specifier), { throwIfNoEntry: false })?.isFile())
    return specifier;
  const file = requiredFile(specifier, from);
  const stem = specifier.replace(/\/$/, "");
  const whole = [".js", ".json", "/index.js"].map((ending) => stem + ending);
  return (file && whole.find((name) => requiredFile(name, from) === file)) || specifier;
}
