import fc from "fast-check";
import { expect, test } from "vitest";
import { nativeModularPower } from "../../packages/runtime/host/processor/modular-power.ts";
import { factorize, primeFactors } from "../../packages/runtime/math/factoring/factorize.ts";
import { firstDividingPrime } from "../../packages/runtime/math/factoring/trial-division.ts";
import { isPrime } from "../../packages/runtime/math/primality/is-prime.ts";
import { nextPrime } from "../../packages/runtime/math/primality/prime-search.ts";
import { primeAt } from "../../packages/runtime/math/sieve/table.ts";
import { kernel } from "../../packages/runtime/math/kernel/kernel.ts";
import { enableKernel } from "../../packages/runtime/math/kernel/loading.ts";
import { ringModulo } from "../../packages/runtime/math/kernel/ring.ts";
import { powmodBig } from "../../packages/runtime/math/modular.ts";
import { between, canonical, check, naiveFactors, naiveIsPrime, naivePower, nearBoundaries, upTo } from "./naive.mjs";

function bothWays(compute) {
  expect(kernel()).toBeDefined();
  const fast = compute();
  enableKernel(false);
  try {
    expect(fast).toEqual(compute());
  } finally {
    enableKernel(true);
  }
  return fast;
}

/** Odd moduli that just fill a number of limbs or just spill over it, and others. */
const moduli = fc
  .tuple(
    fc.oneof(between(3, 1000), fc.constantFrom(54, 55, 112, 113, 402, 403, 866, 867, 3524, 3525, 13766, 13767)),
    fc.bigInt(0n, 1n << 3600n),
    fc.boolean(),
  )
  .map(
    ([bits, random, isFull]) =>
      (isFull ? (1n << BigInt(bits)) - 1n : BigInt.asUintN(bits, random ** 2n / 7n)) | 3n | (1n << BigInt(bits - 1)),
  );

test("ring programs give the same residues in the kernel and without it", () => {
  const steps = fc.array(fc.tuple(between(0, 3), between(0, 2), between(0, 2), between(0, 2)), {
    minLength: 30,
    maxLength: 60,
  });
  check(120, moduli, steps, (n, program) => {
    bothWays(() => {
      const ring = ringModulo(n);
      [n - 1n, n / 3n, -2].forEach((value, i) => ring.set(i, value));
      for (const [operation, target, a, b] of program) {
        if (operation === 3) ring.add(3, a, b);
        if (operation === 3) ring.multiply(target, 3, 3);
        else ring[["multiply", "subtract", "copy"][operation]](target, a, b);
      }
      return [0, 1, 2].map((i) => ring.get(i));
    });
  });
});

test("modular powers agree with square and multiply", () => {
  const bases = fc.oneof(fc.constant(2n), fc.bigInt(0n, 1n << 400n));
  check(80, moduli, bases, fc.bigInt(1n, 1n << 300n), (n, base, exponent) => {
    expect(powmodBig(base, exponent, n)).toBe(naivePower(base, exponent, n));
  });
  check(10, fc.bigInt(1n << 500n, 1n << 900n), bases, between(1, 9), (m, base, less) => {
    const [n, exponent] = [m | 1n, m - BigInt(less)];
    expect(nativeModularPower(base, exponent, n)).toBe(naivePower(base, exponent, n));
  });
});

test("primality and factors of small numbers are those of trial division", () => {
  const numbers = [...upTo(2500), ...upTo(2 ** 32 + 200, 2 ** 32 - 200), 4099 ** 2, 4099 ** 3, 4099 * 4111 * 4127];
  expect(bothWays(() => numbers.filter((n) => isPrime(n)))).toEqual(numbers.filter(naiveIsPrime));
  expect(bothWays(() => numbers.map((n) => factorize(n)))).toEqual(numbers.map(naiveFactors));
});

test("strong pseudoprimes and Lucas pseudoprimes are composite", () => {
  const liars = [
    1194649,
    12327121,
    3215031751,
    4759123141,
    341550071728321,
    3825123056546413051n,
    318665857834031151167461n,
    72389,
    100127,
  ];
  expect(bothWays(() => liars.filter((n) => isPrime(n)))).toEqual([]);
});

test("factors around each boundary are prime and multiply back", () => {
  check(50, nearBoundaries, (n) => {
    const pairs = bothWays(() => factorize(n));
    expect(canonical(pairs.reduce((product, [p, e]) => product * BigInt(p) ** BigInt(e), 1n))).toBe(n);
    expect(bothWays(() => pairs.every(([p]) => isPrime(p) && p === canonical(p)))).toBe(true);
  });
});

test("words with two or three large primes come apart into them", () => {
  const prime = (fewest, most) => fc.noBias(between(2 ** fewest, 2 ** most - 100)).map(nextPrime);
  const lists = fc.oneof(
    fc.tuple(prime(12, 31), prime(30, 31)),
    fc.tuple(prime(13, 22), prime(20, 22), prime(13, 20)),
    prime(22, 31).map((p) => [p, p]),
    prime(15, 21).map((p) => [p, p, p]),
    fc.constant([4294967279, 4294967291]),
  );
  check(60, lists, (primes) => {
    const n = canonical(primes.reduce((product, p) => product * BigInt(p), 1n));
    expect(bothWays(() => primeFactors(n))).toEqual(primes.toSorted((a, b) => a - b));
  });
});

test("trial division finds a planted prime at any depth", () => {
  check(40, fc.oneof(between(1, 12000), between(6530, 6545)), fc.constantFrom(61n, 127n, 1279n), (index, bits) => {
    const n = (2n ** bits - 1n) * BigInt(primeAt(index));
    expect(bothWays(() => [firstDividingPrime(n, 0, 13000), firstDividingPrime(n, index + 1, 13000)])).toEqual([
      index,
      13000,
    ]);
  });
});
