import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import * as esbuild from "esbuild";
import sidef from "sidef-js/esbuild";
import * as vite from "vite";
import { describe, expect, test } from "vitest";
import { lacksBrowser, launchBrowser } from "../support/browser.mjs";
import { BUILDERS } from "../support/builders.mjs";
import { bundleAndRun, esbuildOptions, FIB, FIB_OUTPUT, FIB_PROJECT, projectWith } from "../support/bundle.mjs";
import { folderWith, node, root } from "../support/sfc.mjs";

const BROKEN = { ...FIB_PROJECT, "fib.sf": 'var a = 1\nsay("é", nope)\n' };
const FAILING = { "m.sf": 'func f(x) {\n  say("ü", x.frobnicate)\n}', "main.mjs": 'import { f } from "./m.sf"; f(1);' };
const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 100 });
const exampleFiles = (name) =>
  Object.fromEntries(
    fs
      .readdirSync(path.join(root, "examples", name))
      .filter((file) => file.includes("."))
      .map((file) => [file, fs.readFileSync(path.join(root, "examples", name, file))]),
  );

describe("esbuild", () => {
  test.for([
    ["esm", "out.mjs"],
    ["cjs", "out.cjs"],
    ["iife", "out.js"],
  ])("bundles %s for Node", async ([format, outfile]) => {
    expect(await bundleAndRun(FIB_PROJECT, { format, outfile })).toMatchObject(FIB_OUTPUT);
  });

  async function browserBundle(files, expectedWarnings = []) {
    const { outputFiles, warnings } = await esbuild.build(
      esbuildOptions(folderWith(files), { platform: "browser", format: "iife", minify: true, write: false }),
    );
    expect(warnings.map(({ text }) => text)).toEqual(expectedWarnings);
    const logged = [];
    vm.runInNewContext(outputFiles[0].text, {
      TextEncoder,
      TextDecoder,
      console: { log: (value) => logged.push(value) },
    });
    return { size: outputFiles[0].contents.length, text: outputFiles[0].text, logged };
  }

  test("keeps browser bundles small and free of Node", async () => {
    const hello = await browserBundle({ "hello.sf": 'say "hello"', "main.mjs": 'import "./hello.sf";' });
    const fib = await browserBundle(FIB_PROJECT);
    expect([hello.logged, fib.logged]).toEqual([["hello"], [354224848179261915075n]]);
    expect(hello.size).toBeLessThanOrEqual(10_000);
    expect(fib.size).toBeLessThanOrEqual(64_000);
  });

  test("bundles the whole library for a browser", async () => {
    const { logged, text } = await browserBundle(
      {
        "all.sf": 'var name = "uc"; say "a".(name); say eval("6*7")',
        "main.mjs": 'import "./all.sf";',
      },
      [expect.stringContaining("the bundle carries the whole library")],
    );
    expect(logged).toEqual(["A", "42"]);
    expect(text).not.toMatch(/(?:from|import|require)\s*\(?"node:/);
  });

  test("reports an error at its line and its column in bytes", async () => {
    const { errors } = await esbuild.build(esbuildOptions(folderWith(BROKEN))).catch((error) => error);
    expect(errors).toMatchObject([
      { text: "`nope` is not declared", location: { file: "fib.sf", line: 2, column: 10 } },
    ]);
  });

  test("maps an error through a minified bundle", async () => {
    const { stderr } = await bundleAndRun(FAILING, {
      minify: true,
      sourcemap: true,
      nodeFlags: ["--enable-source-maps"],
    });
    expect(stderr).toMatch(/at .*m\.sf:2:14/);
  });

  test.for(['"./fib.sf?raw"', '"./fib.sf" with { type: "text" }'])("gives the text of %s", async (specifier) => {
    const main = `import text from ${specifier}; console.log(text.trimEnd());`;
    expect((await bundleAndRun({ "fib.sf": FIB, "main.mjs": main })).stdout).toBe(FIB);
  });

  test("writes declarations when asked", async () => {
    const cwd = folderWith(FIB_PROJECT);
    await esbuild.build(esbuildOptions(cwd, { plugins: [sidef({ declaration: true })] }));
    expect(fs.readFileSync(path.join(cwd, "fib.d.sf.ts"), "utf8")).toContain("fib$ as fib");
  });

  test("watches included files, and recovers from an error", async () => {
    const cwd = folderWith({
      "part.sf": 'say "one"',
      "all.sf": 'include("part.sf")',
      "main.mjs": 'import "./all.sf";',
    });
    let outcome;
    const observer = {
      name: "observer",
      setup: (build) =>
        build.onEnd(({ errors, outputFiles }) => void (outcome = errors[0]?.text ?? outputFiles[0].text)),
    };
    const context = await esbuild.context(esbuildOptions(cwd, { write: false, plugins: [sidef(), observer] }));
    try {
      await context.watch();
      await eventually(() => outcome).toContain('"one\\n"');
      fs.writeFileSync(path.join(cwd, "part.sf"), "say (");
      await eventually(() => outcome).toContain("never closed");
      fs.writeFileSync(path.join(cwd, "part.sf"), 'say "three"');
      await eventually(() => outcome).toContain('"three\\n"');
    } finally {
      await context.dispose();
    }
  });

  test("serves", async () => {
    const context = await esbuild.context(
      esbuildOptions(folderWith(FIB_PROJECT), { platform: "browser", write: false }),
    );
    try {
      const { port } = await context.serve({ host: "127.0.0.1", port: 0 });
      expect(await (await fetch(`http://127.0.0.1:${port}/out.mjs`)).text()).toContain("function fib(");
    } finally {
      await context.dispose();
    }
  });

  test("builds the example project", async () => {
    const cwd = projectWith(exampleFiles("esbuild"), "esbuild");
    await node(["build.mjs"], { cwd });
    expect((await node(["dist/main.mjs"], { cwd })).stdout).toBe("{ total: 20, each: 5 }\n{ total: 69, each: 23 }\n");
  });
});

describe.for(Object.entries(BUILDERS))("%s", ([, build]) => {
  test("bundles", async () => {
    const cwd = folderWith(FIB_PROJECT);
    await build(cwd);
    expect(await node(["out.mjs"], { cwd })).toMatchObject(FIB_OUTPUT);
  });

  test("locates a syntax error", () =>
    expect(build(folderWith(BROKEN))).rejects.toThrow(/`nope` is not declared[^]*fib\.sf:2:10/));

  test("maps a run-time error", async () => {
    const cwd = folderWith(FAILING);
    await build(cwd);
    expect((await node(["--enable-source-maps", "out.mjs"], { cwd })).stderr).toMatch(/at .*m\.sf:2:14/);
  });
});

test.skipIf(lacksBrowser)("Vite serves the example project, and reloads it when the Sidef changes", async () => {
  const cwd = projectWith(exampleFiles("vite"));
  const server = await vite.createServer({ root: cwd, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
  const browser = await launchBrowser();
  try {
    await server.listen();
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await eventually(() => page.textContent("output")).toBe("1.4142135623730950488016887242096980785696");
    fs.writeFileSync(path.join(cwd, "roots.sf"), 'func root_two(n) { "edited" }');
    await eventually(() => page.textContent("output")).toBe("edited");
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});

test("Vitest imports Sidef", async () => {
  const cwd = projectWith(
    {
      "fib.sf": FIB,
      "vitest.config.mjs": 'import sidef from "sidef-js/vite"; export default { plugins: [sidef()] };',
      "fib.test.mjs":
        'import { expect, test } from "vitest"; import { fib } from "./fib.sf"; test("fib", () => expect(fib(10)).toBe(55));',
    },
    "vitest",
  );
  expect(await node(["node_modules/vitest/vitest.mjs", "run"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 passed"),
  });
});

describe("node --import sidef-js/register", () => {
  const run = (files) => node(["--import", "sidef-js/register", "main.mjs"], { cwd: projectWith(files) });
  test("imports Sidef", async () => expect(await run(FIB_PROJECT)).toMatchObject(FIB_OUTPUT));
  test("locates a syntax error", async () => expect((await run(BROKEN)).stderr).toContain("fib.sf:2:10"));
  test("maps a run-time error", async () => expect((await run(FAILING)).stderr).toMatch(/at .*m\.sf:2:14/));
});

describe("CommonJS under the loader", () => {
  test("requires the very module that import gives", async () => {
    const cwd = projectWith({
      "m.sf": 'say "loaded"; class Box(v) {}; func seven { require("./inner.sf").six() + require("./d.json"){:k} }',
      "inner.sf": "func six { 6 }",
      "d.json": '{ "k": 1 }',
      "main.cjs": `const { Box, seven } = require("./m.sf");
        import("./m.sf").then((m) => console.log(seven(), m.Box === Box));`,
    });
    const result = await node(["--import", "sidef-js/register", "main.cjs"], { cwd });
    expect(result).toMatchObject({ stderr: "", stdout: "loaded\n7 true\n" });
  });
});

describe("a ? in a folder's name", () => {
  const files = { "what?/fib.sf": FIB, "what?/main.mjs": FIB_PROJECT["main.mjs"] };
  // Vite and webpack cannot build even JavaScript there.
  const builders = { rollup: BUILDERS.rollup, esbuild: (cwd) => esbuild.build(esbuildOptions(cwd)) };
  test.for(Object.entries(builders))("is no query to %s", async ([, build]) => {
    const cwd = path.join(folderWith(files), "what?");
    await build(cwd);
    expect(await node(["out.mjs"], { cwd })).toMatchObject(FIB_OUTPUT);
  });
  test("is no query to the loader", async () =>
    expect(await node(["--import", "sidef-js/register", "what?/main.mjs"], { cwd: projectWith(files) })).toMatchObject(
      FIB_OUTPUT,
    ));
});

test.for([
  ["./fib.sf?raw", { resourceQuery: /raw/ }],
  ["./fib.sf", { test: /\.sf$/ }],
])("webpack gives the text of %s to a rule for asset/source", async ([specifier, condition]) => {
  const cwd = folderWith({
    "fib.sf": FIB,
    "main.mjs": `import text from "${specifier}"; console.log(text.trimEnd());`,
  });
  await BUILDERS.webpack(cwd, { module: { rules: [{ ...condition, type: "asset/source" }] } });
  expect((await node(["out.mjs"], { cwd })).stdout).toBe(FIB);
});

test("a Rollup bundle of a program that uses eval needs no package", async () => {
  const cwd = folderWith({ "m.sf": 'say eval("6*7")', "main.mjs": 'import "./m.sf";' });
  expect((await BUILDERS.rollup(cwd)).output[0].imports).toEqual([]);
  expect((await node(["out.mjs"], { cwd })).stdout).toBe("42\n");
});

describe("a class that an export constructs is kept, though the application does not import it", () => {
  const files = {
    "m.sf": `class Box(v) { method shout { v.uc } }; func box(v) { Box(v) }`,
    "reopened.sf": "class Pen(v) {}; class Pen { method back { self.v.flip } }; func pen(v) { Pen(v) }",
    "family.sf": "class A(v) { method twice { v * 2 } }; class B < A {}; func b(v) { B(v) }",
    "main.mjs": `import { box } from "./m.sf"; import { pen } from "./reopened.sf"; import { b } from "./family.sf";
      console.log(box("a").shout(), pen("ab").back(), b(2).twice());`,
  };
  const builders = { rollup: BUILDERS.rollup, esbuild: (cwd) => esbuild.build(esbuildOptions(cwd, { minify: true })) };
  test.for(Object.entries(builders))("by %s", async ([, build]) => {
    const cwd = folderWith(files);
    await build(cwd);
    expect(await node(["out.mjs"], { cwd })).toMatchObject({ stderr: "", stdout: "A ba 4\n" });
  });
});
