// Answers recorded from PARI/GP 2.15 by `draw.mjs --record`.
import fs from "node:fs";
import { expect, test } from "vitest";
import { disagreements } from "./compare.mjs";
import { TWINS } from "./twins.mjs";

const rowsOf = (name) =>
  fs
    .readFileSync(new URL(name, import.meta.url), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));

test.each(["0", "1"])("every method gives the answers of PARI/GP, with SIDEF_NATIVE=%s", (SIDEF_NATIVE) => {
  const cases = rowsOf("recorded.tsv").map(([row, ...rest]) => [Number(row), ...rest]);
  expect(new Set(cases.map(([row]) => row)).size).toBe(TWINS.length);
  expect(disagreements(cases, { SIDEF_NATIVE })).toEqual([]);
});
