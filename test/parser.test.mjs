// The parser as the tools see it: on text that is wrong, or only half typed.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inspect } from "../packages/transpiler/inspect.ts";
import { contains } from "../packages/transpiler/syntax/walk.ts";
import { settings } from "./support/arbitraries.mjs";
import { mutatedSource } from "./support/mutations.mjs";

/** Each finding as `line severity: message`. */
function findingsIn(text) {
  const { findings, sources } = inspect(text);
  return findings.map(({ start, severity, detail }) => `${sources.locate(start).line} ${severity}: ${detail.message}`);
}

const linesWithErrors = (text) => findingsIn(text).flatMap((line) => (/^\d+ error/.test(line) ? parseInt(line) : []));

test("the tokens of any text cover it, and a tree with a hole comes with an error", () => {
  fc.assert(
    fc.property(mutatedSource, (text) => {
      const { program, findings, sources, tokens } = inspect(text);
      const all = tokens();
      expect([0, ...all.map(({ end }) => end)]).toEqual([...all.map(({ start }) => start), sources.all[0].text.length]);
      if (contains(program.body.statements, ({ kind }) => kind === "Error")) expect(findings[0].severity).toBe("error");
    }),
    settings(1000),
  );
});

test("an error inside a string that turns out to be unclosed is replaced, not lost", () => {
  expect(findingsIn('say "#{\n"p')).toContain("1 error: this quoted text is never closed");
});

test.each([
  ["independent mistakes", ["func a(x) { x + missing }", "func b(x) { [x, ) }", "say a(1)", "say absent"], [1, 2, 4]],
  ["a missing quote", ['say "one', "say 2", 'say "three"', "say absent"], [1, 4]],
  ["a missing parenthesis", ["func f(x) {", "    say (x + 1", "}", "say absent"], [2, 4]],
  ["a brace too many", ["func f(x) {", "    if (x) { 1 } }", "    say x", "}", "say absent"], [4, 5]],
  ["one misspelling used twice", ["var total = 1", "say totl", "say totl"], [2]],
  ["a declaration that is misspelt", ["fucn f(x) { x }", "say f(1)"], [1]],
  ["a method that is not typed yet", ["var s = 'a'", "func f { s. }", "say absent"], [2, 3]],
])("each mistake is reported once: %s", (_, lines, expected) => {
  expect(linesWithErrors(lines.join("\n"))).toEqual(expected);
});

test.each([
  ["if (1 > 2) { 1 } else if (2 > 1) { 2 }", "elsif"],
  ["if (1 > 2) { 1 } elif (2 > 1) { 2 }", "elsif"],
  ['puts "a"', "say"],
  ['console.log("a")', "say"],
  ["def f(x) { x }", "func"],
  ["function f(x) { x }", "func"],
  ["my $x = 1", "var"],
  ["let x = 1", "var"],
  ["say(not true)", "!x"],
  ["say 1 unless false", "if (!"],
  ["for i in (1..3) { last }", "break"],
  ["var x = None", "nil"],
  ["say True", "true"],
  ["say 1 // note", "#"],
  ["// a note", "#"],
  ["if 1 > 2 { say 1 }", "parentheses"],
  ["while 1 < 2 { say 1 }", "parentheses"],
  ["say(1 === 1)", "=="],
  ["try { 1 } catch (e) { 2 }", "catch {|"],
  ["for (var x of [1]) { say x }", "for x in"],
])("the habit in %s is answered with %s", (text, form) => {
  const { findings } = inspect(text);
  expect(findings).toHaveLength(1);
  expect(findings[0].detail.hint).toContain(form);
});

describe("traps", () => {
  test.each([
    ["var n = 1 + 2; say n", "var n = (1 + 2); say n"],
    ["var a = 3; say(a == 3 || a == 4)", "var a = 3; say(a == 3 || (a == 4))"],
    ["say 1 + 2", "say (1 + 2)"],
    ["var total = 1; say totl", "var total = 1; say total"],
  ])("%s is fixed as %s", (text, fixed) => {
    const [{ fix }] = inspect(text).findings;
    const mended = fix.reduceRight((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), text);
    expect(mended).toBe(fixed);
    expect(findingsIn(mended)).toEqual([]);
  });

  test.each(["class Set(items) { }", "class Range { has low = 1 }", "class Date { method init { 1 } }"])(
    "%s was meant as a new class",
    (text) => expect(findingsIn(text)).toEqual([expect.stringContaining("built-in type")]),
  );

  test.each([
    "class Number { method double { self * 2 } }",
    "var a = 3; say((a == 3) || (a == 4))",
    "var a = nil; say(a \\\\ 3 == 3)",
    "var n = 1+2; say n",
    "func f(x) { var y = x + 1 }",
    "var puts = 1; say puts",
  ])("%s means what it says", (text) => expect(findingsIn(text)).toEqual([]));
});
