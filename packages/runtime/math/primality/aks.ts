// The Agrawal–Kayal–Saxena test, in the form of Theorem 4.1 of Bernstein's "Proving primality after AKS".
import { factorize } from "../factoring/factorize.js";
import { asPerfectPower } from "../factoring/perfect-power.js";
import { trialDivide } from "../factoring/trial-division.js";
import { bitsOf, divides, minus, over } from "../int-arithmetic.js";
import { bitLength, type Int } from "../integer.js";
import { powmod } from "../modular.js";
import { reportProgress } from "../progress.js";
import { isqrt, log2Of } from "../roots.js";
import { primeAt } from "../sieve/table.js";

function logBinomial(n: number, k: number): number {
  let log = 0;
  for (let i = 1; i <= k; i++) log += Math.log2((n - k + i) / i);
  return log;
}

/**
 * The least number of bases that the theorem needs with the prime `r`, unless that is out of proportion. The theorem
 * leaves `d`, `i` and `j` free: the shares 0.5 and 0.475 of `r - 1` are those of Dana Jacobsen's Math::Prime::Util::GMP.
 */
function basesNeeded(n: Int, r: number): number | undefined {
  const d = Math.floor((r - 1) / 2);
  const i = Math.floor(0.475 * (r - 1));
  const j = Math.min(i, r - 2 - d);
  const needed = Math.ceil(Math.sqrt((r - 1) / 3)) * log2Of(n) + 1e-6;
  for (let s = r; s <= 24 * r; s += r) {
    if (logBinomial(2 * s, i) + logBinomial(d, i) + logBinomial(2 * s - i, j) + logBinomial(r - 2 - d, j) >= needed)
      return s;
  }
  return undefined;
}

/** Whether (x + b)^n = x^n + b modulo `n` and x^r - 1. A polynomial is packed into one integer to be squared. */
function satisfiesCongruence(n: bigint, r: number, b: bigint): boolean {
  const width = Math.ceil((2 * bitLength(n) + bitsOf(r) + bitLength(b) + 1) / 4);
  const [shift, size] = [BigInt(4 * width), BigInt(4 * width * r)];
  let packed = 1n;
  for (const digit of n.toString(2)) {
    packed *= packed;
    if (digit === "1") packed = packed * b + (packed << shift);
    const text = (BigInt.asUintN(Number(size), packed) + (packed >> size)).toString(16).padStart(width * r, "0");
    let reduced = "0x";
    for (let at = 0; at < text.length; at += width)
      reduced += (BigInt(`0x${text.slice(at, at + width)}`) % n).toString(16).padStart(width, "0");
    packed = BigInt(reduced);
  }
  return packed === (1n << (shift * (n % BigInt(r)))) + b;
}

export function passesAks(n: Int): boolean {
  if (n < 2 || asPerfectPower(n)[1] > 1) return false;
  for (let index = 2; ; index++) {
    const r = primeAt(index);
    const isGenerator = !divides(r, n) && factorize(r - 1).every(([q]) => powmod(n, over(r - 1, q), r) !== 1);
    const count = isGenerator ? basesNeeded(n, r) : undefined;
    if (count === undefined) continue;
    // Trial division shows that the differences of the bases, and their products less 1, are prime to `n`.
    const depth = Math.min((count + 1) ** 2, Number(isqrt(n)));
    if (trialDivide(n, depth)[0].length > 0) return false;
    if (depth === isqrt(n)) return true;
    for (let b = 2n; b <= count + 1; b++) {
      reportProgress(() => `proving by AKS: base ${b - 1n} of ${count}`);
      if (powmod(b, minus(n, 1), n) !== 1 || !satisfiesCongruence(BigInt(n), r, b)) return false;
    }
    return true;
  }
}
