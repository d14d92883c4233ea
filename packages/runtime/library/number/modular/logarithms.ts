// Discrete logarithms.
import { absBig, floorModulo, gcdBig, type Int, normalize } from "../../../math/integer.js";
import { checkSteps } from "../../../math/limits.js";
import { invmod, invmodBig, mulmod, powmod } from "../../../math/modular.js";
import { type PrimePower, solveByPrimePowers } from "../../../math/residues/residue-classes.js";
import type { Num } from "../../../math/tower.js";
import { onIntegers } from "../arguments.js";
import { orderOf, raise, valueOf } from "./orders.js";

/** Shanks's baby steps and giant steps. */
function logBySteps(a: Int, g: Int, order: number, m: Int): bigint | undefined {
  const stride = Math.ceil(Math.sqrt(order));
  const babySteps = new Map<Int, number>();
  let power: Int = 1;
  for (let j = 0; j < stride; j++, power = mulmod(power, g, m)) babySteps.set(power, j);
  const giant = invmod(power, m) as Int;
  for (let i = 0; i < stride; i++, a = mulmod(a, giant, m)) {
    const j = babySteps.get(a);
    if (j !== undefined) return BigInt((i * stride + j) % order);
  }
  return undefined;
}

const MULTIPLIERS = 29;

/** Pollard's rho with Teske's adding walk and Brent's cycle finding, for a prime order. It needs no memory. */
function logByRho(a: Int, g: Int, order: bigint, m: Int): bigint | undefined {
  checkSteps(Math.sqrt(Number(order)));
  for (let seed = 3n; seed < 9n; seed++) {
    // Each multiplier is g^u · a^v. Counting how often each is used gives the exponents of a cycle.
    const exponents = Array.from({ length: MULTIPLIERS }, (_, i) =>
      [0, 1].map((j) => raise(seed, BigInt(200 + (2 * i + j) ** 3), order)),
    );
    const multipliers = exponents.map(([u, v]) => mulmod(powmod(g, u, m), powmod(a, v, m), m));
    const uses = new Float64Array(MULTIPLIERS);
    let [x, anchor]: Int[] = [g, g];
    for (let steps = 1, limit = 1024; ; steps++) {
      const choice = typeof x === "number" ? x % MULTIPLIERS : Number(x % BigInt(MULTIPLIERS));
      uses[choice]++;
      x = mulmod(x, multipliers[choice], m);
      if (x === anchor) break;
      if (steps < limit) continue;
      [anchor, steps, limit] = [x, 0, 2 * limit];
      uses.fill(0);
    }
    const [u, v] = [0, 1].map((j) => exponents.reduce((sum, pair, i) => sum + pair[j] * BigInt(uses[i]), 0n));
    const inverse = invmodBig(v, order);
    if (inverse !== undefined) return floorModulo(-u * inverse, order);
  }
  return undefined;
}

/** The least `k` with `g^k = a`, by Pohlig and Hellman's reduction to the prime factors of the order of `g`. */
export function logInGroup(a: bigint, g: bigint, factors: readonly PrimePower[], m: bigint): bigint | undefined {
  const order = valueOf(factors);
  if (raise(a, order, m) !== 1n) return undefined;
  const [log] = solveByPrimePowers(factors, (p, _, size) => {
    const generator = raise(g, order / size, m);
    const [unit, inverse] = [normalize(raise(generator, size / p, m)), invmodBig(generator, m) as bigint];
    let [rest, sum] = [raise(a, order / size, m), 0n];
    for (let place = 1n; rest !== 1n; place *= p) {
      const target = normalize(raise(rest, size / place / p, m));
      const digit =
        p < 2 ** 36 ? logBySteps(target, unit, Number(p), normalize(m)) : logByRho(target, unit, p, normalize(m));
      if (digit === undefined || place === size) return [];
      sum += digit * place;
      rest = (rest * raise(inverse, digit * place, m)) % m;
    }
    return [sum];
  });
  return log;
}

/**
 * The least `k` for which `base ** k` equals this number modulo `modulus`; NaN if there is none.
 * @method Number znlog discrete_log
 */
export function discreteLog(x: Num, base: Num, modulus: Num): Num {
  return onIntegers([x, base, modulus], (a, g, signed) => {
    let m = absBig(signed);
    if (m === 0n) return undefined;
    // The factors that the base shares with the modulus are divided out, one power of the base at a time.
    let [steps, scale] = [0n, 1n];
    for (let shared; (shared = gcdBig(g, m)) > 1n; steps++) {
      if ((a - scale) % m === 0n) return steps;
      if (a % shared !== 0n) return undefined;
      [a, m] = [a / shared, m / shared];
      scale = (scale * (g / shared)) % m;
    }
    if (m === 1n) return steps;
    const log = logInGroup(floorModulo(a * (invmodBig(scale, m) as bigint), m), floorModulo(g, m), orderOf(g, m), m);
    return log === undefined ? undefined : steps + log;
  });
}
