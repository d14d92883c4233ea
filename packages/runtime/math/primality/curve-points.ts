// Multiples of a point on an elliptic curve modulo a number that is yet to be proved prime.
import { floorModulo } from "../integer.js";
import { ringModulo } from "../kernel/ring.js";
import { invmodBig } from "../modular.js";

export type Point = [x: bigint, y: bigint];

/**
 * `k ≥ 1` times a point of y² = x³ + ax + b, in the modified Jacobian coordinates of Cohen, Miyaji and Ono, where
 * `W = aZ⁴`. Any exceptional step modulo a prime of the odd `n` leaves that prime in Z for good, so a result is right
 * modulo every prime of `n`.
 */
export function multiplyPoint([px, py]: Point, k: bigint, a: bigint, n: bigint): Point | undefined {
  const ring = ringModulo(n);
  const [X, Y, Z, W, PX, PY, NEGATED_PY, ZERO, R, S, T, U] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
  [px, py, 1n, a, px, py, -py, 0n].forEach((value, register) => ring.set(register, value));

  const double = (): void => {
    // R is the slope's numerator 3X² + W, S is 4XY², and T is 8Y⁴.
    ring.multiply(R, X, X);
    ring.subtract(U, ZERO, R);
    ring.subtract(R, W, U);
    ring.subtract(R, R, U);
    ring.subtract(R, R, U);
    ring.add(U, Y, Y);
    ring.multiply(Z, Z, U);
    ring.multiply(T, U, Y);
    ring.add(U, T, T);
    ring.multiply(S, X, U);
    ring.multiply(T, T, U);
    ring.multiply(X, R, R);
    ring.subtract(X, X, S);
    ring.subtract(X, X, S);
    ring.subtract(S, S, X);
    ring.multiply(Y, R, S);
    ring.subtract(Y, Y, T);
    ring.add(T, T, T);
    ring.multiply(W, W, T);
  };
  const addPoint = (y: number): void => {
    // R and S are the differences of the ordinates and the abscissas; then T is XS², and U is S³.
    ring.multiply(T, Z, Z);
    ring.multiply(S, PX, T);
    ring.subtract(S, S, X);
    ring.multiply(T, T, Z);
    ring.multiply(R, y, T);
    ring.subtract(R, R, Y);
    ring.multiply(Z, Z, S);
    ring.multiply(T, S, S);
    ring.multiply(U, T, S);
    ring.multiply(S, T, T);
    ring.multiply(W, W, S);
    ring.multiply(T, T, X);
    ring.multiply(X, R, R);
    for (const term of [U, T, T]) ring.subtract(X, X, term);
    ring.subtract(T, T, X);
    ring.multiply(T, T, R);
    ring.multiply(U, U, Y);
    ring.subtract(Y, T, U);
  };

  // The digits of 3k, less those of k, are signed digits of 2k, and only a third of them are not zero.
  const triple = (3n * k).toString(2);
  const single = k.toString(2).padStart(triple.length, "0");
  for (let i = 1; i < triple.length - 1; i++) {
    double();
    if (triple[i] !== single[i]) addPoint(triple[i] === "1" ? PY : NEGATED_PY);
  }
  const [x, y, z] = [X, Y, Z].map((register) => ring.get(register));
  const inverse = invmodBig(z, n);
  return inverse === undefined ? undefined : [floorModulo(x * inverse ** 2n, n), floorModulo(y * inverse ** 3n, n)];
}
