import fs from "node:fs";
import path from "node:path";
import { parse } from "acorn";
import fc from "fast-check";
import { compile } from "sidef-js";
import { expect, test } from "vitest";
import { outputOf } from "./support/in-process.mjs";
import { root } from "./support/sfc.mjs";

const settings = (runs) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: runs * Number(process.env.MORE_RUNS ?? 1),
});
const pick = (words) => fc.constantFrom(...words.split(" "));
/** A template whose holes are filled from arbitraries. */
const text = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

const integer = fc
  .oneof(
    fc.integer({ min: -9, max: 40 }),
    fc
      .tuple(
        fc.constantFrom(
          2n ** 30n,
          2n ** 31n,
          -(2n ** 31n),
          2n ** 32n,
          0xdeadbeefn,
          2n ** 53n,
          -(2n ** 53n),
          2n ** 64n,
          94906266n,
        ),
        fc.bigInt(-2n, 2n),
      )
      .map(([edge, offset]) => edge + offset),
  )
  .map((n) => `(${n})`);
const variable = pick("a b c");
const small = pick("0 1 2 3 5 31 32");

const { statements } = fc.letrec((tie) => {
  const [number, list, truth, body] = ["number", "list", "truth", "statements"].map(tie);
  const sequence = fc.oneof(list, text`unknown(${list})`, pick("(1..4) (^0) unknown(2..5) @(1..3).map{_*2}"));
  const indices = pick("0,1 1,0 2,-1 0,4 1,1,0 0,[1,2] 1..2,0 -4,0");
  const jump = fc.oneof(fc.constant(""), text`${pick("next break")} if (a ${pick("< == >")} ${small}); `);
  const nested = (depthIdentifier, maxDepth, ...choices) =>
    fc.oneof({ depthIdentifier, maxDepth, depthSize: "medium" }, ...choices);
  return {
    number: nested(
      "expression",
      4,
      fc.oneof(integer, variable, variable, pick("0.5 (7/2)")),
      text`(${number} ${pick("+ - * + - * // % & | ^ `min` `max`")} ${number})`,
      text`(${number} / ${pick("1 2 3 (-2)")})`,
      text`(${number} ${pick("<< >>")} ${small})`,
      text`(${number}).${pick("inc dec neg abs")}`,
      text`(${truth} ? (${number}) : (${number}))`,
      text`${list}.${pick("len end sum")}`,
      text`(${list}[${pick("0 1 -1 -3 9")}] \\\\ 0)`,
      text`([${list}...].${pick("min max pop")} \\\\ 0)`,
      text`(${sequence}.${pick("sum sum_by count_by min_by max_by first first_by")} {|a| ${jump}${number} } \\\\ 0)`,
      text`(${sequence}.reduce {|a, b| ${jump}${number} } \\\\ 0)`,
      text`(${list}.${pick("count find")} {|a| ${jump}${truth} } \\\\ 0)`,
      text`unknown(func(${pick("c Number\tc")}) { c - 1 })(${number})`,
      text`kind(${number})`,
      text`scale(by: ${number}, x: ${number})`,
      text`early(${list}, ${number})`,
      text`Box(${number}).twice`,
      text`Box(${number}).${pick("shifted scaled")}(${pick("by:2,from:a from:b,by:c a,by:3 by:5")})`,
      text`checked(${number})`,
      text`Box.new(${number}).total(${pick("a a,b 1,2,3,4 1,2,3,4,5,6")})`,
      text`pair(${number}).inc`,
      text`do { var (p, q) = pair(${number}); p - q }`,
    ),
    truth: fc.oneof(
      text`(${number} ${pick("< > <= >= == != %%")} ${number})`,
      text`(${number}).${pick("is_even is_odd is_zero")}`,
      text`unknown(${pick("xs [] 1..4")}).${pick("any all none")} {|a| ${jump}a > ${small} }`,
      text`(${pick("[0,3,5] [] 1..4")}).${pick("any all none")} {|a| ${jump}${pick("a a>2 nothing()")} }`,
      text`(!(${number}) ${pick("&& ||")} ${number})`,
    ),
    list: nested(
      "expression",
      4,
      pick("xs [] [1,2,3] same(Vector(1,2))"),
      text`([${list}...] << ${number})`,
      text`unknown(${list}).${pick("map grep")} {|a| ${jump}${number} }`,
      text`[${number}, pair(${number})]`,
      text`${list}.map {|a| ${number} }`,
      text`${list}.grep {|b| ${truth} }`,
      text`(${pick("0 2 (9007199254740990) 0.5")} ${pick(".. ..^")} ${pick("4 0 2.5")}).map {|c| ${number} }`,
      text`${pick("0 3")}.of {|a| next if (${truth}); ${number} }`,
    ),
    statement: nested(
      "statement",
      2,
      text`say [${number}, ${truth}, ${list}]`,
      text`${variable} = ${number}`,
      text`${variable} ${pick("+= -= ||= &&=")} ${number}`,
      text`(a, b) = (b, ${number})`,
      text`xs[${pick("0 1 2 -1 -4")}] = ${number}`,
      text`${pick("xs unknown(xs)")}.each_kv {|c, a| ${jump}xs.push(c) if (xs.len < 9); say [c, a] }`,
      text`xs[${indices}] = ${fc.oneof(text`xs[${indices}]`, text`(${number}, ${number})`, pick("pair(a) (nil,pair(b))"))}`,
      text`say [xs[${indices}]]`,
      text`say ${variable}++`,
      text`if (${truth}) { ${body} } else { ${body} }`,
      text`for c in (${pick("^3 1..2 [4,5] (9007199254740990..9007199254740993)")}) { ${pick("next break")} if (${truth}); ${body} }`,
      text`${list}.each {|b| ${pick("next break")} if (${truth}); ${body} }`,
      text`2.times {|a| ${body} }`,
      text`given (${number}) { when (0) { ${body} } case (_ > 5) { say "big"; continue } else { ${body} } }`,
    ),
    statements: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((each) => each.join("\n")),
  };
});

const PRELUDE = `var (a, b, c) = (1, -2, 7)
var xs = [3, 4, 5]
func kind((0)) { 100 }
func kind(Number n { .is_neg }) { 200 }
func kind(n) is cached { n }
func scale(Number x, Number by = 2) { x * by }
func unknown(x) { x }
func nothing() { () }
func same(Array items) { items }
func pair(n) { (n, n + 1) }
func early(items, limit) { items.each {|item| return item if (item > limit) }; 0 }
func checked(n) -> Number { n.is_zero ? "zero" : n }
class Box(Number v) {
  method twice { v + v }
  method total(first, *rest) { v + first + 2*rest.sum }
  method shifted(from = 1, by = 1) { v - from + 2*by }
  method scaled(Number from = 1, Number by = 1) { v*by - from }
}
class Crate(v) { method scaled(by, from) { 0 } }
`;

test("a program prints the same with and without optimisation", () => {
  fc.assert(
    fc.property(statements, statements, (first, second) => {
      const source = `${PRELUDE}${first}\n${second}\nsay [a, b, c, xs]`;
      expect(outputOf(source)).toBe(outputOf(source, { optimize: false }));
    }),
    settings(300),
  );
});

const argument = pick('0 1 "1" 1.5 (3/2) (2**64) "a" [1] true');
const argumentLists = fc.array(fc.tuple(argument, argument), { minLength: 1, maxLength: 12 });

test("a cached function answers as the plain one does", () => {
  fc.assert(
    fc.property(argumentLists, pick("1 2"), (lists, times) => {
      const calls = `${times}.times { ${lists.map((list) => `say f(${list})`).join("; ")} }`;
      const [cached, plain] = ["is cached", ""].map((trait) => `func f(a, b) ${trait} { "#{a}, #{b}" }; ${calls}`);
      expect(outputOf(cached)).toBe(outputOf(plain));
    }),
    settings(100),
  );
});

test("a function held as a value binds arguments by position as it does by name", () => {
  const overloads = `func f(Number a, String b) { 1 }; func f(a, b { _ == 1 }) { 2 }; func f(Array a, b = 0) { 3 }`;
  fc.assert(
    fc.property(argument, argument, (a, b) => {
      const [direct, byPosition, byName] = [`f(${a}, ${b})`, `g(${a}, ${b})`, `g(b: ${b}, a: ${a})`].map((call) =>
        outputOf(`${overloads}; var g = [f][0]; say try { ${call} } catch { "refused" }`),
      );
      expect([byPosition, byName]).toEqual([direct, direct]);
    }),
    settings(100),
  );
});

const folder = path.join(root, "fixtures/language");
const samples = fs
  .readdirSync(folder)
  .filter((file) => file.endsWith(".sf"))
  .map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
const fragment = fc.oneof(
  fc.constantFrom(..."()[]{}|\\\"'#$%&*,.:;<=>?@!/\n "),
  pick("var func class method has next break return goto @:x local static ... -> => #{ <<E %js{ nil self _ eval"),
  fc.string({ unit: "binary", maxLength: 2 }),
);
const edit = fc.record({ at: fc.nat(), removed: fc.nat(12), inserted: fragment });

test("a mutated source gives valid JavaScript or a located error, and checking it says the same", () => {
  fc.assert(
    fc.property(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 }), (sample, edits) => {
      const source = edits.reduce(
        (text, { at, removed, inserted }) =>
          text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + removed),
        sample,
      );
      const { code, diagnostics } = compile(source);
      expect(compile(source, { emit: false }).diagnostics).toEqual(diagnostics);
      if (code !== "") parse(code, { ecmaVersion: "latest", sourceType: "module" });
      else expect(source.split(/\r\n?|\n/)[diagnostics[0].line - 1]).toContain(diagnostics[0].lineText);
    }),
    settings(1500),
  );
});

test.each([
  ["func f(a, b { _ > a }) {}", "`a` cannot be used here"],
  ["func f(a) -> a {}", "`a` cannot be used here"],
  ["class A(a, b { _ > a }) {}", "`a` cannot be used here"],
  ["func f((var x = 1)) {}", "a declaration cannot stand here"],
  ["var a = []; a[] += 1", "an empty subscript"],
  ["var a = []; (a[], a) = 1", "an empty subscript"],
  ["var a = []; local a[] = 1", "an empty subscript"],
  ["say /a(/", "invalid regex"],
  ["func g { var k = 1; class N::A { has x = k } }; class B < N::A {}", "`k` cannot be used here"],
])("checking %s finds what compiling does", (source, message) => {
  const { diagnostics } = compile(source, { emit: false });
  expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining(message) }]);
  expect(compile(source).diagnostics).toEqual(diagnostics);
});

test("any text stays text in the generated code", () => {
  const nasty = fc
    .array(fc.oneof(pick('</script> <!-- ` ${ \\ " */ \u2028 \0'), fc.string({ unit: "binary", maxLength: 3 })))
    .map((parts) => parts.join("").replaceAll("\r", ""));
  fc.assert(
    fc.property(nasty, (content) => {
      const literal = content.replace(/[\\"#]/g, "\\$&");
      const source = `var n = 1; print "${literal}"; print "${literal}#{n}"; try { die "x" }`;
      const { code } = compile(source, { filename: content });
      expect(code).not.toMatch(/<\/script|<!--/i);
      expect(outputOf(source, { filename: content })).toBe(`${content}${content}1`);
    }),
    settings(200),
  );
});
