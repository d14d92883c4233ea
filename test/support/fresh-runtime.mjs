// Runs programs in this process, each on a runtime of its own, so that none sees what another linked or redefined.
import fs from "node:fs";
import { createRequire } from "node:module";
import vm from "node:vm";
import { compile } from "sidef-js";

const filename = new URL("../../dist/runtime.cjs", import.meta.url).pathname;
const instantiate = new vm.Script(
  `(function (module, require, __filename) {${fs.readFileSync(filename, "latin1")}\n})`,
  { filename },
).runInThisContext();

/** The output of `main.sf` among the files, followed by its error if it has one. */
export function outputAmong(files, options) {
  const module = { exports: {} };
  instantiate(module, createRequire(filename), filename);
  const runtime = module.exports;
  const readModule = (specifier) => ({ file: specifier.slice(2), text: files[specifier.slice(2)] });
  const run = (file, own) => {
    const { code, diagnostics, redefined } = compile(files[file], {
      filename: file,
      format: "function",
      sourceMap: false,
      verify: true,
      readModule,
      ...options,
      ...own,
    });
    if (code === "")
      throw new Error(
        `${diagnostics[0].message} at ${diagnostics[0].line}:${diagnostics[0].column} in\n${files[file]}`,
      );
    return new Function("$runtime", "$load", `"use strict";${code}`)(runtime, (specifier) =>
      run(specifier.slice(2), { redefined }),
    );
  };
  let output = "";
  runtime.redirectOutput((text) => (output += text));
  try {
    run("main.sf", { entry: true });
    runtime.flush();
  } catch (error) {
    runtime.flush();
    if (!(error instanceof runtime.SidefError)) throw error;
    output += `error: ${error.message}`;
  }
  return output;
}
