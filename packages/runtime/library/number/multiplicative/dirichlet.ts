// Dirichlet convolution, inversion and summation, for functions that the program supplies.
import { type Block, first } from "../../../model/value.js";
import { toInt, toNum } from "../../../values/coercions.js";
import { add, divide, multiply, subtract } from "../../../math/arithmetic.js";
import { NAN } from "../../../math/float.js";
import { divides, minus, over, plus, times, withinReach } from "../../../math/int-arithmetic.js";
import type { Int } from "../../../math/integer.js";
import { isqrt } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { evaluate, summed } from "../primes/arguments.js";
import { listDivisors, powerfreeKind } from "./divisor-kinds.js";
import { divisors } from "./divisors.js";
import { moebiusOf } from "./functions.js";

/** Σ f(a)·g(b) over `ab <= n`, in √n steps, from the partial sums `F` and `G` of the two functions. */
export function hyperbola(
  n: Int,
  f: (a: number) => Int,
  g: (b: number) => Int,
  F: (x: Int) => Int,
  G: (x: Int) => Int,
): Int {
  const root = withinReach(isqrt(n), 1e10);
  let total: Int = 0;
  for (let k = 1; k <= root; k++) {
    const [left, right, quotient] = [f(k), g(k), over(n, k)];
    if (left !== 0) total = plus(total, times(left, G(quotient)));
    if (right !== 0) total = plus(total, times(right, F(quotient)));
  }
  return minus(total, times(F(root), G(root)));
}

function numeric(block: Block | undefined): (n: Int) => Num {
  return (n) => (block ? toNum(first(block(n))) : 1);
}

function convolution(n: Int, f: (d: Int) => Num, g: (d: Int) => Num, terms: Int[] = divisors(n)): Num {
  return terms.reduce<Num>((sum, d) => add(sum, multiply(f(d), g(over(n, d)))), 0);
}

/**
 * The sum of `f(d) * g(n/d)` over the divisors of `n`. A missing function is 1 everywhere.
 * @method Number dirichlet_convolution dconv
 */
export function dirichletConvolution(n: Num, f?: Block, g?: Block): Num {
  return summed((m) => convolution(m, numeric(f), numeric(g)), n);
}

/**
 * The Möbius transform of `f` at `n`: the sum of `mu(d) * f(n/d)` over the divisors.
 * @method Number moebius_inverse moebius_transform
 */
export function moebiusInverse(n: Num, f: Block): Num {
  return evaluate((m) => convolution(m, moebiusOf, numeric(f), listDivisors(powerfreeKind(2), m)), n);
}

/**
 * The value at `n` of the inverse of `f` under Dirichlet convolution.
 * @method Number dirichlet_inverse dinv
 */
export function dirichletInverse(n: Num, f: Block): Num {
  return summed((m) => {
    const all = divisors(m);
    const values = new Map(all.map((d) => [d, numeric(f)(d)]));
    const inverse = new Map<Int, Num>();
    for (const d of all) {
      const earlier = [...inverse.keys()].filter((c) => divides(c, d));
      const sum = convolution(
        d,
        (c) => inverse.get(c)!,
        (c) => values.get(c)!,
        earlier,
      );
      inverse.set(d, divide(subtract(d === 1 ? 1 : 0, sum), values.get(1)!));
    }
    return values.get(1) === 0 ? NAN : inverse.get(m)!;
  }, n);
}

/**
 * The sum from 1 to `n` of the convolution of two integer functions, given `F` and `G`, their partial sums. It takes
 * about `sqrt(n)` steps.
 * @method Number dirichlet_hyperbola dirichlet_sum dsum
 */
export function dirichletHyperbola(n: Num, f?: Block, g?: Block, F?: Block, G?: Block): Num {
  const term =
    (block?: Block) =>
    (k: Int): Int =>
      toInt(numeric(block)(k));
  const partialSum = (block?: Block) => (block ? term(block) : (x: Int): Int => x);
  return summed((m) => hyperbola(m, term(f), term(g), partialSum(F), partialSum(G)), n);
}
