// A fixture is `NAME.sf` beside `NAME.out`. `NAME.in` is its input, and `NAME.err` its standard error.
// It has to fail exactly if that reports an error.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { readLibrary } from "../packages/method-table/index.ts";
import { folderWith, root, runSidef } from "./support/sfc.mjs";

const folder = path.join(root, "fixtures");
const fixtures = fs
  .readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith(".sf"))
  .sort();
const methodsRun = new Set();

function companion(fixture, extension) {
  const file = path.join(folder, fixture.replace(/sf$/, extension));
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;
}

function noteMethodsRun(coverageFolder) {
  for (const file of fs.readdirSync(coverageFolder)) {
    const { result } = JSON.parse(fs.readFileSync(path.join(coverageFolder, file), "utf8"));
    const functions = result.find(({ url }) => url.endsWith("runtime.cjs"))?.functions ?? [];
    for (const { functionName, ranges } of functions) if (ranges[0].count > 0) methodsRun.add(functionName);
  }
}

// The passes write some methods out in place, so the library's own functions run only without them.
const runs = fixtures.flatMap((fixture) => [
  [fixture, "-O1"],
  ...(fixture.startsWith("library") ? [[fixture, "-O0"]] : []),
]);

describe.concurrent("fixtures", () => {
  test.for(runs)("%s %s", async ([fixture, level], { expect }) => {
    const coverage = level === "-O0" ? folderWith() : undefined;
    const failure = companion(fixture, "err");
    const result = await runSidef(companion(fixture, "sf"), {
      flags: [level],
      input: companion(fixture, "in"),
      env: { NODE_V8_COVERAGE: coverage },
    });
    expect(result).toMatchObject({
      stderr: failure ?? "",
      stdout: companion(fixture, "out") ?? (failure && ""),
      status: /^error: /m.test(failure ?? "") ? 1 : 0,
    });
    if (coverage) noteMethodsRun(coverage);
  });
});

test("every built-in method is run by a fixture under fixtures/library", () => {
  const untested = readLibrary(root).methods.filter(({ exportName }) => !methodsRun.has(exportName));
  expect(untested.map(({ type, names }) => `${type}.${names[0]}`).join(" ")).toBe("");
});
