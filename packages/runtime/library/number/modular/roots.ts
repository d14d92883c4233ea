// Square roots and higher roots modulo an integer.
import { absBig, floorModulo, gcdBig, normalize } from "../../../math/integer.js";
import { checkLength } from "../../../math/limits.js";
import { invmodBig, kronecker } from "../../../math/modular.js";
import { isPrime } from "../../../math/primality/is-prime.js";
import {
  type PrimePower,
  primePowersOf,
  progression,
  solveByPrimePowers,
} from "../../../math/residues/residue-classes.js";
import { sqrtModuloPrime } from "../../../math/residues/square-roots.js";
import type { Num } from "../../../math/tower.js";
import { listOnIntegers, onIntegers } from "../arguments.js";
import { removeFactor } from "../integers/divisibility.js";
import { logInGroup } from "./logarithms.js";
import { raise } from "./orders.js";

/** The square roots of a nonzero residue modulo an odd prime, the smaller first. */
function squareRoots(a: bigint, p: bigint): bigint[] {
  if (kronecker(a, p) !== 1) return [];
  const root = BigInt(sqrtModuloPrime(normalize(a), normalize(p)));
  return 2n * root < p ? [root, p - root] : [p - root, root];
}

/**
 * The units modulo an odd prime power are a cyclic group. It splits into a part where taking a `k`th power
 * can be undone by another power, and a part of smooth order, where a discrete logarithm finds the roots.
 */
function cyclicRoots(a: bigint, k: bigint, p: bigint, m: bigint, wanted: number): bigint[] {
  const size = (m / p) * (p - 1n);
  const count = gcdBig(k, size);
  if (raise(a, size / count, m) !== 1n) return [];
  const factors = primePowersOf(count).map(([q]): PrimePower => [q, removeFactor(size, q)[1]]);
  const smooth = factors.reduce((product, [q, e]) => product * q ** BigInt(e), 1n);
  const rough = size / smooth;
  let seed = 2n;
  while (seed % p === 0n || factors.some(([q]) => raise(seed, size / q, m) === 1n)) seed++;
  const generator = raise(seed, rough, m);
  const partial = raise(a, invmodBig(k, rough) as bigint, m);
  const log = logInGroup((a * (invmodBig(raise(partial, k, m), m) as bigint)) % m, generator, factors, m) as bigint;
  const period = smooth / count;
  const roots = [(partial * raise(generator, (log / count) * (invmodBig(k / count, period) as bigint), m)) % m];
  const [unit, length] = [raise(generator, period, m), Math.min(Number(count), wanted)];
  checkLength(length);
  while (roots.length < length) roots.push((roots[roots.length - 1] * unit) % m);
  return roots;
}

/** The roots of a unit modulo a power `m` of an odd prime. Unless `p` divides `k`, Newton's method lifts them. */
function unitRoots(a: bigint, k: bigint, p: bigint, m: bigint, wanted: number): bigint[] {
  if (k % p === 0n) return cyclicRoots(a, k, p, m, wanted);
  return (k === 2n && wanted > 1 ? squareRoots(a % p, p) : cyclicRoots(a % p, k, p, p, wanted)).map((root) => {
    for (let known = p; known < m; known *= known) {
      const partial = raise(root, k - 1n, m);
      root = floorModulo(root - (partial * root - a) * (invmodBig(k * partial, m) as bigint), m);
    }
    return root;
  });
}

/** The roots of an odd number modulo a power of two, lifted one bit at a time. */
function binaryRoots(a: bigint, k: bigint, m: bigint): bigint[] {
  let roots = [1n];
  for (let bit = 2n; bit < m; bit *= 2n) {
    roots = roots.flatMap((root) => [root, root + bit]).filter((root) => raise(root, k, 2n * bit) === a % (2n * bit));
    checkLength(roots.length);
  }
  return roots;
}

/** One square root of an odd number modulo `2^exponent`, by Newton's method, which loses a bit at each step. */
function binarySquareRoot(a: bigint, exponent: number): bigint[] {
  if (exponent === 1) return [1n];
  const m = 1n << BigInt(exponent);
  return binarySquareRoot(a, (exponent + (exponent < 5 ? 1 : 3)) >> 1)
    .map((root) => floorModulo(root + ((a - root * root) >> 1n) * (invmodBig(root, m) as bigint), m))
    .filter((root) => (root * root - a) % m === 0n);
}

/** All the `k`th roots of `a`, for `k ≥ 1`; with a finite `wanted`, at least that many if there are any. */
export function rootsModulo(a: bigint, k: bigint, factors: readonly PrimePower[], wanted = Infinity): bigint[] {
  return solveByPrimePowers(factors, (p, exponent, m) => {
    const [unit, valuation] = removeFactor(floorModulo(a, m), p);
    if (unit === 0n) return wanted === 1 ? [0n] : progression(0n, p ** ((BigInt(exponent) + k - 1n) / k), m);
    if (BigInt(valuation) % k !== 0n) return [];
    const [scale, reduced] = [p ** (BigInt(valuation) / k), m / p ** BigInt(valuation)];
    if (wanted === 1 && p === 2n && k === 2n)
      return binarySquareRoot(a >> BigInt(valuation), exponent - valuation).map((root) => root * scale);
    const roots = p === 2n ? binaryRoots(unit, k, reduced) : unitRoots(unit, k, p, reduced, wanted);
    if (wanted === 1) return roots.slice(0, 1).map((root) => root * scale);
    checkLength(roots.length * Number(m / reduced / scale));
    return roots.flatMap((root) => progression(root * scale, reduced * scale, m));
  });
}

function anyRoots(a: bigint, k: bigint, modulus: bigint, wanted: number): bigint[] {
  const m = absBig(modulus);
  if (m === 0n) return [];
  if (k === 0n) return (a - 1n) % m !== 0n ? [] : wanted === 1 ? [0n] : progression(0n, 1n, m);
  const base = k < 0n ? invmodBig(a, m) : floorModulo(a, m);
  return base === undefined ? [] : rootsModulo(base, absBig(k), primePowersOf(m), wanted);
}

/**
 * Every `r` for which `r ** degree` equals this number modulo `modulus`, ascending.
 * @method Number rootmod_all
 */
export function allModularRoots(x: Num, degree: Num = 0, modulus: Num = 0): bigint[] {
  return listOnIntegers([x, degree, modulus], (a, k, m) => anyRoots(a, k, m, Infinity));
}

/**
 * One `r` for which `r ** degree` equals this number modulo `modulus`; NaN if there is none.
 * @method Number rootmod
 */
export function modularRoot(x: Num, degree: Num = 0, modulus: Num = 0): Num {
  return onIntegers([x, degree, modulus], (a, k, m) => anyRoots(a, k, m, 1)[0]);
}

/**
 * Every square root modulo `modulus`, ascending.
 * @method Number sqrtmod_all
 */
export function allModularSquareRoots(x: Num, modulus: Num = 0): bigint[] {
  return allModularRoots(x, 2, modulus);
}

/**
 * A square root modulo `modulus`, the smaller one for a prime; NaN if there is none.
 * @method Number sqrtmod
 */
export function modularSquareRoot(x: Num, modulus: Num): Num {
  return onIntegers([x, modulus], (a, signed) => {
    const m = absBig(signed);
    if (m > 0n && a % m === 0n) return 0;
    return (m > 2n && isPrime(normalize(m)) ? squareRoots(floorModulo(a, m), m) : anyRoots(a, 2n, m, 1))[0];
  });
}
