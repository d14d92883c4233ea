// A Jest transform: `transform: { "\\.s[fm]$": "sidef-js/jest" }`.
import { createHash } from "node:crypto";
import { transformSync } from "esbuild";
import { editModule } from "../loader/editing.js";
import { compileModuleSync, distFile, OWN_MODULE, resolveOwnModule, withInlineMap } from "../loader/modules.js";
import { checked } from "./node-module.js";

/** The part of Jest's options that matters here. */
export interface TransformOptions {
  readonly supportsStaticESM?: boolean;
  readonly instrument?: boolean;
}

export interface Transformer {
  process(source: string, file: string, options: TransformOptions): { code: string };
  getCacheKey(source: string, file: string, options: TransformOptions): string;
}

function transform(source: string, file: string, { supportsStaticESM }: TransformOptions): string {
  // Jest's own `require` cannot load the runtime's ES modules.
  const own = (name: string): string =>
    supportsStaticESM ? resolveOwnModule(name) : distFile(name === "sidef-js/eval" ? "eval.cjs" : "runtime.cjs");
  const { code, map } = editModule(checked(compileModuleSync(file, source, {})), {
    specifier: (name) => (OWN_MODULE.test(name) ? own(name) : name),
  });
  const text = map ? withInlineMap(code, map) : code;
  return supportsStaticESM ? text : transformSync(text, { format: "cjs", sourcemap: "inline", sourcefile: file }).code;
}

const transformer: Transformer = {
  process: (source, file, options) => ({ code: transform(source, file, options) }),
  // Only the result itself tells of a change in an included file, or in the compiler.
  getCacheKey: (source, file, options) =>
    createHash("sha256")
      .update(`${options.instrument}`)
      .update(transform(source, file, options))
      .digest("hex"),
};

export default transformer;
