// Unitary divisors and their relatives, and the divisors that are not of each kind.
import type { Int } from "../../../math/integer.js";
import type { Num } from "../../../math/tower.js";
import {
  BIUNITARY,
  EXPONENTIAL,
  INFINITARY,
  listDivisors,
  listOtherDivisors,
  sumDivisors,
  sumOtherDivisors,
  UNITARY,
} from "./divisor-kinds.js";

/**
 * The unitary divisors of `n`, which are prime to their cofactors, in ascending order.
 * @method Number udivisors unitary_divisors
 */
export function udivisors(n: Num): Int[] {
  return listDivisors(UNITARY, n);
}

/**
 * The sum of the `k`th powers of the unitary divisors of `n`.
 * @method Number usigma
 */
export function usigma(n: Num, k: Num = 1): Num {
  return sumDivisors(UNITARY, n, k);
}

/**
 * The number of unitary divisors of `n`.
 * @method Number usigma0 squarefree_sigma0
 */
export function usigma0(n: Num): Num {
  return sumDivisors(UNITARY, n, 0);
}

/**
 * The non-unitary divisors of `n`, in ascending order.
 * @method Number nudivisors non_unitary_divisors
 */
export function nudivisors(n: Num): Int[] {
  return listOtherDivisors(UNITARY, n);
}

/**
 * The sum of the `k`th powers of the non-unitary divisors of `n`.
 * @method Number nusigma
 */
export function nusigma(n: Num, k: Num = 1): Num {
  return sumOtherDivisors(UNITARY, n, k);
}

/**
 * The number of non-unitary divisors of `n`.
 * @method Number nusigma0
 */
export function nusigma0(n: Num): Num {
  return sumOtherDivisors(UNITARY, n, 0);
}

/**
 * The bi-unitary divisors of `n`, which share no unitary divisor with their cofactors, in ascending order.
 * @method Number biudivisors bdivisors bi_unitary_divisors
 */
export function biudivisors(n: Num): Int[] {
  return listDivisors(BIUNITARY, n);
}

/**
 * The sum of the `k`th powers of the bi-unitary divisors of `n`.
 * @method Number bsigma biusigma
 */
export function bsigma(n: Num, k: Num = 1): Num {
  return sumDivisors(BIUNITARY, n, k);
}

/**
 * The number of bi-unitary divisors of `n`.
 * @method Number bsigma0 biusigma0
 */
export function bsigma0(n: Num): Num {
  return sumDivisors(BIUNITARY, n, 0);
}

/**
 * The non-bi-unitary divisors of `n`, in ascending order.
 * @method Number nbdivisors nbiudivisors non_bi_unitary_divisors
 */
export function nbdivisors(n: Num): Int[] {
  return listOtherDivisors(BIUNITARY, n);
}

/**
 * The sum of the `k`th powers of the non-bi-unitary divisors of `n`.
 * @method Number nbsigma
 */
export function nbsigma(n: Num, k: Num = 1): Num {
  return sumOtherDivisors(BIUNITARY, n, k);
}

/**
 * The number of non-bi-unitary divisors of `n`.
 * @method Number nbsigma0
 */
export function nbsigma0(n: Num): Num {
  return sumOtherDivisors(BIUNITARY, n, 0);
}

/**
 * The infinitary divisors of `n`, whose exponents use only the binary digits of its own, in ascending order.
 * @method Number idivisors infinitary_divisors
 */
export function idivisors(n: Num): Int[] {
  return listDivisors(INFINITARY, n);
}

/**
 * The sum of the `k`th powers of the infinitary divisors of `n`.
 * @method Number isigma
 */
export function isigma(n: Num, k: Num = 1): Num {
  return sumDivisors(INFINITARY, n, k);
}

/**
 * The number of infinitary divisors of `n`.
 * @method Number isigma0
 */
export function isigma0(n: Num): Num {
  return sumDivisors(INFINITARY, n, 0);
}

/**
 * The non-infinitary divisors of `n`, in ascending order.
 * @method Number nidivisors non_infinitary_divisors
 */
export function nidivisors(n: Num): Int[] {
  return listOtherDivisors(INFINITARY, n);
}

/**
 * The sum of the `k`th powers of the non-infinitary divisors of `n`.
 * @method Number nisigma
 */
export function nisigma(n: Num, k: Num = 1): Num {
  return sumOtherDivisors(INFINITARY, n, k);
}

/**
 * The number of non-infinitary divisors of `n`.
 * @method Number nisigma0
 */
export function nisigma0(n: Num): Num {
  return sumOtherDivisors(INFINITARY, n, 0);
}

/**
 * The exponential divisors of `n`, whose exponents divide its own, in ascending order.
 * @method Number edivisors exponential_divisors
 */
export function edivisors(n: Num): Int[] {
  return listDivisors(EXPONENTIAL, n);
}

/**
 * The sum of the `k`th powers of the exponential divisors of `n`.
 * @method Number esigma
 */
export function esigma(n: Num, k: Num = 1): Num {
  return sumDivisors(EXPONENTIAL, n, k);
}

/**
 * The number of exponential divisors of `n`.
 * @method Number esigma0
 */
export function esigma0(n: Num): Num {
  return sumDivisors(EXPONENTIAL, n, 0);
}

/**
 * The non-exponential divisors of `n`, in ascending order.
 * @method Number nedivisors non_exponential_divisors
 */
export function nedivisors(n: Num): Int[] {
  return listOtherDivisors(EXPONENTIAL, n);
}

/**
 * The sum of the `k`th powers of the non-exponential divisors of `n`.
 * @method Number nesigma
 */
export function nesigma(n: Num, k: Num = 1): Num {
  return sumOtherDivisors(EXPONENTIAL, n, k);
}

/**
 * The number of non-exponential divisors of `n`.
 * @method Number nesigma0
 */
export function nesigma0(n: Num): Num {
  return sumOtherDivisors(EXPONENTIAL, n, 0);
}
