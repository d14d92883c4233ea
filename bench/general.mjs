// The time and the peak memory of each program, beside its hand-written twin: `node bench/general.mjs [FOLDER]`.
// The folder, by default this one, has the programs in `general/` and their sizes in `workloads.json`.
import fs from "node:fs";
import path from "node:path";
import { compare, compareMemory, node, sfc, withScratchFolder } from "./timing.mjs";

const folder = process.argv[2] ?? import.meta.dirname;
const { general } = JSON.parse(fs.readFileSync(path.join(folder, "workloads.json"), "utf8"));

withScratchFolder((write) => {
  for (const [name, { large }] of Object.entries(general)) {
    const stem = path.join(folder, "general", name);
    const built = write(`${name}.mjs`, sfc("build", `${stem}.sf`));
    const [ours, twin] = [built, `${stem}.mjs`].map((script) => [node, script, `${large.n}`]);
    compare(name, ours, twin, { runs: 3, sameOutput: true });
    compareMemory("", ours, twin);
  }
});
