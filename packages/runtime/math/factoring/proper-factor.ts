// What the factoring methods share: each gives one proper factor or nothing, and several factors refine a product.
import { divides, gcdOf, magnitude, over, productOfAll, sorted } from "../int-arithmetic.js";
import { gcdBig, type Int, normalize } from "../integer.js";
import { mulmod } from "../modular.js";

/** The common divisor of `candidate` and `n`, unless it is 1 or `n`. */
export function properFactor(candidate: Int, n: Int): Int | undefined {
  const divisor = gcdOf(candidate, n);
  return divisor > 1 && divisor < n ? divisor : undefined;
}

export function firstFound<T>(choices: Iterable<T>, attempt: (choice: T) => Int | undefined): Int | undefined {
  for (const choice of choices) {
    const found = attempt(choice);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** What `n` has in common with each candidate, in ascending order and without repeats. */
function commonDivisors(n: Int, candidates: Iterable<Int>): Int[] {
  const common = new Set<Int>();
  for (
    const distinct = [...new Set(candidates)].filter((candidate) => !divides(n, magnitude(candidate)));
    distinct.length > 0;
  ) {
    // What a few candidates together share with `n` is usually far shorter than `n`.
    const batch = distinct.splice(-16);
    const shared = gcdOf(
      batch.reduce((product, candidate) => mulmod(product, candidate, n), 1),
      n,
    );
    for (const candidate of batch) common.add(gcdOf(candidate, shared));
  }
  return sorted([...common]);
}

/** Splits `n` by what it has in common with each candidate, smallest first. The parts multiply to `n`. */
export function splitByCandidates(n: Int, candidates: Iterable<Int>): Int[] {
  const parts: Int[] = [];
  for (const divisor of commonDivisors(n, candidates)) {
    const part = properFactor(divisor, n);
    if (part !== undefined) for (; divides(part, n); n = over(n, part)) parts.push(part);
  }
  return sorted(n > 1 ? [...parts, n] : parts);
}

/** Splits each of the parts by what it has in common with each candidate. */
export function refine(parts: Int[], candidates: Iterable<Int>): Int[] {
  for (const candidate of commonDivisors(productOfAll(parts), candidates)) {
    parts = parts.flatMap((part) => {
      const factor = properFactor(candidate, part);
      return factor === undefined ? part : [factor, over(part, factor)];
    });
  }
  return parts;
}

/** What `n` shares with each term that no earlier term has taken. One gcd of a product clears most runs of terms. */
export function* sieveSequence(n: bigint, limit: number, next: () => bigint): Generator<Int> {
  for (let done = 0, left = n; done < limit && left > 1n; done += 64) {
    const terms = Array.from({ length: Math.min(64, limit - done) }, next);
    let shared = gcdBig(
      terms.reduce((product, term) => (product * term) % left, 1n),
      left,
    );
    for (const term of terms) {
      if (shared === 1n) break;
      const part = gcdBig(term, shared);
      if (part === 1n) continue;
      yield normalize(part);
      [shared, left] = [shared / part, left / part];
    }
  }
}
