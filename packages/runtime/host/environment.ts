import type { Value } from "../model/value.js";
import { Hash, type Key, keyOf } from "../values/hash.js";
import { toStr } from "../values/text.js";
import { nodeProcess } from "./node.js";
import { asGiven } from "./system/raw-names.js";

let argumentList: Value[] | undefined;
let variables: Hash | undefined;

/**
 * `ARGV`.
 * @repeatable
 */
export function programArguments(): Value[] {
  return (argumentList ??= asGiven(nodeProcess()?.argv.slice(2) ?? [], "cmdline"));
}

/**
 * Passes changes on to the process, and so to the programs that it starts.
 * @repeatable
 */
class EnvironmentTable extends Map<Key, Value> {
  private readonly actual = nodeProcess()?.env ?? {};

  constructor() {
    super();
    for (const [name, value] of Object.entries(this.actual)) super.set(keyOf(name), value);
  }

  override set(name: Key, value: Value): this {
    this.actual[name] = toStr(value);
    return super.set(name, value);
  }

  override delete(name: Key): boolean {
    delete this.actual[name];
    return super.delete(name);
  }

  override clear(): void {
    for (const name of this.keys()) this.delete(name);
  }
}

/** `ENV`. */
export function environment(): Hash {
  return (variables ??= Object.assign(new Hash(), { table: new EnvironmentTable() }));
}

/**
 * The script that Node was started on: the `sfc` command, or a built program.
 * @repeatable
 */
export function interpreterPath(): string {
  const process = nodeProcess();
  return process?.mainModule?.filename ?? process?.argv[1] ?? "";
}
