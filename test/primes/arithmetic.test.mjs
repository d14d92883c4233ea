// The short cuts of the integer arithmetic that number theory is built on.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as modular from "../../packages/runtime/library/number/modular/arithmetic.ts";
import * as integers from "../../packages/runtime/math/int-arithmetic.ts";
import { sumOfPowers } from "../../packages/runtime/math/sequences/power-sums.ts";
import { modularPower } from "../../packages/runtime/math/residues/powers.ts";
import { asPerfectPower, exactRoot } from "../../packages/runtime/math/factoring/perfect-power.ts";
import { unitLucasPair } from "../../packages/runtime/math/primality/bpsw.ts";
import { floorModulo } from "../../packages/runtime/math/integer.ts";
import { between, canonical, check, naivePower, nearBoundaries, total, upTo } from "./naive.mjs";

const natural = fc.oneof(between(1, 1e8), nearBoundaries, between(94906200, 94906300));

test("arithmetic that stays in doubles is that of bigint", () => {
  check(500, natural, natural, (a, b) => {
    const [x, y] = [BigInt(a), BigInt(b)];
    const results = ["plus", "minus", "times", "over", "rest"].map((name) => integers[name](a, b));
    expect(results).toEqual([x + y, x - y, x * y, x / y, x % y].map(canonical));
    expect(integers.bitsOf(a)).toBe(x.toString(2).length);
  });
});

test("modular sums and products of words are those of bigint", () => {
  const signed = fc.tuple(natural, fc.boolean()).map(([n, isNegative]) => (isNegative ? -n : n));
  check(500, signed, signed, signed, natural, (a, b, c, m) => {
    const [x, y, z] = [a, b, c].map(BigInt);
    const results = [
      modular.addModulo(a, b, m),
      modular.subtractModulo(a, b, m),
      modular.multiplyModulo(a, b, m),
      modular.multiplyAddModulo(a, b, c, m),
    ];
    expect(results.map(BigInt)).toEqual([x + y, x - y, x * y, x * y + z].map((n) => floorModulo(n, BigInt(m))));
  });
});

test("sorting through a typed array keeps the order and the form", () => {
  const lists = fc.oneof(
    ...[fc.maxSafeInteger(), natural].map((item) => fc.array(item, { minLength: 20, maxLength: 40 })),
  );
  check(60, lists, (values) =>
    expect(integers.sorted([...values])).toEqual(values.toSorted((a, b) => (a < b ? -1 : 1))),
  );
});

test("dividing by squares removes a whole power", () => {
  check(100, between(2, 1000), between(0, 90), natural, (d, e, m) => {
    const cofactor = BigInt(m) * BigInt(d) + 1n;
    expect(integers.removeFactor(canonical(cofactor * BigInt(d) ** BigInt(e)), d)).toEqual([canonical(cofactor), e]);
  });
});

test("closed forms sum the powers", () => {
  check(60, between(0, 300), between(0, 7), (n, k) =>
    expect(sumOfPowers(n, k)).toBe(total(upTo(n).map((m) => BigInt(m) ** BigInt(k)))),
  );
});

test("powers are told from their neighbours, whatever the size of the root", () => {
  check(150, fc.oneof(between(4, 5000), natural), between(2, 40), (root, k) => {
    const power = BigInt(root) ** BigInt(k);
    expect([-1n, 0n, 1n].map((offset) => exactRoot(canonical(power + offset), k))).toEqual([
      undefined,
      root,
      undefined,
    ]);
    const [least, exponent] = asPerfectPower(root);
    expect(asPerfectPower(canonical(power))).toEqual([least, exponent * k]);
    // By Catalan's conjecture, which Mihăilescu proved.
    expect(asPerfectPower(canonical(power + 1n))[1]).toBe(1);
  });
});

test("a modular power is the same on each side of the sizes that the host takes", () => {
  const sizes = fc.constantFrom(383n, 385n, 448n, 449n, 3072n, 3073n);
  check(14, sizes, between(1, 5000), between(2, 99), (bits, less, base) => {
    const [m, exponent] = [(1n << bits) - BigInt(less), (1n << 390n) - BigInt(base)];
    expect(BigInt(modularPower(base, exponent, m))).toBe(naivePower(BigInt(base), exponent, m));
  });
});

test("the Lucas ladder follows the recurrence", () => {
  check(60, nearBoundaries, between(3, 50), between(0, 300), (n, p, k) => {
    const m = BigInt(n) | 1n;
    let pair = [2n, BigInt(p)];
    for (let i = 0; i < k; i++) pair = [pair[1], floorModulo(BigInt(p) * pair[1] - pair[0], m)];
    expect(unitLucasPair(m, p, k)).toEqual(pair);
  });
});
