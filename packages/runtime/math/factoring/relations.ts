// The last step of the quadratic sieve: combining relations into a congruence of squares.
import type { Int } from "../integer.js";
import { powmodBig } from "../modular.js";
import { firstFound, properFactor } from "./proper-factor.js";

/** `root² ≡ extra² · ∏ primes[column] (mod n)`. A column appears once for each time that its prime divides. */
export interface Relation {
  root: bigint;
  extra: number;
  columns: number[];
}

/** Sets of relations whose product is a square, by Gaussian elimination over GF(2) from the sparse end. */
function* dependencies(relations: readonly Relation[], columnCount: number): Generator<Relation[]> {
  const left = (columnCount + 31) >> 5;
  const pivots: (Int32Array | undefined)[] = new Array(columnCount).fill(undefined);
  for (const [index, { columns }] of relations.entries()) {
    // The words after the first `left` record which relations have been added together.
    const row = new Int32Array(left + (index >> 5) + 1);
    for (const column of columns) row[column >> 5] ^= 1 << column;
    row[left + (index >> 5)] = 1 << index;
    let word = left - 1;
    for (;;) {
      while (word >= 0 && row[word] === 0) word--;
      if (word < 0) break;
      const pivot = (pivots[32 * word + 31 - Math.clz32(row[word])] ??= row);
      if (pivot === row) break;
      for (let i = 0; i <= word; i++) row[i] ^= pivot[i];
      for (let i = left; i < pivot.length; i++) row[i] ^= pivot[i];
    }
    if (word < 0) yield relations.filter((_, i) => i <= index && (row[left + (i >> 5)] >> i) & 1);
  }
}

export function factorFromRelations(n: bigint, relations: Relation[], primes: Int32Array): Int | undefined {
  return firstFound(dependencies(relations, primes.length), (chosen) => {
    const exponents = new Int32Array(primes.length);
    let [x, y] = [1n, 1n];
    for (const { root, extra, columns } of chosen) {
      x = (x * root) % n;
      y = (y * BigInt(extra)) % n;
      for (const column of columns) exponents[column]++;
    }
    exponents.forEach((exponent, i) => (y = (y * powmodBig(BigInt(primes[i]), BigInt(exponent / 2), n)) % n));
    return properFactor(x - y, n);
  });
}
