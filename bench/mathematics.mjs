// How many times as fast as PARI/GP we are: `node bench/mathematics.mjs [--run] [PATTERN]`. It needs `gp`.
import { parseArgs } from "node:util";
import { WORKLOADS } from "./mathematics-workloads.mjs";
import { compare, node, sfc, sfcPath, withScratchFolder } from "./timing.mjs";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { run: { type: "boolean" } } });
const GP = ["gp", "-q", "-f", "--default", "nbthreads=1", "-s", "1000000000"];

const ratios = withScratchFolder((write) =>
  Object.entries(WORKLOADS)
    .filter(([name]) => new RegExp(positionals[0]).test(name))
    .map(([name, [sidef, gp]]) => {
      const source = write(`${name}.sf`, sidef);
      const ours = values.run ? [sfcPath, "run", source] : [write(`${name}.mjs`, sfc("build", source))];
      return compare(name, [...GP, write(`${name}.gp`, `${gp}\nquit`)], [node, ...ours], { runs: 3, sameOutput: true });
    }),
);
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`geometric mean: ${mean.toFixed(2)}×`);
