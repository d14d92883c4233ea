// Compares the output of Sidef programs with that of Sidef 26.08: `npm run conformance -- SUITE`.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Argument, program } from "commander";
import { count } from "../bench/arguments.mjs";
import { loadCases, SUITES } from "./cases.mjs";
import { requireSandbox, runCase } from "./sandbox.mjs";
import { faultOf } from "./verdict.mjs";

const SFC = [process.execPath, path.join(import.meta.dirname, "../packages/cli/bin/sfc.js"), "run"];

program
  .name("npm run conformance --")
  .addArgument(new Argument("<suite>").choices(SUITES))
  .option("--sources <clone>", "the repository that holds the suite's programs")
  .option("--only <regex>", "the cases whose names match", "")
  .option("--every <count>", "one case in so many", count, 1)
  .option("--jobs <count>", "cases at a time", count, os.availableParallelism())
  .option("--seconds <count>", "the time that a case may take", count, 30)
  .option("--allow <count>", "how many cases may differ, for exit status 0", count)
  .option("--command <command>", "runs a case in place of `sfc run`; `sidef` checks the digests themselves")
  .parse();

async function runSuite(suite, { sources, only, every, jobs, seconds, allow = 0, command }, scratch) {
  requireSandbox();
  const cases = loadCases(suite, sources, scratch)
    .filter(({ name }) => new RegExp(only).test(name))
    .filter((_, index) => index % every === 0);
  if (cases.length === 0) throw new Error("no case matches");
  const waiting = cases.values();
  let differing = 0;
  async function work() {
    for (const testCase of waiting) {
      const fault = faultOf(
        testCase,
        await runCase(testCase, { command: command?.split(" ") ?? SFC, seconds, scratch }),
      );
      if (fault === undefined) continue;
      differing++;
      console.log(`${testCase.name}: ${fault}`);
    }
  }
  await Promise.all(Array.from({ length: jobs }, work));
  console.log(`${suite}: ${cases.length - differing} of ${cases.length} match`);
  return differing <= allow;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sidef-conformance-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
try {
  process.exitCode = (await runSuite(program.processedArgs[0], program.opts(), scratch)) ? 0 : 1;
} catch (error) {
  program.error(`error: ${error.message}`, { exitCode: 2 });
}
