import { absBig, floorModulo, gcdBig, type Int, normalize } from "../numeric/integer.js";
import { invmodBig } from "../numeric/modular.js";

/** The Chinese remainder theorem for moduli that need not be coprime. There is no residue if they conflict. */
export function solveCongruences(congruences: readonly (readonly Int[])[]): [residue: Int | undefined, modulus: Int] {
  let [solution, period, isSolvable] = [0n, 1n, true];
  for (const [residue, size] of congruences) {
    if (size === 0) return [undefined, 0];
    const modulus = absBig(BigInt(size));
    const common = gcdBig(period, modulus);
    const [gap, growth] = [BigInt(residue) - solution, modulus / common];
    isSolvable &&= gap % common === 0n;
    solution += period * floorModulo((gap / common) * (invmodBig((period / common) % growth, growth) ?? 0n), growth);
    period *= growth;
  }
  return [isSolvable ? normalize(solution) : undefined, normalize(period)];
}
