// Doc comments and declaration maps, as TypeScript's own language server reads them.
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import { compile } from "sidef-js";
import sidef from "sidef-js/esbuild";
import sidefRollup from "sidef-js/rollup";
import { expect, test } from "vitest";
import { esbuildOptions } from "../support/bundle.mjs";
import { folderWith, root, sfc } from "../support/sfc.mjs";
import { withTypeScriptServer } from "../support/typescript-server.mjs";

const SOURCE = `#!/usr/bin/sidef
# values: plain
# Halves it.
#
# Files match **/*.sf, or number | bigint | $Exact.
func half(Number n) { n / 2 }
# Of a text.
func half(String s) { s }
include("part.sf")
# Stands apart.

var bare = 1 # Ends a line.
var text = "
# In a String"
const after = 2
# A box.
class Box(size) {
    # What it says.
    has label = "a"
    # Opens it.
    method open { 1 }
}
`;
const FILES = {
  "my src/m.sf": SOURCE,
  "my src/part.sf": "\n# Included.\nconst  LIMIT = 3\n# Two\u2028lines.\nvar odd",
};

/** An expression that ends with a name, that name's doc comment, and where the source declares it. */
const NAMES = [
  ["m.half(1)", "half", "Halves it.\n\nFiles match **\\/*.sf, or number | bigint | $Exact.", "m.sf:6:6"],
  ['m.half("")', "half", "Of a text.", "m.sf:8:6"],
  ["m.bare", "bare", "", "m.sf:12:5"],
  ["m.text", "text", "", "m.sf:13:5"],
  ["m.after", "after", "", "m.sf:15:7"],
  ["new m.Box(1)", "Box", "A box.", "m.sf:17:7"],
  ["m.Box(1).size", "size", "", "m.sf:17:11"],
  ["m.Box(1).label", "label", "What it says.", "m.sf:19:9"],
  ["m.Box(1).open()", "open", "Opens it.", "m.sf:21:12"],
  ["m.LIMIT", "LIMIT", "Included.", "part.sf:3:8"],
];

test("an editor shows the comments, and goes to the Sidef source", async () => {
  const uses = (specifier) => [`import * as m from "${specifier}";`, ...NAMES.map(([use]) => `${use};`)].join("\n");
  const cwd = folderWith({
    ...FILES,
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "nodenext", allowArbitraryExtensions: true, lib: ["es2023"], types: [] },
    }),
    "source.mts": uses("./my src/m.sf"),
    "built.mts": uses("./out/my lib.mjs"),
  });
  expect((await sfc(["types", "my src/m.sf"], { cwd })).status).toBe(0);
  expect((await sfc(["build", "my src/m.sf", "--declaration", "-o", "out/my lib.mjs"], { cwd })).status).toBe(0);
  await withTypeScriptServer(root, async (ask) => {
    for (const file of ["source.mts", "built.mts"].map((name) => path.join(cwd, name))) {
      await ask("updateOpen", { openFiles: [{ file }] });
      expect(await ask("semanticDiagnosticsSync", { file })).toEqual([]);
      for (const [i, [use, name, comment, place]] of NAMES.entries()) {
        const at = { file, line: i + 2, offset: use.indexOf(name) + 1 };
        expect.soft((await ask("quickinfo", at)).documentation, use).toBe(comment);
        const found = (await ask("definition", at)).map(({ file, start }) => `${file}:${start.line}:${start.offset}`);
        expect.soft([...new Set(found)], use).toEqual([`${cwd}/my src/${place}`]);
      }
    }
  });
});

test.for([
  ["esbuild", (cwd) => esbuild.build(esbuildOptions(cwd, { plugins: [sidef({ declaration: true })] }))],
  ["Rollup", (cwd) => rollup({ input: path.join(cwd, "main.mjs"), plugins: [sidefRollup({ declaration: true })] })],
])("the plugin for %s writes what sfc types writes", async ([, build]) => {
  const [ours, theirs] = [0, 1].map(() => folderWith({ ...FILES, "main.mjs": 'export * from "./my src/m.sf";' }));
  await Promise.all([build(ours), sfc(["types", "my src/m.sf"], { cwd: theirs })]);
  for (const file of ["my src/m.d.sf.ts", "my src/m.d.sf.ts.map"])
    expect(fs.readFileSync(path.join(ours, file), "utf8")).toBe(fs.readFileSync(path.join(theirs, file), "utf8"));
});

test("the export for other Sidef modules is not declared", () => {
  const { code, declarations } = compile("func f { 1 }", { declaration: true });
  expect([code.includes("$sidef"), declarations.includes("sidef")]).toEqual([true, false]);
});

test.for([
  ["a library", {}, ""],
  ["a program that may be imported", { entry: "detect", exports: true }, ""],
  ["a module with `local`", {}, "global g = 1; local g = 2"],
])("the variables of %s have the types of their values", ([, options, more]) => {
  const source = `const A = 0.19; const B = 3; var C = "x"; var D = [1]; var E = 1; E = "e"; ${more}`;
  const { declarations } = compile(source, { ...options, declaration: true });
  const types = Object.fromEntries([...declarations.matchAll(/const (\w)\$: (.*);/g)].map((found) => found.slice(1)));
  expect(types).toMatchObject({ A: "number | bigint | $Exact", B: "number", C: "string", D: "any[]" });
  expect(types.E).toContain("string");
});
