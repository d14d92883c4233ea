import { firstDividingPrime } from "../factoring/trial-division.js";
import { bitsOf } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { kernel } from "../kernel/kernel.js";
import { passesBpsw } from "./bpsw.js";

export function isPrime(n: Int): boolean {
  if (typeof n === "number") {
    if (n < 1369) return isSmallPrime(n);
    if ((n & 1) === 0) return false;
    const machine = kernel();
    if (machine) return machine.isPrimeDouble(n) !== 0;
  } else if (n < 0n || (n & 1n) === 0n) return false;
  else if (n <= 0xffffffffffffffffn) {
    const machine = kernel();
    if (machine) return machine.isPrimeWord(n) !== 0;
  }
  return !hasSmallFactor(n) && passesBpsw(n);
}

function isSmallPrime(n: number): boolean {
  if (n < 4 || (n & 1) === 0) return n === 2 || n === 3;
  for (let d = 3; d * d <= n; d += 2) if (n % d === 0) return false;
  return true;
}

/** Trial division of `n >= 1369`, to the depth at which it stops being cheaper than the test that it may save. */
export function hasSmallFactor(n: Int): boolean {
  const bits = bitsOf(n);
  const count = Math.min(1e6, Math.ceil(bits + (bits * bits) / 400));
  return firstDividingPrime(n, 0, count) < count;
}

/** Whether every number is prime. The cheap tests of all come before the dear test of any. */
export function areAllPrime(numbers: readonly Int[]): boolean {
  return (
    numbers.every((n) => (n < 2 ** 64 ? isPrime(n) : !hasSmallFactor(n))) &&
    numbers.every((n) => n < 2 ** 64 || passesBpsw(n))
  );
}
