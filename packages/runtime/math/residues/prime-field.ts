// Dense polynomials over the integers modulo a prime, and their factorization.
import { fail } from "../../model/errors.js";
import { convolve } from "../convolution.js";
import { floorModulo } from "../integer.js";
import { invmodBig } from "../modular.js";
import { repeatedProduct } from "../roots.js";

/** The coefficients from the constant term up, reduced, with no zero at the top. */
export type Dense = bigint[];

const X: Dense = [0n, 1n];

export class PrimeField {
  /** Splitting needs arbitrary polynomials, not unpredictable ones. */
  private seed = 0x2545f4914f6cdd1dn;

  constructor(readonly p: bigint) {}

  reduce(coefficients: readonly bigint[]): Dense {
    const reduced = coefficients.map((c) => floorModulo(c, this.p));
    while (reduced.at(-1) === 0n) reduced.pop();
    return reduced;
  }

  private subtract(a: Dense, b: Dense): Dense {
    return this.reduce(Array.from({ length: Math.max(a.length, b.length) }, (_, i) => (a[i] ?? 0n) - (b[i] ?? 0n)));
  }

  private monic(a: Dense): Dense {
    if (a.length === 0) return a;
    const inverse = invmodBig(a[a.length - 1], this.p) ?? fail("the modulus must be a prime");
    return a.map((c) => (c * inverse) % this.p);
  }

  /** The divisor is monic. */
  private divide(a: readonly bigint[], divisor: Dense): [quotient: Dense, rest: Dense] {
    const rest = [...a];
    const quotient: Dense = [];
    while (rest.length >= divisor.length) {
      const factor = floorModulo(rest.pop() as bigint, this.p);
      quotient.push(factor);
      const shift = rest.length - divisor.length + 1;
      for (let i = 0; i < divisor.length - 1 && factor !== 0n; i++) rest[shift + i] -= factor * divisor[i];
    }
    return [quotient.reverse(), this.reduce(rest)];
  }

  private gcd(a: Dense, b: Dense): Dense {
    while (b.length > 0) [a, b] = [b, this.divide(a, this.monic(b))[1]];
    return this.monic(a);
  }

  private power(base: Dense, exponent: bigint, modulus: Dense): Dense {
    const multiply = (a: Dense, b: Dense): Dense =>
      a.length && b.length ? this.divide(convolve(a, b), modulus)[1] : [];
    return repeatedProduct(this.divide(base, modulus)[1], exponent, multiply);
  }

  private arbitrary(length: number): Dense {
    const next = (): bigint =>
      (this.seed = (this.seed * 6364136223846793005n + 1442695040888963407n) % (2n ** 127n - 1n));
    return this.reduce(Array.from({ length }, next));
  }

  /** Splits a product of distinct irreducibles of one degree (Cantor and Zassenhaus). */
  private splitEqualDegree(f: Dense, degree: number): Dense[] {
    if (f.length <= degree + 1) return f.length > 1 ? [f] : [];
    for (;;) {
      let probe = this.arbitrary(f.length - 1);
      if (this.p === 2n) {
        for (let i = 1, square = probe; i < degree; i++)
          probe = this.subtract(probe, (square = this.power(square, 2n, f)));
      } else probe = this.subtract(this.power(probe, this.p ** BigInt(degree) / 2n, f), [1n]);
      const part = this.gcd(f, probe);
      if (part.length > 1 && part.length < f.length)
        return [part, this.divide(f, part)[0]].flatMap((half) => this.splitEqualDegree(half, degree));
    }
  }

  /** The monic irreducible factors up to a degree, with their exponents: `x^(p^d) - x` holds those of degree d. */
  factor(polynomial: Dense, highestDegree = Infinity): [factor: Dense, exponent: number][] {
    const factors: [Dense, number][] = [];
    let rest = this.monic(polynomial);
    let frobenius = X;
    for (let degree = 1; rest.length > 1 && degree <= highestDegree; degree++) {
      if (2 * degree > rest.length - 1) return rest.length - 1 > highestDegree ? factors : [...factors, [rest, 1]];
      frobenius = this.power(frobenius, this.p, rest);
      for (const factor of this.splitEqualDegree(this.gcd(rest, this.subtract(frobenius, X)), degree)) {
        let exponent = 0;
        for (
          let [quotient, left] = this.divide(rest, factor);
          left.length === 0;
          [quotient, left] = this.divide(rest, factor)
        ) {
          rest = quotient;
          exponent++;
        }
        factors.push([factor, exponent]);
      }
    }
    return factors;
  }
}
