// The classical methods, which are slow in general but quick on numbers of the right shape.
// Each takes an odd composite and a limit on its steps.
import { minus } from "../int-arithmetic.js";
import { bitLength, gcdBig, type Int, normalize, sqrtBig } from "../integer.js";
import { ringModulo } from "../kernel/ring.js";
import { randomBelow } from "../random.js";
import { modularPower } from "../residues/powers.js";
import { exactSqrt } from "../roots.js";
import { firstFound, properFactor, sieveSequence } from "./proper-factor.js";

/** Brent's form of Pollard's rho. */
export function rhoFactor(n: bigint, steps: number): Int | undefined {
  const ring = ringModulo(n);
  const [X, Y, CONSTANT, DIFFERENCE, COLLECTED] = [0, 1, 2, 3, 4];
  // When one batch catches every factor at once, the next try takes shorter batches.
  for (let c = 1, batch = 256; steps > 0; c++, batch = Math.ceil(batch / 8)) {
    ring.set(CONSTANT, -c);
    ring.set(Y, 2);
    ring.set(COLLECTED, 1);
    let divisor = 1n;
    for (let done = 0; divisor === 1n && steps > 0; divisor = gcdBig(ring.get(COLLECTED), n)) {
      for (let i = Math.min(steps, Math.max(batch, done >> 4)); i > 0; i--, done++, steps--) {
        if ((done & (done - 1)) === 0) ring.copy(X, Y);
        ring.multiply(Y, Y, Y);
        ring.subtract(Y, Y, CONSTANT);
        ring.subtract(DIFFERENCE, X, Y);
        ring.multiply(COLLECTED, COLLECTED, DIFFERENCE);
      }
    }
    if (divisor > 1n && divisor < n) return normalize(divisor);
  }
  return undefined;
}

/** Fermat's method, for two factors near the square root. */
export function fermatFactor(n: bigint, steps: number): Int | undefined {
  let a = sqrtBig(n - 1n) + 1n;
  for (let excess = a * a - n; steps-- > 0; excess += 2n * a++ + 1n) {
    const b = exactSqrt(excess);
    if (b !== undefined) return properFactor(a - BigInt(b), n);
  }
  return undefined;
}

/** Hart's one-line method, for two factors whose ratio is near a simple fraction. */
export function hartFactor(n: bigint, steps: number): Int | undefined {
  for (let multiple = n; steps-- > 0; multiple += n) {
    const a = sqrtBig(multiple - 1n) + 1n;
    const b = exactSqrt((a * a) % n);
    const factor = b === undefined ? undefined : properFactor(a - BigInt(b), n);
    if (factor !== undefined) return factor;
  }
  return undefined;
}

/**
 * Shanks's idea: a square among the denominators of the continued fraction of √(kn) gives a congruence of squares.
 * The numerators of the convergents are kept modulo `n`, which saves the walk back.
 */
export function squareFormFactor(n: bigint, steps: number, multiplier = 1n): Int | undefined {
  const root = sqrtBig(multiplier * n);
  let [p, q, previousQ, numerator, previous] = [root, multiplier * n - root * root, 1n, root, 1n];
  for (let i = 0; i < steps && q !== 0n; i++) {
    const side = i % 2 === 1 ? exactSqrt(q) : undefined;
    const factor = side === undefined ? undefined : properFactor(numerator - BigInt(side), n);
    if (factor !== undefined || side === 1) return factor;
    const term = (root + p) / q;
    const nextP = term * q - p;
    [p, q, previousQ] = [nextP, previousQ + term * (p - nextP), q];
    [numerator, previous] = [(term * numerator + previous) % n, numerator];
  }
  return q === 0n ? properFactor(root, n) : undefined;
}

/**
 * Finds a factor modulo which `base^n` is a small odd power of the base.
 * The method is Daniel Șuteu's, from `flt_factor` in the Perl implementation of Sidef.
 */
export function littleTheoremFactor(n: bigint, base: bigint, steps: number): Int | undefined {
  const target = BigInt(modularPower(base, n, n));
  if (target === base) return undefined;
  let power = base;
  const next = (): bigint => target - (power = (power * base * base) % n);
  return firstFound(sieveSequence(n, steps, next), (part) => properFactor(part, n));
}

/** Kloster's method: φ(pq) lies a little below `n + 1 - 2√n`, by a distance that powers of 2 reveal. */
export function totientSearchFactor(n: bigint, steps: number): Int | undefined {
  const [root, stride] = [sqrtBig(n), bitLength(n) - 1];
  let power = BigInt(modularPower((n + 1n) / 2n, n + 1n - 2n * root, n));
  for (let i = 0; i <= steps; i++, power = (power << BigInt(stride)) % n) {
    if ((power & (power - 1n)) !== 0n) continue;
    const sum = 2n * root + BigInt(i * stride - bitLength(power) + 1);
    const difference = exactSqrt(sum * sum - 4n * n);
    if (difference !== undefined) return properFactor((sum - BigInt(difference)) / 2n, n);
  }
  return undefined;
}

/**
 * Raises random residues to towers of themselves, which are rich in small factors.
 * This is Daniel Șuteu's "modular binary exponentiation" method, from `mbe_factor` in the Perl implementation of Sidef.
 */
export function exponentTowerFactor(n: bigint, tries: number): Int | undefined {
  for (; tries > 0; tries--) {
    const seed = randomBelow(n);
    let [tower, power]: Int[] = [seed, 1];
    for (const digit of [...seed.toString(2)].reverse()) {
      if (digit === "1") power = modularPower(tower, power, n);
      const factor = properFactor(minus(power, 1), n);
      if (factor !== undefined) return factor;
      tower = modularPower(tower, tower, n);
    }
  }
  return undefined;
}
