// List::Util. The functions that take a block give it the element as its argument.
import { type Block, last, listOf, type Value } from "../../model/value.js";
import { toBlock, toNum, truthy } from "../../values/coercions.js";
import { compareStrings } from "../../values/compare.js";
import { toStr } from "../../values/text.js";
import { add, compareNumbers, multiply } from "../../math/arithmetic.js";
import { isInt } from "../../math/integer.js";
import type { Num } from "../../math/tower.js";
import { shuffle } from "../array/random.js";
import { PerlObject } from "./module.js";
import { fromDouble, fromTruth, toDouble } from "./scalars.js";

/** Integers stay exact; any other term makes it a computation in doubles. */
function total(terms: Value[], unit: number, exact: (x: Num, y: Num) => Num, inexact: typeof Math.pow): Num {
  const numbers = terms.map((term) => toNum(term ?? 0));
  return numbers.every(isInt)
    ? numbers.reduce<Num>(exact, unit)
    : fromDouble(terms.map(toDouble).reduce(inexact, unit));
}

const sum = (...terms: Value[]): Num => total(terms, 0, add, (x, y) => x + y);
const byNumber = (a: Value, b: Value): number => compareNumbers(toNum(a ?? 0), toNum(b ?? 0)) ?? 0;
const byText = (a: Value, b: Value): number => compareStrings(toStr(a), toStr(b));

function extreme(order: (a: Value, b: Value) => number, sign: 1 | -1): Block {
  return (...items) => items.reduce((best, item) => (sign * order(item, best) > 0 ? item : best), items[0]);
}

function distinct(keyOf: (item: Value) => string): Block {
  return (...items) => {
    const firsts = new Map<string, Value>();
    for (const item of items) if (!firsts.has(keyOf(item))) firsts.set(keyOf(item), item);
    return listOf([...firsts.values()]);
  };
}

function testing(answer: (items: Value[], test: (item: Value) => boolean) => Value): Block {
  return (block, ...items) => answer(items, (item) => truthy(toBlock(block)(item)));
}

const everyOther = (items: Value[], from: 0 | 1): Value[] =>
  Array.from({ length: Math.ceil(items.length / 2) }, (_, i) => items[2 * i + from]);

export function perlListUtil(): PerlObject {
  return new PerlObject("List::Util", {
    sum: (...terms) => (terms.length > 0 ? sum(...terms) : undefined),
    sum0: sum,
    product: (...terms) => total(terms, 1, multiply, (x, y) => x * y),
    min: extreme(byNumber, -1),
    max: extreme(byNumber, 1),
    minstr: extreme(byText, -1),
    maxstr: extreme(byText, 1),
    first: testing((items, test) => items.find(test)),
    any: testing((items, test) => fromTruth(items.some(test))),
    all: testing((items, test) => fromTruth(items.every(test))),
    none: testing((items, test) => fromTruth(!items.some(test))),
    notall: testing((items, test) => fromTruth(!items.every(test))),
    reduce: (block, ...items) => items.slice(1).reduce((a, b) => last(toBlock(block)(a, b)), items[0]),
    uniq: distinct(toStr),
    uniqstr: distinct(toStr),
    uniqnum: distinct((item) => `${toNum(item ?? 0)}`),
    uniqint: (...items) => distinct(toStr)(...items.map((item) => fromDouble(Math.trunc(toDouble(item))))),
    shuffle: (...items) => listOf(shuffle(items)),
    head: (size, ...items) => listOf(items.slice(0, toDouble(size))),
    tail: (size, ...items) => listOf(toDouble(size) === 0 ? [] : items.slice(-toDouble(size))),
    pairkeys: (...items) => listOf(everyOther(items, 0)),
    pairvalues: (...items) => listOf(everyOther(items, 1)),
  });
}
