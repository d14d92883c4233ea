// Lenstra's elliptic curve method ("Factoring integers with elliptic curves", 1987), with the curves and the second
// stage of Montgomery's "Speeding the Pollard and elliptic curve methods of factorization" (1987).
import { gcdBig, type Int } from "../integer.js";
import { EXCHANGE, STEPS } from "../kernel/machine.js";
import { MontgomeryRing, type Ring, ringModulo } from "../kernel/ring.js";
import { kernelTasks } from "../kernel/tasks.js";
import { accelerateEuclid } from "../long/euclid.js";
import { readWords } from "../long/words.js";
import { shared } from "../parallel.js";
import { reportProgress, reportStage, sizeInDigits } from "../progress.js";
import { Curve, Recorder } from "./groups.js";
import { properFactor } from "./proper-factor.js";
import { firstStage, searchInGroup, secondStage } from "./smooth-order.js";

/** The steps for a greater bound than this would fill too much memory, and for this one are worth keeping. */
const MOST_RECORDED = 11_000_000;
const MOST_KEPT = 50_000;

const recordings: Map<number, Uint16Array> = /* @__PURE__ */ new Map();

function stepsFor(bound: number, secondBound: number): Uint16Array {
  const known = recordings.get(bound);
  if (known) return known;
  const recorder = new Recorder();
  firstStage(recorder, bound);
  recorder.collect(0);
  if (secondBound > bound) secondStage(recorder, bound, secondBound);
  if (recordings.size > 24) recordings.clear();
  if (bound <= MOST_KEPT) recordings.set(bound, recorder.steps);
  return recorder.steps;
}

/** The divisor that each curve catches. It is `n` if all primes fell together, or if the kernel cannot serve. */
function* tryInKernel(
  ring: Ring,
  n: bigint,
  sigmas: Iterable<number>,
  bound: number,
  secondBound: number,
): Generator<[sigma: number, divisor: bigint]> {
  const steps = ring instanceof MontgomeryRing && bound <= MOST_RECORDED ? stepsFor(bound, secondBound) : undefined;
  if (!steps || !(ring instanceof MontgomeryRing) || !ring.machine.heap.reserve(STEPS + steps.byteLength)) {
    for (const sigma of sigmas) yield [sigma, n];
    return;
  }
  const { modules, heap, runCurve } = ring.machine;
  ring.flush();
  new Uint16Array(heap.bytes.buffer, STEPS).set(steps);
  const work = { modules, heap, state: STEPS + steps.byteLength, exchange: EXCHANGE, entry: "runCurve", run: runCurve };
  const tasks = (function* () {
    for (const sigma of sigmas) yield [sigma, steps.length];
  })();
  for (const [[sigma], product] of shared(tasks, kernelTasks(work))) {
    const words = new BigUint64Array(product, 0, product.byteLength >> 3);
    yield [sigma, gcdBig(readWords(words, 0, words.length), n)];
  }
}

let curvesTried = 0;

/** For an odd `n`. Each call takes new curves, so that a second try is not a repeat of the first. */
export function ellipticCurveFactor(n: bigint, bound: number, curves: number): Int | undefined {
  const secondBound = Math.min(2e8, bound * (bound < 1000 ? 25 : 60));
  const [ring, first] = [ringModulo(n), curvesTried];
  const sigmas = (function* () {
    for (let i = 0; i < curves; i++) yield 6 + ((first + i) % 1e6);
  })();
  if (bound > 1000) {
    accelerateEuclid();
    reportStage(() => `factoring ${sizeInDigits(n)}: elliptic curves with B1 = ${bound}`);
  }
  for (const [sigma, divisor] of tryInKernel(ring, n, sigmas, bound, secondBound)) {
    curvesTried++;
    const factor =
      divisor === n ? searchInGroup(new Curve(ring, BigInt(sigma)), n, bound, secondBound) : properFactor(divisor, n);
    if (factor !== undefined) return factor;
    reportProgress(
      () =>
        `factoring ${sizeInDigits(n)}: ${curvesTried - first}${curves < Infinity ? ` of ${curves}` : ""} curves tried`,
    );
  }
  return undefined;
}
