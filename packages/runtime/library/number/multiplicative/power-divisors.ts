// The divisors that are powers, powerfree or powerful.
import { NAN } from "../../../math/float.js";
import type { Int } from "../../../math/integer.js";
import type { Num } from "../../../math/tower.js";
import { listDivisors, powerfreeKind, powerfulKind, powerKind, sumDivisors } from "./divisor-kinds.js";

/**
 * The `k`th-power divisors of `n`, in ascending order.
 * @method Number power_divisors
 */
export function powerDivisors(k: Num, n: Num): Int[] {
  return listDivisors(powerKind(k), n);
}

/**
 * The sum of the `j`th powers of the `k`th-power divisors of `n`.
 * @method Number power_sigma
 */
export function powerSigma(k: Num, n: Num = NAN, j: Num = 1): Num {
  return sumDivisors(powerKind(k), n, j);
}

/**
 * The number of `k`th-power divisors of `n`.
 * @method Number power_sigma0
 */
export function powerSigma0(k: Num, n: Num = NAN): Num {
  return sumDivisors(powerKind(k), n, 0);
}

/**
 * The square divisors of `n`, in ascending order.
 * @method Number square_divisors
 */
export function squareDivisors(n: Num): Int[] {
  return listDivisors(powerKind(2), n);
}

/**
 * The sum of the `k`th powers of the square divisors of `n`.
 * @method Number square_sigma
 */
export function squareSigma(n: Num, k: Num = 1): Num {
  return sumDivisors(powerKind(2), n, k);
}

/**
 * The number of square divisors of `n`.
 * @method Number square_sigma0
 */
export function squareSigma0(n: Num): Num {
  return sumDivisors(powerKind(2), n, 0);
}

/**
 * The cube divisors of `n`, in ascending order.
 * @method Number cube_divisors
 */
export function cubeDivisors(n: Num): Int[] {
  return listDivisors(powerKind(3), n);
}

/**
 * The sum of the `k`th powers of the cube divisors of `n`.
 * @method Number cube_sigma
 */
export function cubeSigma(n: Num, k: Num = 1): Num {
  return sumDivisors(powerKind(3), n, k);
}

/**
 * The number of cube divisors of `n`.
 * @method Number cube_sigma0
 */
export function cubeSigma0(n: Num): Num {
  return sumDivisors(powerKind(3), n, 0);
}

/**
 * The `k`-powerfree divisors of `n`, in ascending order.
 * @method Number powerfree_divisors
 */
export function powerfreeDivisors(k: Num, n: Num): Int[] {
  return listDivisors(powerfreeKind(k), n);
}

/**
 * The sum of the `j`th powers of the `k`-powerfree divisors of `n`.
 * @method Number powerfree_sigma
 */
export function powerfreeSigma(k: Num, n: Num = NAN, j: Num = 1): Num {
  return sumDivisors(powerfreeKind(k), n, j);
}

/**
 * The number of `k`-powerfree divisors of `n`.
 * @method Number powerfree_sigma0
 */
export function powerfreeSigma0(k: Num, n: Num = NAN): Num {
  return sumDivisors(powerfreeKind(k), n, 0);
}

/**
 * The squarefree divisors of `n`, in ascending order.
 * @method Number squarefree_divisors
 */
export function squarefreeDivisors(n: Num): Int[] {
  return listDivisors(powerfreeKind(2), n);
}

/**
 * The sum of the `k`th powers of the squarefree divisors of `n`.
 * @method Number squarefree_sigma
 */
export function squarefreeSigma(n: Num, k: Num = 1): Num {
  return sumDivisors(powerfreeKind(2), n, k);
}

/**
 * The cubefree divisors of `n`, in ascending order.
 * @method Number cubefree_divisors
 */
export function cubefreeDivisors(n: Num): Int[] {
  return listDivisors(powerfreeKind(3), n);
}

/**
 * The sum of the `k`th powers of the cubefree divisors of `n`.
 * @method Number cubefree_sigma
 */
export function cubefreeSigma(n: Num, k: Num = 1): Num {
  return sumDivisors(powerfreeKind(3), n, k);
}

/**
 * The number of cubefree divisors of `n`.
 * @method Number cubefree_sigma0
 */
export function cubefreeSigma0(n: Num): Num {
  return sumDivisors(powerfreeKind(3), n, 0);
}

/**
 * The `k`-powerful divisors of `n`, in ascending order.
 * @method Number powerful_divisors
 */
export function powerfulDivisors(k: Num, n: Num): Int[] {
  return listDivisors(powerfulKind(k), n);
}

/**
 * The sum of the `j`th powers of the `k`-powerful divisors of `n`.
 * @method Number powerful_sigma
 */
export function powerfulSigma(k: Num, n: Num = NAN, j: Num = 1): Num {
  return sumDivisors(powerfulKind(k), n, j);
}

/**
 * The number of `k`-powerful divisors of `n`.
 * @method Number powerful_sigma0
 */
export function powerfulSigma0(k: Num, n: Num = NAN): Num {
  return sumDivisors(powerfulKind(k), n, 0);
}

/**
 * The squarefull divisors of `n`, in ascending order.
 * @method Number squarefull_divisors
 */
export function squarefullDivisors(n: Num): Int[] {
  return listDivisors(powerfulKind(2), n);
}

/**
 * The sum of the `k`th powers of the squarefull divisors of `n`.
 * @method Number squarefull_sigma
 */
export function squarefullSigma(n: Num, k: Num = 1): Num {
  return sumDivisors(powerfulKind(2), n, k);
}

/**
 * The number of squarefull divisors of `n`.
 * @method Number squarefull_sigma0
 */
export function squarefullSigma0(n: Num): Num {
  return sumDivisors(powerfulKind(2), n, 0);
}

/**
 * The cubefull divisors of `n`, in ascending order.
 * @method Number cubefull_divisors
 */
export function cubefullDivisors(n: Num): Int[] {
  return listDivisors(powerfulKind(3), n);
}

/**
 * The sum of the `k`th powers of the cubefull divisors of `n`.
 * @method Number cubefull_sigma
 */
export function cubefullSigma(n: Num, k: Num = 1): Num {
  return sumDivisors(powerfulKind(3), n, k);
}

/**
 * The number of cubefull divisors of `n`.
 * @method Number cubefull_sigma0
 */
export function cubefullSigma0(n: Num): Num {
  return sumDivisors(powerfulKind(3), n, 0);
}
