// The system's tables, read from /etc. What a file lacks is asked of `getent`, which knows directory services.
import { ArrayType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import { ArraySubtype, type Value } from "../../model/value.js";
import { dumpArray } from "../../values/text.js";
import { nodeModule } from "../node.js";
import { attempt } from "../status.js";

/** An Array that also answers the names of its fields. */
export class Entry extends ArraySubtype {
  declare private named: Readonly<Record<string, Value>>;

  /** `unlisted` fields answer only by name. */
  static withFields(listed: Record<string, Value>, unlisted: Record<string, Value> = {}): Entry {
    const entry = Object.defineProperty(new Entry(), "named", { value: { ...listed, ...unlisted } });
    entry.push(...Object.values(listed));
    return entry;
  }

  get type(): Type {
    return ArrayType;
  }

  dump(): string {
    return dumpArray(this);
  }

  field(key: string): Value {
    return Object.hasOwn(this.named, key) ? this.named[key] : undefined;
  }
}

export class Table {
  private unread: Entry[] | undefined;

  constructor(
    private readonly name: string,
    private readonly separator: string | RegExp,
    private readonly entryOf: (columns: string[]) => Entry | undefined,
  ) {}

  private parse(text: string): Entry[] {
    const lines = text.split("\n").map((line) => line.replace(this.separator === ":" ? /^[#+].*/ : /#.*/, "").trim());
    return lines.flatMap((line) => {
      const columns = line.split(this.separator);
      const entry = columns.length > 1 ? this.entryOf(columns) : undefined;
      return entry ? [entry] : [];
    });
  }

  all(): Entry[] {
    return this.parse(attempt(() => nodeModule("fs").readFileSync(`/etc/${this.name}`, "utf8")) ?? "");
  }

  next(): Entry | undefined {
    return (this.unread ??= this.all()).shift();
  }

  rewind(): true {
    this.unread = undefined;
    return true;
  }

  /** The first entry in the file that passes the test, or else one that `getent` gives for `key`. */
  find(test: (entry: Entry) => boolean, key?: Value): Entry | undefined {
    const found = this.all().find(test);
    if (found || key === undefined) return found;
    const asked = attempt(() =>
      nodeModule("child_process").spawnSync("getent", [this.name, "--", String(key)], { encoding: "utf8" }),
    );
    return this.parse(asked?.stdout ?? "").find(test);
  }
}

export function having(field: string, value: Value): (entry: Entry) => boolean {
  return (entry) => entry.field(field) === value;
}

export function called(name: string): (entry: Entry) => boolean {
  return (entry) => entry[0] === name || (entry.field("aliases") as string).split(" ").includes(name);
}
