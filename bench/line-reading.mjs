// Reads a large file by line, in Sidef and with Node's `readline`.
import fs from "node:fs";
import { compare, compareMemory, node, sfc } from "./timing.mjs";

const MEGABYTES = 1024;

const IN_SIDEF = `var (count, length) = (0, 0)
  File(ARGV[0]).open_r.each {|line| ++count; length += line.len }
  say "#{count} #{length}"`;

const WITH_READLINE = `import fs from "node:fs";
  import readline from "node:readline";
  let [count, length] = [0, 0];
  readline.createInterface({ input: fs.createReadStream(process.argv[2]) })
    .on("line", (line) => { count++; length += line.length; })
    .on("close", () => console.log(count, length));`;

export function measureLineReading({ write, runs = 1 }) {
  const line = (i) => `${i} ${i % 50 ? "plain" : "naïve"} ${"word ".repeat(i % 20)}\n`;
  const block = Buffer.from(Array.from({ length: 20_000 }, (_, i) => line(i)).join(""));
  const data = write("data.txt", "");
  for (let size = 0; size < MEGABYTES * 2 ** 20; size += block.length) fs.appendFileSync(data, block);
  const ours = [node, write("lines.mjs", sfc("build", write("lines.sf", IN_SIDEF))), data];
  const theirs = [node, write("readline.mjs", WITH_READLINE), data];
  compare("reading by line", ours, theirs, { runs, sameOutput: true });
  compareMemory("", ours, theirs);
}
