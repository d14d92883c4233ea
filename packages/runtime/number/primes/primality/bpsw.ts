// The Baillie–PSW test: no composite is known to pass, and none below 2^64 does.
import type { Int } from "../../../numeric/integer.js";
import { ringModulo } from "../../../numeric/kernel/ring.js";
import { kronecker, mulmod } from "../../../numeric/modular.js";
import { divides, isOdd, isSquare, minus, plus, splitTwos } from "../arithmetic/integers.js";
import { modularPower } from "../arithmetic/powers.js";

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

/** The least `P >= 3` for which `P² - 4` is not a square modulo `n`, or 0 if the search shows `n` composite. */
function lucasParameter(n: Int): number {
  for (let p = 3; ; p++) {
    const symbol = kronecker(p * p - 4, n);
    if (symbol === -1) return p;
    if ((symbol === 0 && !divides(n, p * p - 4)) || (p === 20 && isSquare(n))) return 0;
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
  const parameter = lucasParameter(n);
  if (parameter === 0) return false;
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
