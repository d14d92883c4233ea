// Answers recorded from PARI/GP 2.15 by `draw.mjs --record` and `published.mjs`.
import fs from "node:fs";
import { expect, test } from "vitest";
import { factorCountsUpTo } from "../../packages/runtime/math/counting/factor-counts.ts";
import * as published from "../../packages/runtime/math/counting/published.ts";
import { disagreements, PUBLISHED, REACH } from "./compare.mjs";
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

const counts = new Map(rowsOf("published.tsv").map(([x, ...values]) => [Number(x), values.map(Number)]));

test.each(PUBLISHED)("%s are what PARI/GP computes", (name) => {
  const points = published[name]().flatMap(([x, sum]) => (x < REACH ? [[Number(x), Number(sum)]] : []));
  expect(points.length).toBeGreaterThan(1);
  expect(points).toEqual(points.map(([x]) => [x, counts.get(x)[PUBLISHED.indexOf(name)]]));
});

test("the counts by number of prime factors are those of PARI/GP, and leave out no number", () => {
  for (const [x, values] of [...counts].filter(([, { length }]) => length > 1)) {
    const totals = factorCountsUpTo(x);
    const signed = totals.reduce((sum, count, k) => sum + (-1) ** k * count, 1);
    expect([...totals.slice(1, 5), signed]).toEqual([...values.slice(0, 4), values[5]]);
    expect(totals.reduce((sum, count) => sum + count, 1)).toBe(x);
  }
});
