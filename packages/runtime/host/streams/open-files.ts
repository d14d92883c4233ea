// Descriptors for handles that have probably been forgotten.
//
// Perl closes a handle as soon as nothing refers to it, and programs rely on that. JavaScript cannot tell, so a handle
// must go on working without using up descriptors. The older handles therefore share one descriptor for each file, and
// give their position in every call. Only when there are too many files even for that is a descriptor closed, to be
// opened again by name; and before the program renames or deletes such a file, it is opened again.
import type { BigIntStats } from "node:fs";
import { writeWaiting } from "../bursts.js";
import { nodeModule } from "../node.js";
import { systemError } from "../status.js";
import { linkText, raw, resolvedName } from "../system/raw-names.js";

/** Every system allows more than this, so until then the limit is not looked up. */
export const FEW_DESCRIPTORS = 16;
const USUAL_LIMIT = 1024;
/** More would slow down the start of each command. */
const MOST_DESCRIPTORS = 16384;

let budget: number | undefined;

/** How many descriptors handles on files may hold. The rest are left to Node, pipes and sockets. */
export function descriptorBudget(): number {
  if (budget !== undefined) return budget;
  const limits = quietly(() => nodeModule("fs").readFileSync("/proc/self/limits", "latin1"));
  const limit = Number(/^Max open files +(\d+)/m.exec(limits ?? "")?.[1] ?? USUAL_LIMIT);
  return (budget = Math.min(Math.max(FEW_DESCRIPTORS, Math.floor(0.8 * limit) - 40), MOST_DESCRIPTORS));
}

/** A failure here is not the program's, and must not change `$!`. */
function quietly<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

function statsOf(name: string): BigIntStats | undefined {
  return quietly(() => nodeModule("fs").statSync(raw(name), { bigint: true }));
}

/** By identity and then by flags. */
const files = /* @__PURE__ */ new Map<string, Map<number, SharedFile>>();
/** Those that hold a descriptor, least recently used first. An orphan was found to have no name to be opened by. */
const held = /* @__PURE__ */ new Set<SharedFile>();
const orphans = /* @__PURE__ */ new Set<SharedFile>();
const parked = /* @__PURE__ */ new Set<SharedFile>();

export class SharedFile {
  private users = 0;
  /** When it was parked: its time of birth, which tells it from a later file that was given its inode. */
  private birth: bigint | undefined;

  private constructor(
    /** -1 while it is parked. */
    public fd: number,
    public name: string,
    private readonly flags: number,
    private readonly identity: string,
  ) {}

  /** Takes over a handle's descriptor, unless it is not that of a plain file. */
  static adopt(fd: number, name: string, openedWith: number): SharedFile | undefined {
    const fs = nodeModule("fs");
    const stats = fs.fstatSync(fd, { bigint: true });
    if (!stats.isFile()) return undefined;
    const [identity, flags] = [
      identityOf(stats),
      openedWith & ~(fs.constants.O_CREAT | fs.constants.O_TRUNC | fs.constants.O_EXCL),
    ];
    const byFlags = files.get(identity) ?? new Map<number, SharedFile>();
    let file = byFlags.get(flags);
    if (file && file.fd >= 0) fs.closeSync(fd);
    else {
      if (!file?.isSameFile(statsOf(file.name))) file = new SharedFile(fd, name, flags, identity);
      files.set(identity, byFlags.set(flags, file));
      file.hold(fd);
    }
    file.users++;
    return file;
  }

  isSameFile(stats: BigIntStats | undefined): boolean {
    return (
      stats !== undefined &&
      identityOf(stats) === this.identity &&
      (this.birth ?? stats.birthtimeNs) === stats.birthtimeNs
    );
  }

  private hold(fd: number): void {
    this.fd = fd;
    parked.delete(this);
    while (held.size + orphans.size >= 0.75 * descriptorBudget()) {
      const [oldest] = held.size > 0 ? held : orphans;
      oldest.park(held.size === 0);
    }
    held.add(this);
  }

  /** An orphan is closed only if `atAnyCost`, when the alternative is that no file can be opened any more. */
  private park(atAnyCost: boolean): void {
    held.delete(this);
    this.name =
      quietly(() => linkText(`/proc/self/fd/${this.fd}`)) ?? quietly(() => resolvedName(this.name)) ?? this.name;
    const stats = statsOf(this.name);
    if (!atAnyCost && !this.isSameFile(stats)) return void orphans.add(this);
    // A file system that keeps no time of birth reports that of the last change.
    if (stats && stats.birthtimeNs !== stats.ctimeNs) this.birth = stats.birthtimeNs;
    this.letGo();
    if (!atAnyCost) parked.add(this);
    else this.forget();
  }

  private letGo(): void {
    const { fd } = this;
    this.fd = -1;
    for (const set of [held, orphans, parked]) set.delete(this);
    if (fd < 0) return;
    try {
      writeWaiting(fd);
    } finally {
      nodeModule("fs").closeSync(fd);
    }
  }

  private forget(): void {
    const byFlags = files.get(this.identity);
    if (byFlags?.get(this.flags) === this) byFlags.delete(this.flags);
    if (byFlags?.size === 0) files.delete(this.identity);
  }

  descriptor(): number {
    if (held.delete(this)) held.add(this);
    else if (orphans.delete(this)) orphans.add(this);
    else this.hold(this.openAgain());
    return this.fd;
  }

  /** A descriptor that nothing else shares. */
  openAgain(): number {
    const alias = `/proc/self/fd/${this.fd}`;
    const isKnown = this.fd >= 0 || parked.has(this);
    const name = isKnown ? [alias, this.name].find((candidate) => this.isSameFile(statsOf(candidate))) : undefined;
    if (name === undefined) throw systemError("ESTALE");
    return nodeModule("fs").openSync(raw(name), this.flags);
  }

  release(): void {
    if (--this.users > 0) return;
    this.forget();
    this.letGo();
  }
}

function parkedUnder(folder: string): SharedFile[] {
  return [...parked].filter(({ name }) => name.startsWith(`${folder}/`));
}

/** Call it before a file, or a folder with all that is in it, loses its name. */
export function keepOpen(name: string): void {
  const stats = parked.size > 0 ? statsOf(name) : undefined;
  if (!stats) return;
  const affected = stats.isDirectory()
    ? parkedUnder(resolvedName(name))
    : (files.get(identityOf(stats))?.values() ?? []);
  for (const file of affected) quietly(() => file.descriptor());
}

/** Renames a file or a folder, so that every handle on what is moved or replaced goes on working. */
export function renameOpen(name: string, target: string): void {
  const folder = parked.size > 0 && statsOf(name)?.isDirectory() ? resolvedName(name) : undefined;
  if (folder === undefined) for (const file of [name, target]) keepOpen(file);
  nodeModule("fs").renameSync(raw(name), raw(target));
  // If it was a link to the folder that moved, the folder is still there.
  if (folder === undefined || statsOf(folder)) return;
  const moved = resolvedName(target);
  for (const file of parkedUnder(folder)) file.name = moved + file.name.slice(folder.length);
}
