import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/sfc.mjs";

const packages = path.join(root, "packages");
const files = fs
  .readdirSync(packages, { recursive: true })
  .map((file) => file.split(path.sep).join("/"))
  .filter((file) => file.endsWith(".ts") && !file.includes("generated/"));
const read = (file) => fs.readFileSync(path.join(packages, file), "utf8");

/** The first cycle among the folders at that depth, as the imports that form it. */
function cycleAt(depth) {
  const folderOf = (file) => (file.split("/").length > depth ? file.split("/").slice(0, depth).join("/") : undefined);
  const imports = new Map();
  for (const file of files) {
    for (const [, specifier] of read(file).matchAll(/ from "(\.[^"]+)";/g)) {
      const target = path.posix.join(path.posix.dirname(file), specifier);
      const [from, to] = [folderOf(file), folderOf(target)];
      if (from && to && from !== to)
        imports.set(from, (imports.get(from) ?? new Map()).set(to, `${file} -> ${target}`));
    }
  }
  const cleared = new Set();
  const search = (folder, trail) => {
    if (trail.has(folder)) return [...trail.values()].slice([...trail.keys()].indexOf(folder));
    if (cleared.has(folder)) return undefined;
    for (const [next, example] of imports.get(folder) ?? []) {
      const cycle = search(next, new Map(trail).set(folder, example));
      if (cycle) return cycle;
    }
    cleared.add(folder);
    return undefined;
  };
  return [...imports.keys()].map((folder) => search(folder, new Map())).find(Boolean);
}

test.for([1, 2])("folders at depth %i import each other in no cycle", (depth) =>
  expect(cycleAt(depth)).toBeUndefined(),
);

test("only the runtime's host folder reaches Node", () => {
  const outside = files.filter(
    (file) => /^(?:runtime|transpiler|regex)\//.test(file) && !file.startsWith("runtime/host/"),
  );
  expect(
    outside.filter((file) => /"node:|\bnodeModule\(|\b(?:node|require)Process\(|\bBuffer\./.test(read(file))),
  ).toEqual([]);
});
