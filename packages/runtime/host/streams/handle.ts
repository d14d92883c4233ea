import { FileHandleType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import { identityOf, type Iterator, SidefObject, type Value } from "../../model/value.js";
import type { Ref } from "../../values/ref.js";
import { toStr } from "../../values/text.js";
import { attempt, status } from "../status.js";
import { MemoryDevice } from "./devices.js";
import { RAW } from "./layers.js";
import { Stream } from "./stream.js";

export class FileHandle extends SidefObject {
  constructor(
    readonly stream: Stream,
    /** What was opened. */
    readonly parent?: Value,
  ) {
    super();
  }

  get type(): Type {
    return FileHandleType;
  }

  dump(): string {
    return `${this.type.name}(0x${identityOf(this).toString(16)})`;
  }

  nextLine(): string | undefined {
    const { lineEnding } = status;
    status.reader = this.stream;
    return attempt(() => this.stream.readLine(lineEnding === undefined ? undefined : toStr(lineEnding)));
  }

  override iterate(): Iterator {
    return () => this.nextLine();
  }
}

/** A handle on which everything fails, as after an `open` that did. */
export function closedHandle(parent: Value): FileHandle {
  return new FileHandle(
    Object.assign(new Stream(new MemoryDevice(new Uint8Array()), "both", RAW), { closed: true }),
    parent,
  );
}

/** The result of an `open` method: the handle or `nil`; or, when `target` takes the handle, whether it worked. */
export function deliver<T extends Value>(
  opened: T | undefined,
  failed: T,
  target?: Ref,
  reason?: Ref,
): T | boolean | undefined {
  if (!target) return opened;
  target.set(opened ?? failed);
  if (opened === undefined) reason?.set(status.error);
  return opened !== undefined;
}
