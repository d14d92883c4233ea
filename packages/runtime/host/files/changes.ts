// Creating, moving and deleting files, and changing their attributes. False leaves the reason in `$!`.
import { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { toIndex } from "../../values/coercions.js";
import { Ref, toRef } from "../../values/ref.js";
import { toStr } from "../../values/text.js";
import { systemError } from "../status.js";
import { baseName } from "./names.js";
import { DEFAULT_PERMISSIONS, openFile } from "./opening.js";
import { doneOnDisk, type FileSystem, joinNames, statsOf } from "./path.js";

function permissionsOf(mode: Value): number {
  return typeof mode === "string" ? parseInt(mode.replace(/^0o/, ""), 8) : toIndex(mode);
}

function destinationOf(name: string, target: string): string {
  return statsOf(target)?.isDirectory() ? joinNames(target, baseName(name)) : target;
}

function deleteAll(names: readonly string[]): number {
  return names.filter((name) => doneOnDisk((fs) => fs.unlinkSync(name))).length;
}

function moveAcrossDevices(fs: FileSystem, name: string, destination: string): void {
  const { atime, mtime } = fs.statSync(name);
  fs.copyFileSync(name, destination);
  fs.utimesSync(destination, atime, mtime);
  fs.unlinkSync(name);
}

/**
 * Creates it, with `permissions` if given, or sets its times to the present. Given references, it is `open_a`.
 * @method File touch create make mkfile
 * @functional
 */
export function touch(name: string, permissions: Value, reason: Value): Value {
  if (permissions instanceof Ref)
    return openFile(name, ">>", permissions, reason === undefined ? undefined : toRef(reason));
  return doneOnDisk((fs) => {
    if (fs.existsSync(name)) fs.utimesSync(name, new Date(), new Date());
    else fs.closeSync(fs.openSync(name, "a", permissionsOf(permissions ?? DEFAULT_PERMISSIONS)));
  });
}

/**
 * Copies it to a new name, or into a folder.
 * @method File copy cp
 * @functional
 */
export function copyFile(name: string, target: string): boolean {
  const destination = destinationOf(name, target);
  const [source, existing] = [statsOf(name), statsOf(destination)];
  return doneOnDisk((fs) => {
    if (source && source.ino === existing?.ino && source.dev === existing.dev) throw systemError("EINVAL");
    fs.copyFileSync(name, destination);
    if (existing) fs.chmodSync(destination, existing.mode);
  });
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
      fs.renameSync(name, destination);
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
  return doneOnDisk((fs) => fs.renameSync(name, target));
}

/**
 * Makes `target` another name for it.
 * @method File link
 * @functional
 */
export function hardLink(name: string, target: string): boolean {
  return doneOnDisk((fs) => fs.linkSync(name, target));
}

/**
 * Makes `target` a symbolic link to it.
 * @method File symlink
 * @functional
 */
export function symbolicLink(name: string, target: string): boolean {
  return doneOnDisk((fs) => fs.symlinkSync(name, target));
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
  return doneOnDisk((fs) => fs.chmodSync(name, permissionsOf(permissions)));
}

/**
 * Sets its owner and group by number; -1 leaves one as it is.
 * @method File chown
 * @functional
 */
export function changeOwner(name: string, user: number, group: number): boolean {
  return doneOnDisk((fs) => fs.chownSync(name, user, group));
}

/**
 * Sets its access and modification times, in seconds since 1970; by default to the present.
 * @method File utime
 * @functional
 */
export function changeTimes(name: string, accessed?: number, modified?: number): boolean {
  const dateOf = (seconds?: number): Date => (seconds === undefined ? new Date() : new Date(seconds * 1000));
  return doneOnDisk((fs) => fs.utimesSync(name, dateOf(accessed), dateOf(modified)));
}

/**
 * Cuts or extends it to `size` bytes.
 * @method File truncate
 * @functional
 */
export function truncateFile(name: string, size: number = 0): boolean {
  return size >= 0 && doneOnDisk((fs) => fs.truncateSync(name, size));
}
