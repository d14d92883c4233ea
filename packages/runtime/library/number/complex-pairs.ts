// Exact complex arithmetic on pairs of numbers. Each method takes and gives real and imaginary parts.
import { listOf, type Values } from "../../model/value.js";
import { add, compareNumbers, divide, modulo, multiply, negate, subtract } from "../../math/arithmetic.js";
import { NAN } from "../../math/float.js";
import { absBig, floorModulo } from "../../math/integer.js";
import { checkBits } from "../../math/limits.js";
import { invmodBig } from "../../math/modular.js";
import { log2Of, repeatedProduct } from "../../math/roots.js";
import { type Num, truncatedOf } from "../../math/tower.js";
import { orNaN, pairOnIntegers } from "./arguments.js";
import { ceilingQuotient } from "./integers/division.js";
import { residueOf } from "./modular/arithmetic.js";

type Pair<T extends Num = Num> = readonly [re: T, im: T];

function product([a, b]: Pair, [c, d]: Pair): Pair {
  return [subtract(multiply(a, c), multiply(b, d)), add(multiply(a, d), multiply(b, c))];
}

function quotient(top: Pair, [c, d]: Pair): Num[] {
  const norm = add(multiply(c, c), multiply(d, d));
  return product(top, [c, negate(d)]).map((part) => divide(part, norm));
}

/**
 * The two parts of `(a + b·i) + (c + d·i)`.
 * @method Number complex_add cadd
 */
export function addPairs(a: Num, b: Num = 0, c: Num = 0, d: Num = 0): Values {
  return listOf([add(a, c), add(b, d)]);
}

/**
 * The two parts of `(a + b·i) - (c + d·i)`.
 * @method Number complex_sub csub
 */
export function subtractPairs(a: Num, b: Num = 0, c: Num = 0, d: Num = 0): Values {
  return listOf([subtract(a, c), subtract(b, d)]);
}

/**
 * The two parts of `(a + b·i) · (c + d·i)`.
 * @method Number complex_mul cmul
 */
export function multiplyPairs(a: Num, b: Num = 0, c: Num = 0, d: Num = 0): Values {
  return listOf(product([a, b], [c, d]));
}

/**
 * The two parts of `(a + b·i) / (c + d·i)`. Given only `a` and `b`, it is `a / b` rounded up.
 * @method Number complex_div cdiv
 */
export function dividePairs(a: Num, b: Num = 0, c?: Num, d?: Num): Values {
  return c === undefined && d === undefined ? ceilingQuotient(a, b) : listOf(quotient([a, b], [c ?? 0, d ?? 0]));
}

/**
 * The two parts of `1 / (a + b·i)`.
 * @method Number complex_inv cinv
 */
export function invertPair(a: Num, b: Num = 0): Values {
  return listOf(quotient([1, 0], [a, b]));
}

/**
 * `a` and `b`, each modulo `m`.
 * @method Number complex_mod cmod
 */
export function reducePair(a: Num, b: Num, m: Num): Values {
  return listOf([modulo(a, m), modulo(b, m)]);
}

/**
 * Compares `a + b·i` with `c + d·i`, by real part and then by imaginary part.
 * @method Number complex_cmp
 */
export function comparePairs(a: Num, b: Num = 0, c: Num = 0, d: Num = 0): number | undefined {
  const order = compareNumbers(a, c);
  return order === 0 ? compareNumbers(b, d) : order;
}

/**
 * The two parts of `(a + b·i) ** n`, for an integer `n`.
 * @method Number complex_pow cpow
 */
export function raisePair(a: Num, b: Num, exponent: Num): Values {
  const n = truncatedOf(exponent);
  if (n === undefined || n === 0) return listOf(n === 0 ? [1, 0] : [NAN, NAN]);
  checkBits((Math.abs(Number(n)) * log2Of(truncatedOf(add(multiply(a, a), multiply(b, b))) ?? 0)) / 2);
  const raised = repeatedProduct<Pair>([a, b], n < 0 ? -n : n, product);
  return n < 0 ? invertPair(...raised) : listOf(raised);
}

/**
 * The two parts of `(a + b·i) ** n`, with all three truncated to integers.
 * @method Number complex_ipow
 */
export function raiseIntegerPair(a: Num, b: Num, exponent: Num): Values {
  return raisePair(orNaN(truncatedOf(a)), orNaN(truncatedOf(b)), exponent);
}

function inverseModulo([a, b]: Pair<bigint>, m: bigint): Pair<bigint> | undefined {
  const scale = m === 0n ? undefined : invmodBig(a * a + b * b, m);
  return scale === undefined ? undefined : [floorModulo(a * scale, m), floorModulo(-b * scale, m)];
}

/**
 * The two parts of the inverse of `a + b·i` modulo `m`; NaN twice if there is none.
 * @method Number complex_invmod cinvmod
 */
export function invertPairModulo(a: Num, b: Num, modulus: Num): Values {
  return pairOnIntegers([a, b, modulus], (re, im, m) => inverseModulo([re, im], absBig(m)));
}

/**
 * The two parts of `(a + b·i) ** n` modulo `m`.
 * @method Number complex_powmod cpowmod
 */
export function raisePairModulo(a: Num, b: Num, exponent: Num, modulus: Num): Values {
  return pairOnIntegers([exponent, modulus], (n, signed) => {
    const m = absBig(signed);
    const [re, im] = [residueOf(a, m), residueOf(b, m)];
    if (re === undefined || im === undefined) return undefined;
    if (n === 0n) return [1n % m, 0n];
    const base = n < 0n ? inverseModulo([re, im], m) : ([re, im] as const);
    return (
      base &&
      repeatedProduct<Pair<bigint>>(base, absBig(n), ([p, q], [r, s]) => [
        floorModulo(p * r - q * s, m),
        (p * s + q * r) % m,
      ])
    );
  });
}
