// The primes next to a number. A long search is shared among the cores.
import { bitsOf, isOdd, minus, plus } from "../int-arithmetic.js";
import { absBig, type Int } from "../integer.js";
import { EXCHANGE, machines } from "../kernel/machine.js";
import { fitsKernel, limbsFor } from "../kernel/ring.js";
import { kernelTasks } from "../kernel/tasks.js";
import { writeWords } from "../long/words.js";
import { shared, type Sharing } from "../parallel.js";
import { reportProgress, sizeInDigits } from "../progress.js";
import { isStrongProbablePrime, passesBpsw } from "./bpsw.js";
import { hasSmallFactor, isPrime } from "./is-prime.js";

/** A search among shorter numbers is over before a thread could start. */
const LEAST_SHARED = 1e300;
/** `runFermat` in `machine.as` reads a modulus of this many words, and then its measures. */
const MODULUS_WORDS = 256;

function* candidatesFrom(n: bigint, step: bigint): Generator<bigint, never> {
  for (; ; n += step) if (!hasSmallFactor(n)) yield n;
}

/**
 * A result is 1 unless the candidate is composite. Other threads try Fermat's test to base 2, which is weaker than
 * the main thread's, but Baillie–PSW has the last word and implies both.
 */
function screening(start: bigint): Sharing<bigint, ArrayBufferLike> {
  // The search may cross a power of two.
  const [limbs, limbBits] = limbsFor(bitsOf(start) + 1);
  return {
    perform: (n) => BigUint64Array.of(isStrongProbablePrime(n, 2) ? 1n : 0n).buffer,
    job() {
      const machine = fitsKernel(2n * start) ? machines()?.(limbs) : undefined;
      const layout = { state: 0, exchange: EXCHANGE, entry: "runFermat" };
      return machine && kernelTasks({ ...machine, ...layout, run: machine.runFermat }).job();
    },
    message(n) {
      const words = new BigUint64Array(MODULUS_WORDS + 2);
      writeWords(words, 0, MODULUS_WORDS, n);
      const task = new Int32Array(words.buffer);
      task.set([limbs, limbBits, bitsOf(n)], 2 * MODULUS_WORDS);
      return task;
    },
  };
}

/** The first prime among the odd `start`, `start + step`, and so on. There must be one. */
function firstPrimeFrom(start: Int, step: 2 | -2): Int {
  if (typeof start === "bigint" && start > LEAST_SHARED) {
    for (const [n, verdict] of shared(candidatesFrom(start, BigInt(step)), screening(start))) {
      if (new BigUint64Array(verdict)[0] === 1n && passesBpsw(n)) return n;
      reportProgress(() => `searching for a prime of ${sizeInDigits(n)}: none within ${absBig(n - BigInt(start))}`);
    }
  }
  while (!isPrime(start)) start = plus(start, step);
  return start;
}

/** The least prime above `n`. */
export function nextPrime(n: Int): Int {
  return n < 2 ? 2 : firstPrimeFrom(plus(n, isOdd(n) ? 2 : 1), 2);
}

/** The greatest prime below `n`, if there is one. */
export function previousPrime(n: Int): Int | undefined {
  if (n <= 3) return n === 3 ? 2 : undefined;
  return firstPrimeFrom(minus(n, isOdd(n) ? 2 : 1), -2);
}
