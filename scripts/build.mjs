// Builds `dist/`: the runtime as modules that bundlers can shake, the library entries, and the command.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generateCharacterNames } from "./character-names.mjs";
import { buildKernel } from "./kernel.mjs";
import { generateMethodTable } from "./method-table.mjs";
import { writeNotices } from "./notices.mjs";

/** Most programs need none of these, so the command has a lighter bundle of the runtime without them. */
const HEAVY_FILES =
  /^(?:library\/(?:algebra|perl|time|number\/\w+)|interop|math\/(?!long|kernel)\w+|host\/(?!processor)\w+)\//;
const isHeavy = ({ files }) => [...files].some((file) => HEAVY_FILES.test(file));

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
await buildKernel();
const { graph, methods, needsOf } = generateMethodTable(isHeavy);
await generateCharacterNames();
for (const entry of fs.existsSync("dist") ? fs.readdirSync("dist") : []) {
  if (entry !== "types") fs.rmSync(`dist/${entry}`, { recursive: true });
}

const common = { target: "es2023", metafile: true, logLevel: "warning" };

/** A plugin that leaves an import to be resolved when the result is loaded. */
const leaving = (filter, path) => ({
  name: "leave-import",
  setup: (bundler) => bundler.onResolve({ filter }, () => ({ path, external: true })),
});

const ownModules = {
  name: "own-modules",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ path, importer, kind }) =>
      kind === "entry-point" || !importer.startsWith(resolve("packages"))
        ? undefined
        : { path, external: true, sideEffects: false },
    ),
};

/** Each module stays a file of its own, and takes in the libraries that it uses, so that Rollup needs no other plugin. */
function runtimeModules() {
  const folders = ["packages/runtime", "packages/regex"];
  const files = folders.flatMap((folder) =>
    fs.readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
  );
  return {
    ...common,
    entryPoints: files.filter((file) => file.endsWith(".ts")),
    outdir: "dist",
    outbase: "packages",
    format: "esm",
    bundle: true,
    platform: "neutral",
    mainFields: ["module", "main"],
    plugins: [ownModules],
  };
}

/** Each entry is whole but for the compiler and the runtime, which they all share. */
function libraryEntries() {
  const settings = { ...common, outdir: "dist", bundle: true, format: "esm", platform: "node", packages: "external" };
  const plugins = ["esbuild", "vite", "rollup", "webpack", "jest", "register", "node-hooks"].map((name) => [
    name,
    `packages/esbuild-plugin/${name}.ts`,
  ]);
  const entryPoints = {
    eval: "packages/eval/index.ts",
    launcher: "packages/launcher/index.ts",
    start: "packages/launcher/start.ts",
    "compile-worker": "packages/loader/compile-worker.ts",
    ...Object.fromEntries(plugins),
  };
  const shared = [
    leaving(/\/runtime\/index\.js$/, "./runtime/index.js"),
    leaving(/\/transpiler\/index\.js$/, "./index.js"),
  ];
  return [
    // With its libraries, as a program that uses `eval` is bundled with it, and Rollup finds no package by itself.
    { ...settings, entryPoints: ["packages/transpiler/index.ts"], packages: "bundle", mainFields: ["module", "main"] },
    { ...settings, entryPoints, plugins: shared },
  ];
}

/** Most programs embed no JavaScript, so the command loads acorn only for one that does. */
const lazyAcorn = {
  name: "lazy-acorn",
  setup(bundler) {
    bundler.onResolve({ filter: /^acorn$/ }, ({ namespace }) =>
      namespace === "lazy" ? { path: "acorn", external: true } : { path: "acorn", namespace: "lazy" },
    );
    const contents = ["parse", "tokenizer"]
      .map((name) => `export const ${name} = (...args) => require("acorn").${name}(...args);`)
      .join("\n");
    bundler.onLoad({ filter: /^/, namespace: "lazy" }, () => ({ contents }));
  },
};

/** gen-mapping imports this for a function that the compiler never calls, and loading it would slow every start. */
const unusedTraceMapping = {
  name: "unused-trace-mapping",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^@jridgewell\/trace-mapping$/ }, ({ path }) => ({
      path,
      external: true,
      sideEffects: false,
    })),
};

/** What is costly to load stays out of the command's runtime, which gets functions that load it when called. */
const deferredLibraries = {
  name: "deferred-libraries",
  setup(bundler) {
    bundler.onLoad({ filter: /runtime[\\/]deferred[\\/][\w-]+\.ts$/ }, ({ path }) => {
      const name = /([\w-]+)\.ts$/.exec(path)[1];
      const forward = ([key]) =>
        `export const ${key} = (...args) => require("./libraries/${name}.cjs").${key}(...args);`;
      return { contents: graph.exportsOf(`deferred/${name}.ts`).map(forward).join("\n") };
    });
    bundler.onResolve({ filter: /^\.\/libraries\/.*\.cjs$/ }, ({ path }) => ({ path, external: true }));
  },
};

/** The loader hands itself to each bundle, which is quicker than having Node find it again. */
const givenLoader = {
  name: "given-loader",
  setup: (bundler) =>
    bundler.onLoad({ filter: /cli[\\/]load\.ts$/ }, () => ({
      contents: "export const { loadBundle, saveCodeCaches } = $loader;",
    })),
};

/** The large thread's bundle leaves the compiler out, and gets functions that load it when called. */
const deferredCompiler = {
  name: "deferred-compiler",
  setup: (bundler) =>
    bundler.onLoad({ filter: /cli[\\/]compiler\.ts$/ }, ({ path }) => {
      const lists = fs.readFileSync(path, "utf8").matchAll(/^export \{([^}]+)\}/gm);
      const forward = (name) => `export const ${name} = (...args) => loadBundle("cli").compiler.${name}(...args);`;
      const functions = [...lists].flatMap(([, names]) => names.match(/\w+/g)).map(forward);
      return { contents: ['import { loadBundle } from "./load.js";', ...functions].join("\n") };
    }),
};

function commandBundles() {
  const bundle = {
    ...common,
    bundle: true,
    format: "cjs",
    platform: "node",
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    legalComments: "none",
    define: { "import.meta.url": "$bundle.url" },
    banner: {
      js: '"use strict";const $bundle = { get url() { return require("node:url").pathToFileURL(__filename).href; } };',
    },
  };
  // The command takes the runtime as one object: thousands of ES exports would each cost a getter.
  const runtime = (file, names) => ({
    ...bundle,
    stdin: {
      contents: `import { ${names} } from "./index.js";\nmodule.exports = { ${names} };`,
      resolveDir: "packages/runtime",
    },
    outfile: `dist/${file}.cjs`,
    plugins: [deferredLibraries],
    logOverride: { "commonjs-variable-in-esm": "silent" },
  });
  const exported = [
    ...graph.exportsOf("support/index.ts").map(([name, declaration]) => [name, [declaration]]),
    ...methods.map(({ exportName, uses }) => [exportName, uses]),
  ];
  return [
    runtime("runtime", [...exported.map(([name]) => name), "linkEverything"]),
    runtime(
      "light-runtime",
      exported.filter(([, roots]) => !isHeavy(needsOf(roots))).map(([name]) => name),
    ),
    {
      ...bundle,
      entryPoints: ["packages/runtime/deferred/*.ts"],
      outdir: "dist/libraries",
      outExtension: { ".js": ".cjs" },
    },
    {
      ...bundle,
      entryPoints: ["packages/cli/tools.ts"],
      outfile: "dist/tools.cjs",
      external: ["vscode-languageserver", "vscode-languageserver-textdocument"],
      plugins: [lazyAcorn, unusedTraceMapping],
    },
    { ...bundle, entryPoints: ["packages/loader/editing.ts"], outfile: "dist/editing.cjs" },
    {
      ...bundle,
      entryPoints: ["packages/eval/index.ts"],
      outfile: "dist/eval.cjs",
      plugins: [leaving(/\/runtime\/index\.js$/, "./runtime.cjs"), lazyAcorn, unusedTraceMapping],
    },
    { ...bundle, entryPoints: ["packages/cli/entry.ts"], outfile: "dist/load.cjs" },
    {
      ...bundle,
      entryPoints: ["packages/cli/thread.ts"],
      outfile: "dist/thread.cjs",
      plugins: [givenLoader, deferredCompiler],
    },
    {
      ...bundle,
      entryPoints: ["packages/cli/main.ts"],
      outfile: "dist/cli.cjs",
      minify: true,
      external: ["esbuild", "commander"],
      plugins: [givenLoader, lazyAcorn, unusedTraceMapping],
    },
  ];
}

const builds = await Promise.all(
  [runtimeModules(), ...libraryEntries(), ...commandBundles()].map((options) => build(options)),
);
fs.copyFileSync("packages/esbuild-plugin/client.d.ts", "dist/client.d.ts");
// Only a `require` that cannot load ES modules, such as Jest's, is given `runtime.cjs`.
fs.writeFileSync("dist/runtime.d.cts", 'export * from "./types/runtime/public.js";\n');
await writeNotices(builds.map(({ metafile }) => metafile));
// The loader reads the bundles as ASCII, and esbuild escapes other characters everywhere but in regexes.
for (const file of ["dist/runtime.cjs", "dist/light-runtime.cjs", "dist/cli.cjs", "dist/thread.cjs"]) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/[\u0080-\uffff]/g, escape));
}
execFileSync(process.execPath, ["scripts/code-cache.cjs"], { stdio: ["ignore", "ignore", "inherit"] });
