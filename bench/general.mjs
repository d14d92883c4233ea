// Times each program in general/ beside its hand-written twin: `node bench/general.mjs [NAME...]`.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { compare, sfc, withScratchFolder } from "./timing.mjs";

const SIZES = { sorting: 1_000_000, table: 200, graph: 300, shapes: 200_000, strings: 1000 };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SIZES);

withScratchFolder((scratch) => {
  for (const name of names) {
    const [source, twin] = ["sf", "mjs"].map((extension) =>
      fileURLToPath(new URL(`general/${name}.${extension}`, import.meta.url)),
    );
    const built = path.join(scratch, `${name}.mjs`);
    fs.writeFileSync(built, sfc("build", source));
    compare(name, [built, `${SIZES[name]}`], [twin, `${SIZES[name]}`], { runs: 3, sameOutput: true });
  }
});
