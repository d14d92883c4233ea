// `sfc types`: writes the declarations that let TypeScript check imports of Sidef files.
import { declarationFileOf, declarationFiles } from "../loader/declaration-files.js";
import { compileModule } from "../loader/modules.js";
import { SIDEF_FILE } from "../loader/files.js";
import { writeWhole } from "./build/targets.js";
import { filesAmong, readInput } from "./input.js";
import { report, reportAll, UsageError } from "./report.js";

/** Tells whether it succeeded. */
async function declare(file: string): Promise<boolean> {
  if (!SIDEF_FILE.test(file))
    throw new UsageError(`cannot write declarations for ${file}, which is no .sf or .sm file`);
  const module = await compileModule(file, readInput(file), {
    declaration: true,
    sourceMap: false,
  });
  if (!reportAll(module.diagnostics) || module.declarations === undefined) return false;
  for (const [target, text] of declarationFiles(module, declarationFileOf(file))) writeWhole(target, text);
  return true;
}

/** Does every file, whatever is wrong with the ones before it. */
export async function writeTypes(names: readonly string[]): Promise<void> {
  const files = filesAmong(names);
  if (files.length === 0) throw new UsageError(`there is no .sf or .sm file in ${names.join(", ")}`);
  for (const file of files) {
    try {
      if (!(await declare(file))) process.exitCode = 1;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      report(error);
      process.exitCode = 1;
    }
  }
}
