// The large stack for the main thread. Its size is fixed when a process starts, so Node is started again in its own
// place, by execv(3) through the native helper. The process keeps its number and its descriptors.
import { readFully, writeFully } from "./descriptors.js";
import { checked, controlDescriptor, hasNativeHelper, native, setInherited } from "./native.js";
import { nodeModule, requireProcess } from "./node.js";
import { succeeds } from "./status.js";
import { asGiven, cStrings } from "./system/raw-names.js";

/** Tells the new Node the stack limit that the process had, its size now, and the descriptor that holds the cargo. */
const NOTE = "SIDEF_JS_RESTARTED";

const RLIMIT_STACK = 3;
/** The end of the stack that the engine leaves to native code, and to the arguments and the environment. */
const MARGIN = 4n << 20n;

type Limit = BigUint64Array;

function stackLimit(): Limit {
  const limit = new BigUint64Array(2);
  checked(native("int getrlimit(int, void *)")(RLIMIT_STACK, limit));
  return limit;
}

function setStackLimit(soft: bigint): void {
  checked(native("int setrlimit(int, void *)")(RLIMIT_STACK, BigUint64Array.of(soft, stackLimit()[1])));
}

/**
 * Node marks every descriptor to be closed on exec. All are kept but those that must be its own: event queues, and
 * pipes of which it holds both ends.
 */
function inheritedDescriptors(): number[] {
  const fs = nodeModule("fs");
  const { S_IFMT, O_RDWR, O_WRONLY } = fs.constants;
  const F_GETFL = 3;
  const open = fs.readdirSync("/dev/fd").flatMap((name) => {
    const descriptor = Number(name);
    try {
      const access = controlDescriptor(descriptor, F_GETFL, 0) & (O_RDWR | O_WRONLY);
      return [{ descriptor, access, stats: fs.fstatSync(descriptor) }];
    } catch {
      // It was the listing's own, or another thread has closed it since.
      return [];
    }
  });
  const isNodes = ({ descriptor, access, stats }: (typeof open)[number]): boolean =>
    descriptor > 2 &&
    ((stats.mode & S_IFMT) === 0 ||
      (stats.isFIFO() && open.some((other) => other.stats.ino === stats.ino && other.access !== access)));
  return open.filter((entry) => !isNodes(entry)).map(({ descriptor }) => descriptor);
}

function namelessFile(): number {
  const process = requireProcess();
  if (process.platform === "linux") return checked(native("int memfd_create(str, int)")("sidef-js", 0));
  const fs = nodeModule("fs");
  const name = `${nodeModule("os").tmpdir()}/sidef-js-${nodeModule("crypto").randomUUID()}`;
  const descriptor = fs.openSync(name, "wx+", 0o600);
  fs.unlinkSync(name);
  return descriptor;
}

/** Runs the process's command again, with more `flags`. It returns, having changed nothing, only if that cannot be done. */
export function restart(stackMegabytes: number, flags: readonly string[], cargo: unknown): void {
  if (!hasNativeHelper()) return;
  const process = requireProcess();
  const [soft, hard] = stackLimit();
  const wanted = BigInt(Math.floor(stackMegabytes)) << 20n;
  const size = wanted < hard ? wanted : hard;
  const grows = size > 2n * MARGIN;
  let carrier: number | undefined;
  let kept: number[] = [];
  try {
    if (cargo !== undefined) writeFully((carrier = namelessFile()), nodeModule("v8").serialize(cargo));
    kept = inheritedDescriptors();
    for (const descriptor of kept) succeeds(() => setInherited(descriptor, true));
    if (grows) setStackLimit(size);
    process.env[NOTE] = JSON.stringify([`${soft}`, grows ? `${size}` : "0", carrier]);
    const stack = grows ? [`--stack-size=${(size - MARGIN) >> 10n}`] : [];
    const words = [
      process.argv0,
      ...flags,
      ...process.execArgv,
      ...stack,
      ...asGiven(process.argv.slice(1), "cmdline"),
    ];
    native("int execv(str, void **)")(process.execPath, cStrings(words));
  } catch {
    // What follows undoes it.
  }
  delete process.env[NOTE];
  setStackLimit(soft);
  for (const descriptor of kept) succeeds(() => setInherited(descriptor, false));
  if (carrier !== undefined) nodeModule("fs").closeSync(carrier);
}

/**
 * Gives the process its own stack limit back, which the commands that it starts inherit. Linux applies the limit only
 * when the stack grows, so the stack is first made to reach its full size, by having the kernel write at its far end.
 */
function restoreStackLimit(soft: bigint, size: bigint): void {
  if (requireProcess().platform !== "linux") return;
  const top = /-([\da-f]+) .*\[stack\]$/m.exec(nodeModule("fs").readFileSync("/proc/self/maps", "latin1"))?.[1];
  if (top && native("int getrlimit(int, uintptr_t)")(RLIMIT_STACK, BigInt(`0x${top}`) - size + (1n << 16n)) === 0)
    setStackLimit(soft);
}

/** In a process that `restart` made, removes its traces and gives the cargo. */
export function arriveAfterRestart(): { cargo: unknown } | undefined {
  const process = requireProcess();
  const note = process.env[NOTE];
  if (note === undefined) return undefined;
  delete process.env[NOTE];
  const [soft, size, carrier] = JSON.parse(note) as [string, string, number | null];
  if (size !== "0") {
    // `child_process.fork` would give the flag to a Node that has the usual stack.
    process.execArgv.pop();
    try {
      restoreStackLimit(BigInt(soft), BigInt(size));
    } catch {
      // With no /proc the limit stays raised.
    }
  }
  if (carrier === null) return { cargo: undefined };
  const cargo: unknown = nodeModule("v8").deserialize(readFully(carrier, 0));
  nodeModule("fs").closeSync(carrier);
  return { cargo };
}
