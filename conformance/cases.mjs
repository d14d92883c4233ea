// The cases of a suite. A file in `suites/` has one case a line, in JSON:
//
//   source, or path   the program, or a file of the repository that the first line names
//   lines             only these ranges of that file
//   digest            the start of the SHA-256 of what Sidef 26.08 printed; absent if that varies from run to run
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const folder = path.join(import.meta.dirname, "suites");

export const SUITES = fs.readdirSync(folder).map((file) => path.parse(file).name);

/** Unpacks the commit that the digests were taken from, whatever the clone has checked out. */
function unpack({ repository, commit }, clone, scratch) {
  if (!clone) throw new Error(`give --sources, a clone of github.com/${repository}`);
  const [archive, tree] = [path.join(scratch, "sources.tar"), path.join(scratch, "sources")];
  try {
    execFileSync("git", ["-C", clone, "archive", "--output", archive, commit], { stdio: "pipe" });
  } catch (cause) {
    throw new Error(`${clone} is not a clone of ${repository} with the commit ${commit}`, { cause });
  }
  fs.mkdirSync(tree);
  execFileSync("tar", ["-xf", archive, "-C", tree]);
  return tree;
}

function excerpt(file, ranges) {
  const lines = fs.readFileSync(file, "utf8").split("\n");
  return ranges.map(([first, last]) => `${lines.slice(first - 1, last).join("\n")}\n`).join("");
}

/** Each case has a `name`, and either a `source` or a `file`. */
export function loadCases(suite, clone, scratch) {
  const text = fs.readFileSync(path.join(folder, `${suite}.jsonl`), "utf8");
  const rows = text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  if (!rows[0].repository) return rows;
  const tree = unpack(rows[0], clone, scratch);
  return rows.slice(1).map((row) => {
    const file = path.join(tree, row.path);
    return { name: row.path, ...row, ...(row.lines ? { source: excerpt(file, row.lines) } : { file }) };
  });
}
