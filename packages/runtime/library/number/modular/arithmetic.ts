// Arithmetic modulo an integer. A result is never negative, and a modulus of zero gives NaN.
import { NAN } from "../../../math/float.js";
import { absBig, floorModulo, type Int } from "../../../math/integer.js";
import { longProduct } from "../../../math/long/operations.js";
import { invmod, invmodBig, kronecker, mulmod } from "../../../math/modular.js";
import { denominatorOf, numeratorOf } from "../../../math/rational.js";
import { modularPower } from "../../../math/residues/powers.js";
import { exactOf, type Num, truncatedOf } from "../../../math/tower.js";
import { onIntegers } from "../arguments.js";

/** The residue that an integer or a fraction stands for modulo `m ≥ 0`, if there is one. */
export function residueOf(x: Num, m: bigint): bigint | undefined {
  const exact = exactOf(x);
  if (exact === undefined || m === 0n) return undefined;
  const inverse = typeof exact === "object" ? invmodBig(denominatorOf(exact), m) : 1n;
  return inverse === undefined ? undefined : floorModulo(numeratorOf(exact) * inverse, m);
}

function modulusOf(modulus: Num): Int | undefined {
  const m = truncatedOf(modulus);
  return m === undefined || m === 0 ? undefined : m < 0 ? -m : m;
}

/** `a·b + sign·c·d` modulo `modulus`. */
function combination(a: Num, b: Num, sign: 1 | -1, c: Num, d: Num, modulus: Num): Num {
  if (typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") {
    if (typeof modulus === "number" && modulus > 0) {
      const second = mulmod(c, d, modulus) as number;
      const sum = (mulmod(a, b, modulus) as number) - (sign < 0 ? second : modulus - second);
      return sum < 0 ? sum + modulus : sum;
    }
  }
  return onIntegers([a, b, c, d, modulus], (p, q, r, s, m) =>
    m === 0n
      ? undefined
      : floorModulo(
          sign < 0 ? longProduct(p, q) - longProduct(r, s) : longProduct(p, q) + longProduct(r, s),
          absBig(m),
        ),
  );
}

/**
 * `a + b` modulo `m`.
 * @method Number addmod
 */
export function addModulo(a: Num, b: Num, m: Num): Num {
  return combination(a, 1, 1, b, 1, m);
}

/**
 * `a - b` modulo `m`.
 * @method Number submod
 */
export function subtractModulo(a: Num, b: Num, m: Num): Num {
  return combination(a, 1, -1, b, 1, m);
}

/**
 * `a·b` modulo `m`.
 * @method Number mulmod
 */
export function multiplyModulo(a: Num, b: Num, m: Num): Num {
  return combination(a, b, 1, 0, 0, m);
}

/**
 * `a + b·c` modulo `m`.
 * @method Number addmulmod
 */
export function addProductModulo(a: Num, b: Num, c: Num, m: Num): Num {
  return combination(a, 1, 1, b, c, m);
}

/**
 * `a - b·c` modulo `m`.
 * @method Number submulmod
 */
export function subtractProductModulo(a: Num, b: Num, c: Num, m: Num): Num {
  return combination(a, 1, -1, b, c, m);
}

/**
 * `a·b + c` modulo `m`.
 * @method Number muladdmod
 */
export function multiplyAddModulo(a: Num, b: Num, c: Num, m: Num): Num {
  return combination(a, b, 1, c, 1, m);
}

/**
 * `a·b - c` modulo `m`.
 * @method Number mulsubmod
 */
export function multiplySubtractModulo(a: Num, b: Num, c: Num, m: Num): Num {
  return combination(a, b, -1, c, 1, m);
}

/**
 * `a·b + c·d` modulo `m`.
 * @method Number muladdmulmod
 */
export function addProductsModulo(a: Num, b: Num, c: Num, d: Num, m: Num): Num {
  return combination(a, b, 1, c, d, m);
}

/**
 * `a·b - c·d` modulo `m`.
 * @method Number mulsubmulmod
 */
export function subtractProductsModulo(a: Num, b: Num, c: Num, d: Num, m: Num): Num {
  return combination(a, b, -1, c, d, m);
}

/**
 * The inverse modulo `modulus`; NaN if they share a factor.
 * @method Number invmod
 */
export function inverseModulo(x: Num, modulus: Num): Num {
  const [a, m] = [truncatedOf(x), modulusOf(modulus)];
  return a === undefined || m === undefined ? NAN : (invmod(a, m) ?? NAN);
}

export function divideModulo(x: Num, y: Num, modulus: Num): Num {
  return multiplyModulo(x, inverseModulo(y, modulus), modulus);
}

/**
 * `x ** exponent` modulo `modulus`. A fraction or a negative exponent uses inverses, and gives NaN if there are none.
 * @method Number powmod expmod
 */
export function powerModulo(x: Num, exponent: Num, modulus: Num): Num {
  const [n, m] = [truncatedOf(exponent), modulusOf(modulus)];
  if (n === undefined || m === undefined) return NAN;
  let base = typeof x === "object" ? residueOf(x, BigInt(m)) : x;
  if (base !== undefined && n < 0) base = invmod(base, m);
  return base === undefined ? NAN : modularPower(base, n < 0 ? -n : n, m);
}

/**
 * The Kronecker symbol `(a | n)`: 1, -1, or 0 when they share a factor. For an odd `n` it is the Jacobi
 * symbol, and for an odd prime it is Legendre's, which is 1 when `a` is a square modulo `n`.
 * @method Number kronecker Kronecker kronecker_symbol jacobi Jacobi jacobi_symbol legendre Legendre legendre_symbol
 */
export function kroneckerSymbol(a: Num, n: Num): Num {
  const [top, bottom] = [truncatedOf(a), truncatedOf(n)];
  return top === undefined || bottom === undefined ? NAN : kronecker(top, bottom);
}
