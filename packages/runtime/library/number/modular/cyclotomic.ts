// Values of cyclotomic polynomials modulo an integer.
import { absBig, floorModulo, normalize } from "../../../math/integer.js";
import { invmodBig } from "../../../math/modular.js";
import { primePowersOf } from "../../../math/residues/residue-classes.js";
import type { Num } from "../../../math/tower.js";
import { onIntegers } from "../arguments.js";
import { moebiusTerms } from "../sequences/counting.js";
import { residueOf } from "./arithmetic.js";
import { raise } from "./orders.js";

/** The cyclotomic polynomial at 1: `p` for a power of the prime `p`, else 1. */
function cyclotomicAtOne(n: bigint): bigint {
  const factors = primePowersOf(n);
  return factors.length === 1 ? factors[0][0] : 1n;
}

/**
 * The nth cyclotomic polynomial at `x`, modulo `modulus`. It is found as a quotient of numbers `x ** d - 1`,
 * and is NaN when the divisor has no inverse.
 * @method Number cyclotomicmod
 */
export function cyclotomicModulo(index: Num, x: Num, modulus: Num): Num {
  return onIntegers([index, modulus], (n, signed) => {
    const m = absBig(signed);
    const point = residueOf(x, m);
    if (point === undefined || n < 0n) return undefined;
    if (n <= 2n) return n && floorModulo(point + 2n * n - 3n, signed);
    if (x === 1 || x === -1) return (x === 1 ? cyclotomicAtOne(n) : n & 1n ? 1n : cyclotomicAtOne(n / 2n)) % m;
    const sides = [1n, 1n];
    for (const [d, sign] of moebiusTerms(normalize(n))) sides[sign > 0 ? 0 : 1] *= raise(point, d, m) - 1n;
    const inverse = invmodBig(sides[1], m);
    return inverse === undefined ? undefined : floorModulo(sides[0] * inverse, m);
  });
}
