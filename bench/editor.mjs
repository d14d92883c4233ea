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
const times = { "large.sf": [], "small.sf": [] };
for (let length = 0; length <= TYPED.length; length++)
  for (const [file, text] of Object.entries(files)) {
    const start = performance.now();
    await server.show(file, text + TYPED.slice(0, length));
    if (length > 0) times[file].push(performance.now() - start);
  }
await server.stop();
fs.rmSync(folder, { recursive: true });

const [large, small] = Object.values(times);
const ratio = median(large.map((time, i) => time / small[i]));
console.log(`${median(large).toFixed(0)} ms against ${median(small).toFixed(0)} ms: ${ratio.toFixed(1)}×`);
console.log(`the slowest of ${large.length} keystrokes: ${Math.max(...large).toFixed(0)} ms`);
