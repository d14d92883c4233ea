import { compile } from "sidef-js";
import * as runtime from "sidef-js/runtime";

/** Compiles and runs a program here, and gives its output, followed by its error if it has one. */
export function outputOf(source, options) {
  const { code, diagnostics } = compile(source, {
    format: "function",
    entry: true,
    sourceMap: false,
    verify: true,
    ...options,
  });
  if (code === "")
    throw new Error(`${diagnostics[0].message} at ${diagnostics[0].line}:${diagnostics[0].column} in\n${source}`);
  let output = "";
  const previous = runtime.redirectOutput((text) => (output += text));
  try {
    new Function("$runtime", `"use strict";${code}`)(runtime);
    runtime.flush();
  } catch (error) {
    runtime.flush();
    if (!(error instanceof runtime.SidefError)) throw error;
    output += `error: ${error.message}`;
  } finally {
    runtime.redirectOutput(previous);
  }
  return output;
}
