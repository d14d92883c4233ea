// `sfc build`.
import type * as ESBuild from "esbuild";
import { print } from "../streams.js";
import { Job } from "./job.js";
import { type BuildOptions, refuseToOverwrite, targetsOf } from "./targets.js";

export async function build(names: readonly string[], options: BuildOptions): Promise<void> {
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
