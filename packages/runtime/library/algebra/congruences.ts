import type { Value } from "../../model/value.js";
import { toInt } from "../../values/coercions.js";
import { absBig, floorModulo, gcdBig, type Int, normalize } from "../../math/integer.js";
import { invmodBig } from "../../math/modular.js";
import { isNum, truncatedOf } from "../../math/tower.js";

/** The Chinese remainder theorem for moduli that need not be coprime. There is no residue if they conflict. */
export function solveCongruences(congruences: readonly (readonly Value[])[]): [residue: Int | undefined, modulus: Int] {
  let [solution, period, isSolvable] = [0n, 1n, true];
  for (const pair of congruences) {
    const [residue, size] = pair.map((x) => (isNum(x) ? truncatedOf(x) : toInt(x)));
    if (!size) return [undefined, 0];
    const modulus = absBig(BigInt(size));
    const common = gcdBig(period, modulus);
    const [gap, growth] = [BigInt(residue ?? 0) - solution, modulus / common];
    isSolvable &&= residue !== undefined && gap % common === 0n;
    solution += period * floorModulo((gap / common) * (invmodBig((period / common) % growth, growth) ?? 0n), growth);
    period *= growth;
  }
  return [isSolvable ? normalize(solution) : undefined, normalize(period)];
}
