// What the editor is told of one file. `‸` marks the cursor.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Analysis } from "../../packages/language-service/analysis.ts";
import { coloursOf } from "../../packages/language-service/colours.ts";
import { completionsAt } from "../../packages/language-service/completion.ts";
import { hoverAt } from "../../packages/language-service/hover.ts";
import { outlineOf } from "../../packages/language-service/outline.ts";
import { problemsIn } from "../../packages/language-service/problems.ts";
import { signatureHelpAt } from "../../packages/language-service/signature-help.ts";
import { inspect } from "../../packages/transpiler/inspect.ts";
import { settings } from "../support/arbitraries.mjs";
import { mutatedSource } from "../support/mutations.mjs";

function viewOf(text, probe) {
  const analysis = new Analysis(inspect(text, { probe }));
  return { analysis, source: analysis.inspection.sources.all[0] };
}

const at = (marked, ask) => ask(viewOf(marked.replace("‸", "")), marked.indexOf("‸"));
const hover = (marked) => at(marked, hoverAt)?.descriptions ?? [];
const offered = (marked) =>
  completionsAt(marked.replace("‸", ""), marked.indexOf("‸"), viewOf).items.map(({ label }) => label);

describe("hover", () => {
  test.each([
    ['var ‸a = "x".len', "var a: Number"],
    ["var ‸a = 1; a += 2; a++; a = (a * 3)", "var a: Number"],
    ["var ‸a = 1; a = a.to_s", "var a"],
    ["var a = 1; var ‸b = a; a = b.to_s", "var b"],
    ["var ‸a = 1; func f(r) { *r = 'x' }; f(\\a)", "var a"],
    ["var ‸a = 1; var b; (a, b) = ('x', 2)", "var a"],
    ["var (a, ‸b) = (1, 'x')", "var b: String"],
    ["var ‸a = nil; a = /x/", "var a: Regex"],
    ['var ‸a = "a b".words', "var a: Array of String"],
    ["var ‸a = [1]; a << 'x'", "var a: Array"],
    ["var ‸a = [1]; a[0] = 'x'", "var a: Array"],
    ["var a = [1]; var b = a; b.push('x'); for ‸x in a { }", "parameter x"],
    ["for ‸i in (1..3) { }", "parameter i: Number"],
    ["12.factor.each {|‸p| }", "parameter p: Number"],
    ["func f(String ‸s, *rest) { }", "parameter s: String"],
    ["func ‸f(Number n, m = 2) { n > 1 && return 'a'; 'b' }", "func f(Number n, m = 2) -> String"],
    ["func ‸f(n) { n && return 1; 'b' }", "func f(n)"],
    ["class A(x) { method me { self } }; var ‸a = A(1).me", "var a: A"],
    ["class A(x) { }; class ‸B(y) < A { }", "class B(x, y)"],
    ['var s = "a"; "#{‸s}"', "var s: String"],
    ["var ‸a = [1, 2].sum", "var a: Number"],
    ["var ‸a = ['x'].sum", "var a"],
    ["var ‸a = (1..3).map { .to_s }", "var a: Array of String"],
    ["var ‸s = Set(1)", "var s: Set"],
  ])("%s", (marked, signature) => expect(hover(marked)[0].signature).toBe(signature));

  test.each([
    ["1 ‸+ 2 * 3", "(1 + 2) * 3"],
    ["2*3‸+4", "2*(3+4)"],
    ["var n = 1 ‸+ 2", "(var n = 1) + 2"],
    ["say 1 ‸+ 2", "(say 1) + 2"],
    ["var a; say(a ‸== 3 || a == 4)", "((a == 3) || a) == 4"],
    ["1 + 2 ‸-> sqrt", "(1 + 2) -> sqrt"],
    ["‸-2**2", "-(2**2)"],
    ["1 + (2 ‸* 3 - 4) + 5", "(2 * 3) - 4"],
  ])("%s groups as %s", (marked, grouping) => expect(hover(marked)[0].signature).toBe(grouping));

  test("gives the comment of a declaration, and not to its parameters", () => {
    const source = "say 1 # no\n# Twice\n# as much.\nfunc f(n) { 2*n }\nvar g = 1 # Grams.\n";
    expect([`${source}‸f(1)`, source.replace("(n", "(‸n"), `${source}‸g`].map((text) => hover(text)[0].text)).toEqual([
      "Twice\nas much.",
      "",
      "Grams.",
    ]);
  });

  test("describes the receiver's own method, with its example, and lists candidates for an unknown receiver", () => {
    expect(hover('"a".‸len')).toMatchObject([
      { signature: "String.len -> Number", example: expect.stringContaining("#=>") },
    ]);
    expect(hover("func f(x) { x.‸len }").length).toBeGreaterThan(2);
  });
});

describe("completion", () => {
  test.each([
    ['var s = "a"\ns.‸\nsay s', ["uc", "say"], ["nth_prime", "s"]],
    ["if (12.fac‸", ["factor"], ["uc"]],
    ['say "#{[1].‸}"', ["flatten"], ["uc"]],
    ["1 + 2 -> ‸", ["sqrt"], ["uc"]],
    ["class A(x) { method m { } }; class B < A { has y; method n { self.‸ } }", ["x", "y", "m"], ["uc"]],
    ["class String { method shout { } }; 'a'.‸", ["shout", "uc"], []],
    ["func f(x) { x.‸ }", ["uc", "nth_prime"], []],
    ["var outer; func f(inner) { }; ou‸; var later", ["outer", "f", "while", "Hash", "gcd"], ["inner", "later"]],
    ["class A(size) { method m { ‸ } }", ["size", "self"], []],
    ["module M { func g { } }; var h; M::‸", ["g"], ["h"]],
    ["func f(width, height) { }; f(width: 1, ‸", ["height:"], ["width:"]],
  ])("%j", (marked, wanted, unwanted) => {
    const labels = offered(marked);
    expect([...wanted, ...unwanted].filter((label) => labels.includes(label))).toEqual(wanted);
  });

  test.each(['"a.‸"', "# a.‸", "var na‸", "1.5‸"])("offers nothing in %s", (marked) =>
    expect(offered(marked)).toEqual([]),
  );
});

test.each([
  ["func f(a, b, c) { }; f(1, ‸", "b"],
  ["func f(a, b, c) { }; f(c: [1, ‸2])", "c"],
  ["func f(a, b, c) { }; f(a: 1, ‸)", "b"],
  ["func f(a, *more) { }; f(1, 2, (3‸))", "*more"],
  ["class P(x, y) { }; P(1, ‸)", "y"],
  ["class P { method m(k) { } }; P().m(‸)", "k"],
  ['"abc".substr(1, ‸', "count?"],
  ['substr("abc", ‸)', "position?"],
])("signature help in %s is at %s", (marked, parameter) => {
  const [{ parameters, active }] = at(marked, signatureHelpAt);
  expect(parameters[active]).toBe(parameter);
});

test.each([
  ['"a".lenght', "length"],
  ["class A(size) { }; A(1).sizzee", "size"],
  ["func f(width) { }; f(widht: 1)", "width"],
  ["func f(x) { x.lenght }", undefined],
  ['String.def_method("lenght", { 1 }); "a".lenght', undefined],
  ["class A { method AUTOLOAD(*a) { } }; A().lenght", undefined],
  ["func f(:options) { }; f(widht: 1)", undefined],
])("%s has the fix %s", (text, fix) => {
  expect(problemsIn(viewOf(text)).map((finding) => finding.fix[0].text)).toEqual(fix ? [fix] : []);
});

test("the outline nests, and leaves locals out", () => {
  const text =
    "const K = 1; module M { class A(x) { has y; method m { var z } } }; class String { method s { } }; { var w }";
  const show = ({ kind, name, children }) => [`${kind} ${name}`, ...children.map(show)];
  expect(outlineOf(viewOf(text)).map(show)).toEqual([
    ["constant K"],
    ["module M", ["class A", ["property x"], ["property y"], ["method m"]]],
    ["class String", ["method s"]],
  ]);
});

test("colours tell a division from a regex, and a function from a method", () => {
  const view = viewOf("func f(a) { a /a/ abs(f(/a/)) }");
  expect(
    coloursOf(view)
      .map(({ colour }) => colour)
      .join(" "),
  ).toBe("keyword function parameter parameter operator parameter operator method function regexp");
});

test("every question has an answer anywhere in any text", () => {
  fc.assert(
    fc.property(mutatedSource, fc.nat(), (source, n) => {
      const view = viewOf(source);
      const { text } = view.source;
      const offset = n % (text.length + 1);
      const spans = [...problemsIn(view), ...coloursOf(view), ...outlineOf(view), hoverAt(view, offset) ?? []].flat();
      expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && start <= text.length))).toEqual([]);
      expect(signatureHelpAt(view, offset).filter(({ active, parameters }) => active >= parameters.length)).toEqual([]);
      expect(completionsAt(text, offset, viewOf).from).toBeLessThanOrEqual(offset);
    }),
    settings(300),
  );
});
