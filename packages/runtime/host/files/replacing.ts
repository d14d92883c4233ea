// Giving a file new contents so that a failure leaves the old ones whole. A link is followed, and a device or a pipe is
// written to; neither is ever unlinked.
import type { Stats } from "node:fs";
import { writeFully } from "../descriptors.js";
import { nodeModule } from "../node.js";
import { systemError } from "../status.js";
import { renameOpen } from "../streams/open-files.js";
import { linkText, raw, resolvedName } from "../system/raw-names.js";
import { retrying } from "../waiting.js";
import { createUnique } from "./unique.js";

const MOST_LINKS = 40;
const PIECE = 1 << 20;

/** The errors that say that a file cannot be replaced by another, though it may still be written to. */
const IRREPLACEABLE = ["EACCES", "EPERM", "EBUSY", "EROFS", "EXDEV", "EINVAL", "ENOENT"];

function withDescriptor<T>(name: string, flags: string | number, use: (descriptor: number) => T): T {
  const descriptor = retrying(() => nodeModule("fs").openSync(raw(name), flags), false);
  try {
    return use(descriptor);
  } finally {
    nodeModule("fs").closeSync(descriptor);
  }
}

/**
 * Writes over a file in place, with `copy(start, end)` putting that part of the new contents where it belongs. What
 * lies beyond the old end goes first, or else the last byte: if the disk, a quota or a limit on size is going to refuse
 * anything, it does so before an old byte has changed.
 */
function overwrite(descriptor: number, size: number, copy: (start: number, end: number) => void): void {
  const fs = nodeModule("fs");
  const oldSize = fs.fstatSync(descriptor).size;
  const middle = Math.max(0, Math.min(oldSize, size - 1));
  try {
    copy(middle, size);
  } catch (error) {
    if (size > oldSize) fs.ftruncateSync(descriptor, oldSize);
    throw error;
  }
  copy(0, middle);
  if (size < oldSize) fs.ftruncateSync(descriptor, size);
}

/** Keeps the file itself, with its other names and the handles on it. */
export function writeInPlace(name: string, bytes: Uint8Array): void {
  const fs = nodeModule("fs");
  const old = fs.statSync(raw(name), { throwIfNoEntry: false });
  // The kernel's settings look like files, but have no blocks, and must be written in one go.
  if (!old?.isFile() || old.blocks === 0)
    return withDescriptor(name, "w", (descriptor) => writeFully(descriptor, bytes));
  withDescriptor(name, fs.constants.O_WRONLY, (descriptor) =>
    overwrite(descriptor, bytes.length, (start, end) => writeFully(descriptor, bytes.subarray(start, end), start)),
  );
}

function copyOver(source: number, name: string): void {
  const fs = nodeModule("fs");
  const piece = Buffer.allocUnsafe(PIECE);
  withDescriptor(name, fs.constants.O_WRONLY, (descriptor) =>
    overwrite(descriptor, fs.fstatSync(source).size, (start, end) => {
      for (let at = start, count = 1; at < end && count > 0; at += count) {
        count = fs.readSync(source, piece, 0, Math.min(PIECE, end - at), at);
        writeFully(descriptor, piece.subarray(0, count), at);
      }
    }),
  );
}

/** Where a chain of links ends, which need not exist. It is `undefined` for the kernel's, such as `/dev/stdout`. */
function finalName(name: string): string | undefined {
  const path = nodeModule("path");
  if (name.endsWith("/")) throw systemError("ENOTDIR");
  for (let count = 0; count < MOST_LINKS; count++) {
    const folder = resolvedName(path.dirname(name));
    if (/^\/(?:(?:proc|sys)(?:\/|$)|dev\/fd$)/.test(folder)) return undefined;
    if (!nodeModule("fs").lstatSync(raw(name), { throwIfNoEntry: false })?.isSymbolicLink())
      return path.join(folder, path.basename(name));
    const target = linkText(name);
    name = path.isAbsolute(target) ? target : `${folder}/${target}`;
  }
  throw systemError("ELOOP");
}

/** Tells whether the step worked. Any other failure than those listed is thrown. */
function isAllowed(step: () => unknown): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (!IRREPLACEABLE.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    return false;
  }
}

/** Whether the draft has taken the old file's place, with its owner and permissions. */
function tookOver(draft: string, descriptor: number, target: string, old: Stats): boolean {
  const fs = nodeModule("fs");
  return isAllowed(() => {
    const { uid, gid } = fs.fstatSync(descriptor);
    if (uid !== old.uid || gid !== old.gid) fs.fchownSync(descriptor, old.uid, old.gid);
    fs.fchmodSync(descriptor, old.mode);
    fs.fsyncSync(descriptor);
    renameOpen(draft, target);
  });
}

/**
 * `fill` writes the new contents to a draft, which is then renamed. Where that would lose something, such as the file's
 * other names or its owner, or is not allowed, the finished draft is copied over the file instead. `permissions` are
 * for a file that does not exist yet.
 */
export function replaceFile(name: string, fill: (descriptor: number) => void, permissions = 0o666): void {
  const fs = nodeModule("fs");
  const old = fs.statSync(raw(name), { throwIfNoEntry: false });
  const target = finalName(name);
  if (old ? !old.isFile() || (target === undefined && old.blocks === 0) : target === undefined)
    return withDescriptor(name, "w", fill);
  const folder = target && nodeModule("path").dirname(target);
  const draftIn = (place: string): [string, number] =>
    createUnique(`${place}/.XXXXXXXXXX`, "", (unique) => fs.openSync(raw(unique), "wx+", old ? 0o600 : permissions));
  const isBeside = folder !== undefined && (!old || isAllowed(() => fs.accessSync(raw(folder), fs.constants.W_OK)));
  const [draft, descriptor] = draftIn(isBeside ? folder : nodeModule("os").tmpdir());
  try {
    fill(descriptor);
    if (!old) fs.renameSync(raw(draft), raw(target ?? name));
    else if (!(isBeside && old.nlink === 1 && tookOver(draft, descriptor, target ?? name, old)))
      copyOver(descriptor, name);
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(raw(draft), { force: true });
  }
}
