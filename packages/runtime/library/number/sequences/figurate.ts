// Numbers of dots in polygons and pyramids with `k` sides, and their inverses.
import { add, divide, multiply, negate, signOf, subtract } from "../../../math/arithmetic.js";
import { floorDivide, type Int, isInt, normalize, sqrtBig } from "../../../math/integer.js";
import { squareRoot } from "../../../math/power.js";
import { exactSqrt, rootBig } from "../../../math/roots.js";
import type { Num } from "../../../math/tower.js";
import { holdsOfIntegers, listOnIntegers, onIntegers } from "../arguments.js";
import { realPart } from "../complex-parts.js";
import { toFloat } from "../construction.js";
import { cubicRoots } from "../diophantine/radicals.js";
import { divisors } from "../multiplicative/divisors.js";
import { isReal } from "../predicates.js";

/**
 * The nth polygonal number with `k` sides. A negative `n` gives the second kind.
 * @method Number polygonal
 */
export function polygonal(index: Num, sides: Num): Num {
  return onIntegers([index, sides], (n, k) => (n * ((k - 2n) * n - k + 4n)) >> 1n);
}

/** The discriminant of the equation that says `n` is a `k`-gonal number. */
function discriminant(n: bigint, k: bigint): bigint {
  return 8n * (k - 2n) * n + (k - 4n) ** 2n;
}

function integerPolygonalRoot(x: Num, sides: Num, branch: bigint): Num {
  return onIntegers([x, sides], (n, k) => {
    if (discriminant(n, k) < 0n) return undefined;
    return k === 2n ? n : floorDivide(k - 4n + branch * sqrtBig(discriminant(n, k)), 2n * (k - 2n));
  });
}

/**
 * The index at which the `k`-gonal numbers reach this number, rounded down.
 * @method Number ipolygonal_root polygonal_iroot
 */
export function polygonalIndex(x: Num, sides: Num): Num {
  return integerPolygonalRoot(x, sides, 1n);
}

/**
 * The negative index at which the `k`-gonal numbers reach this number, as an integer.
 * @method Number ipolygonal_root2 polygonal_iroot2
 */
export function secondPolygonalIndex(x: Num, sides: Num): Num {
  return integerPolygonalRoot(x, sides, -1n);
}

function floatPolygonalRoot(x: Num, sides: Num, branch: number): Num {
  const [n, slope] = [toFloat(x), subtract(toFloat(sides), 2)];
  if (signOf(slope) === 0) return n;
  const offset = subtract(slope, 2);
  const root = squareRoot(add(multiply(multiply(n, slope), 8), multiply(offset, offset)));
  return divide(add(offset, multiply(root, branch)), multiply(slope, 2));
}

/**
 * The index, as a float, at which the `k`-gonal numbers reach this number.
 * @method Number polygonal_root
 */
export function polygonalRoot(x: Num, sides: Num): Num {
  return floatPolygonalRoot(x, sides, 1);
}

/**
 * The other, negative, solution of the equation that `polygonal_root` solves.
 * @method Number polygonal_root2
 */
export function secondPolygonalRoot(x: Num, sides: Num): Num {
  return floatPolygonalRoot(x, sides, -1);
}

function hasPolygonalRoot(x: Num, sides: Num, branch: bigint): boolean {
  return holdsOfIntegers([x, sides], (n, k) => {
    const root = exactSqrt(normalize(discriminant(n, k)));
    if (n === 0n || root === undefined) return n === 0n;
    const top = k - 4n + branch * BigInt(root);
    return k === 2n ? top === 0n : top % (2n * (k - 2n)) === 0n;
  });
}

/**
 * Whether the number is a polygonal number with `k` sides.
 * @method Number is_polygonal
 */
export function isPolygonal(x: Num, sides: Num): boolean {
  return hasPolygonalRoot(x, sides, 1n);
}

/**
 * Whether the number is a polygonal number with `k` sides and a negative index.
 * @method Number is_polygonal2
 */
export function isSecondPolygonal(x: Num, sides: Num): boolean {
  return hasPolygonalRoot(x, sides, -1n);
}

/**
 * The pairs `[index, sides]` for which `polygonal` gives this number.
 * @method Number polygonal_inverse inverse_polygonal
 */
export function polygonalInverse(x: Num): bigint[][] {
  return listOnIntegers([x], (n) =>
    (n < 1n
      ? []
      : divisors(normalize(2n * n))
          .slice(1, -1)
          .map(BigInt)
    ).flatMap((index) => {
      const scaled = (2n * n) / index + 2n * index - 4n;
      return scaled % (index - 1n) === 0n ? [[index, scaled / (index - 1n)]] : [];
    }),
  );
}

/**
 * The nth centered polygonal number with `k` sides, counting from 0.
 * @method Number centered_polygonal
 */
export function centeredPolygonal(index: Num, sides: Num): Num {
  return onIntegers([index, sides], (n, k) => ((k * n * (n + 1n)) >> 1n) + 1n);
}

/**
 * The index at which the centered `k`-gonal numbers reach this number, exact if it can be.
 * @method Number centered_polygonal_root
 */
export function centeredPolygonalRoot(x: Num, sides: Num): Num {
  const square = add(divide(multiply(subtract(x, 1), 8), sides), 1);
  const exact: Int | undefined = isInt(square) ? exactSqrt(square) : undefined;
  return divide(subtract(exact ?? squareRoot(square), 1), 2);
}

/**
 * Whether the number is a centered polygonal number with `k` sides.
 * @method Number is_centered_polygonal
 */
export function isCenteredPolygonal(x: Num, sides: Num): boolean {
  return holdsOfIntegers([x, sides], (n, k) => n === 1n || isInt(centeredPolygonalRoot(normalize(n), normalize(k))));
}

function pyramid(n: bigint, k: bigint): bigint {
  return (n * (n + 1n) * ((k - 2n) * n - k + 5n)) / 6n;
}

/**
 * The nth pyramidal number with a base of `k` sides.
 * @method Number pyramidal
 */
export function pyramidal(index: Num, sides: Num): Num {
  return onIntegers([index, sides], pyramid);
}

/**
 * Whether the number is a pyramidal number with a base of `k` sides.
 * @method Number is_pyramidal
 */
export function isPyramidal(x: Num, sides: Num): boolean {
  return holdsOfIntegers([x, sides], (n, k) => {
    if (k <= 2n || n < 2n) return n === 0n || n === 1n || (k === 2n && isPolygonal(x, 3));
    const estimate = rootBig((6n * n) / (k - 2n), 3);
    return pyramid(estimate, k) === n || pyramid(estimate + 1n, k) === n;
  });
}

function isNonNegativeReal(x: Num): boolean {
  return isReal(x) && signOf(x) !== -1;
}

/**
 * The index, as a float, at which the pyramidal numbers with `k` sides reach this number.
 * @method Number pyramidal_root
 */
export function pyramidalRoot(x: Num, sides: Num): Num {
  const sixth = divide(sides, 6);
  const root = cubicRoots(subtract(sixth, divide(1, 3)), divide(1, 2), subtract(divide(5, 6), sixth), negate(x))[1];
  return isNonNegativeReal(x) ? realPart(root) : root;
}

/**
 * The nth centered pyramidal number with `k` sides.
 * @method Number centered_pyramidal
 */
export function centeredPyramidal(index: Num, sides: Num): Num {
  return onIntegers([index, sides], (n, k) => (n * ((k - 1n) * n * n - k + 7n)) / 6n);
}

/**
 * The index, as a float, at which the centered pyramidal numbers with `k` sides reach this number.
 * @method Number centered_pyramidal_root
 */
export function centeredPyramidalRoot(x: Num, sides: Num): Num {
  const sixth = divide(sides, 6);
  const roots = cubicRoots(subtract(sixth, divide(1, 6)), 0, subtract(divide(7, 6), sixth), negate(x));
  return (isNonNegativeReal(x) ? roots.map(realPart).find((root) => signOf(root) === 1) : undefined) ?? roots[0];
}
