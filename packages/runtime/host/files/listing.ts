// Reading the entries of a folder.
import { DirHandleType } from "../../model/built-in-types.js";
import { untilBreak } from "../../model/jumps.js";
import type { Type } from "../../model/type.js";
import { type Block, type Iterator, SidefObject, type Value } from "../../model/value.js";
import { collect, walkIterator } from "../../values/iteration.js";
import type { Ref } from "../../values/ref.js";
import { deliver } from "../streams/handle.js";
import { entryNames, raw, rootedName } from "../system/raw-names.js";
import { changeFolder } from "./folders.js";
import { joinNames, onDisk, Path, statsOf } from "./path.js";

export class DirHandle extends SidefObject {
  position = 0;
  /** It stays right when the working folder changes. */
  readonly absolute: string;

  constructor(
    readonly folder: Path,
    /** `undefined` once it is closed. */
    public names: readonly string[] | undefined,
  ) {
    super();
    this.absolute = rootedName(folder.name);
  }

  get type(): Type {
    return DirHandleType;
  }

  dump(): string {
    return `DirHandle(${this.folder.dump()})`;
  }

  nextName(): string | undefined {
    return this.names && this.position < this.names.length ? this.names[this.position++] : undefined;
  }

  override iterate(): Iterator {
    return () => this.nextName();
  }
}

function namesIn(folder: string): string[] | undefined {
  return onDisk(() => [".", "..", ...entryNames(folder).sort()]);
}

/**
 * A handle on its entries, or `nil`. Given references, it stores the handle and any error, and gives a Bool.
 * @method Dir open open_r
 * @method File opendir
 * @functional
 */
export function openFolder(name: string, target?: Ref, reason?: Ref): Value {
  const handle = new DirHandle(new Path(name, true), namesIn(name));
  return deliver(handle.names && handle, handle, target, reason);
}

/**
 * Opens a folder, and stores the handle in `target`: a reference, or a variable declared in the call.
 * @method Sys opendir
 * @static
 */
export function openFolderInto(target: Ref | undefined, name: string): Value {
  return openFolder(name, target);
}

/**
 * A handle on the entries of the named folder, or `nil`.
 * @method DirHandle new call
 * @static
 */
export function newDirHandle(name: string): Value {
  return openFolder(name);
}

/**
 * The Dir that was opened.
 * @method DirHandle dir parent
 */
export function openedFolder(handle: DirHandle): Path {
  return handle.folder;
}

/**
 * The next File or Dir, or `nil`. It passes over `.`, `..` and symbolic links.
 * @method DirHandle read
 */
export function nextEntry(handle: DirHandle): Path | undefined {
  for (let name; (name = handle.nextName()) !== undefined;) {
    const stats =
      name === "." || name === ".." ? undefined : onDisk((fs) => fs.lstatSync(raw(`${handle.absolute}/${name}`)));
    if (stats && !stats.isSymbolicLink()) return new Path(joinNames(handle.folder.name, name), stats.isDirectory());
  }
  return undefined;
}

/**
 * Everything that `read` gives, from the start.
 * @method DirHandle entries
 */
export function allEntries(handle: DirHandle): Path[] {
  rewindFolder(handle);
  return collect(() => nextEntry(handle)) as Path[];
}

/**
 * The plain files among the entries.
 * @method DirHandle files
 */
export function filesIn(handle: DirHandle): Path[] {
  return allEntries(handle).filter(({ name }) => statsOf(name)?.isFile());
}

/**
 * The folders among the entries.
 * @method DirHandle dirs
 */
export function foldersIn(handle: DirHandle): Path[] {
  return allEntries(handle).filter(({ isDir }) => isDir);
}

/**
 * Runs the block on each remaining name, `.` and `..` included, and gives the handle.
 * @method DirHandle each
 */
export function eachName(handle: DirHandle, block: Block): DirHandle {
  untilBreak(() => walkIterator(handle.iterate(), (name) => void block(name)));
  return handle;
}

/**
 * A block that gives the next name on each call, and then `nil`.
 * @method DirHandle iter
 */
export function nameIterator(handle: DirHandle): Block {
  return handle.iterate();
}

/**
 * The position among the names.
 * @method DirHandle tell
 */
export function folderPosition(handle: DirHandle): number {
  return handle.position;
}

/**
 * Moves to a position that `tell` gave.
 * @method DirHandle seek
 */
export function seekFolder(handle: DirHandle, position: number): boolean {
  handle.position = Math.min(Math.max(0, position), handle.names?.length ?? 0);
  return handle.names !== undefined;
}

/**
 * Goes back to the start, and sees any changes to the folder.
 * @method DirHandle rewind
 */
export function rewindFolder(handle: DirHandle): boolean {
  handle.names &&= namesIn(handle.absolute) ?? [];
  return seekFolder(handle, 0);
}

/**
 * Closes the handle.
 * @method DirHandle close
 */
export function closeFolder(handle: DirHandle): boolean {
  const wasOpen = handle.names !== undefined;
  handle.names = undefined;
  return wasOpen;
}

/**
 * Makes the folder the working one.
 * @method DirHandle chdir
 */
export function enterFolder(handle: DirHandle): boolean {
  return handle.names !== undefined && changeFolder(handle.absolute);
}
