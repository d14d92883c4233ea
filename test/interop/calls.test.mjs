import path from "node:path";
import { describe, expect, test } from "vitest";
import { bundleAndRun, expectOfModule, projectWith } from "../support/bundle.mjs";
import { folderWith, node, root, sfc } from "../support/sfc.mjs";

describe("JavaScript calling Sidef", () => {
  test("converts values both ways without losing precision", () =>
    expectOfModule(
      `func echo(x) { x }; func show(x) { [x].dump }; func third { 1/3 }; func both { (1, "a") }; func none { () }
       func triple(x) { x * 3 }; const LIMIT = 2**64; var table = Hash(__proto__ => [1.5, nil])`,
      `assert.equal(m.show(0.1), "[1/10]");
       assert.equal(m.triple(0.1), 0.3);
       assert.equal(m.show({ a: null }), '[Hash("a" => nil)]');
       assert.equal(m.echo(5n), 5);
       assert.equal(m.echo(-Infinity), -Infinity);
       assert.equal(m.LIMIT, 2n ** 64n);
       assert.deepEqual([m.both(), m.none()], [[1, "a"], undefined]);
       assert.deepEqual(Object.entries(m.table), [["__proto__", [1.5, undefined]]]);
       assert.deepEqual([m.third().valueOf(), JSON.stringify(m.third()), m.triple(m.third())], [1 / 3, '"1/3"', 1]);
       assert.match(String(m.third()), /^0\\.3{48}$/);
       const loop = []; loop.push(loop);
       const back = m.echo(loop);
       assert.equal(back[0], back);
       const date = new Date();
       assert.equal(m.echo(date), date);`,
    ));

  test("passes named arguments and callbacks", () =>
    expectOfModule(
      "func divide(a, b) { a / b }; func apply(f, x) { f(Hash(n => x)){:n} + 1 }; func adder(n) { {|x| x + n } }",
      `assert.equal(m.divide(named({ b: 5, a: 35 })), 7);
       assert.equal(m.divide(1, named({ b: 4 })), 0.25);
       assert.equal(m.apply(({ n }) => ({ n: n * 2 }), 4), 9);
       assert.equal(m.adder(0.1)(0.2), 0.3);`,
    ));

  test("constructs classes and iterates ranges", () =>
    expectOfModule(
      `class Point(Number x, Number y = 0) { method moved(dx) { Point(x + dx, y) }; method to_s { "(#{x}, #{y})" } }
       func width(Point p) { p.x }; func upto(n) { 1..n }; func naturals { 1..Inf }`,
      `const p = new m.Point(1, 2);
       p.x = 1.5;
       assert.deepEqual([p.moved(1).x, m.width(p), \`\${p}\`, p instanceof m.Point, {} instanceof m.Point], [2.5, 1.5, "(1.5, 2)", true, false]);
       assert.equal(JSON.stringify(m.Point(named({ x: 3 }))), '{"x":3,"y":0}');
       assert.deepEqual([...m.upto(3)], [1, 2, 3]);
       const [one, two] = m.naturals();
       assert.deepEqual([one, two], [1, 2]);`,
    ));

  test("throws Errors", () =>
    expectOfModule(
      'func concat(String a, String b) { a + b }; func refuse { die "no" }; func forever(n) { 1 + forever(n) }',
      `assert.throws(() => m.concat(1, 2), (error) => error instanceof SidefError && error instanceof Error && error.message === "concat needs a String for \`a\`, but got a Number");
       assert.throws(m.refuse, { message: "no" });
       assert.throws(() => m.forever(1), { name: "SidefError", message: "recursion is too deep" });`,
    ));

  test("lets the application take the output", () =>
    expectOfModule(
      'func greet { say "hi" }',
      'let text = ""; redirectOutput((part) => (text += part)); m.greet(); assert.equal(text, "hi\\n");',
    ));

  test("shares one runtime between modules", () =>
    expectOfModule(
      "class Box(v) { method len { 'own' } }; func box(v) { Box(v) }; func letters { Set('a', 'b') }",
      `const other = await import("./other.sf");
       assert.deepEqual([other.size(m.box(1)), other.size(m.letters()), other.open(m.box(7))], ["own!", 2, 7]);`,
      { "other.sf": "func size(x) { x.len == 2 ? 2 : (x.len + '!') }; func open(b) { b.v }" },
    ));

  test("keeps output in order, and does not run MAIN", async () => {
    const files = {
      "m.sf": 'say "loaded"; func f { say "f" }; func MAIN { say "main" }',
      "main.mjs": 'import { f } from "./m.sf"; console.log("a"); f(); console.log("b");',
    };
    expect((await bundleAndRun(files)).stdout).toBe("loaded\na\nf\nb\n");
  });
});

describe("Sidef calling JavaScript", () => {
  const files = {
    "main.sf": `
      var path = require("node:path")
      say [path.join("a", "b"), path.sep, require("node:url").URL.new("https://example.com/?q=1").searchParams.get("q")]
      say require("shouter")("hey")
      say require("modern").twice({|n| n + 0.1 }, 1)
      say require("./util.js").describe(Hash(n => 1/2), [nil])
      say require("./other.sf").square(2**40)
      say try { require("./util.js").explode } catch {|message| message }
      var scale = 3
      say %js{ const braces = "}"; [1, 2].map((n) => n * scale).concat(braces) }
      for item in (%js{ new Set(["x", "y"]) }) { print item }`,
    "util.js":
      'module.exports = { describe: (...args) => JSON.stringify(args), explode() { throw new Error("bang"); } };',
    "other.sf": "func square(n) { n*n }",
    "node_modules/shouter/index.js":
      'const { format } = require("node:util"); module.exports = (text) => format("%s!", text.toUpperCase());',
    "node_modules/modern/package.json": '{ "type": "module", "exports": { "import": "./index.js" } }',
    "node_modules/modern/index.js": "export const twice = (f, x) => f(f(x));",
  };
  const expected = {
    stderr: "",
    stdout: '["a/b", "/", "1"]\nHEY!\n1.2\n[{"n":0.5},[null]]\n1208925819614629174706176\nbang\n[3, 6, "}"]\nxy',
  };

  test("under sfc run", async () =>
    expect(await sfc(["run", "main.sf"], { cwd: folderWith(files) })).toMatchObject(expected));

  test("built", async () => {
    const out = path.join(folderWith(), "out.mjs");
    expect(await sfc(["build", "main.sf", "-o", out], { cwd: folderWith(files) })).toMatchObject({ stderr: "" });
    expect(await node([out])).toMatchObject(expected);
  });
});

test("declarations let tsc check calls", async () => {
  const cwd = projectWith({
    "text.sf":
      "func concat(String a, String b) -> String { a + b }; class Tag(String name) { method loud -> String { name.uc } }; var delete = 1",
    "good.mts":
      'import { concat, Tag } from "./text.mjs";\nimport { named } from "sidef-js/runtime";\nexport const text: string = concat("a", new Tag("b").loud()) + concat(named({ a: "", b: "" }));',
    "bad.mts": 'import { concat } from "./text.mjs";\nconcat(1, 2);',
  });
  await sfc(["build", "text.sf", "-o", "text.mjs", "--declaration"], { cwd });
  const { stdout } = await node(
    [
      path.join(root, "node_modules/typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "good.mts",
      "bad.mts",
    ],
    { cwd },
  );
  expect(stdout.match(/^\S+/gm)).toEqual([expect.stringMatching(/^bad\.mts\(2,/)]);
});
