// Fibonacci and Lucas numbers, and their relatives of higher order.
import { absReal } from "../../../math/arithmetic.js";
import { factorize } from "../../../math/factoring/factorize.js";
import { type Int, normalize } from "../../../math/integer.js";
import { checkBits } from "../../../math/limits.js";
import { accelerate } from "../../../math/long/acceleration.js";
import { longProduct } from "../../../math/long/operations.js";
import { productOver } from "../../../math/products.js";
import { log2Of } from "../../../math/roots.js";
import { exactIntegerOf, type Num, realOf } from "../../../math/tower.js";
import { holdsOfIntegers, listOnIntegers, onIndex, onIntegers } from "../arguments.js";
import { lcmBig } from "../integers/divisibility.js";
import { lucasTerms } from "./lucas.js";
import { stepFibonacci } from "./recurrences.js";

const LOG2_PHI = 0.6942419136306174;

/** `[F(n - 1), F(n)]`, with two squarings for each bit of `n`. */
function fibonacciPair(n: number): [bigint, bigint] {
  if (n <= 78) {
    let [before, at] = [1, 0];
    for (let k = 0; k < n; k++) [before, at] = [at, before + at];
    return [BigInt(before), BigInt(at)];
  }
  checkBits(n * LOG2_PHI);
  if (n > 20_000) accelerate();
  const [a, b] = fibonacciPair(n >>> 1).map((term) => longProduct(term, term));
  const [below, above] = [a + b, 4n * b - a + (n & 2 ? -2n : 2n)];
  return n & 1 ? [above - below, above] : [below, above - below];
}

const TABULATED = 2000;
const fibonacciNumbers = [0n, 1n];

function fibonacciBig(n: number): bigint {
  if (n > TABULATED) return fibonacciPair(n)[1];
  for (let k = fibonacciNumbers.length; k <= n; k++)
    fibonacciNumbers.push(fibonacciNumbers[k - 1] + fibonacciNumbers[k - 2]);
  return fibonacciNumbers[n];
}

function lucasBig(n: number): bigint {
  const [before, at] = fibonacciPair(n);
  return 2n * before + at;
}

/**
 * The nth Fibonacci number. Given an `order`, each term is the sum of that many before it.
 * @method Number fibonacci Fibonacci fib
 */
export function fibonacci(n: Num, order: Num = 2): Num {
  return onIndex(n, (index) =>
    onIndex(order, (k) => (k === 2 ? fibonacciBig(index) : stepFibonacci(BigInt(index), k))),
  );
}

/**
 * The nth Fibonacci number modulo `m`. With three numbers, the middle one is the order, as in `fibonacci`.
 * @method Number fibonaccimod FibonacciMod fibmod fibonacci_mod
 */
export function fibonacciModulo(index: Num, second: Num, third?: Num): Num {
  return onIndex(third === undefined ? 2 : second, (order) =>
    onIntegers([index, third ?? second], (n, m) => {
      if (n < 0n || m < 1n) return undefined;
      return order === 2 ? lucasTerms(1n, -1n, n, m)?.[0] : stepFibonacci(n, order, m);
    }),
  );
}

/**
 * The nth tribonacci number: 0, 0, 1, 1, 2, 4, 7...
 * @method Number tribonacci
 */
export function tribonacci(n: Num): Num {
  return fibonacci(n, 3);
}

/**
 * The nth tetranacci number: 0, 0, 0, 1, 1, 2, 4, 8...
 * @method Number tetranacci
 */
export function tetranacci(n: Num): Num {
  return fibonacci(n, 4);
}

/**
 * The nth Lucas number: 2, 1, 3, 4, 7...
 * @method Number lucas Lucas
 */
export function lucas(n: Num): Num {
  return onIndex(n, lucasBig);
}

/**
 * The nth Lucas number modulo `modulus`.
 * @method Number lucasmod LucasMod lucas_mod
 */
export function lucasModulo(index: Num, modulus: Num): Num {
  return onIntegers([index, modulus], (n, m) => (m < 1n ? undefined : lucasTerms(1n, -1n, n, m)?.[1]));
}

/** The index of the Fibonacci number nearest to `n ≥ 1`, by Binet's formula. */
function nearestIndex(n: Int): number {
  return Math.round((log2Of(n) + Math.log2(5) / 2) / LOG2_PHI);
}

/**
 * The index of this Fibonacci number, or -1 if it is not one.
 * @method Number fibonacci_inverse fib_inverse
 */
export function fibonacciIndex(x: Num): number {
  const n = exactIntegerOf(x) ?? -1;
  if (n < 2) return n < 0 ? -1 : Number(n);
  return fibonacciBig(nearestIndex(n)) === BigInt(n) ? nearestIndex(n) : -1;
}

/**
 * Whether the absolute value is a Fibonacci number.
 * @method Number is_fibonacci is_fib
 */
export function isFibonacci(x: Num): boolean {
  return fibonacciIndex(absReal(realOf(x))) >= 0;
}

/**
 * Whether the number is a Lucas number.
 * @method Number is_lucas
 */
export function isLucas(x: Num): boolean {
  return holdsOfIntegers([x], (n) => n > 0n && (n < 5n || lucasBig(Math.round(log2Of(n) / LOG2_PHI)) === n));
}

/**
 * The product of the first `n` positive Fibonacci numbers.
 * @method Number fibonorial
 */
export function fibonorial(n: Num): Num {
  return onIndex(n, (count) => {
    checkBits((count * count * LOG2_PHI) / 2);
    return productOver(1, count, fibonacciBig);
  });
}

/** Visits the terms of Zeckendorf's greedy sum, largest first, with their indices. */
function eachZeckendorfTerm(n: bigint, visit: (term: bigint, index: number) => void): void {
  if (n < 1n) return;
  let index = nearestIndex(n) + 1;
  for (let [before, at] = fibonacciPair(index); n > 0n; [before, at] = [at - before, before], index--) {
    if (at > n) continue;
    n -= at;
    visit(at, index);
  }
}

/**
 * The Fibonacci numbers, no two of them neighbours, that add up to the number, largest first.
 * @method Number zeckendorf
 */
export function zeckendorf(x: Num): bigint[] {
  return listOnIntegers([x], (n) => {
    const terms: bigint[] = [];
    eachZeckendorfTerm(n, (term) => terms.push(term));
    return terms;
  });
}

/**
 * The nth integer with no two neighbouring 1 bits: the Zeckendorf digits of `n` read as binary.
 * @method Number fibbinary
 */
export function fibbinary(n: bigint): bigint {
  let bits = 0n;
  eachZeckendorfTerm(n, (_, index) => (bits |= 1n << BigInt(index - 2)));
  return bits;
}

/** The period modulo a prime power divides a known multiple, from which needless factors are taken out. */
function primePowerPeriod(p: bigint, exponent: number): bigint {
  const m = p ** BigInt(exponent);
  const base = p === 2n ? 3n : p === 5n ? 20n : p % 5n === 1n || p % 5n === 4n ? p - 1n : 2n * (p + 1n);
  const isPeriod = (n: bigint): boolean =>
    lucasTerms(1n, -1n, n, m)?.[0] === 0n && lucasTerms(1n, -1n, n + 1n, m)?.[0] === 1n;
  let period = (base * m) / p;
  for (const factor of [p, ...factorize(normalize(base)).map(([prime]) => BigInt(prime))])
    while (period % factor === 0n && isPeriod(period / factor)) period /= factor;
  return period;
}

/**
 * The length of the cycle of the Fibonacci numbers modulo this number.
 * @method Number pisano_period
 */
export function pisanoPeriod(modulus: Num): Num {
  return onIntegers([modulus], (m) =>
    m < 1n ? 0 : factorize(normalize(m)).reduce((period, [p, e]) => lcmBig(period, primePowerPeriod(BigInt(p), e)), 1n),
  );
}
