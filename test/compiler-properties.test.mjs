import { parse } from "acorn";
import fc from "fast-check";
import { compile } from "sidef-js";
import { expect, test } from "vitest";
import { pick, settings } from "./support/arbitraries.mjs";
import { outputOf } from "./support/in-process.mjs";
import { mutatedSource } from "./support/mutations.mjs";

test("a mutated source gives valid JavaScript or a located error, and checking it says the same", () => {
  fc.assert(
    fc.property(mutatedSource, (source) => {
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
