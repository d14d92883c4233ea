import { type Block, type Value } from "../../model/value.js";
import { toBlock, truthy } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { Hash } from "../../values/hash.js";
import { toStr } from "../../values/text.js";
import { changeFolder, workingFolder } from "../../host/files/folders.js";
import { Path } from "../../host/files/path.js";
import { PerlObject } from "./module.js";

interface Search {
  readonly wanted: Block;
  /** Whether a folder is reported after its contents. */
  readonly byDepth: boolean;
  /** Whether `wanted` gets the whole path. Otherwise it runs in the file's folder, and gets the bare name. */
  readonly staysPut: boolean;
}

/** The names in a folder; none for a file, a link, or a folder that cannot be read. */
function namesIn(path: string): string[] {
  const folder = new Path(path, true);
  const handle = truthy(ask(folder, "is_dir")) && !truthy(ask(folder, "is_link")) ? ask(folder, "open") : undefined;
  const entries = handle ? ask(handle, "entries") : [];
  return (entries as Value[]).map((entry) => toStr(entry).replace(/^.*\//s, ""));
}

function visit(search: Search, path: string, folder: string, name: string): void {
  const report = (): void => {
    if (search.staysPut) return void search.wanted(path);
    const origin = workingFolder().name;
    changeFolder(folder);
    try {
      search.wanted(name);
    } finally {
      changeFolder(origin);
    }
  };
  if (!search.byDepth) report();
  for (const entry of namesIn(path)) visit(search, `${path.replace(/\/$/, "")}/${entry}`, path, entry);
  if (search.byDepth) report();
}

const finder =
  (byDepth: boolean): Block =>
  (how, ...roots) => {
    const option = (name: string): Value => (how instanceof Hash ? how.get(name) : undefined);
    const search = {
      wanted: toBlock(how instanceof Hash ? option("wanted") : how),
      byDepth: byDepth || truthy(option("bydepth")),
      staysPut: truthy(option("no_chdir")),
    };
    for (const root of roots.map(toStr)) visit(search, root, root, ".");
    return undefined;
  };

export function perlFileFind(): PerlObject {
  return new PerlObject("File::Find", { find: finder(false), finddepth: finder(true) });
}
