// The unitary divisors that are powers, powerfree or powerful.
import { NAN } from "../../../math/float.js";
import type { Int } from "../../../math/integer.js";
import type { Num } from "../../../math/tower.js";
import { listDivisors, powerfreeKind, powerfulKind, powerKind, sumDivisors, unitary } from "./divisor-kinds.js";

/**
 * The `k`th-power unitary divisors of `n`, in ascending order.
 * @method Number power_udivisors power_unitary_divisors unitary_power_divisors
 */
export function powerUdivisors(k: Num, n: Num): Int[] {
  return listDivisors(unitary(powerKind(k)), n);
}

/**
 * The sum of the `j`th powers of the `k`th-power unitary divisors of `n`.
 * @method Number power_usigma
 */
export function powerUsigma(k: Num, n: Num = NAN, j: Num = 1): Num {
  return sumDivisors(unitary(powerKind(k)), n, j);
}

/**
 * The number of `k`th-power unitary divisors of `n`.
 * @method Number power_usigma0
 */
export function powerUsigma0(k: Num, n: Num = NAN): Num {
  return sumDivisors(unitary(powerKind(k)), n, 0);
}

/**
 * The square unitary divisors of `n`, in ascending order.
 * @method Number square_udivisors
 */
export function squareUdivisors(n: Num): Int[] {
  return listDivisors(unitary(powerKind(2)), n);
}

/**
 * The sum of the `k`th powers of the square unitary divisors of `n`.
 * @method Number square_usigma
 */
export function squareUsigma(n: Num, k: Num = 1): Num {
  return sumDivisors(unitary(powerKind(2)), n, k);
}

/**
 * The number of square unitary divisors of `n`.
 * @method Number square_usigma0
 */
export function squareUsigma0(n: Num): Num {
  return sumDivisors(unitary(powerKind(2)), n, 0);
}

/**
 * The cube unitary divisors of `n`, in ascending order.
 * @method Number cube_udivisors
 */
export function cubeUdivisors(n: Num): Int[] {
  return listDivisors(unitary(powerKind(3)), n);
}

/**
 * The sum of the `k`th powers of the cube unitary divisors of `n`.
 * @method Number cube_usigma
 */
export function cubeUsigma(n: Num, k: Num = 1): Num {
  return sumDivisors(unitary(powerKind(3)), n, k);
}

/**
 * The number of cube unitary divisors of `n`.
 * @method Number cube_usigma0
 */
export function cubeUsigma0(n: Num): Num {
  return sumDivisors(unitary(powerKind(3)), n, 0);
}

/**
 * The `k`-powerfree unitary divisors of `n`, in ascending order.
 * @method Number powerfree_udivisors
 */
export function powerfreeUdivisors(k: Num, n: Num): Int[] {
  return listDivisors(unitary(powerfreeKind(k)), n);
}

/**
 * The sum of the `j`th powers of the `k`-powerfree unitary divisors of `n`.
 * @method Number powerfree_usigma
 */
export function powerfreeUsigma(k: Num, n: Num = NAN, j: Num = 1): Num {
  return sumDivisors(unitary(powerfreeKind(k)), n, j);
}

/**
 * The number of `k`-powerfree unitary divisors of `n`.
 * @method Number powerfree_usigma0
 */
export function powerfreeUsigma0(k: Num, n: Num = NAN): Num {
  return sumDivisors(unitary(powerfreeKind(k)), n, 0);
}

/**
 * The squarefree unitary divisors of `n`, in ascending order.
 * @method Number squarefree_udivisors
 */
export function squarefreeUdivisors(n: Num): Int[] {
  return listDivisors(unitary(powerfreeKind(2)), n);
}

/**
 * The sum of the `k`th powers of the squarefree unitary divisors of `n`.
 * @method Number squarefree_usigma
 */
export function squarefreeUsigma(n: Num, k: Num = 1): Num {
  return sumDivisors(unitary(powerfreeKind(2)), n, k);
}

/**
 * The number of squarefree unitary divisors of `n`.
 * @method Number squarefree_usigma0
 */
export function squarefreeUsigma0(n: Num): Num {
  return sumDivisors(unitary(powerfreeKind(2)), n, 0);
}

/**
 * The cubefree unitary divisors of `n`, in ascending order.
 * @method Number cubefree_udivisors
 */
export function cubefreeUdivisors(n: Num): Int[] {
  return listDivisors(unitary(powerfreeKind(3)), n);
}

/**
 * The sum of the `k`th powers of the cubefree unitary divisors of `n`.
 * @method Number cubefree_usigma
 */
export function cubefreeUsigma(n: Num, k: Num = 1): Num {
  return sumDivisors(unitary(powerfreeKind(3)), n, k);
}

/**
 * The number of cubefree unitary divisors of `n`.
 * @method Number cubefree_usigma0
 */
export function cubefreeUsigma0(n: Num): Num {
  return sumDivisors(unitary(powerfreeKind(3)), n, 0);
}

/**
 * The `k`-powerful unitary divisors of `n`, in ascending order.
 * @method Number powerful_udivisors powerful_unitary_divisors unitary_powerful_divisors
 */
export function powerfulUdivisors(k: Num, n: Num): Int[] {
  return listDivisors(unitary(powerfulKind(k)), n);
}

/**
 * The sum of the `j`th powers of the `k`-powerful unitary divisors of `n`.
 * @method Number powerful_usigma
 */
export function powerfulUsigma(k: Num, n: Num = NAN, j: Num = 1): Num {
  return sumDivisors(unitary(powerfulKind(k)), n, j);
}

/**
 * The number of `k`-powerful unitary divisors of `n`.
 * @method Number powerful_usigma0
 */
export function powerfulUsigma0(k: Num, n: Num = NAN): Num {
  return sumDivisors(unitary(powerfulKind(k)), n, 0);
}

/**
 * The squarefull unitary divisors of `n`, in ascending order.
 * @method Number squarefull_udivisors squarefull_unitary_divisors unitary_squarefull_divisors
 */
export function squarefullUdivisors(n: Num): Int[] {
  return listDivisors(unitary(powerfulKind(2)), n);
}

/**
 * The sum of the `k`th powers of the squarefull unitary divisors of `n`.
 * @method Number squarefull_usigma
 */
export function squarefullUsigma(n: Num, k: Num = 1): Num {
  return sumDivisors(unitary(powerfulKind(2)), n, k);
}

/**
 * The number of squarefull unitary divisors of `n`.
 * @method Number squarefull_usigma0
 */
export function squarefullUsigma0(n: Num): Num {
  return sumDivisors(unitary(powerfulKind(2)), n, 0);
}

/**
 * The cubefull unitary divisors of `n`, in ascending order.
 * @method Number cubefull_udivisors cubefull_unitary_divisors unitary_cubefull_divisors
 */
export function cubefullUdivisors(n: Num): Int[] {
  return listDivisors(unitary(powerfulKind(3)), n);
}

/**
 * The sum of the `k`th powers of the cubefull unitary divisors of `n`.
 * @method Number cubefull_usigma
 */
export function cubefullUsigma(n: Num, k: Num = 1): Num {
  return sumDivisors(unitary(powerfulKind(3)), n, k);
}

/**
 * The number of cubefull unitary divisors of `n`.
 * @method Number cubefull_usigma0
 */
export function cubefullUsigma0(n: Num): Num {
  return sumDivisors(unitary(powerfulKind(3)), n, 0);
}
