import fc from "fast-check";
import { test } from "vitest";
import { integer, listOf, perhaps, pick, text } from "../support/arbitraries.mjs";
import { agreesWithPlainCode, seen } from "./comparison.mjs";

const number = seen(fc.oneof({ arbitrary: integer, weight: 6 }, pick("0 1 (-1) 2"), pick("(7/2) 4.float Inf")));
const value = seen(
  pick(`0 1 2 (-1) (2**64) (1/2) 1.float NaN "" "0" "1" "a" true false nil [] [1] Hash() File("a") (1..2)`),
);
/** A negative zero would print as zero, but reach JavaScript as it is. */
const withSignOfZero = (expression) => text`var n = (${expression}); say [n, %js{ Object.is(n, -0) }]`;
const many = { runs: 150, most: 30 };

test("arithmetic written in place gives what the methods give", () => {
  const operation = fc.oneof(
    { arbitrary: text`${number} ${pick("+ - * / // % %% < > <= >= `min` `max`")} ${number}`, weight: 3 },
    text`${seen(integer)} ${pick("& | ^")} ${seen(integer)}`,
    text`${seen(integer)} ${pick("<< >>")} ${seen(pick("0 1 5 30 31 32 33 (-1)"))}`,
    text`${number} ** ${pick("2 2 3")}`,
    text`${pick("0 2 3 (-2) 10")} ** ${pick("0 1 15 16 33 34 52 53 (-1)")}`,
    text`${number}.${pick("inc dec neg sqr abs is_even is_odd is_zero")}`,
  );
  agreesWithPlainCode("", withSignOfZero(operation), many);
});

test("a formula computed whole gives what its steps give", () => {
  const large = fc.oneof(
    integer,
    fc.maxSafeInteger().map((n) => `(${n})`),
    fc.integer().map((n) => `(${n})`),
  );
  const operand = fc.oneof({ arbitrary: seen(large), weight: 9 }, number, pick(`pair(3) Mod(2,7) Gauss(1,2)`));
  const [early, addend] = [fc.oneof(large, pick("m 2**32 (10**9+7)")), fc.oneof(large, pick("m ms[0] ms[0,1]"))];
  const product = fc.oneof(
    text`(${operand} * ${seen(integer)})`,
    text`(${seen(large)} * ${seen(large)})`,
    text`(${operand})${pick("**2 .sqr")}`,
  );
  /** A product just past the safe integers, and a safe one that takes nearly all of it away. */
  const nearlyCancelled = fc.bigInt(3n, 2n ** 20n).map((a) => [a, 2n ** 53n / a + 1n, BigInt(Number.MAX_SAFE_INTEGER)]);
  const formula = fc.oneof(
    text`${product} ${pick("% % &")} ${early}`,
    text`(${product} ${pick("+ -")} ${addend}) ${pick("% % &")} ${early}`,
    text`(${operand} + ${product}) ${pick("% &")} ${early}`,
    text`((${pick(`"2" [1]`)} * ${pick("0 3")}) + ${pick("1 2")}) ${pick("% &")} ${pick("2 7")}`,
    nearlyCancelled.map(([a, b, addend]) => `((${a} * ${b}) - ${addend}) % 1000003`),
    text`((${fc.nat()} * ${fc.nat()}) + ${fc.nat(99).map((k) => Number.MAX_SAFE_INTEGER - k)}) & ${pick("255 0xffffffff")}`,
    text`(${operand} / ${operand}).${pick("int to_i floor ceil")}`,
    text`${pick("int floor ceil")}(${operand} / ${operand})`,
  );
  // Embedded JavaScript makes the compiler more cautious, so most programs go without.
  const opening = text`var m = ${seen(large)}; var ms = [m, 1]`;
  agreesWithPlainCode("", text`${opening}; say [${formula}]`, many);
  agreesWithPlainCode("", text`${opening}; ${withSignOfZero(formula)}`, { ...many, runs: 50 });
});

test("equality, truth and interpolation by a known type give what the general functions give", () => {
  const step = fc.oneof(
    text`say (${value} ${pick("== !=")} ${value})`,
    text`say [${value} ? 1 : 2, !${value}, ${value} ${pick("&& ||")} 3, (${number} < ${number}) ? 1 : 2]`,
    text`say [(${fc.integer({ min: -2, max: 2 })}) ? 1 : 2, ${pick("[] [1] [1,2]")}.end ? 1 : 2]`,
    text`var v = ${value}; say "<#{v}>"`,
    text`var s = ${pick(`"" "a" unknown("b")`)}; s += ${value}; say s`,
  );
  agreesWithPlainCode("", step, many);
});

test("an Array's methods written in place, or reached by a selector, give what a look-up gives", () => {
  const receiver = seen(pick(`[] [1,2] [1,2] Vector(1,2) Pair(1,2) Set(1) "ab" 12`));
  const call = fc.oneof(
    pick(".len .end .pop .flip .dump"),
    text`${pick(".push .append .add")}(${value})`,
    text` << ${seen(pick("0 3"))}`,
  );
  agreesWithPlainCode("", text`var a = ${receiver}; say [a${call}]; say a`, many);
});

test("`when` with a literal matches as smartmatching does", () => {
  const choice = text`when (${fc.oneof(pick(`0 1 2 "" "0" "1" "a"`), value)}) { say ${fc.nat(99)}${perhaps(pick(";continue"))} }`;
  agreesWithPlainCode("", text`given (${value}) { ${listOf(choice, 1, 4, " ")} else { say "none" } }`, many);
});
