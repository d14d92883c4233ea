// `sfc build`.
import type * as ESBuild from "esbuild";
import { compileModule } from "../../loader/modules.js";
import { filesAmong, readInput } from "../input.js";
import { reportAll } from "../report.js";
import { print } from "../streams.js";
import { Job } from "./job.js";
import { type BuildOptions, refuseToOverwrite, targetsOf } from "./targets.js";

async function printIr(names: readonly string[]): Promise<void> {
  for (const file of filesAmong(names)) {
    const { ir = "", diagnostics } = await compileModule(file, readInput(file), {
      entry: true,
      printIr: true,
      sourceMap: false,
    });
    if (!reportAll(diagnostics)) process.exitCode = 1;
    print(ir);
  }
}

export async function build(names: readonly string[], options: BuildOptions): Promise<void> {
  if (options.printIr) return printIr(names);
  const esbuild = require("esbuild") as typeof ESBuild;
  const targets = targetsOf(names, options);
  const sources = targets.map(({ source }) => source);
  for (const { output } of targets) if (output) refuseToOverwrite(output, sources);
  for (const target of targets) {
    const job = new Job(target, targets, options);
    const context = await esbuild.context(job.configuration());
    if (options.watch) await context.watch();
    else {
      // What went wrong has been reported by then.
      await context.rebuild().catch(() => undefined);
      await context.dispose();
      // Not sooner: a reader that has gone ends the process, and esbuild complains if that happens during a build.
      if (job.printed !== undefined) print(job.printed);
    }
  }
}
