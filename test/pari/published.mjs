// Has PARI/GP compute each published count that is within its reach, and records the answers. It takes twenty minutes.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { PUBLISHED, REACH } from "./compare.mjs";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const entryPoints = [beside("../../packages/runtime/math/counting/published.ts")];
const [{ text }] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
const tables = await import(`data:text/javascript,${encodeURIComponent(text)}`);

const wantsAll = new Map();
PUBLISHED.forEach((name, i) => tables[name]().forEach(([x]) => x < REACH && wantsAll.set(Number(x), i > 0)));
const commands = [...wantsAll].map(([x, isWanted]) => `print(concat(${x}, counts(${x}, ${Number(isWanted)})))`);
const output = execFileSync("gp", ["-q", "-f", "-s", "1000000000"], {
  input: `${fs.readFileSync(beside("counts.gp"))}\n${commands.join("\n")}\n`,
  stdio: ["pipe", "pipe", "inherit"],
});
fs.writeFileSync(beside("published.tsv"), `${output}`.replace(/[[\]]/g, "").replaceAll(", ", "\t"));
