// Orders and generators in the multiplicative group modulo an integer.
import { absBig, gcdBig, type Int, normalize } from "../../../math/integer.js";
import { kronecker, powmod } from "../../../math/modular.js";
import { nextPrime } from "../../../math/primality/prime-search.js";
import { type PrimePower, primePowersOf } from "../../../math/residues/residue-classes.js";
import type { Num } from "../../../math/tower.js";
import { holdsOfIntegers, onIntegers } from "../arguments.js";

/** A modular power that takes the word-sized path when it can. */
export function raise(base: bigint, exponent: bigint, m: bigint): bigint {
  return BigInt(powmod(normalize(base), normalize(exponent), normalize(m)));
}

export function valueOf(factors: readonly PrimePower[]): bigint {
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
export function orderOf(a: bigint, m: bigint): PrimePower[] {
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
