// Solves a system of integers modulo a high power of a prime, one digit at a time: Dixon's "Exact solution of linear
// equations using p-adic expansions" (1982). Long entries are cut into digits too, so all the work is in doubles.
import type { Int } from "../integer.js";
import { longProduct } from "../long/operations.js";
import { dot, type ModularLu } from "./modular-lu.js";

/** The digits to base `p` of each integer, lowest first. They have the integer's sign. */
export function digitPlanes(integers: readonly Int[], p: number): Float64Array[] {
  const planes: Float64Array[] = [];
  const base = BigInt(p);
  integers.forEach((n, i) => {
    for (let place = 0; n !== 0 && n !== 0n; place++) {
      (planes[place] ??= new Float64Array(integers.length))[i] = typeof n === "number" ? n % p : Number(n % base);
      n = typeof n === "number" ? (n - (n % p)) / p : n / base;
    }
  });
  return planes;
}

/** The first `count` digits of the solution. `matrix` holds the digits of the matrix that `lu` factors. */
export function solutionDigits(lu: ModularLu, matrix: Float64Array[], values: Int[], count: number): Float64Array[] {
  const { size, p } = lu;
  // What is left of the right-hand side, as digits that may have outgrown the base. The solution takes their place.
  const rest = digitPlanes(values, p);
  while (rest.length < count + matrix.length) rest.push(new Float64Array(size));
  const x = new Float64Array(size);
  for (let place = 0; place < count; place++) {
    lu.solve(rest[place], x);
    for (let k = 0; k < matrix.length && place + k < count; k++) {
      const [plane, here, above] = [matrix[k], rest[place + k], rest[place + k + 1]];
      for (let i = 0; i < size; i++) {
        const left = here[i] - dot(plane, i * size, x, 0, size);
        const carry = Math.floor(left / p);
        here[i] = left - carry * p;
        above[i] += carry;
      }
    }
    rest[place].set(x);
  }
  return rest.slice(0, count);
}

/** A function that joins the digits of the unknown with an index. */
export function digitJoiner(p: number): (digits: Float64Array[], index: number) => bigint {
  const powers: bigint[] = [];
  const join = (digits: Float64Array[], index: number, from: number, length: number): bigint => {
    if (length <= 2) return BigInt(digits[from][index] + (length === 2 ? p * digits[from + 1][index] : 0));
    const half = 2 * Math.ceil(length / 4);
    const high = join(digits, index, from + half, length - half);
    return join(digits, index, from, half) + longProduct(high, (powers[half] ??= BigInt(p) ** BigInt(half)));
  };
  return (digits, index) => join(digits, index, 0, digits.length);
}
