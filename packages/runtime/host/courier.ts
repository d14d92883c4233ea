// The courier: a thread that empties the output buffers while the program computes. `bursts.ts` fills them.
//
// The two threads share a few buffers, called lanes, each of which holds bytes for one descriptor. The program appends
// to a lane and then raises its END, with no lock. Whoever writes a lane out holds the LOCK.
import { SMALL_CODE_RANGE_MEGABYTES, spareMegabytes, THREAD_MEGABYTES } from "./address-space.js";
import { canStartThreads, nodeModule } from "./node.js";

export const LANES = 4;
export const LANE_SIZE = 1 << 16;

// The shared cells: the pace, the lock, and then three for each lane.
export const PACE = 0;
export const LOCK = 1;
export const FIRST_LANE = 2;
export const CELLS_PER_LANE = 3;
export const DESCRIPTOR = 0;
export const START = 1;
export const END = 2;

// The PACE is 0 until the courier runs. The program raises it to BURST, and the courier lowers it after an idle round.
export const CALM = 1;
export const BURST = 2;

// Who holds the LOCK.
export const NOBODY = 0;
export const COURIER = 1;
export const PROGRAM = 2;

export interface Shared {
  readonly cells: Int32Array;
  /** The lanes, one after another. START and END are offsets in the whole. */
  readonly bytes: Uint8Array;
}

/**
 * It is text because a bundler may rewrite any function. Rounds go on in a calm, for the write that was under way when
 * the burst ended. A write that fails leaves its bytes, so that the program meets the same error and can report it.
 */
function courierSource(): string {
  return `const { cells, bytes } = process.getBuiltinModule("worker_threads").workerData;
const { writeSync } = process.getBuiltinModule("fs");
Atomics.store(cells, ${PACE}, ${CALM});
for (;;) {
  const pace = Atomics.load(cells, ${PACE});
  Atomics.wait(cells, ${PACE}, pace, pace === ${BURST} ? 4 : 40);
  if (Atomics.compareExchange(cells, ${LOCK}, ${NOBODY}, ${COURIER}) !== ${NOBODY}) continue;
  let isBusy = false;
  for (let lane = ${FIRST_LANE}; lane < cells.length; lane += ${CELLS_PER_LANE}) {
    const end = Atomics.load(cells, lane + ${END});
    try {
      for (let start; (start = cells[lane + ${START}]) < end; isBusy = true)
        cells[lane + ${START}] += writeSync(cells[lane + ${DESCRIPTOR}], bytes, start, end - start);
    } catch {}
  }
  if (!isBusy && pace === ${BURST}) Atomics.store(cells, ${PACE}, ${CALM});
  Atomics.store(cells, ${LOCK}, ${NOBODY});
  Atomics.notify(cells, ${LOCK});
}`;
}

/** Gives `undefined` where no thread can be had. */
export function startCourier(): Shared | undefined {
  if (!canStartThreads() || spareMegabytes() < THREAD_MEGABYTES) return undefined;
  try {
    const shared: Shared = {
      cells: new Int32Array(new SharedArrayBuffer(4 * (FIRST_LANE + LANES * CELLS_PER_LANE))),
      bytes: new Uint8Array(new SharedArrayBuffer(LANES * LANE_SIZE)),
    };
    const { Worker } = nodeModule("worker_threads");
    new Worker(courierSource(), {
      eval: true,
      workerData: shared,
      // It takes none of the program's preloaded modules, and leaves Node's streams for descriptors 1 and 2 unopened.
      execArgv: [],
      env: {},
      stdout: true,
      stderr: true,
      resourceLimits: { codeRangeSizeMb: SMALL_CODE_RANGE_MEGABYTES },
    })
      // If it never runs the pace stays 0, and nothing is ever left to it.
      .on("error", () => undefined)
      .unref();
    return shared;
  } catch {
    return undefined;
  }
}
