// Questions about a file. They follow symbolic links, and are false for a file that is missing.
import { parseNumber } from "../../math/parse.js";
import type { Num } from "../../math/tower.js";
import { requireProcess } from "../node.js";
import { raw } from "../system/raw-names.js";
import { readChunks } from "./contents.js";
import { doneOnDisk, onDisk, statsOf } from "./path.js";

const [READ, WRITE, EXECUTE] = [4, 2, 1];
const MILLISECONDS_PER_DAY = 86_400_000;

function hasModeBit(name: string, bit: number): boolean {
  return ((statsOf(name)?.mode ?? 0) & bit) !== 0;
}

function permitsRealUser(name: string, use: number): boolean {
  return doneOnDisk((fs) => fs.accessSync(raw(name), use));
}

/** access(2) answers for the real user, so the bits decide where the effective one differs. */
function permits(name: string, use: number): boolean {
  const process = requireProcess();
  const [user, group] = [process.geteuid?.(), process.getegid?.()];
  if (user === process.getuid?.() && group === process.getgid?.()) return permitsRealUser(name, use);
  const stats = statsOf(name);
  if (!stats) return false;
  if (user === 0) return use !== EXECUTE || stats.isDirectory() || (stats.mode & 0o111) !== 0;
  const inGroup = stats.gid === group || process.getgroups?.().includes(stats.gid);
  return ((stats.mode >> (stats.uid === user ? 6 : inGroup ? 3 : 0)) & use) !== 0;
}

function daysBeforeStart(milliseconds: number | undefined): Num {
  if (milliseconds === undefined) return 0;
  const [start, time] = [performance.timeOrigin, milliseconds].map((moment) => Math.floor(moment / 1000) * 1000);
  return parseNumber(((start - time) / MILLISECONDS_PER_DAY).toPrecision(15));
}

/** Perl's guess from the first block: text is UTF-8, or has no NUL and under a third of odd bytes. Empty is both. */
function looksLike(name: string, kind: "text" | "binary"): boolean {
  if (statsOf(name)?.isDirectory()) return kind === "binary";
  const block = onDisk(() => {
    const [first] = readChunks(name, 512);
    return Buffer.from(first ?? []);
  });
  if (!block?.length) return block !== undefined;
  const isUtf8 = !new TextDecoder().decode(block, { stream: true }).includes("\ufffd");
  const odd = block.filter((byte) =>
    byte > 127 ? !isUtf8 : byte === 127 || (byte < 32 && ![8, 9, 10, 12, 13, 27].includes(byte)),
  );
  return (block.includes(0) || 3 * odd.length > block.length) === (kind === "binary");
}

/**
 * Whether anything has this name.
 * @method File exists
 * @functional
 */
export function exists(name: string): boolean {
  return statsOf(name) !== undefined;
}

/**
 * Whether it exists and has no bytes.
 * @method File is_empty
 * @functional
 */
export function isEmptyFile(name: string): boolean {
  return statsOf(name)?.size === 0;
}

/**
 * Whether it is a plain file.
 * @method File is_file
 * @functional
 */
export function isPlainFile(name: string): boolean {
  return statsOf(name)?.isFile() ?? false;
}

/**
 * Whether it is a folder.
 * @method File is_directory is_dir
 * @functional
 */
export function isDirectory(name: string): boolean {
  return statsOf(name)?.isDirectory() ?? false;
}

/**
 * Whether the name itself is a symbolic link.
 * @method File is_link
 * @functional
 */
export function isLink(name: string): boolean {
  return onDisk((fs) => fs.lstatSync(raw(name)).isSymbolicLink()) ?? false;
}

/**
 * Whether it is a socket.
 * @method File is_socket
 * @functional
 */
export function isSocket(name: string): boolean {
  return statsOf(name)?.isSocket() ?? false;
}

/**
 * Whether it is a block device.
 * @method File is_block
 * @functional
 */
export function isBlockDevice(name: string): boolean {
  return statsOf(name)?.isBlockDevice() ?? false;
}

/**
 * Whether it is a character device.
 * @method File is_char_device
 * @functional
 */
export function isCharacterDevice(name: string): boolean {
  return statsOf(name)?.isCharacterDevice() ?? false;
}

/**
 * Whether its start looks like text.
 * @method File is_text
 * @functional
 */
export function isText(name: string): boolean {
  return looksLike(name, "text");
}

/**
 * Whether its start looks like binary data.
 * @method File is_binary
 * @functional
 */
export function isBinaryFile(name: string): boolean {
  return looksLike(name, "binary");
}

/**
 * Whether its set-user-ID bit is on.
 * @method File has_setuid_bit
 * @functional
 */
export function hasSetuidBit(name: string): boolean {
  return hasModeBit(name, 0o4000);
}

/**
 * Whether its set-group-ID bit is on.
 * @method File has_setgid_bit
 * @functional
 */
export function hasSetgidBit(name: string): boolean {
  return hasModeBit(name, 0o2000);
}

/**
 * Whether its sticky bit is on.
 * @method File has_sticky_bit
 * @functional
 */
export function hasStickyBit(name: string): boolean {
  return hasModeBit(name, 0o1000);
}

/**
 * Whether the effective user may read it.
 * @method File is_readable
 * @functional
 */
export function isReadable(name: string): boolean {
  return permits(name, READ);
}

/**
 * Whether the effective user may write it.
 * @method File is_writeable
 * @functional
 */
export function isWritable(name: string): boolean {
  return permits(name, WRITE);
}

/**
 * Whether the effective user may run it.
 * @method File is_executable
 * @functional
 */
export function isExecutable(name: string): boolean {
  return permits(name, EXECUTE);
}

/**
 * Whether the real user may read it.
 * @method File is_real_readable
 * @functional
 */
export function isReallyReadable(name: string): boolean {
  return permitsRealUser(name, READ);
}

/**
 * Whether the real user may write it.
 * @method File is_real_writeable
 * @functional
 */
export function isReallyWritable(name: string): boolean {
  return permitsRealUser(name, WRITE);
}

/**
 * Whether the real user may run it.
 * @method File is_real_executable
 * @functional
 */
export function isReallyExecutable(name: string): boolean {
  return permitsRealUser(name, EXECUTE);
}

/**
 * Whether the effective user owns it.
 * @method File is_owned
 * @functional
 */
export function isOwned(name: string): boolean {
  return statsOf(name)?.uid === (requireProcess().geteuid?.() ?? 0);
}

/**
 * Whether the real user owns it.
 * @method File is_real_owned
 * @functional
 */
export function isReallyOwned(name: string): boolean {
  return statsOf(name)?.uid === (requireProcess().getuid?.() ?? 0);
}

/**
 * Its size in bytes, or 0.
 * @method File size
 * @functional
 */
export function fileSize(name: string): number {
  return statsOf(name)?.size ?? 0;
}

/**
 * How many days before the program started its contents last changed.
 * @method File modification_time_days_diff
 * @functional
 */
export function daysSinceModified(name: string): Num {
  return daysBeforeStart(statsOf(name)?.mtimeMs);
}

/**
 * How many days before the program started it was last read.
 * @method File access_time_days_diff
 * @functional
 */
export function daysSinceAccessed(name: string): Num {
  return daysBeforeStart(statsOf(name)?.atimeMs);
}

/**
 * How many days before the program started its contents or attributes last changed.
 * @method File change_time_days_diff
 * @functional
 */
export function daysSinceChanged(name: string): Num {
  return daysBeforeStart(statsOf(name)?.ctimeMs);
}
