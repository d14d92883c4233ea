// Files and Dirs are names. Nothing is opened until a method asks.
import { DirType, FileType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { quote } from "../../values/text.js";
import { nodeModule } from "../node.js";
import { attempt } from "../status.js";
import { StringObject } from "../streams/memory.js";
import { flushStreams } from "../streams/stream.js";
import { raw } from "../system/raw-names.js";

export class Path extends StringObject {
  constructor(
    readonly name: string,
    readonly isDir: boolean = false,
  ) {
    super();
  }

  get type(): Type {
    return this.isDir ? DirType : FileType;
  }

  dump(): string {
    return `${this.type.name}(${quote(this.name)})`;
  }

  override toString(): string {
    return this.name;
  }
}

/** A Dir if `model` is one, else a File. */
export function pathLike(model: Value, name: string): Path {
  return new Path(name, model instanceof Path && model.isDir);
}

/** Joins parts and drops needless slashes and dots. `..` stays, since what it means depends on links. */
export function joinNames(...parts: string[]): string {
  const whole = parts.join("/");
  const steps = whole.split("/").filter((step) => step !== "" && step !== ".");
  return whole.startsWith("/")
    ? `/${steps.join("/").replace(/^(\.\.(\/|$))+/, "")}`
    : steps.join("/") || (whole && ".");
}

export type FileSystem = ReturnType<typeof nodeModule<"fs">>;

/** Uses the file system, once buffered writes have reached it. A refusal gives `undefined` and sets `$!`. */
export function onDisk<T>(operation: (fs: FileSystem) => T): T | undefined {
  flushStreams();
  return attempt(() => operation(nodeModule("fs")));
}

export function doneOnDisk(operation: (fs: FileSystem) => unknown): boolean {
  return onDisk((fs) => (operation(fs), true)) ?? false;
}

export function statsOf(name: string): import("node:fs").Stats | undefined {
  return onDisk((fs) => fs.statSync(raw(name)));
}
