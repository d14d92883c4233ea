// The Baillie–PSW test: no composite is known to pass, and none below 2^64 does.
import type { Int } from "../../../numeric/integer.js";
import { isSquare, minus, plus } from "../arithmetic/integers.js";
import { jacobi, mulMod, powMod, splitTwos } from "../arithmetic/residues.js";

/** The Miller–Rabin test of an odd `n > 2` to one base. */
export function isStrongProbablePrime(n: Int, base: Int): boolean {
  const minusOne = minus(n, 1);
  const [odd, twos] = splitTwos(minusOne);
  let x = powMod(base, odd, n);
  if (x === 1) return true;
  for (let i = 1; i < twos && x !== minusOne; i++) x = mulMod(x, x, n);
  return x === minusOne;
}

/** The least `P >= 3` for which `P² - 4` is not a square modulo `n`, or 0 if the search shows `n` composite. */
export function lucasParameter(n: Int): number {
  for (let p = 3; ; p++) {
    const symbol = jacobi(p * p - 4, n);
    if (symbol === -1) return p;
    if ((symbol === 0 && n > p + 2) || (p === 20 && isSquare(n))) return 0;
  }
}

/** The extra strong Lucas test of an odd `n > 2`, with `Q = 1`. */
export function isExtraStrongLucasProbablePrime(n: Int, parameter: number = lucasParameter(n)): boolean {
  if (parameter === 0) return false;
  const [odd, twos] = splitTwos(plus(n, 1));
  const [modulus, p] = [BigInt(n), BigInt(parameter) % BigInt(n)];
  let [v, next] = [2n, p];
  for (const bit of odd.toString(2)) {
    const mixed = (v * next + modulus - p) % modulus;
    if (bit === "1") [v, next] = [mixed, (next * next + modulus - 2n) % modulus];
    else [v, next] = [(v * v + modulus - 2n) % modulus, mixed];
  }
  // U vanishes exactly when 2·V(k+1) = P·V(k).
  if ((v === 2n || v === modulus - 2n) && (2n * next - p * v) % modulus === 0n) return true;
  for (let i = 1; i < twos; i++, v = (v * v + modulus - 2n) % modulus) if (v === 0n) return true;
  return false;
}

/** For an odd `n > 2`. Below 2^32 three bases settle it. */
export function passesBpsw(n: Int): boolean {
  if (!isStrongProbablePrime(n, 2)) return false;
  if (n > 61 && n < 4759123141) return isStrongProbablePrime(n, 7) && isStrongProbablePrime(n, 61);
  return n <= 61 || isExtraStrongLucasProbablePrime(n);
}
