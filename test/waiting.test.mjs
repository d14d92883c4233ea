// `is async` and `await`.
import { compile } from "sidef-js";
import * as runtime from "sidef-js/runtime";
import { describe, expect, test } from "vitest";

const PRELUDE = "func later(x) is async { %js{ new Promise((resolve) => setTimeout(resolve, 1)) }.await; x }\n";

async function outputOf(source, optimize) {
  const { code, diagnostics } = compile(PRELUDE + source, { format: "function", entry: true, verify: true, optimize });
  expect(diagnostics).toEqual([]);
  let output = "";
  const previous = runtime.redirectOutput((text) => (output += text));
  try {
    await new Function("$runtime", `"use strict";${code}`)(runtime);
  } finally {
    runtime.flush();
    runtime.redirectOutput(previous);
  }
  return output;
}

describe.for([true, false])("with optimize: %s", (optimize) => {
  test.for([
    ["in an operand", "say (later(1).await + await(later(2)))", "3\n"],
    ["values are not converted", "var a = [1]; later(a).await << 2; say a", "[1, 2]\n"],
    ["several values", "func f is async { (1, 2) }; var (a, b) = f().await; say b", "2\n"],
    ["a promise of a promise", "func f is async { later(4) }; say f().await", "4\n"],
    ["what is no promise", "say 5.await", "5\n"],
    ["a rejection", 'func f is async { die "no\\n" }; try { f().await } catch {|m| say m.first(2) }', "no\n"],
    ["a method", "class A(x) { method f is async { later(x).await * 2 } }; say A(4).f.await", "8\n"],
    [
      "return leaves a waiting block",
      "func f is async { [1, 2].each {|x| return x if later(x > 1).await }; 0 }; say f().await",
      "2\n",
    ],
    [
      "a variable may change meanwhile",
      "var n = 1; func f is async { n + 1; later(0).await; n + n }; var p = f(); n = 'a'; say p.await",
      "aa\n",
    ],
  ])("%s", async ([, source, output]) => expect(await outputOf(source, optimize)).toBe(output));

  // The library's own method, with the same block less its waiting, says what is right.
  const calls = [
    ..."each map grep count sum_by first_by any all none"
      .split(" ")
      .flatMap((name) => [`[1, 2, 3, 4, 5].${name}`, `(1..5).${name}`]),
    ..."3.times 3.of [7,8].each_k [7,8].each_kv [7,8].map_kv Hash(1,2).each Hash(1,2).each_v [1,2,3].reduce (1..4).reduce".split(
      " ",
    ),
  ];
  test.for(calls)("%s runs its block in turn", async (call) => {
    const program = (value) => `say ${call} {|x, y| say [x, y]; next if (x == 2); break if (x == 4); ${value} }`;
    expect(await outputOf(program("later(x - 1).await"), optimize)).toBe(await outputOf(program("x - 1"), optimize));
  });
});

test.for([
  ["func f(p) { p.await }", "`await` is inside `f`, which is not async"],
  ["[1].sort_by { .await }", "`await` is inside a block that cannot wait"],
  ["func f(p) { [p].each { .await } }", "`await` is inside `f`, which is not async"],
  ["class A(x = 1.await) { }", "the default or the test of a parameter or an attribute cannot `await`"],
])("%s is refused", ([source, message]) => {
  expect(compile(source).diagnostics).toEqual([expect.objectContaining({ message, hint: expect.any(String) })]);
});

test("a module that does not wait has no top-level await", () => {
  const sources = ["func f(p) is async { p.await }", "class A { method await { 1 } }; say A().await"];
  for (const source of sources) expect(compile(source, { format: "function" }).code).not.toMatch(/^return \(async/);
  expect(compile("1.await", { format: "function" }).code).toMatch(/^return \(async/);
});
