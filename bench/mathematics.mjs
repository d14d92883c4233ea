// How many times as fast as PARI/GP we are. It needs `gp`.
import { WORKLOADS } from "./mathematics-workloads.mjs";
import { compare, node, sfc, sfcPath, summarize } from "./timing.mjs";

const GP = ["gp", "-q", "-f", "--default", "nbthreads=1", "-s", "1000000000"];

export function measureMathematics({ write, selected, runs = 3, run }) {
  const ratios = selected(Object.keys(WORKLOADS)).map((name) => {
    const [sidef, gp] = WORKLOADS[name];
    const source = write(`${name}.sf`, sidef);
    const ours = run ? [sfcPath, "run", source] : [write(`${name}.mjs`, sfc("build", source))];
    return compare(name, [...GP, write(`${name}.gp`, `${gp}\nquit`)], [node, ...ours], { runs, sameOutput: true });
  });
  summarize("speed, against PARI/GP", ratios, Math.min);
}
