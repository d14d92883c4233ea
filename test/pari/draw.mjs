// Has PARI/GP draw arguments for every row of `twins.mjs`, and compares the answers. It needs `gp`.
// `node test/pari/draw.mjs [--seed N] [--count N] [--only PATTERN] [--record]`
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { parseArgs } from "node:util";
import { disagreements, shortened } from "./compare.mjs";
import { TWINS } from "./twins.mjs";

const text = (fallback) => ({ type: "string", default: fallback });
const { values: options } = parseArgs({
  options: { seed: text("1"), count: text("3"), only: text(""), record: { type: "boolean" } },
});
const beside = (name) => new URL(name, import.meta.url);

const commands = TWINS.flatMap(({ draw, names, sidef, gp }, row) =>
  new RegExp(options.only).test(sidef)
    ? `setrand(${Number(options.seed) * 1000 + row}); for (attempt = 1, ${Number(options.count)}, ${draw}; ` +
      `print1(${row}, "\\t", [${names}], "\\t"); print((() -> ${gp})()))`
    : [],
);
const output = execFileSync("gp", ["-q", "-f", "--default", "colors=no", "-s", "1000000000"], {
  input: `${fs.readFileSync(beside("arguments.gp"))}\n${commands.join("\n")}\n`,
  stdio: ["pipe", "pipe", "inherit"],
  maxBuffer: 2 ** 30,
});
const cases = `${output}`
  .trimEnd()
  .split("\n")
  .map((line) => line.split("\t"))
  .filter((fields) => fields.length === 3)
  .map(([row, values, answer]) => [Number(row), values.slice(1, -1), answer]);
const problems = disagreements(cases);
if (cases.length !== commands.length * Number(options.count)) problems.push("GP did not answer every case");
console.log([...problems, `${cases.length} cases of ${commands.length} rows, ${problems.length} problems`].join("\n"));
process.exitCode = problems.length === 0 ? 0 : 1;
if (options.record) {
  const lines = cases.map(([row, values, answer]) => `${row}\t${values}\t${shortened(answer)}\n`);
  fs.writeFileSync(beside("recorded.tsv"), lines.join(""));
}
