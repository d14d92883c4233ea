import { expect, test } from "vitest";
import { formatDiagnostic } from "../packages/transpiler/diagnostics/diagnostic.ts";

/** The quoted line and the line under it, for a mistake just after `before`. */
function excerptAfter(before) {
  const place = { file: "main.sf", line: 1, column: before.length + 1, lineText: `${before})` };
  return formatDiagnostic({ message: "wrong", ...place })
    .split("\n")
    .slice(2, 4)
    .map((line) => line.slice("1 | ".length));
}

test.each([
  ["plain letters", "ab", "  "],
  ["a tab", "\ta", "\t "],
  ["wide characters", "漢か한！😀", " ".repeat(10)],
  ["combining marks", "e\u0301o\u0308", "  "],
])("the caret stands under its column after %s", (_, before, padding) => {
  expect(excerptAfter(before)).toEqual([`${before})`, `${padding}^`]);
});

test("control characters in a quoted line do not reach the terminal", () => {
  expect(excerptAfter("\x1b[2J\x07")[0]).toBe("\uFFFD[2J\uFFFD)");
});
