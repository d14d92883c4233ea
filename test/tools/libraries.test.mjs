// What is built must work somewhere else: in its user's bundle, in an output folder, and on another machine.
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import * as runtime from "sidef-js/runtime";
import { describe, expect, test } from "vitest";
import { BUILDERS } from "../support/builders.mjs";
import { esbuildOptions, projectWith } from "../support/bundle.mjs";
import { folderWith, node, root, sfc } from "../support/sfc.mjs";

const read = (...parts) => fs.readFileSync(path.join(...parts), "utf8");
const printing = (stdout) => ({ stderr: "", stdout });
const tsc = (cwd, ...args) =>
  node([path.join(root, "node_modules/typescript/bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", ...args], {
    cwd,
  });

describe("a built library", () => {
  const files = { "lib.sf": 'func sum(n) { n ? n+sum(n-1) : 0 }; func MAIN() { say "main" }' };

  test.for([
    ["esm", "lib.mjs", []],
    ["esm", "lib.mjs", ["--no-bundle"]],
    ["cjs", "lib.cjs", []],
  ])("still exports, and runs nothing twice, once its user has bundled it: %s %s %s", async ([format, file, flags]) => {
    const main = `import "./first.mjs"; import { sum } from "./${file}"; console.log(sum(3));`;
    const cwd = projectWith({ ...files, "first.mjs": 'console.log("first");', "main.mjs": main });
    await sfc(["build", "lib.sf", "--format", format, ...flags, "-o", file], { cwd });
    const outfile = `out${path.extname(file)}`;
    await esbuild.build(esbuildOptions(cwd, { plugins: [], format, outfile }));
    expect(await node([outfile], { cwd })).toMatchObject(printing("first\n6\n"));
    await esbuild.build(esbuildOptions(cwd, { plugins: [], format, outfile, entryPoints: [file], minify: true }));
    expect(await node([outfile], { cwd })).toMatchObject(printing("main\n"));
  });

  test("has declarations that need no package", async () => {
    const cwd = folderWith({
      "lib.sf": "func half(Number n) -> Number { n / 2 }",
      "use.mts": 'import { half } from "./lib.mjs"; half(half(4)); half("4");',
    });
    await sfc(["build", "lib.sf", "--declaration", "-o", "lib.mjs"], { cwd });
    expect((await tsc(cwd, "use.mts")).stdout.match(/^\S+/gm)).toEqual([expect.stringMatching(/^use\.mts\(1,5\d/)]);
  });
});

describe("no path of the builder's machine is in what is built", () => {
  const files = {
    "lib/m.sf": 'include("part.sf"); func f { try { g() } catch {|e| "#{e} #{__FILE__}" } }',
    "lib/part.sf": 'func g { die "no" }',
    "main.mjs": 'import { f } from "./lib/m.sf"; console.log(f());',
  };
  const builders = { ...BUILDERS, esbuild: (cwd) => esbuild.build(esbuildOptions(cwd)) };

  test.for(Object.entries(builders))("by %s", async ([name, build]) => {
    const cwd = folderWith(files);
    await build(cwd);
    // Rollup has no root but the working folder, which is elsewhere here.
    const lib = name === "rollup" ? "" : "lib/";
    expect(await node(["out.mjs"], { cwd })).toMatchObject(printing(`no at ${lib}part.sf line 1 ${lib}m.sf\n`));
    expect(read(cwd, "out.mjs")).not.toContain(`"${cwd}`);
  });

  test("by sfc build, wherever the source and the compiler are", async () => {
    const folder = folderWith({
      ...files,
      "lib/m.sf": `require("./c.cjs"); ${files["lib/m.sf"]}`,
      "lib/c.cjs": "exports.a = 1",
    });
    const { stdout } = await sfc(["build", path.join(folder, "lib/m.sf")]);
    expect(stdout).toContain("at part.sf line 1");
    expect(stdout).not.toContain(path.basename(folder));
    expect(stdout).not.toMatch(/^\/\/ \.\./m);
  });
});

describe("what a module requires", () => {
  const files = {
    "src/main.sf": `say [require("./deep/util.sf").seven(), require("./d.json"){:k}, require("./list.json")[1]]
      say [require("./plain").name, require("./list.json").sum]; die "end" if ARGV`,
    "src/deep/util.sf": "func seven { 7 }",
    "src/d.json": '{ "k": 4 }',
    "src/list.json": "[5, 6]",
    "src/plain.js": 'export const name = "plain";',
    "src/package.json": '{ "type": "module" }',
    "main.mjs": 'import "./src/main.sf";',
  };
  const expected = printing('[7, 4, 6]\n["plain", 11]\n');
  const under = async (...steps) => {
    const cwd = projectWith(files);
    let result;
    for (const [run, ...args] of steps) result = await run(args, { cwd });
    return result;
  };

  test("is found by sfc run", async () => expect(await under([sfc, "src/main.sf"])).toMatchObject(expected));
  test("is found by the loader", async () =>
    expect(await under([node, "--import", "sidef-js/register", "main.mjs"])).toMatchObject(expected));
  test.for(["esm", "cjs"])("is found from an output folder of %s", async (format) => {
    const build = [sfc, "build", "src", "--no-bundle", "--sourcemap", "--format", format, "--outdir", "out"];
    const main = format === "esm" ? "out/main.mjs" : "out/main.cjs";
    expect(await under(build, [node, main])).toMatchObject(expected);
    expect((await under(build, [node, "--enable-source-maps", main, "x"])).stderr).toMatch(/main\.sf:2:66/);
  });
  test.for(Object.entries(BUILDERS))("is found by %s", async ([, build]) => {
    const cwd = projectWith(files);
    await build(cwd);
    expect(await node(["out.mjs"], { cwd })).toMatchObject(expected);
  });

  test("is named when it is what is missing", async () => {
    const cwd = folderWith({ "there.cjs": 'require("absent-package")' });
    expect((await sfc(["-e", 'require("./there.cjs")'], { cwd })).stderr).toContain(
      "`absent-package`, which there.cjs",
    );
  });
});

test("sfc types lets tsc check a fresh checkout, and goes on after a mistake", async () => {
  const cwd = projectWith({
    "src/bad.sf": "say (",
    "src/m.sf": "# values: plain\nfunc share(Number n) -> Number { n / 3 }",
    "src/other.sm": "func f { 1 }",
    "use.mts": `/// <reference types="sidef-js/client" />
      import { share } from "./src/m.sf"; import { named } from "sidef-js/runtime"; import { any } from "./untyped.sf";
      export const text: string = (share(10) + share(named({ n: any }))).toFixed(2);
      share("1");`,
  });
  expect(await sfc(["types", "src"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("bad.sf:1"),
  });
  expect(fs.readdirSync(path.join(cwd, "src")).filter((name) => name.endsWith(".ts"))).toEqual([
    "m.d.sf.ts",
    "other.d.sm.ts",
  ]);
  const { stdout } = await tsc(cwd, "--allowArbitraryExtensions", "use.mts");
  expect(stdout.match(/^\S+/gm)).toEqual([expect.stringMatching(/^use\.mts\(4,/)]);
});

describe("sfc build warns of the native helper", () => {
  const warningOf = async (source, ...flags) =>
    (
      await sfc(["build", "a.sf", ...flags, "-o", "a.mjs"], {
        cwd: folderWith({ "a.sf": source, "b.sf": "func f { Sys.alarm(1) }" }),
      })
    ).stderr;

  test.for([
    ["say { 1 }.ffork.wait", "forking"],
    ["Sig.INT { say 1 }", "signal handlers"],
    ['File("a").open_r.lock', "file locks"],
    ["Socket.open(Socket.PF_INET, Socket.SOCK_STREAM, 0)", "sockets"],
    ['require("./b.sf").f()', "alarms"],
  ])("for %s", async ([source, feature]) =>
    expect(await warningOf(source)).toContain(`native helper for ${feature}\n`),
  );

  test("but not where there is a fallback, or a package that brings it", async () => {
    expect(await warningOf('Sys.run("true"); Sys.sleep(0); say File("a").read')).toBe("");
    expect(await warningOf("Sys.fork", "--no-bundle")).toBe("");
  });

  test("by names that the runtime has", () => {
    const names = read(root, "packages/cli/build/native-helper.ts").match(/(?<=")\w+\$\w+(?=")/g);
    expect(names.length).toBeGreaterThan(10);
    expect(names.filter((name) => !(name in runtime))).toEqual([]);
  });
});
