// The attributes of a file. Each is `nil` if the file could not be examined.
import { StatType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import { SidefObject, type Value } from "../../model/value.js";
import { toArray } from "../../values/coercions.js";
import { hashOf } from "../../values/hash.js";
import { dump, toStr } from "../../values/text.js";
import { normalize } from "../../math/integer.js";
import { FileHandle } from "../streams/handle.js";
import { raw } from "../system/raw-names.js";
import { DirHandle } from "./listing.js";
import { onDisk } from "./path.js";

export class Stat extends SidefObject {
  /** The fields are in the order of Perl's `stat`. */
  constructor(
    readonly fields: readonly Value[],
    readonly parent: Value,
  ) {
    super();
  }

  get type(): Type {
    return StatType;
  }

  dump(): string {
    return `Stat(${dump(this.parent)})`;
  }
}

function examine(subject: Value, call: "statSync" | "lstatSync", parent: Value): Stat {
  const stats = onDisk((fs) =>
    subject instanceof FileHandle
      ? fs.fstatSync(subject.stream.settled().descriptor(), { bigint: true })
      : fs[call](raw(subject instanceof DirHandle ? subject.absolute : toStr(subject)), { bigint: true }),
  );
  if (!stats) return new Stat([], parent);
  const { dev, ino, mode, nlink, uid, gid, rdev, size, blksize, blocks } = stats;
  const times = [stats.atimeMs, stats.mtimeMs, stats.ctimeMs].map((time) => time / 1000n);
  return new Stat([dev, ino, mode, nlink, uid, gid, rdev, size, ...times, blksize, blocks].map(normalize), parent);
}

/**
 * The attributes, following a symbolic link.
 * @method File stat
 * @method FileHandle stat
 * @method DirHandle stat
 * @functional
 */
export function statOf(subject: Value): Stat {
  return examine(subject, "statSync", subject);
}

/**
 * The attributes, of a symbolic link itself.
 * @method File lstat
 * @method FileHandle lstat
 * @method DirHandle lstat
 * @functional
 */
export function linkStatOf(subject: Value): Stat {
  return examine(subject, "lstatSync", subject);
}

/**
 * The attributes of a name or a handle, following a symbolic link.
 * @method Stat stat
 * @static
 */
export function statNamed(subject: Value, parent?: Value): Stat {
  return examine(subject, "statSync", parent);
}

/**
 * The attributes of a name or a handle, or of a symbolic link itself.
 * @method Stat lstat
 * @static
 */
export function linkStatNamed(subject: Value, parent?: Value): Stat {
  return examine(subject, "lstatSync", parent);
}

/**
 * A Stat from the keys `stat`, for the Array of its fields, and `obj`, for its parent.
 * @method Stat new
 * @static
 */
export function newStat(...pairs: Value[]): Stat {
  const settings = hashOf(pairs);
  return new Stat([...toArray(settings.get("stat") ?? [])], settings.get("obj"));
}

/**
 * All thirteen fields, from `dev` to `blocks`.
 * @method Stat all
 */
export function allFields(stat: Stat): Value[] {
  return [...stat.fields];
}

/**
 * What was examined.
 * @method Stat parent
 */
export function examined(stat: Stat): Value {
  return stat.parent;
}

/**
 * The number of the device that holds it.
 * @method Stat dev
 */
export function devField(stat: Stat): Value {
  return stat.fields[0];
}

/**
 * The number of its inode.
 * @method Stat ino
 */
export function inoField(stat: Stat): Value {
  return stat.fields[1];
}

/**
 * Its kind and its permission bits.
 * @method Stat mode
 */
export function modeField(stat: Stat): Value {
  return stat.fields[2];
}

/**
 * The number of names that it has.
 * @method Stat nlink
 */
export function nlinkField(stat: Stat): Value {
  return stat.fields[3];
}

/**
 * The number of its owner.
 * @method Stat uid
 */
export function uidField(stat: Stat): Value {
  return stat.fields[4];
}

/**
 * The number of its group.
 * @method Stat gid
 */
export function gidField(stat: Stat): Value {
  return stat.fields[5];
}

/**
 * For a device, its number.
 * @method Stat rdev
 */
export function rdevField(stat: Stat): Value {
  return stat.fields[6];
}

/**
 * Its size in bytes.
 * @method Stat size
 */
export function sizeField(stat: Stat): Value {
  return stat.fields[7];
}

/**
 * When it was last read, in seconds since 1970.
 * @method Stat atime
 */
export function atimeField(stat: Stat): Value {
  return stat.fields[8];
}

/**
 * When its contents last changed, in seconds since 1970.
 * @method Stat mtime
 */
export function mtimeField(stat: Stat): Value {
  return stat.fields[9];
}

/**
 * When its contents or attributes last changed, in seconds since 1970.
 * @method Stat ctime
 */
export function ctimeField(stat: Stat): Value {
  return stat.fields[10];
}

/**
 * The preferred size of a read or a write.
 * @method Stat blksize
 */
export function blksizeField(stat: Stat): Value {
  return stat.fields[11];
}

/**
 * The number of 512-byte blocks that it takes up.
 * @method Stat blocks
 */
export function blocksField(stat: Stat): Value {
  return stat.fields[12];
}
