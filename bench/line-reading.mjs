// Reads a large file by line, in Sidef and with Node's `readline`, and reports the time and the peak memory of each.
// Usage: node bench/line-reading.mjs [MEGABYTES]
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const megabytes = Number(process.argv[2] ?? 1024);
const sfc = fileURLToPath(new URL("../packages/cli/bin/sfc.js", import.meta.url));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sidef-js-bench-"));

const FILES = {
  "lines.sf": `var (count, length) = (0, 0)
    File("data.txt").open_r.each {|line| ++count; length += line.len }
    say "#{count} #{length}"`,
  "readline.mjs": `import fs from "node:fs";
    import readline from "node:readline";
    let [count, length] = [0, 0];
    readline.createInterface({ input: fs.createReadStream("data.txt") })
      .on("line", (line) => { count++; length += line.length; })
      .on("close", () => console.log(count, length));`,
  "peak.cjs": `process.on("exit", () => require("node:fs").writeFileSync("peak", String(process.resourceUsage().maxRSS)));`,
};

function node(...args) {
  return execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
}

function measure(script) {
  const start = performance.now();
  const output = node("--require", "./peak.cjs", script).trim();
  const seconds = (performance.now() - start) / 1000;
  const peak = Number(fs.readFileSync(path.join(folder, "peak"), "utf8")) / 1024;
  console.log(`${script.padEnd(14)} ${seconds.toFixed(2)} s  ${peak.toFixed(0)} MB`);
  return { output, seconds };
}

try {
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(folder, name), text);
  const lines = Array.from(
    { length: 20_000 },
    (_, i) => `${i} ${i % 50 ? "plain" : "naïve"} ${"word ".repeat(i % 20)}\n`,
  );
  const block = Buffer.from(lines.join(""));
  for (let size = 0; size < megabytes * 2 ** 20; size += block.length)
    fs.appendFileSync(path.join(folder, "data.txt"), block);
  node(sfc, "build", "lines.sf", "-o", "lines.mjs");
  const [ours, theirs] = ["lines.mjs", "readline.mjs"].map(measure);
  if (ours.output !== theirs.output) throw new Error(`the counts differ: ${ours.output} and ${theirs.output}`);
  console.log(`Sidef takes ${(ours.seconds / theirs.seconds).toFixed(2)} times as long`);
} finally {
  fs.rmSync(folder, { recursive: true });
}
