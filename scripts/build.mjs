// Builds `dist/`: the runtime as modules that bundlers can shake, the library entries, and the command.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generateMethodTable } from "./method-table/index.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { graph, methods } = generateMethodTable();
fs.rmSync("dist", { recursive: true, force: true });

const common = { target: "es2023", logLevel: "warning" };
const runtimeFiles = fs
  .readdirSync("packages", { recursive: true })
  .filter((file) => /^(runtime|regex)\b.*\.ts$/.test(file));

// The command loads the runtime as one object: thousands of ES exports would each cost a getter.
const runtimeNames = [
  ...graph.exportsOf("support.ts").map(([name]) => name),
  ...methods.map(({ exportName }) => exportName),
  "linkEverything",
].join(", ");
const runtimeObject = `import { ${runtimeNames} } from "./index.js";\nmodule.exports = { ${runtimeNames} };`;

const command = {
  ...common,
  bundle: true,
  format: "cjs",
  platform: "node",
  minifyWhitespace: true,
  legalComments: "none",
  banner: { js: '"use strict";' },
};
const sharedLoader = {
  name: "shared-loader",
  setup: (bundler) => bundler.onResolve({ filter: /^\.\/load\.js$/ }, () => ({ path: "./load.cjs", external: true })),
};

await Promise.all([
  build({
    ...common,
    entryPoints: runtimeFiles.map((file) => `packages/${file}`),
    outdir: "dist",
    format: "esm",
  }),
  build({
    ...common,
    entryPoints: { index: "packages/transpiler/index.ts", esbuild: "packages/esbuild-plugin/esbuild.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
  }),
  build({
    ...command,
    stdin: { contents: runtimeObject, resolveDir: "packages/runtime" },
    outfile: "dist/runtime.cjs",
    logOverride: { "commonjs-variable-in-esm": "silent" },
  }),
  build({ ...command, entryPoints: ["packages/cli/load.ts"], outfile: "dist/load.cjs" }),
  build({
    ...command,
    entryPoints: ["packages/cli/main.ts"],
    outfile: "dist/cli.cjs",
    external: ["esbuild", "commander"],
    mainFields: ["module", "main"],
    plugins: [sharedLoader],
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict";const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
  }),
]);

execFileSync(process.execPath, ["scripts/code-cache.cjs"], { stdio: ["ignore", "ignore", "inherit"] });
