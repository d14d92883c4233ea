// Whole programs that mix the language's features: blocks that are passed on, jumps, names as values, side effects in
// operands, reopened types and classes. They use nothing that the reference lacks, and nearly all end well.
// Adding zero to an element or an attribute reads it at once in the reference too; see docs/compatibility.md.
import fc from "fast-check";
import { listOf, perhaps, pick, text } from "./arbitraries.mjs";

const lines = (source) => fc.constantFrom(...source.trim().split(/\n\s*/));

/** What a program may call. It can stand in the program's own file, or in a module of its own. */
export const LIBRARY = `func thrice(b) { for i in (1..3) { b(i) }; 7 }
func over(items, b) { var r = []; items.each {|x| r << b(x) }; r }
func upto(n, b) { var i = 0; while (i < n) { i += 1; b(i) }; i }
func twice(b, x) { b(b(x)) }
func both(x, y) { [x, y] }
func two(x) { (x, x + 1) }
func scale(x, by = 2, plus = 0) { (x * by) + plus }
func weigh(Number n) { n % 5 }
func weigh(String s) { s.len }
func weigh(Array a) { a.len + 10 }
func sign_of((0)) { 0 }
func sign_of(n { _ < 0 }) { -1 }
func sign_of(n) { 1 }
func grow(items, x) { items << x; items.len }
func ranked(items, key) { items.sort_by(key) }
func adder(n) { {|x| n += 1; x + n } }
class Shape(Number side = 1) {
  has hits = 0
  method area { side * side }
  method hit(by = 1) { hits += by; hits }
  method visit(b) { for k in (^2) { b(k + side) }; side }
}
`;

const EXPORTED = [...new Set(Array.from(LIBRARY.matchAll(/^func (\w+)/gm), ([, name]) => name))];

/** Stands in for `LIBRARY` in a program that requires it as `./library.sf`. */
export const IMPORTS = `const Library = require("./library.sf")
const Shape = Library.Shape
${EXPORTED.map((name) => `const ${name} = Library{:${name}}`).join("\n")}
`;

const OPENING = `var (a, b, c) = (1, -2, 7)
var xs = [3, 4, 5]
var ws = ["pear", "fig", "banana"]
var h = Hash(p => 1, q => 2)
var key = :len
var op = "+"
func bump { a += 1; a }
func shake { xs[0] = (xs[0] + 1); h{:p} += 2; 3 }
func early(items, limit) { items.each {|x| return x if (x > limit) }; 0 }
func escape(limit) { thrice({|i| return i if (i >= limit) }); 9 }
class Box(Number depth = 2) < Shape {
  method area { self.side * depth }
  method +(other) { Box(side: (self.side + other.side), depth: depth) }
}
var s = Shape(2)
var t = Box(3, 4)
`;

const reopening = lines(`
  class Number { method double { self * 2 } }
  class Number { method double { self + self }; method abs { 42 } }
  class Number { method double { 2 * self }; method inc { self + 2 } }; class String { method uc { "up" } }
  class Number { method double { self * 2 } }; class Array { method sum { 5 }; method end { 0 } }
`);

const variable = pick("a b c");
const small = pick("0 1 2 3 5");

const { statement } = fc.letrec((tie) => {
  const [number, list, body] = ["number", "list", "statements"].map(tie);
  const nested = (depthIdentifier, maxDepth, ...choices) =>
    fc.oneof({ depthIdentifier, maxDepth, depthSize: "medium" }, ...choices);
  const truth = fc.oneof(
    text`(${number} ${pick("< > <= >= == !=")} ${number})`,
    text`(${variable} ${pick("< > ==")} ${small})`,
  );
  const jump = perhaps(text`${pick("next break")} if (x ${pick("< == >")} ${small}); `);
  const object = pick("s t Shape() Box(2) (t+s)");
  return {
    number: nested(
      "expression",
      3,
      fc.oneof(small, variable, pick("bump() shake() (xs[0]+0) (xs[-1]+0) (h{:p}+0) 9007199254740991 (-3)")),
      text`(${number} ${pick("+ - * + -")} ${number})`,
      text`(${number} ${pick("% //")} ${pick("2 3 7")})`,
      text`(${number}).${pick("double abs inc neg")}`,
      text`(${truth} ? (${number}) : (${number}))`,
      text`((${pick("a b c xs[0] h{:p} s.hits")} ${pick("+= -=")} ${number}) + 0)`,
      text`${list}.${pick("len sum end")}`,
      text`[0, ${list}...].reduce(${pick("op '-' {|x,y|x-y}")})`,
      text`${list}.${pick("sum_by count")} {|x| x + ${number} }`,
      text`twice({|x| x + ${number} }, ${number})`,
      text`twice(adder(${small}), ${number})`,
      text`scale(${fc.oneof(number, text`${number}, ${number}`, text`plus: ${number}, x: ${number}`, text`two(${number})`)})`,
      text`weigh(${fc.oneof(number, list, pick("ws[0] key"))})`,
      text`sign_of(${number})`,
      text`early(${list}, ${number})`,
      text`escape(${number})`,
      text`grow(xs, ${number})`,
      text`(${object}.${pick("area side hits hit hit(2) hit(by:3)")} + 0)`,
      text`ws[1].(${pick("key 'le'+'n'")})`,
      text`do { var (x, y) = two(${number}); x * y }`,
      text`(try { die "no" if ${truth}; ${number} } catch { ${number} })`,
    ),
    list: nested(
      "expression",
      3,
      pick("xs.first(4) [] [1,2,3] @(1..3)"),
      text`both(${number}, ${number})`,
      text`[${number}, two(${number})]`,
      text`${list}.map {|x| x * ${number} }`,
      text`${list}.grep {|x| x > ${number} }`,
      text`over(${list}, {|x| x + ${number} })`,
      text`${pick("ws ws.map(:uc) ranked(ws,key) ranked(ws,:reverse) ws.sort_by(key)")}.map(key)`,
      text`gather { for x in (${list}) { ${jump}take(x + ${number}) } }`,
    ),
    statement: nested(
      "statement",
      2,
      text`say [${number}, ${list}]`,
      text`${pick("a b c xs[1] h{:q} s.hits t.side")} = (${number} % 1000)`,
      text`(a, b) = (b, ${number})`,
      text`xs[0, 1] = xs[1, 0]`,
      text`${pick("key=:ord key=:len op='*' op='+'")}`,
      text`if ${truth} { ${body} } else { ${body} }`,
      text`say thrice({|x| ${jump}${body} })`,
      text`say upto(${small}, {|x| ${jump}${body} })`,
      text`say(${object}.visit({|x| ${jump}${body} }))`,
      text`do { var stored = {|x| ${jump}say(x + ${number}) }; ${pick("thrice(stored) upto(2,stored) t.visit(stored)")} }`,
      text`for x in (${pick("^3 1..2 [4,0] (3`downto`1) (0..5).by(2)")}) { ${jump}${body} }`,
      text`${list}.each {|x| ${jump}${body} }`,
      text`${small}.times {|x| ${jump}${body} }`,
      text`given (${number}) { when (0) { ${body} } case (_ > 5) { say "big"; continue } else { ${body} } }`,
    ),
    statements: listOf(tie("statement"), 1, 2, "\n"),
  };
});

/** The part of a program that follows `LIBRARY` or `IMPORTS`. */
export const mainPart = text`${reopening}
${fc.constant(OPENING)}${listOf(text`${statement}\nsay [a, b, c, xs.first(6), h{:p}, h{:q}, s.hits, t.side]`, 1, 4, "\n")}
`;
