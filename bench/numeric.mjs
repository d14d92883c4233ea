// How many times as fast as the reference the programs in `numeric/` are.
import path from "node:path";
import { compare, namesIn, node, sfc, summarize } from "./timing.mjs";

const folder = path.join(import.meta.dirname, "numeric");

export function measureNumeric({ write, selected, runs = 3, reference }) {
  if (!reference) throw new Error("give the command that runs the reference with --sidef");
  const ratios = selected(namesIn(folder)).map((name) => {
    const source = path.join(folder, `${name}.sf`);
    const built = write(`${name}.mjs`, sfc("build", source));
    return compare(name, [...reference, source], [node, built], { runs, sameOutput: true });
  });
  summarize("speed, against the reference", ratios, Math.min);
}
