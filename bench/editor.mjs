// How soon diagnostics follow an edit to a file of 2,000 lines, against one of five: `node bench/editor.mjs`.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { startServer } from "../test/support/language-server.mjs";
import { median, smallFunctions } from "./timing.mjs";

const TYPED = "say f0(1, b: 2).abs + [1, 2].map { _ * 2 }.sum";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sidef-bench-"));
const server = await startServer(folder);
const files = { "large.sf": smallFunctions(400), "small.sf": smallFunctions(1) };
/** Linux tells how long the server's main thread has run, which other work on the machine hardly changes. */
const schedule = `/proc/${server.pid}/schedstat`;
const clocks = { elapsed: () => performance.now() };
if (fs.existsSync(schedule)) clocks.processor = () => parseInt(fs.readFileSync(schedule, "utf8")) / 1e6;
const readings = () => Object.values(clocks).map((read) => read());

const times = { "large.sf": [], "small.sf": [] };
for (let length = 0; length <= TYPED.length; length++)
  for (const [file, text] of Object.entries(files)) {
    const before = readings();
    await server.show(file, text + TYPED.slice(0, length));
    if (length > 0) times[file].push(readings().map((now, i) => now - before[i]));
  }
await server.stop();
fs.rmSync(folder, { recursive: true });

for (const [i, name] of Object.keys(clocks).entries()) {
  const [large, small] = Object.values(times).map((keystrokes) => keystrokes.map((spent) => spent[i]));
  const [a, b, slowest] = [median(large), median(small), Math.max(...large)];
  console.log(
    `${name} time: ${a.toFixed(0)} ms against ${b.toFixed(1)} ms: ${(a / b).toFixed(0)}×; at most ${slowest.toFixed(0)} ms`,
  );
}
