// A real fork(2) of the running program. It is safe only when V8 has no helper threads, since the child would wait
// for them in vain, so a program that mentions forking is started again with `--single-threaded`.
import { fail } from "../../model/errors.js";
import { reseedAll } from "../../math/random.js";
import { checked, native, systemCall } from "../native.js";
import { nodeModule, requireProcess } from "../node.js";
import { SINGLE_THREADED } from "../stack.js";
import { attempt, status } from "../status.js";
import { flushEverything, handOverStreams } from "../streams/stream.js";
import { signals } from "../waiting.js";

const MADV_DOFORK = 11;
const TOP_OF_USER_SPACE = 2 ** 48;

/**
 * V8 marks its heap as not inherited. Each range also covers the gaps between mappings, to take in whatever V8
 * maps meanwhile, and leaves out the kernel's own pages, at which madvise(2) would stop.
 */
function inheritedRanges(): [start: number, length: number][] {
  if (requireProcess().platform !== "linux") return [];
  const maps = nodeModule("fs").readFileSync("/proc/self/maps", "latin1");
  const ranges: [number, number][] = [];
  let start = 0;
  for (const [, low, high] of maps.matchAll(/^([\da-f]{1,12})-([\da-f]+) .*(?:\[v\w+\]|anon_inode:.*| \/dev\/.*)$/gm)) {
    ranges.push([start, parseInt(low, 16) - start]);
    start = parseInt(high, 16);
  }
  const end = Math.max(...Array.from(maps.matchAll(/^[\da-f]+-([\da-f]{1,12}) /gm), ([, high]) => parseInt(high, 16)));
  return [...ranges, [start, Math.max(0, Math.min(end, TOP_OF_USER_SPACE) - start)]];
}

/**
 * `bounds` holds each range's start and length. Nothing may be allocated between the advice and the fork, or V8 might
 * map a page that the child would lack: hence the bare loop, and arguments that are on the heap already.
 */
function forkWithHeap(fork: () => number, bounds: readonly bigint[]): number {
  const advise = native("int madvise(uintptr_t, size_t, int)");
  // The first round leaves the engine nothing to set up in the second.
  for (let round = 0; round < 2; round++)
    for (let i = bounds.length - 2; i >= 0; i -= 2) advise(bounds[i], bounds[i + 1], MADV_DOFORK);
  return fork();
}

/** Ends a child without Node's own shutdown, which would join threads that only the parent has. */
function exitChild(code: number): never {
  flushEverything();
  return native("void _exit(int)")(code) as never;
}

function becomeChild(): void {
  const process = requireProcess();
  Object.defineProperty(process, "pid", { value: native("int getpid()")() });
  reseedAll(nodeModule("crypto").randomBytes(16).readBigUInt64LE() ^ BigInt(process.pid));
  // Both `process.exit` and the end of the program emit this event, and its listeners have to run first.
  const emit = process.emit.bind(process) as (event: string, ...args: unknown[]) => boolean;
  const emitThenExit = (event: string, ...args: unknown[]): boolean => {
    const heard = emit(event, ...args);
    return event === "exit" ? exitChild(Number(process.exitCode ?? 0)) : heard;
  };
  process.emit = emitThenExit as typeof process.emit;
}

/** The child that ended, or -1. Its wait status goes to `$?`. */
export function waitFor(pid: number): number {
  flushEverything();
  const outcome = Int32Array.of(-1);
  const ended = attempt(() => systemCall("int waitpid(int, void *, int)", pid, outcome, 0)) ?? -1;
  // A handler of SIGCHLD may wait too, and must not have the last word.
  signals.deliver?.();
  status.child = outcome[0];
  return ended;
}

/**
 * Splits the program in two. Gives 0 in the child, the child's number in the parent, and `nil` on failure.
 * @method Sys fork
 * @static
 */
export function forkProcess(): number | undefined {
  const fork = native("int fork()");
  if (!requireProcess().execArgv.includes(SINGLE_THREADED))
    fail(
      "this process cannot fork",
      "`sfc run` and a built program prepare for it if the program spells out the method's name; otherwise start Node with --single-threaded",
    );
  handOverStreams();
  const pid = attempt(() => checked(forkWithHeap(fork, inheritedRanges().flat().map(BigInt))));
  if (pid === 0) becomeChild();
  return pid;
}

/**
 * Waits for any child to end, and gives its number, or -1 if there is none. Its wait status is in `$?`.
 * @method Sys wait
 * @static
 */
export function waitForChild(): number {
  return waitFor(-1);
}
