// Orders, generators and discrete logarithms in the multiplicative group modulo an integer.
import { absBig, floorModulo, gcdBig, type Int, normalize } from "../../numeric/integer.js";
import { invmod, invmodBig, kronecker, mulmod, powmod } from "../../numeric/modular.js";
import type { Num } from "../../numeric/tower.js";
import { checkSteps, holdsOfIntegers, onIntegers } from "../arguments.js";
import { nextPrime } from "../primes/primality/is-prime.js";
import { type PrimePower, primePowersOf, solveByPrimePowers } from "./residue-classes.js";

/** A modular power that takes the word-sized path when it can. */
export function raise(base: bigint, exponent: bigint, m: bigint): bigint {
  return BigInt(powmod(normalize(base), normalize(exponent), normalize(m)));
}

function valueOf(factors: readonly PrimePower[]): bigint {
  return factors.reduce((product, [p, e]) => product * p ** BigInt(e), 1n);
}

/** The factors of a multiple of every element's order: Carmichael's function, or twice it. */
function groupExponent(factors: readonly PrimePower[]): PrimePower[] {
  const exponents = new Map<bigint, number>();
  for (const [p, e] of factors)
    for (const [q, f] of [...primePowersOf(p - 1n), [p, e - 1] as const])
      if (f > (exponents.get(q) ?? 0)) exponents.set(q, f);
  return [...exponents];
}

/** The factors of the order of a unit. */
function orderOf(a: bigint, m: bigint): PrimePower[] {
  const factors = groupExponent(primePowersOf(m));
  const multiple = valueOf(factors);
  return factors.flatMap(([p, e]): PrimePower[] => {
    let exponent = 0;
    for (let x = raise(a, multiple / p ** BigInt(e), m); x !== 1n; x = raise(x, p, m)) exponent++;
    return exponent === 0 ? [] : [[p, exponent]];
  });
}

/**
 * The least positive `k` for which `a ** k` is 1 modulo `modulus`; NaN if they share a factor.
 * @method Number znorder multiplicative_order
 */
export function multiplicativeOrder(x: Num, modulus: Num): Num {
  return onIntegers([x, modulus], (a, m) =>
    m === 0n || gcdBig(a, m) !== 1n ? undefined : valueOf(orderOf(a, absBig(m))),
  );
}

/** A test for the generators modulo `m > 0`, or `undefined` if the group is not cyclic. */
function generatorTest(m: bigint): ((a: bigint) => boolean) | undefined {
  if (m % 4n === 0n && m > 4n) return undefined;
  const factors = primePowersOf(m);
  if (factors.filter(([p]) => p > 2n).length > 1) return undefined;
  const sizes = groupExponent(factors);
  const size = valueOf(sizes);
  return (a) => gcdBig(a, m) === 1n && sizes.every(([p]) => raise(a, size / p, m) !== 1n);
}

/**
 * The least number whose powers give every unit modulo this one; NaN if there is none.
 * @method Number znprimroot
 */
export function primitiveRoot(modulus: Num): Num {
  return onIntegers([modulus], (m) => {
    const generates = m > 0n ? generatorTest(m) : undefined;
    let root = 0n;
    while (generates && !generates(root)) root++;
    return generates && root;
  });
}

/**
 * Whether the powers of this number give every unit modulo `modulus`.
 * @method Number is_primitive_root
 */
export function isPrimitiveRoot(x: Num, modulus: Num): boolean {
  return holdsOfIntegers([x, modulus], (a, m) => m > 0n && (generatorTest(m)?.(a) ?? false));
}

/**
 * The least positive integer that is not a square modulo this one.
 * @method Number quadratic_nonresidue qnr
 */
export function leastNonresidue(modulus: Num): Num {
  return onIntegers([modulus], (m) => {
    if (m <= 2n) return m;
    if (m % 4n === 0n || kronecker(2, m) === -1) return 2;
    const primes = primePowersOf(m).flatMap(([p]) => (p > 2n ? [p] : []));
    let candidate: Int = 2;
    while (primes.every((p) => kronecker(candidate, p) !== -1)) candidate = nextPrime(candidate);
    return candidate;
  });
}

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
