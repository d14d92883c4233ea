// How many times as fast as the reference the programs in `numeric/` are: `node bench/numeric.mjs SIDEF`.
import fs from "node:fs";
import path from "node:path";
import { compare, node, sfc, withScratchFolder } from "./timing.mjs";

const reference = process.argv.slice(2);
if (reference.length === 0) {
  console.error("Give the command that runs the reference: node bench/numeric.mjs SIDEF");
  process.exit(2);
}
const folder = path.join(import.meta.dirname, "numeric");

withScratchFolder((write) => {
  for (const file of fs.readdirSync(folder)) {
    const [name, source] = [path.parse(file).name, path.join(folder, file)];
    const built = write(`${name}.mjs`, sfc("build", source));
    compare(name, [...reference, source], [node, built], { runs: 3, sameOutput: true });
  }
});
