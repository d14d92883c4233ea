// Sidef under Jest and Vitest, whose own comparisons must tell its values apart.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { projectWith } from "../support/bundle.mjs";
import { node } from "../support/sfc.mjs";

const FILES = {
  "m.sf": `include("part.sf")
    class Stack(items) { method size { items.len }; method iter { items.iter } }; class Point(x, y) {}
    func div(a, b) { a / b }; func set(*a) { Set(a...) }; func upto(n) { 1..n }; func compute(code) { eval(code) }
    func parsed(text) { require("node:querystring").parse(text){:a} + require("./other.sf").mark() }
    func broken(x) {
      x.frobnicate
    }`,
  "part.sf": "const PART = 1",
  "other.sf": "func mark { '!' }",
};

const CASES = `
  const pairs = [
    [() => m.div(1, 3), m.div(2, 3)], [() => m.set(1, 2), m.set(1, 3)], [() => m.upto(2), m.upto(3)],
    [() => m.Point(1, [2]), m.Point(1, [3])], [() => m.Stack([1]), m.Stack([2])],
  ];
  test.each(["toEqual", "toStrictEqual"])("%s", (matcher) => {
    for (const [make, other] of pairs) {
      expect(make())[matcher](make());
      expect(() => expect(make())[matcher](other)).toThrow(/equal/i);
    }
    expect(m.set(1, 2))[matcher](m.set(2, 1));
    expect(m.Point(1, [{ a: [2] }]).y)[matcher]([{ a: [2] }]);
  });
  test("calls", () => {
    expect([m.div(named({ b: 2, a: 8 })), m.compute("6*7"), m.parsed("a=b"), m.PART]).toEqual([4, 42, "b!", 1]);
    expect(m.div(structuredClone(m.div(1, 3)), m.div(1, 3))).toBe(1);
    expect(() => m.broken(1)).toThrow(SidefError);
  });
  test("fails", () => m.broken(1));`;

const ESM = `import * as m from "./m.sf"; import { named, SidefError } from "sidef-js/runtime";${CASES}`;
const transform = { "\\.s[fm]$": "sidef-js/jest" };
const jest = (cwd, ...flags) => node([...flags, "node_modules/jest/bin/jest.js", "--cacheDirectory=cache"], { cwd });

function expectOutcome({ stdout, stderr }) {
  expect(stdout + stderr).toMatch(/Tests:? +1 failed[ |,]+3 passed/);
  expect(stdout + stderr).toMatch(/m\.sf:6:9/);
}

test("Jest, with CommonJS, sees a change to an included file", async () => {
  const cwd = projectWith(
    {
      ...FILES,
      "package.json": JSON.stringify({ jest: { transform } }),
      "a.test.js": `const m = require("./m.sf"); const { named, SidefError } = require("sidef-js/runtime");${CASES}`,
    },
    "jest",
  );
  expectOutcome(await jest(cwd));
  fs.writeFileSync(path.join(cwd, "part.sf"), "const PART = 2");
  expect((await jest(cwd)).stderr).toContain("2 failed");
});

test("Jest, with ES modules", async () => {
  const settings = { type: "module", jest: { transform, extensionsToTreatAsEsm: [".sf"] } };
  const cwd = projectWith({ ...FILES, "package.json": JSON.stringify(settings), "a.test.js": ESM }, "jest");
  expectOutcome(await jest(cwd, "--experimental-vm-modules"));
});

test("Vitest", async () => {
  const config = 'import sidef from "sidef-js/vite"; export default { plugins: [sidef()], test: { globals: true } };';
  const cwd = projectWith({ ...FILES, "vitest.config.mjs": config, "a.test.mjs": ESM }, "vitest");
  expectOutcome(await node(["node_modules/vitest/vitest.mjs", "run"], { cwd }));
});
