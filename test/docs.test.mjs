// Runs the Sidef in the manual and in the recipes. `#=>` gives a line of expected output.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { apiReference } from "../scripts/api-reference.mjs";
import { root, runSidef } from "./support/sfc.mjs";

const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
const filesIn = (folder, extension) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => path.join(folder, file));
const pages = ["README.md", ...filesIn("docs", ".md")];

const programs = [
  ...pages.flatMap((page) =>
    Array.from(read(page).matchAll(/^```sidef\n([^]*?)^```/gm), ([, source], i) => [
      `${page}, example ${i + 1}`,
      source,
    ]),
  ),
  ...filesIn("examples/recipes", ".sf").map((file) => [file, read(file)]),
];

describe.concurrent("examples", () => {
  test.for(programs)("%s", async ([, source], { expect }) => {
    const stdout = Array.from(source.matchAll(/(?<!`)#=> (.*)/g), ([, line]) => `${line}\n`).join("");
    expect(await runSidef(source)).toMatchObject({ stderr: "", stdout, status: 0 });
  });
});

test("each Sidef form in the comparison tables gives what its row says", async () => {
  const rows = read("docs/coming-from.md")
    .split("## Built-ins")[1]
    .split("\n")
    .map((line) => /\| `([^`]*)` +\| `([^`]*)` +\|$/.exec(line))
    .filter(Boolean);
  expect(rows.length).toBeGreaterThan(40);
  const { stdout, stderr } = await runSidef(rows.map(([, form]) => `say [do { ${form} }]`).join("\n"));
  expect([stderr, stdout]).toEqual(["", rows.map(([, , result]) => `[${result}]\n`).join("")]);
});

test("links lead somewhere", () => {
  const links = pages.flatMap((page) =>
    Array.from(
      read(page)
        .replace(/```[^]*?```|`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
      ([, target]) => path.join(path.dirname(page), target),
    ),
  );
  expect(links.filter((target) => !fs.existsSync(path.join(root, target)))).toEqual([]);
});

test("the API reference is current (`npm run docs` rewrites it)", () => {
  const written = Object.fromEntries(filesIn("docs/api", ".md").map((file) => [path.basename(file), read(file)]));
  expect(
    Object.entries(apiReference())
      .filter(([name, text]) => written[name] !== text)
      .map(([name]) => name),
  ).toEqual([]);
});
