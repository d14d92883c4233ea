// Creating, moving and deleting files, and changing their attributes. False leaves the reason in `$!`.
import { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { toIndex } from "../../values/coercions.js";
import { Ref, toRef } from "../../values/ref.js";
import { toStr } from "../../values/text.js";
import { writeFully } from "../descriptors.js";
import { nodeModule } from "../node.js";
import { succeeds, systemError } from "../status.js";
import { keepOpen, renameOpen } from "../streams/open-files.js";
import { raw } from "../system/raw-names.js";
import { readChunks } from "./contents.js";
import { baseName } from "./names.js";
import { DEFAULT_PERMISSIONS, openFile } from "./opening.js";
import { doneOnDisk, type FileSystem, joinNames, statsOf } from "./path.js";
import { replaceFile } from "./replacing.js";

function permissionsOf(mode: Value): number {
  return typeof mode === "string" ? parseInt(mode.replace(/^0o/, ""), 8) : toIndex(mode);
}

function destinationOf(name: string, target: string): string {
  return statsOf(target)?.isDirectory() ? joinNames(target, baseName(name)) : target;
}

function unlink(name: string): void {
  keepOpen(name);
  nodeModule("fs").unlinkSync(raw(name));
}

function deleteAll(names: readonly string[]): number {
  return names.filter((name) => doneOnDisk(() => unlink(name))).length;
}

function copyContents(fs: FileSystem, name: string, destination: string): void {
  const source = fs.statSync(raw(name), { bigint: true });
  const existing = fs.statSync(raw(destination), { bigint: true, throwIfNoEntry: false });
  if (source.ino === existing?.ino && source.dev === existing.dev) throw systemError("EINVAL");
  if (source.isDirectory()) throw systemError("EISDIR");
  if (existing) fs.accessSync(raw(destination), fs.constants.W_OK);
  const fill = (descriptor: number): void => {
    if (!existing && source.isFile()) fs.fchmodSync(descriptor, Number(source.mode) & 0o777);
    for (const chunk of readChunks(name, Math.min(Math.max(Number(source.size) + 1, 1 << 12), 1 << 20)))
      writeFully(descriptor, chunk);
  };
  replaceFile(destination, fill, source.isFile() ? 0o600 : DEFAULT_PERMISSIONS);
}

/** Only a plain file can be moved by copying. The original goes last, once the copy is whole. */
function moveAcrossDevices(fs: FileSystem, name: string, destination: string): void {
  const source = fs.statSync(raw(name));
  if (!source.isFile()) throw systemError("EXDEV");
  copyContents(fs, name, destination);
  if (fs.statSync(raw(destination)).isFile())
    // As with `mv`, a file system that cannot keep these does not undo the move.
    succeeds(() => {
      fs.chmodSync(raw(destination), source.mode & 0o777);
      fs.utimesSync(raw(destination), source.atime, source.mtime);
    });
  unlink(name);
}

/**
 * Creates it, with `permissions` if given, or sets its times to the present. Given references, it is `open_a`.
 * @method File touch create make mkfile
 * @functional
 */
export function touch(name: string, permissions?: Value, reason?: Value): Value {
  if (permissions instanceof Ref)
    return openFile(name, ">>", permissions, reason === undefined ? undefined : toRef(reason));
  return doneOnDisk((fs) => {
    if (fs.existsSync(raw(name))) fs.utimesSync(raw(name), new Date(), new Date());
    else fs.closeSync(fs.openSync(raw(name), "a", permissionsOf(permissions ?? DEFAULT_PERMISSIONS)));
  });
}

/**
 * Copies it to a new name, or into a folder. If that fails, a file that had the name stays whole.
 * @method File copy cp
 * @functional
 */
export function copyFile(name: string, target: string): boolean {
  const destination = destinationOf(name, target);
  return doneOnDisk((fs) => copyContents(fs, name, destination));
}

/**
 * Moves it to a new name, or into a folder, on any file system.
 * @method File move mv
 * @functional
 */
export function moveFile(name: string, target: string): boolean {
  const destination = destinationOf(name, target);
  return doneOnDisk((fs) => {
    try {
      renameOpen(name, destination);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
      moveAcrossDevices(fs, name, destination);
    }
  });
}

/**
 * Gives it a new name on the same file system.
 * @method File rename
 * @functional
 */
export function renameFile(name: string, target: string): boolean {
  return doneOnDisk(() => renameOpen(name, target));
}

/**
 * Makes `target` another name for it.
 * @method File link
 * @functional
 */
export function hardLink(name: string, target: string): boolean {
  return doneOnDisk((fs) => fs.linkSync(raw(name), raw(target)));
}

/**
 * Makes `target` a symbolic link to it.
 * @method File symlink
 * @functional
 */
export function symbolicLink(name: string, target: string): boolean {
  return doneOnDisk((fs) => fs.symlinkSync(raw(name), raw(target)));
}

/**
 * Deletes it. On the type itself, deletes the named files and gives their number.
 * @method File delete remove
 */
export function deleteFile(file: Value, ...names: string[]): number | boolean {
  return file instanceof Type ? deleteAll(names) : deleteAll([toStr(file)]) === 1;
}

/**
 * Deletes the named files, or with no names this one, and gives the number deleted.
 * @method File unlink
 */
export function unlinkFiles(file: Value, ...names: string[]): number {
  return deleteAll(names.length > 0 || file instanceof Type ? names : [toStr(file)]);
}

/**
 * Sets its permissions, from a Number or from octal digits.
 * @method File chmod
 * @functional
 */
export function changeMode(name: string, permissions: Value): boolean {
  return doneOnDisk((fs) => fs.chmodSync(raw(name), permissionsOf(permissions)));
}

/**
 * Sets its owner and group by number; -1 leaves one as it is.
 * @method File chown
 * @functional
 */
export function changeOwner(name: string, user: number, group: number): boolean {
  return doneOnDisk((fs) => fs.chownSync(raw(name), user, group));
}

/**
 * Sets its access and modification times, in seconds since 1970; by default to the present.
 * @method File utime
 * @functional
 */
export function changeTimes(name: string, accessed?: number, modified?: number): boolean {
  const dateOf = (seconds?: number): Date => (seconds === undefined ? new Date() : new Date(seconds * 1000));
  return doneOnDisk((fs) => fs.utimesSync(raw(name), dateOf(accessed), dateOf(modified)));
}

/**
 * Cuts or extends it to `size` bytes.
 * @method File truncate
 * @functional
 */
export function truncateFile(name: string, size: number = 0): boolean {
  return size >= 0 && doneOnDisk((fs) => fs.truncateSync(raw(name), size));
}
