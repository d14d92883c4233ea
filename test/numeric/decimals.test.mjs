// Fractions and floats held in doubles must give what the bigint arithmetic gives. That arithmetic is tested against
// definitions in the neighbouring files.
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { absoluteValue } from "../../packages/runtime/library/number/complex-parts.ts";
import { toFloat } from "../../packages/runtime/library/number/construction.ts";
import { principalSquareRoot, raised } from "../../packages/runtime/library/number/elementary/powers.ts";
import * as rounding from "../../packages/runtime/library/number/rounding.ts";
import * as long from "../../packages/runtime/math/arithmetic.ts";
import { Complex } from "../../packages/runtime/math/complex.ts";
import { Float, floatOfDouble } from "../../packages/runtime/math/float.ts";
import { parseNumber } from "../../packages/runtime/math/parse.ts";
import { absolute, power, squareRoot } from "../../packages/runtime/math/power.ts";
import { precision } from "../../packages/runtime/math/precision.ts";
import { ratio, Rational } from "../../packages/runtime/math/rational.ts";
import { exactOf, floatOf, truncatedOf } from "../../packages/runtime/math/tower.ts";
import * as quick from "../../packages/runtime/values/numbers/arithmetic.ts";
import { HardwareFloat } from "../../packages/runtime/values/numbers/hardware-float.ts";
import { SmallFraction, smallRatio } from "../../packages/runtime/values/numbers/small-fraction.ts";
import { outputOf } from "../support/in-process.mjs";
import { holds } from "../support/numbers.mjs";

afterEach(() => Object.assign(precision, { bits: 192, rounding: 0 }));

const RUNS = 3000 * Number(process.env.MORE_RUNS ?? 1);
const SAFE = Number.MAX_SAFE_INTEGER;
const term = fc.oneof(
  fc.integer({ min: 1, max: 20 }),
  fc.integer({ min: 1, max: 15 }).map((digits) => 10 ** digits),
  fc.noBias(fc.integer({ min: 2, max: 53 }).chain((bits) => fc.integer({ min: 1, max: 2 ** bits - 1 }))),
  fc.integer({ min: SAFE - 9, max: SAFE }),
);
const signed = fc.tuple(term, fc.constantFrom(1, -1)).map(([size, sign]) => size * sign);

/** Each arbitrary gives one Number twice: in doubles, and in bigints. */
const integer = fc.oneof(signed, fc.integer({ min: -2, max: 2 })).map((n) => [n, n]);
const fraction = fc.tuple(signed, term).map(([n, d]) => [smallRatio(n, d), ratio(BigInt(n), BigInt(d))]);
const float = fc
  .oneof(
    fc.tuple(signed, term).map(([n, d]) => n / d),
    fc.integer({ min: -9, max: 9 }).map((n) => n / 2),
    fc.tuple(signed, fc.integer({ min: -880, max: 830 })).map(([n, exponent]) => n * 2 ** exponent),
  )
  .map((x) => [new HardwareFloat(x), floatOfDouble(x)]);
const number = fc.oneof(integer, fraction, float);

/** The kind and the exact value, whatever the form. */
function described(x) {
  if (x instanceof Complex) return `${described(x.re)}, ${described(x.im)}`;
  if (x instanceof Float) return `float ${x.isFinite ? described(exactOf(x)) : x.dump()}`;
  return x instanceof Rational ? x.dump() : `${typeof x} ${Object.is(x, -0) ? "-0" : x}`;
}

describe.each([
  [53, 0],
  [53, 1],
  [192, 0],
])("at %i bits, in rounding mode %i", (bits, mode) => {
  const agree = (arbitraries, inDoubles, inBigints) =>
    holds(
      arbitraries,
      (...pairs) => {
        Object.assign(precision, { bits, rounding: mode });
        const found = inDoubles(...pairs.map(([compact]) => compact));
        expect(described(found)).toBe(described(inBigints(...pairs.map(([, plain]) => plain))));
      },
      RUNS,
    );

  test.each(["add", "subtract", "multiply", "divide", "modulo", "compareNumbers"])("%s", (name) =>
    agree([number, number], quick[name], long[name]),
  );

  test.each([
    ["negate", quick.negate, long.negate],
    ["sign", quick.signOf, long.signOf],
    ["truncate", quick.truncatedOf, truncatedOf],
    ["absolute value", absoluteValue, absolute],
    ["float", toFloat, floatOf],
    ["square root", principalSquareRoot, squareRoot],
    ["floor", rounding.floor, rounding.floor],
    ["ceiling", rounding.ceiling, rounding.ceiling],
    ["round", rounding.round, rounding.round],
    ["text", String, String],
  ])("%s", (_, inDoubles, inBigints) => agree([number], inDoubles, inBigints));

  test("rounding to a decimal place", () =>
    agree([number, fc.integer({ min: -17, max: 3 }).map((n) => [n, n])], rounding.round, rounding.round));

  test("powers", () => {
    const exponent = fc.integer({ min: -70, max: 70 }).map((n) => [n, n]);
    agree([number, fc.oneof(exponent, fc.constant([smallRatio(1, 2), ratio(1n, 2n)]))], raised, power);
  });
});

test("a small fraction joins a long one", () => {
  let [mixed, plain] = Array(2).fill(ratio(1n, 3n ** 3000n));
  for (let d = 2; d < 300; d++)
    [mixed, plain] = [quick.add(mixed, smallRatio(1, d)), long.add(plain, ratio(1n, BigInt(d)))];
  expect(described(mixed)).toBe(described(plain));
});

test("decimal text is read the same", () =>
  holds(
    [fc.stringMatching(/^-?[0-9]{0,9}\.?[0-9]{0,8}[.e_ ]?$/)],
    (text) => expect(described(quick.parseNumber(text))).toBe(described(parseNumber(text))),
    RUNS,
  ));

test("ordinary decimals and 53-bit floats stay in doubles", () => {
  expect(quick.multiply(quick.parseNumber("19.99"), quick.parseNumber("0.075"))).toBeInstanceOf(SmallFraction);
  precision.bits = 53;
  expect(quick.multiply(principalSquareRoot(2), quick.parseNumber("0.1"))).toBeInstanceOf(HardwareFloat);
});

test("a fraction that is not in lowest terms cannot be told from one that is", () =>
  expect(outputOf("var x = (0.25 + 0.25); say [x, x.nu, x.de, x == 1/2, Set(x, 1/2).len, Hash(x, 1).keys]")).toBe(
    '[1/2, 1, 2, true, 1, ["0.5"]]\n',
  ));
