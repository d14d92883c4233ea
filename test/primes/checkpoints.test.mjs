import { describe, expect, test } from "vitest";
import { LIOUVILLE_SUMS, MOEBIUS_SUMS } from "../../packages/runtime/library/number/multiplicative/summatory.ts";
import { sumUpTo } from "../../packages/runtime/math/counting/checkpoints.ts";
import { approximatePi } from "../../packages/runtime/math/counting/estimates.ts";
import { PRIME_COUNTS } from "../../packages/runtime/math/counting/prime-count.ts";
import { isPrime } from "../../packages/runtime/math/primality/is-prime.ts";
import { PRODUCT_COUNTS } from "../../packages/runtime/library/number/primes/sequences/almost-primes.ts";
import { outputOf } from "../support/in-process.mjs";
import { between, check } from "./naive.mjs";

describe.for([
  ["primes", PRIME_COUNTS, 1.1e13],
  ...[2, 3, 4].map((k) => [`products of ${k} primes`, PRODUCT_COUNTS[k], 3e11]),
  ["the Möbius function", MOEBIUS_SUMS, 3e11],
  ["Liouville's function", LIOUVILLE_SUMS, 3e11],
])("the checkpoints of %s", ([, sums, reach]) => {
  test("are what the algorithm computes, as far as that is quick", () => {
    const points = sums.published().filter(([x]) => x < reach);
    expect(points.length).toBeGreaterThan(1);
    expect(points.map(([x]) => [x, sums.compute(x)])).toEqual(points);
  });

  test("lead to the sum on either side, whether published or computed before", () => {
    for (const place of [1e10, 1234567890]) {
      sumUpTo(sums, place);
      check(5, between(-1000, 1000), (gap) => expect(sumUpTo(sums, place + gap)).toBe(sums.compute(place + gap)));
    }
  });
});

test("every published count of primes is as near to Riemann's approximation as computed ones are", () => {
  const isNear = ([x, count]) =>
    Math.abs(Number(count) - approximatePi(Number(x))) <
    Math.sqrt(Number(x)) / Math.log(Number(x)) + 1e-13 * Number(count);
  expect(PRIME_COUNTS.published().filter((point) => !isNear(point))).toEqual([]);
});

test("the published nth primes are prime", () => {
  const isRound = (count) => /^10*$/.test(`${count}`) || /^10*$/.test(count.toString(2));
  const primes = PRIME_COUNTS.published().flatMap(([x, count]) => (isRound(count) ? [x] : []));
  expect(primes.length).toBeGreaterThan(60);
  expect(primes.filter((p) => !isPrime(p))).toEqual([]);
});

test.for(["prime", "composite", "prime_power"])(
  "nth_%s undoes the count, at heights that only a checkpoint reaches",
  (name) => {
    for (const place of ["2**64", "10**20", "nth_prime(10**18)"]) {
      check(3, between(-3000, 3000), (gap) => {
        const source = `var n = next_${name}(${place} + (${gap})); say (n.${name}_count.nth_${name} - n)`;
        expect(outputOf(source)).toBe("0\n");
      });
    }
  },
);
