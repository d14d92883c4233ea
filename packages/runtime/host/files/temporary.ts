// Temporary files and folders: private to the user, and created only under a name that nothing has.
import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { hashOf } from "../../values/hash.js";
import { toStr } from "../../values/text.js";
import { nodeModule, requireProcess } from "../node.js";
import { status } from "../status.js";
import { FileHandle } from "../streams/handle.js";
import { RAW } from "../streams/layers.js";
import { raw, rootedName } from "../system/raw-names.js";
import { openWithFlags } from "./opening.js";
import { joinNames, onDisk, Path } from "./path.js";
import { createUnique } from "./unique.js";

function createTemporary<T>(
  pairs: readonly Value[],
  cleans: boolean,
  create: (name: string) => T,
): [name: string, created: T] {
  const options = hashOf(pairs.map((item, i) => (i % 2 === 0 ? toStr(item).toLowerCase() : item)));
  const template = toStr(options.get("template") ?? "XXXXXXXXXX");
  if (!template.endsWith("XXXX")) fail(`the template \`${template}\` must end with at least four X's`);
  const inShared = !options.has("template") || truthy(options.get("tmpdir"));
  const folder = toStr(options.get("dir") ?? (inShared ? nodeModule("os").tmpdir() : ""));
  const made =
    onDisk(() => createUnique(folder ? joinNames(folder, template) : template, toStr(options.get("suffix")), create)) ??
    fail(`cannot create a temporary file in ${folder || "the working folder"}: ${toStr(status.error)}`);
  if (truthy(options.get("cleanup") ?? options.get("unlink") ?? cleans)) removeAtExit(rootedName(made[0]));
  return made;
}

let doomed: [name: string, owner: number][] | undefined;

/** A forked child leaves alone what its parent made. */
function removeAtExit(name: string): void {
  const process = requireProcess();
  if (!doomed)
    process.on("exit", () => {
      for (const [name, owner] of doomed ?? [])
        if (owner === process.pid) onDisk((fs) => fs.rmSync(raw(name), { recursive: true, force: true }));
    });
  (doomed ??= []).push([name, process.pid]);
}

/**
 * A raw handle on a new temporary file. The options are `template`, whose final X's are replaced, `dir`, `suffix`, and
 * `unlink` to delete it at exit.
 * @method File mktemp make_temp make_tmp
 * @static
 */
export function temporaryFile(...options: Value[]): FileHandle {
  const { O_RDWR, O_CREAT, O_EXCL } = nodeModule("fs").constants;
  const [name, stream] = createTemporary(options, false, (unique) =>
    openWithFlags(unique, O_RDWR | O_CREAT | O_EXCL, 0o600, RAW),
  );
  return new FileHandle(stream, new Path(name));
}

/**
 * A new temporary folder, removed at exit unless the option `cleanup` is false. It takes `template` and `dir` too.
 * @method Dir mktemp make_temp make_tmp
 * @static
 */
export function temporaryFolder(...options: Value[]): Path {
  return new Path(createTemporary(options, true, (unique) => nodeModule("fs").mkdirSync(raw(unique), 0o700))[0], true);
}
