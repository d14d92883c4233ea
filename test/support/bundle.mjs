import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import sidef from "sidef-js/esbuild";
import { expect } from "vitest";
import { folderWith, node, root } from "./sfc.mjs";

/** A project folder in which this package, and the named ones that it has, are installed. */
export function projectWith(files, ...packages) {
  const folder = folderWith(files);
  fs.mkdirSync(path.join(folder, "node_modules"), { recursive: true });
  fs.symlinkSync(root, path.join(folder, "node_modules/sidef-js"), "junction");
  for (const name of packages)
    fs.symlinkSync(path.join(root, "node_modules", name), path.join(folder, "node_modules", name), "junction");
  return folder;
}

export function esbuildOptions(folder, options) {
  return {
    absWorkingDir: folder,
    entryPoints: ["main.mjs"],
    outfile: "out.mjs",
    bundle: true,
    format: "esm",
    platform: "node",
    logLevel: "silent",
    plugins: [sidef()],
    ...options,
  };
}

/** Bundles `main.mjs` with the esbuild plugin, and runs the result. */
export async function bundleAndRun(files, { nodeFlags = [], ...options } = {}) {
  const cwd = folderWith(files);
  const settings = esbuildOptions(cwd, options);
  await build(settings);
  return node([...nodeFlags, settings.outfile], { cwd });
}

/** Runs assertions against a Sidef module, which they know as `m`. */
export async function expectOfModule(source, assertions, files = {}) {
  const main = `import assert from "node:assert/strict";\nimport { named, SidefError, redirectOutput } from "sidef-js/runtime";\nimport * as m from "./m.sf";\n${assertions}\nconsole.log("ok");`;
  expect(await bundleAndRun({ "m.sf": source, "main.mjs": main, ...files })).toMatchObject({
    stderr: "",
    stdout: "ok\n",
  });
}

export const FIB = "func fib(n) is cached {\n    return n if (n <= 1)\n    fib(n-1) + fib(n-2)\n}\n";
export const FIB_PROJECT = { "fib.sf": FIB, "main.mjs": 'import { fib } from "./fib.sf";\nconsole.log(fib(100));\n' };
export const FIB_OUTPUT = { status: 0, stderr: "", stdout: "354224848179261915075n\n" };
