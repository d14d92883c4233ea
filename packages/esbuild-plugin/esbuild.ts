import path from "node:path";
import { fileURLToPath } from "node:url";
import type { OnLoadResult, PartialMessage, Plugin } from "esbuild";
import type { CompileResult, Diagnostic } from "../transpiler/index.js";
import { compileFile, readSource, SIDEF_FILE } from "./files.js";

/** The package's own copy, so that a project need not be able to resolve it. This code runs from `dist/`. */
export function runtimeFile(): string {
  return fileURLToPath(new URL("./runtime/index.js", import.meta.url));
}

/** esbuild counts columns in UTF-8 bytes, from 0. */
function toMessage({ message, hint, file, line, column, lineText }: Diagnostic): PartialMessage {
  const location = { file, line, lineText, column: Buffer.byteLength(lineText.slice(0, column - 1)) };
  return { text: message, location, notes: hint ? [{ text: hint }] : [] };
}

export function toLoadResult({ code, map, diagnostics, dependencies }: CompileResult, file: string): OnLoadResult {
  const messages = (severity: Diagnostic["severity"]): PartialMessage[] =>
    diagnostics.filter((diagnostic) => diagnostic.severity === severity).map(toMessage);
  const sources = map?.sources.map((source) =>
    path.relative(path.dirname(file), source).split(path.sep).map(encodeURIComponent).join("/"),
  );
  const mapComment = map
    ? `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify({ ...map, sources })).toString("base64")}\n`
    : "";
  return {
    contents: code + mapComment,
    loader: "js",
    errors: messages("error"),
    warnings: messages("warning"),
    watchFiles: [file, ...dependencies].map((watched) => path.resolve(watched)),
  };
}

/** Lets a build import `.sf` and `.sm` files. */
export default function sidef(): Plugin {
  return {
    name: "sidef",
    setup(build) {
      build.onResolve({ filter: /^sidef-js\/runtime$/ }, () => ({ path: runtimeFile(), sideEffects: false }));
      build.onLoad({ filter: SIDEF_FILE, namespace: "file" }, ({ path: file }) =>
        toLoadResult(compileFile(file, readSource(file), { sourceMap: Boolean(build.initialOptions.sourcemap) }), file),
      );
    },
  };
}
