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

/**
 * Each room, and the rooms that it may import. A file is in the room whose path is the longest to begin its own.
 * `docs/architecture.md` says what belongs in each.
 */
const FOUNDATION = ["runtime/model", "runtime/math", "runtime/values"];
const ROOMS = {
  regex: [],
  "method-table": [],
  transpiler: ["regex", "transpiler"],
  "transpiler/ir": ["transpiler/library"],
  "transpiler/analyze": ["transpiler/ir", "transpiler/library", "transpiler/link/calls.js"],
  "transpiler/elaborate": [
    "regex",
    "transpiler/ir",
    "transpiler/library",
    "transpiler/syntax",
    "transpiler/diagnostics",
  ],
  "transpiler/optimize": ["transpiler/ir", "transpiler/library", "transpiler/analyze"],
  "transpiler/reduce": ["transpiler/ir", "transpiler/library"],
  "transpiler/link": ["transpiler/ir", "transpiler/library", "transpiler/analyze", "transpiler/emit/names.js"],
  "runtime/model": [],
  "runtime/deferred": [],
  "runtime/math": ["runtime/model", "runtime/host/processor"],
  "runtime/host/processor": ["runtime/host/node.js"],
  "runtime/values": ["runtime/model", "runtime/math"],
  "runtime/host": [...FOUNDATION, "runtime/host/processor", "runtime/library/string"],
  "runtime/interop": [...FOUNDATION, "runtime/host"],
  "runtime/support": [...FOUNDATION, "runtime/host"],
  "runtime/library": [...FOUNDATION, "regex", "runtime/deferred", "runtime/host", "runtime/interop", "runtime/support"],
  "runtime/support/index.ts": ["runtime"],
  runtime: ["runtime"],
  eval: ["transpiler", "runtime"],
  "language-service": ["transpiler"],
  "language-server": ["transpiler", "language-service", "loader"],
  launcher: ["transpiler", "runtime"],
  loader: ["transpiler"],
  "esbuild-plugin": ["transpiler", "loader"],
  cli: [
    "transpiler",
    "runtime",
    "eval",
    "launcher",
    "loader",
    "language-service",
    "language-server",
    "esbuild-plugin/esbuild.js",
  ],
};

const isIn = (file, room) => file === room || file.startsWith(`${room}/`);
const roomOf = (file) =>
  Object.keys(ROOMS)
    .filter((room) => isIn(file, room))
    .sort((a, b) => b.length - a.length)[0];

const imports = files.flatMap((file) =>
  [...read(file).matchAll(/^(?:import|export|\}).* from "(\.[^"]+)";/gm)]
    .map(([, specifier]) => [file, path.posix.join(path.posix.dirname(file), specifier)])
    .filter(([, target]) => !target.includes("generated/")),
);

test("every file is in a room", () => expect(files.filter((file) => !roomOf(file))).toEqual([]));

test("a room imports only the rooms that it may", () => {
  const isAllowed = ([file, target]) =>
    roomOf(file) === roomOf(target) || ROOMS[roomOf(file)].some((room) => isIn(target, room));
  expect(imports.filter((edge) => !isAllowed(edge))).toEqual([]);
});

test("the library's folders and the host import each other in no cycle", () => {
  const folderOf = (file) => /^runtime\/(?:library\/[\w-]+|host)(?=\/)/.exec(file)?.[0];
  const edges = imports.filter(([from, to]) => folderOf(from) && folderOf(to) && folderOf(from) !== folderOf(to));
  // Edges into a folder that imports nothing are in no cycle. Whatever is left when none such remains is in one.
  let left = edges;
  for (let count = Infinity; left.length < count;) {
    count = left.length;
    const importers = new Set(left.map(([from]) => folderOf(from)));
    left = left.filter(([, to]) => importers.has(folderOf(to)));
  }
  expect(left).toEqual([]);
});

test("only the runtime's host folder reaches Node", () => {
  const outside = files.filter(
    (file) => /^(?:runtime|transpiler|regex|language-service)\//.test(file) && !file.startsWith("runtime/host/"),
  );
  expect(
    outside.filter((file) => /"node:|\bnodeModule\(|\b(?:node|require)Process\(|\bBuffer\./.test(read(file))),
  ).toEqual([]);
});
