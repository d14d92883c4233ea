// Sidef modules that require each other.
import { compile } from "sidef-js";
import { describe, expect, test } from "vitest";
import { outputAmong } from "./support/fresh-runtime.mjs";
import { folderWith, node, sfc } from "./support/sfc.mjs";

const requiring = (library, main) =>
  outputAmong({ "m.sf": library, "main.sf": `const M = require("./m.sf")\n${main}` });

const problemsOf = (library, main) =>
  compile(main, {
    readModule: (specifier) => (specifier === "./m.sf" ? { file: "m.sf", text: library } : undefined),
  }).diagnostics.map(({ message, hint }) => [message, hint]);

describe("a call into another module means what it would in one file", () => {
  test.for([
    ["an Array keeps its identity", "func add(a) { a << 2 }", "var a = [1]; M.add(a); say a", "[1, 2]\n"],
    ["several results stay several", "func two { (3, 1) }", "var (q, r) = M.two(); say [r, q]", "[1, 3]\n"],
    ["names bind", "func divide(a, b) { a / b }", "say M.divide(b: 5, a: 35)", "7\n"],
    ["a variable is read as it is now", "var n = 1; func bump { ++n }", "M.bump; say M.n", "2\n"],
    [
      "break ends its loop",
      "func go(b) { for i in (1..3) { b(i) }; 9 }",
      "say M.go({|i| break if (i == 2); say i })",
      "1\n9\n",
    ],
    ["an export may have a name of Object's", "func dump { 5 }", "say M.dump", "5\n"],
    ["its redefinition holds here", "class Number { method +(o) { 0 } }; func f { }", "say (1 + 2)", "0\n"],
    ["ours holds there", "func f(n) { n + 1 }", "class Number { method +(o) { 0 } }; say M.f(1)", "0\n"],
    [
      "a new method of ours is found there",
      "func f { var n = 1; n = n.word; n + 's' }",
      "class Number { method word { 'one' } }; say M.f",
      "ones\n",
    ],
    ["a name is linked for it", "func f(a, k) { a.map(k) }", "say M.f(['a'], :uc)", '["A"]\n'],
  ])("%s", ([, library, main, output]) => expect(requiring(library, main)).toBe(output));
});

describe("a class of another module", () => {
  const library = `var base = 10
    class A(Number x = base, y { _ > 0 } = 1) { has z = x+y; method init { say "init #{self.class}" }; method sum { x + y + z } }`;
  const heir = "const A = M.A; class B(w = 5) < A { method all { self.sum + w } }\n";

  test("is a parent, with its defaults and one run of init", () => {
    expect(requiring(library, `${heir}say B().all; say B(1, 2, 3).all`)).toMatch(/^init \S*B\n27\ninit \S*B\n9\n$/);
  });

  test("keeps its demands in an heir", () => {
    expect(requiring(library, `${heir}B(1, 0)`)).toMatch(/^error: B does not accept 0 for `y`/);
  });

  test("is a parameter's type", () => {
    expect(requiring("class A(x) {}", "const A = M.A; func f(A a) { a.x }; say f(A(4)); f(1)")).toMatch(
      /^4\nerror: f needs an A/,
    );
  });
});

test("a name that the module lacks, and a module that is missing, are found before the program runs", () => {
  expect(problemsOf("func total { 1 }", 'require("./m.sf").totl')).toEqual([
    ["./m.sf declares no `totl` at its top level", expect.stringContaining("`total`")],
  ]);
  expect(problemsOf("", 'require("./absent.sf")')[0][0]).toBe("cannot find the module `./absent.sf`");
  expect(problemsOf("func f { 1 }", 'var m = require("./m.sf"); m = "text"; m.uc')).toEqual([]);
});

test("a bundler is told why it has to carry the whole library", () => {
  const warnings = (source) =>
    compile(source, { explainLinking: true }).diagnostics.map(({ message, line }) => [line, message]);
  expect(warnings("func f(x, name) {\n x.(name) }")).toEqual([[2, expect.stringContaining("the whole library")]]);
  expect(warnings("func f(x, block) { x.map(block) }")).toEqual([]);
});

describe("modules that require each other", () => {
  const other = 'const Main = require("./main.sf")\nfunc two { Main.one + 1 }\n';
  const main = 'const Other = require("./other.sf")\nfunc one { 1 }\nsay Other.two\n';

  async function runAndBuilt(files) {
    const cwd = folderWith(files);
    await sfc(["build", "main.sf", "-o", "main.mjs"], { cwd });
    return [await sfc(["run", "main.sf"], { cwd }), await node(["main.mjs"], { cwd })];
  }

  test("may include the program itself, which runs once", async () => {
    for (const result of await runAndBuilt({ "main.sf": main, "other.sf": other }))
      expect(result).toMatchObject({ stdout: "2\n", status: 0 });
  });

  test("cannot use a name before its module has run", async () => {
    for (const { stderr } of await runAndBuilt({ "main.sf": main, "other.sf": `${other}two()` }))
      expect(stderr).toMatch(/`one` of .* is not ready yet/);
  });
});
