// How much speed depends on spelling: the slowest way to write a task, against the fastest.
//
// A file in `spelling/` prepares a task's data in its first paragraph. Each line of the second is one way to do the
// task. A way runs in a process of its own, so that the engine learns nothing from the others.
import fs from "node:fs";
import path from "node:path";
import { median, namesIn, sfc, summarize } from "./timing.mjs";

const folder = path.join(import.meta.dirname, "spelling");

/** The least of many short bursts leaves out the engine's warming up, and the turns of other processes. */
const programFor = (preparation, way) => `${preparation}
func way() { ${way} }
var (outcome, fastest, deadline) = (nil, Inf, Time.micro + 0.3)
while (Time.micro < deadline) {
    var began = Time.micro
    20.times { outcome = way() }
    fastest = min(fastest, (Time.micro - began) / 20)
}
say outcome
say (fastest * 1e6)
`;

export function measureSpelling({ write, selected, runs = 1 }) {
  const spreads = selected(namesIn(folder)).map((task) => {
    const [preparation, ways] = fs
      .readFileSync(path.join(folder, `${task}.sf`), "utf8")
      .trim()
      .split("\n\n");
    const results = ways.split("\n").map((way) => {
      const file = write("way.sf", programFor(preparation, way));
      const outputs = Array.from({ length: runs }, () => sfc("run", file).split("\n"));
      return { way, outcome: outputs[0][0], microseconds: median(outputs.map((lines) => Number(lines[1]))) };
    });
    const odd = results.find(({ outcome }) => outcome !== results[0].outcome);
    if (odd) throw new Error(`${task}: \`${odd.way}\` gives ${odd.outcome}, and the first way ${results[0].outcome}`);
    results.sort((a, b) => a.microseconds - b.microseconds);
    const fastest = results[0].microseconds;
    console.log(`${task}: at best ${fastest.toFixed(1)} µs`);
    for (const { way, microseconds } of results)
      console.log(`${(microseconds / fastest).toFixed(2).padStart(8)}×  ${way}`);
    return results.at(-1).microseconds / fastest;
  });
  summarize("slowest way, against the fastest", spreads);
}
