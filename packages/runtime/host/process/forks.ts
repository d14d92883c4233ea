// Blocks that run in a process of their own.
import { ForkType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Type } from "../../model/type.js";
import { type Block, listOf, SidefObject, spread, type Value, type Values } from "../../model/value.js";
import { toIndex } from "../../values/coercions.js";
import { hashOf } from "../../values/hash.js";
import { toStr } from "../../values/text.js";
import { describeFailure } from "../failure.js";
import { createUnique } from "../files/unique.js";
import { nodeModule, requireProcess } from "../node.js";
import { writeError, writeFully } from "../output.js";
import { attempt, status } from "../status.js";
import { forkProcess, waitFor } from "./children.js";
import { sendSignal } from "./signals.js";
import { deserialize, serialize } from "./transfer.js";

const HEADER_SIZE = 8;

export class Fork extends SidefObject {
  /** What the block gave, once the process has ended. */
  results: Value[] | undefined;

  constructor(
    readonly pid: number,
    /** The nameless file in which the child leaves its results. */
    readonly descriptor?: number,
  ) {
    super();
  }

  get type(): Type {
    return ForkType;
  }

  dump(): string {
    return `Fork(${this.pid})`;
  }

  override field(key: string): Value {
    return key === "pid" ? this.pid : undefined;
  }
}

function namelessFile(): number {
  const fs = nodeModule("fs");
  const [name, descriptor] =
    attempt(() =>
      createUnique(`${nodeModule("os").tmpdir()}/XXXXXXXXXX`, "", (unique) => fs.openSync(unique, "wx+", 0o600)),
    ) ?? fail(`cannot create a file for the block's result: ${toStr(status.error)}`);
  fs.unlinkSync(name);
  return descriptor;
}

/** The length goes at the start, and is written last, so that it shows the results to be whole. */
function leaveResults(descriptor: number, results: readonly Value[]): void {
  const bytes = serialize(results);
  writeFully(descriptor, bytes, HEADER_SIZE);
  writeFully(descriptor, new Uint8Array(Float64Array.of(bytes.length).buffer), 0);
}

/** Each read gives its position, since every process forked meanwhile shares the descriptor's own. */
function takeResults(descriptor: number): Value[] | undefined {
  const fs = nodeModule("fs");
  const header = new Float64Array(1);
  fs.readSync(descriptor, header, 0, HEADER_SIZE, 0);
  const bytes = new Uint8Array(header[0]);
  for (let done = 0; done < bytes.length;)
    done += fs.readSync(descriptor, bytes, done, bytes.length - done, HEADER_SIZE + done);
  fs.closeSync(descriptor);
  return bytes.length > 0 ? deserialize(bytes) : undefined;
}

function start(block: Block, args: readonly Value[], descriptor?: number): Fork {
  const pid = forkProcess() ?? fail(`cannot fork: ${toStr(status.error)}`);
  if (pid !== 0) return new Fork(pid, descriptor);
  // Nothing that is thrown may leave the child, or it would go on to run the parent's code.
  try {
    const results = spread(block(...args));
    if (descriptor !== undefined) leaveResults(descriptor, results);
  } catch (thrown) {
    writeError(`error: ${describeFailure(thrown).message}\n`);
    requireProcess().exit(1);
  }
  return requireProcess().exit(0);
}

/** The child's status is no guide: `Sys.wait` or a handler of SIGCHLD may have taken it already. */
function collectResults({ pid, descriptor }: Fork): Value[] {
  waitFor(pid);
  return (descriptor === undefined ? undefined : takeResults(descriptor)) ?? [undefined];
}

/**
 * Runs the block on the arguments in a new process, and gives a Fork. Its result is dropped.
 * @method Block fork
 */
export function forkBlock(block: Block, ...args: Value[]): Fork {
  return start(block, args);
}

/**
 * Runs the block on the arguments in a new process, and gives a Fork whose `wait` has its result.
 * @method Block ffork start thread thr
 */
export function forkForResult(block: Block, ...args: Value[]): Fork {
  return start(block, args, namelessFile());
}

/**
 * The Fork for a child process, whose number follows the key `pid`.
 * @method Fork new
 * @static
 */
export function newFork(...pairs: Value[]): Fork {
  return new Fork(toIndex(hashOf(pairs).get("pid")));
}

/**
 * Waits for the process, and gives the block's values; `nil` if it failed or they were not kept.
 * @method Fork get join wait
 */
export function resultOf(fork: Fork): Values {
  return listOf((fork.results ??= collectResults(fork)));
}

/**
 * Sends the process a signal, by default KILL, and gives 1 if it was reached.
 * @method Fork kill
 */
export function killFork(fork: Fork, signal?: Value): number {
  return fork.results ? 0 : sendSignal(signal ?? "KILL", fork.pid);
}
