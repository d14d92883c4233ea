// The Baillie–PSW test: no composite is known to pass, and none below 2^64 does.
import { divides, isOdd, isSquare, minus, plus, splitTwos } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { ringModulo } from "../kernel/ring.js";
import { kronecker, mulmod } from "../modular.js";
import { modularPower } from "../residues/powers.js";

/** The Miller–Rabin test of `n > 1` to one base. */
export function isStrongProbablePrime(n: Int, base: Int): boolean {
  if (!isOdd(n)) return n === 2 && isOdd(base);
  const minusOne = minus(n, 1);
  const [odd, twos] = splitTwos(minusOne);
  let x = modularPower(base, odd, n);
  if (x === 1) return true;
  for (let i = 1; i < twos && x !== minusOne; i++) x = mulmod(x, x, n);
  return x === minusOne;
}

/** The first of `candidate(0)`, `candidate(1)`, … that is no square modulo the odd `n`, unless one shows `n` composite. */
export function firstNonresidue(n: Int, candidate: (i: number) => number): number | undefined {
  for (let i = 0; ; i++) {
    const symbol = kronecker(candidate(i), n);
    if (symbol === -1) return i;
    if ((symbol === 0 && !divides(n, Math.abs(candidate(i)))) || (i === 20 && isSquare(n))) return undefined;
  }
}

/** V(k) and V(k+1) of the Lucas sequence with `Q = 1`, to an odd modulus. */
export function unitLucasPair(modulus: bigint, parameter: Int, k: Int): [bigint, bigint] {
  const ring = ringModulo(modulus);
  const [V, NEXT, TWO, P] = [0, 1, 2, 3];
  ring.set(TWO, 2);
  ring.set(P, parameter);
  ring.copy(V, TWO);
  ring.copy(NEXT, P);
  for (const digit of k.toString(2)) {
    const doubled = digit === "1" ? NEXT : V;
    const mixed = V + NEXT - doubled;
    ring.multiply(mixed, V, NEXT);
    ring.subtract(mixed, mixed, P);
    ring.multiply(doubled, doubled, doubled);
    ring.subtract(doubled, doubled, TWO);
  }
  return [ring.get(V), ring.get(NEXT)];
}

/** The extra strong Lucas test of an odd `n > 2`. The "almost" extra strong test leaves out the check of U. */
export function isExtraStrongLucasProbablePrime(n: Int, checksU = true): boolean {
  const index = firstNonresidue(n, (i) => (i + 3) ** 2 - 4);
  if (index === undefined) return false;
  const parameter = index + 3;
  const [odd, twos] = splitTwos(plus(n, 1));
  const modulus = BigInt(n);
  const [start, next] = unitLucasPair(modulus, parameter, odd);
  let v = start;
  // U(k) vanishes exactly when 2·V(k+1) = P·V(k).
  if ((v === 2n || v === modulus - 2n) && (!checksU || (2n * next - BigInt(parameter) * v) % modulus === 0n))
    return true;
  for (let i = 1; i < twos; i++, v = (v * v + modulus - 2n) % modulus) if (v === 0n) return true;
  return false;
}

/** For an odd `n > 2`. */
export function passesBpsw(n: Int): boolean {
  return isStrongProbablePrime(n, 2) && isExtraStrongLucasProbablePrime(n);
}
