// Runs one group of benchmarks: `npm run bench -- GROUP`. `docs/performance.md` explains the figures.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { Argument, program } from "commander";
import { count } from "./arguments.mjs";
import { measureGrowth } from "./growth.mjs";
import { measureLineReading } from "./line-reading.mjs";
import { measureMathematics } from "./mathematics.mjs";
import { measureNumeric } from "./numeric.mjs";
import { measureSpelling } from "./spelling.mjs";
import { measureStartup } from "./startup.mjs";
import { node, withScratchFolder } from "./timing.mjs";
import { measureTwins } from "./twins.mjs";

/** For a benchmark that needs a process of their own. */
function script(...args) {
  return () => execFileSync(node, args, { cwd: path.join(import.meta.dirname, ".."), stdio: "inherit" });
}

const GROUPS = {
  general: (settings) => measureTwins("general", settings),
  decimals: (settings) => measureTwins("decimals", settings),
  spelling: measureSpelling,
  growth: measureGrowth,
  numeric: measureNumeric,
  mathematics: measureMathematics,
  startup: measureStartup,
  "line-reading": measureLineReading,
  editor: script("bench/editor.mjs"),
  crossing: script("--import", "sidef-js/register", "bench/crossing.mjs"),
};

program
  .name("npm run bench --")
  .addArgument(new Argument("[group]").choices(Object.keys(GROUPS)).default("general"))
  .option("--only <regex>", "the benchmarks whose names match", "")
  .option("--runs <count>", "how often each is run", count)
  .option("--memory", "compare peak memory too, in general and decimals")
  .option("--run", "time `sfc run` in place of a built program, in mathematics")
  .option("--sidef <command>", "runs the reference, for numeric and startup")
  .parse();

const { only, runs, run, memory, sidef } = program.opts();

function selected(names) {
  const chosen = names.filter((name) => new RegExp(only).test(name));
  if (chosen.length === 0) throw new Error(`no benchmark matches; there are ${names.join(", ")}`);
  return chosen;
}

try {
  const measure = GROUPS[program.processedArgs[0]];
  withScratchFolder((write) => measure({ write, selected, runs, run, memory, reference: sidef?.split(" ") }));
} catch (error) {
  program.error(`error: ${error.message}`);
}
