// The time and the peak memory of each program of a folder, against its twin in hand-written JavaScript.
import fs from "node:fs";
import path from "node:path";
import { compare, compareMemory, node, sfc, summarize } from "./timing.mjs";

export function measureTwins(group, { write, selected, runs = 3, memory }) {
  const sizes = JSON.parse(fs.readFileSync(path.join(import.meta.dirname, "sizes.json"), "utf8"))[group];
  const [times, peaks] = [[], []];
  for (const name of selected(Object.keys(sizes))) {
    const stem = path.join(import.meta.dirname, group, name);
    const built = write(`${name}.mjs`, sfc("build", `${stem}.sf`));
    const [ours, twin] = [built, `${stem}.mjs`].map((script) => [node, script, `${sizes[name]}`]);
    times.push(compare(name, ours, twin, { runs, sameOutput: true }));
    if (memory) peaks.push(compareMemory("", ours, twin));
  }
  summarize("time, against JavaScript", times);
  if (memory) summarize("memory, against JavaScript", peaks);
}
