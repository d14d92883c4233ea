// Lucas sequences, `x(n) = P·x(n - 1) - Q·x(n - 2)`, where U starts 0, 1 and V starts 2, P.
import type { Values } from "../../../model/value.js";
import { absBig, floorModulo } from "../../../math/integer.js";
import { checkBits } from "../../../math/limits.js";
import { longProduct, longRemainder } from "../../../math/long/operations.js";
import { mulmodSmall } from "../../../math/modular.js";
import { log2Of } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { onIntegers, pairOnIntegers } from "../arguments.js";
import { residueOf } from "../modular/arithmetic.js";

/** `[U(n), U(n + 1)]` for residues modulo a word. */
function smallLucasPair(p: number, q: number, n: bigint, m: number): [bigint, bigint] {
  const difference = (a: number, b: number): number => (a < b ? a - b + m : a - b);
  let [u, next] = [0, 1 % m];
  for (const bit of n.toString(2)) {
    const even = mulmodSmall(u, difference(next, difference(mulmodSmall(p, u, m), next)), m);
    const odd = difference(mulmodSmall(next, next, m), mulmodSmall(q, mulmodSmall(u, u, m), m));
    u = bit === "1" ? odd : even;
    next = bit === "1" ? difference(mulmodSmall(p, odd, m), mulmodSmall(q, even, m)) : odd;
  }
  return [BigInt(u), BigInt(next)];
}

/** `[U(n), U(n + 1)]` for `n ≥ 0`, by doubling formulas that never divide. Given `m`, only congruent to those. */
function lucasPair(p: bigint, q: bigint, n: bigint, m?: bigint): [bigint, bigint] {
  if (m !== undefined && m < 2 ** 51)
    return smallLucasPair(Number(floorModulo(p, m)), Number(floorModulo(q, m)), n, Number(m));
  // With |Q| ≤ 1 and a small P the terms are periodic, or grow only linearly.
  if (m === undefined && (absBig(q) > 1n || absBig(p) > q + 1n))
    checkBits(Number(n) * Math.max(log2Of(p), log2Of(q) / 2, 0.7));
  let [u, next] = [0n, 1n];
  for (const bit of n.toString(2)) {
    let [even, odd] = [longProduct(u, 2n * next - p * u), longProduct(next, next) - q * longProduct(u, u)];
    if (m !== undefined) [even, odd] = [longRemainder(even, m), longRemainder(odd, m)];
    [u, next] = bit === "1" ? [odd, p * odd - q * even] : [even, odd];
  }
  return [u, next];
}

/** `[U(n), V(n)]`, reduced if there is a modulus; `undefined` for a negative index or a zero modulus. */
export function lucasTerms(p: bigint, q: bigint, n: bigint, modulus?: bigint): [bigint, bigint] | undefined {
  if (n < 0n || modulus === 0n) return undefined;
  const m = modulus && absBig(modulus);
  const [u, next] = lucasPair(p, q, n, m);
  const v = 2n * next - p * u;
  return m === undefined ? [u, v] : [floorModulo(u, m), floorModulo(v, m)];
}

/**
 * The nth term of the Lucas sequence U with parameters `p` and `q`, which starts 0, 1.
 * @method Number lucasu LucasU lucasU
 */
export function lucasU(p: Num, q: Num, n: Num): Num {
  return onIntegers([p, q, n], (a, b, k) => lucasTerms(a, b, k)?.[0]);
}

/**
 * The nth term of the Lucas sequence V with parameters `p` and `q`, which starts 2, `p`.
 * @method Number lucasv LucasV lucasV
 */
export function lucasV(p: Num, q: Num, n: Num): Num {
  return onIntegers([p, q, n], (a, b, k) => lucasTerms(a, b, k)?.[1]);
}

/**
 * The nth term of the Lucas sequence U, modulo `modulus`.
 * @method Number lucasumod LucasUmod lucasUmod
 */
export function lucasUModulo(p: Num, q: Num, n: Num, modulus: Num): Num {
  return onIntegers([p, q, n, modulus], (a, b, k, m) => lucasTerms(a, b, k, m)?.[0]);
}

/**
 * The nth term of the Lucas sequence V, modulo `modulus`.
 * @method Number lucasvmod LucasVmod lucasVmod
 */
export function lucasVModulo(p: Num, q: Num, n: Num, modulus: Num): Num {
  return onIntegers([p, q, n, modulus], (a, b, k, m) => lucasTerms(a, b, k, m)?.[1]);
}

/**
 * Two values: the nth terms of the Lucas sequences U and V, modulo `modulus`.
 * @method Number lucasuvmod LucasUVmod lucasUVmod
 */
export function lucasBothModulo(p: Num, q: Num, n: Num, modulus: Num): Values {
  return pairOnIntegers([p, q, n, modulus], lucasTerms);
}

/**
 * The nth Pell number: 0, 1, 2, 5, 12...
 * @method Number pell
 */
export function pell(n: Num): Num {
  return lucasU(2, -1, n);
}

/**
 * The nth Pell–Lucas number: 2, 2, 6, 14, 34...
 * @method Number pell_lucas
 */
export function pellLucas(n: Num): Num {
  return lucasV(2, -1, n);
}

/**
 * The nth Jacobsthal number: 0, 1, 1, 3, 5, 11...
 * @method Number jacobsthal
 */
export function jacobsthal(n: Num): Num {
  return lucasU(1, -2, n);
}

/**
 * The nth Jacobsthal–Lucas number: 2, 1, 5, 7, 17...
 * @method Number jacobsthal_lucas
 */
export function jacobsthalLucas(n: Num): Num {
  return lucasV(1, -2, n);
}

/** Chebyshev polynomials are Lucas sequences with `P = 2x` and `Q = 1`. */
function chebyshevModulo(index: Num, x: Num, modulus: Num, term: (n: bigint, x: bigint, m: bigint) => bigint): Num {
  return onIntegers([index, modulus], (n, m) => {
    const point = residueOf(x, absBig(m));
    return point === undefined ? undefined : floorModulo(term(n, point, absBig(m)), m);
  });
}

/**
 * The nth Chebyshev polynomial of the first kind at `x`, modulo `modulus`.
 * @method Number chebyshevTmod
 */
export function chebyshevTModulo(index: Num, x: Num, modulus: Num): Num {
  return chebyshevModulo(index, x, modulus, (n, point, m) => {
    const [u, next] = lucasPair(2n * point, 1n, absBig(n), m);
    return next - point * u;
  });
}

/**
 * The nth Chebyshev polynomial of the second kind at `x`, modulo `modulus`.
 * @method Number chebyshevUmod
 */
export function chebyshevUModulo(index: Num, x: Num, modulus: Num): Num {
  return chebyshevModulo(
    index,
    x,
    modulus,
    (n, point, m) => (n < 0n ? -1n : 1n) * lucasPair(2n * point, 1n, absBig(n + 1n), m)[0],
  );
}
