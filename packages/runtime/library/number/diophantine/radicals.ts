// Quadratic and cubic equations, solved by radicals.
import { listOf, type Values } from "../../../model/value.js";
import { add, divide, multiply, negate, signOf, subtract } from "../../../math/arithmetic.js";
import { floorDivide, sqrtBig } from "../../../math/integer.js";
import { power, squareRoot } from "../../../math/power.js";
import { complexOf, type Num } from "../../../math/tower.js";
import { pairOnIntegers } from "../arguments.js";
import { cubeRoot } from "../elementary/powers.js";

/**
 * Two values: the solutions of `a·x² + b·x + c = 0`, as floats or complex numbers.
 * @method Number quadratic_formula solve_quadratic
 */
export function solveQuadratic(a: Num, b: Num = 0, c: Num = 0): Values {
  const root = squareRoot(subtract(multiply(b, b), multiply(multiply(a, c), 4)));
  return listOf([root, negate(root)].map((signed) => divide(subtract(signed, b), add(a, a))));
}

/**
 * Two values: the solutions of `a·x² + b·x + c = 0` in integer arithmetic, rounded down; NaN twice if not real.
 * @method Number iquadratic_formula integer_quadratic_formula isolve_quadratic
 */
export function solveQuadraticInIntegers(square: Num, linear: Num = 0, constant: Num = 0): Values {
  return pairOnIntegers([square, linear, constant], (a, b, c) => {
    const discriminant = b * b - 4n * a * c;
    if (a === 0n || discriminant < 0n) return undefined;
    return [1n, -1n].map((sign) => floorDivide(sign * sqrtBig(discriminant) - b, 2n * a));
  });
}

function product(...factors: Num[]): Num {
  return factors.reduce(multiply);
}

/** The general cubic formula, in terms of the two resultants Δ₀ and Δ₁. */
export function cubicRoots(a: Num, b: Num, c: Num, d: Num): Num[] {
  if (signOf(b) === 0 && signOf(c) === 0) {
    const [root, sixth] = [divide(cubeRoot(negate(d)), cubeRoot(a)), cubeRoot(-1)];
    return [root, negate(multiply(root, sixth)), product(sixth, sixth, root)];
  }
  const delta0 = subtract(multiply(b, b), product(a, c, 3));
  const delta1 = add(subtract(product(b, b, b, 2), product(a, c, b, 9)), product(a, a, d, 27));
  const radical = squareRoot(subtract(multiply(delta1, delta1), multiply(power(delta0, 3), 4)));
  const isPositive = signOf(delta0) === 1 && complexOf(delta0).im.isZero;
  const principal = cubeRoot(divide((isPositive ? subtract : add)(delta1, radical), 2));
  const third = divide(subtract(squareRoot(-3), 1), 2);
  return [1, third, multiply(third, third)].map((unit) => {
    const u = multiply(principal, unit);
    // A triple root makes both resultants vanish.
    return negate(divide(add(add(b, u), signOf(u) === 0 ? 0 : divide(delta0, u)), multiply(a, 3)));
  });
}

/**
 * Three values: the solutions of `a·x³ + b·x² + c·x + d = 0`, as floats or complex numbers.
 * @method Number cubic_formula solve_cubic
 */
export function solveCubic(a: Num, b: Num = 0, c: Num = 0, d: Num = 0): Values {
  return listOf(cubicRoots(a, b, c, d));
}
