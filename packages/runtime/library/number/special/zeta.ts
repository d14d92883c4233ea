// The zeta and eta functions.
import type { Float } from "../../../math/float.js";
import { etaOf, zetaOf } from "../../../math/special/zeta.js";
import type { Num } from "../../../math/tower.js";
import { evaluateReal } from "../../../math/transcendental/evaluation.js";

/**
 * Riemann's zeta function of a real number.
 * @method Number zeta ζ
 */
export function zeta(s: Num): Float {
  return evaluateReal(zetaOf, s);
}

/**
 * Dirichlet's eta function of a real number: the zeta series with alternating signs.
 * @method Number eta η
 */
export function eta(s: Num): Float {
  return evaluateReal(etaOf, s);
}
