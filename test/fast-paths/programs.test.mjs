// The fast paths together, with variables whose types change as the program runs.
import fc from "fast-check";
import { test } from "vitest";
import { integer, listOf, pick, text } from "../support/arbitraries.mjs";
import { agreesWithPlainCode } from "./comparison.mjs";

const variable = pick("a b c");
const small = pick("0 1 2 3 5 31 32");

const { statement } = fc.letrec((tie) => {
  const [number, list, truth, body] = ["number", "list", "truth", "statements"].map(tie);
  const sequence = fc.oneof(list, text`unknown(${list})`, pick("(1..4) (^0) unknown(2..5) @(1..3).map{_*2}"));
  const indices = pick("0,1 1,0 2,-1 0,4 1,1,0 0,[1,2] 1..2,0 -4,0");
  const jump = fc.oneof(fc.constant(""), text`${pick("next break")} if (a ${pick("< == >")} ${small}); `);
  const nested = (depthIdentifier, maxDepth, ...choices) =>
    fc.oneof({ depthIdentifier, maxDepth, depthSize: "medium" }, ...choices);
  return {
    number: nested(
      "expression",
      4,
      fc.oneof(integer, variable, variable, pick("0.5 (7/2)")),
      text`(${number} ${pick("+ - * + - * // % & | ^ `min` `max`")} ${number})`,
      text`(${number} / ${pick("1 2 3 (-2)")})`,
      text`(${number} ${pick("<< >>")} ${small})`,
      text`(${number}).${pick("inc dec neg abs")}`,
      text`(${truth} ? (${number}) : (${number}))`,
      text`${list}.${pick("len end sum")}`,
      text`(${list}[${pick("0 1 -1 -3 9")}] \\\\ 0)`,
      text`([${list}...].${pick("min max pop")} \\\\ 0)`,
      text`(${sequence}.${pick("sum sum_by count_by min_by max_by first first_by")} {|a| ${jump}${number} } \\\\ 0)`,
      text`(${sequence}.reduce {|a, b| ${jump}${number} } \\\\ 0)`,
      text`(${sequence}.reduce({|a, b| ${jump}${number} }, ${pick("c 1 nil")}) \\\\ 0)`,
      text`(${list}.${pick("count find")} {|a| ${jump}${truth} } \\\\ 0)`,
      text`unknown(func(${fc.constantFrom("c", "Number c")}) { c - 1 })(${number})`,
      text`kind(${number})`,
      text`scale(by: ${number}, x: ${number})`,
      text`early(${list}, ${number})`,
      text`Box(${number}).twice`,
      text`Box(${number}).${pick("shifted scaled")}(${pick("by:2,from:a from:b,by:c a,by:3 by:5")})`,
      text`checked(${number})`,
      text`Box.new(${number}).total(${pick("a a,b 1,2,3,4 1,2,3,4,5,6")})`,
      text`pair(${number}).inc`,
      text`do { var (p, q) = pair(${number}); p - q }`,
    ),
    truth: fc.oneof(
      text`(${number} ${pick("< > <= >= == != %%")} ${number})`,
      text`(${number}).${pick("is_even is_odd is_zero")}`,
      text`unknown(${pick("xs [] 1..4")}).${pick("any all none")} {|a| ${jump}a > ${small} }`,
      text`(${pick("[0,3,5] [] 1..4")}).${pick("any all none")} {|a| ${jump}${pick("a a>2 nothing()")} }`,
      text`(!(${number}) ${pick("&& ||")} ${number})`,
    ),
    list: nested(
      "expression",
      4,
      pick("xs [] [1,2,3] same(Vector(1,2))"),
      text`([${list}...] << ${number})`,
      text`unknown(${list}).${pick("map grep")} {|a| ${jump}${number} }`,
      text`[${number}, pair(${number})]`,
      text`(${sequence} ${pick("»+» »*» »<» «-«")} ${fc.oneof(number, pick("pair(a) nothing()"))})`,
      text`(${list} ${pick("»+« »*« ~Z- ~Z==")} ${sequence})`,
      text`(${list}»${pick("abs inc")}»())`,
      pick("[0,xs...] [xs...,a,xs...] [a...]"),
      text`${list}.map {|a| ${number} }`,
      text`${list}.grep {|b| ${truth} }`,
      text`(${pick("0 2 (9007199254740990) 0.5")} ${pick(".. ..^")} ${pick("4 0 2.5")}).map {|c| ${number} }`,
      text`${pick("0 3")}.of {|a| next if (${truth}); ${number} }`,
    ),
    statement: nested(
      "statement",
      2,
      text`say [${number}, ${truth}, ${list}]`,
      text`${variable} = ${number}`,
      text`${variable} ${pick("+= -= ||= &&=")} ${number}`,
      text`(a, b) = (b, ${number})`,
      text`xs[${pick("0 1 2 -1 -4")}] = ${number}`,
      text`${pick("xs unknown(xs)")}.each_kv {|c, a| ${jump}xs.push(c) if (xs.len < 9); say [c, a] }`,
      text`xs[${indices}] = ${fc.oneof(text`xs[${indices}]`, text`(${number}, ${number})`, pick("pair(a) (nil,pair(b))"))}`,
      text`say [xs[${indices}]]`,
      text`say ${variable}++`,
      text`if (${truth}) { ${body} } else { ${body} }`,
      text`for c in (${pick("^3 1..2 1..unknown(xs).end 1..pair(2) [4,5] (9007199254740990..9007199254740993)")}) { ${pick("next break")} if (${truth}); ${body} }`,
      text`${list}.each {|b| ${pick("next break")} if (${truth}); ${body} }`,
      text`2.times {|a| ${body} }`,
      text`given (${number}) { when (0) { ${body} } case (_ > 5) { say "big"; continue } else { ${body} } }`,
    ),
    statements: listOf(tie("statement"), 1, 3, "\n"),
  };
});

const PRELUDE = `var (a, b, c) = (1, -2, 7)
var xs = [3, 4, 5]
func kind((0)) { 100 }
func kind(Number n { .is_neg }) { 200 }
func kind(n) is cached { n }
func scale(Number x, Number by = 2) { x * by }
func same(Array items) { items }
func early(items, limit) { items.each {|item| return item if (item > limit) }; 0 }
func checked(n) -> Number { n.is_zero ? "zero" : n }
class Box(Number v) {
  method twice { v + v }
  method total(first, *rest) { v + first + 2*rest.sum }
  method shifted(from = 1, by = 1) { v - from + 2*by }
  method scaled(Number from = 1, Number by = 1) { v*by - from }
}
class Crate(v) { method scaled(by, from) { 0 } }
`;

test("a program prints the same with and without optimisation", () => {
  agreesWithPlainCode(PRELUDE, text`${statement}; say [a, b, c, xs]`, { runs: 300, most: 6 });
});
