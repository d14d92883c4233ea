import fc from "fast-check";
import { test } from "vitest";
import { listOf, perhaps, pick, text } from "../support/arbitraries.mjs";
import { agreesWithPlainCode, seen } from "./comparison.mjs";

const many = { runs: 150, most: 15 };
const end = seen(pick("0 1 2 4 (-2) 2.5 (1/2)"));
const stride = seen(pick("1 2 3 (-1) (-2) (1/2)"));
const range = fc.oneof(
  { arbitrary: text`(${end} ${pick(".. ..^")} ${end})`, weight: 3 },
  text`(^${end})`,
  text`${end}.${pick("upto downto xto xdownto")}(${end}${perhaps(text`, ${stride}`)})`,
  text`range(${end}, ${end}, ${stride})`,
  text`(${end} .. ${end})${fc.oneof(pick(".flip"), text`.by(${stride})`)}`,
  text`range(${pick("-9007199254740991 -5")}, 9007199254740991, ${pick("4503599627370497 6004799503160661")})`,
  text`(${seen(pick("9007199254740989 9007199254740991"))} ${pick(".. ..^")} ${seen(pick("9007199254740991 9007199254740994"))})`,
);
const array = pick("[] [3] [3,0,5,2] [3,0,5,2] [2,2,1] Vector(1,2,3) typed(Vector(1,2))");
const PRELUDE = "func typed(Array items) { items }";
const sequence = seen(fc.oneof(array, range));
const jump = perhaps(text`${pick("next break return(9)")} if (x == ${pick("0 1 2 3")}); `);

test("a range counted in place gives the elements of the range", () => {
  const source = fc.oneof(range, sequence, pick(`("a".."c") [1,nil,2] ([1],[2]) "ab"`));
  agreesWithPlainCode(PRELUDE, text`say func { for x in (${source}) { ${jump}say x } }()`, many);
});

test("a block that becomes a loop gives what the method gives", () => {
  const result = pick("x x*2 (x%2) (x>1) (0-x) nil nothing() pair(x)");
  const method = pick("each map grep count count_by sum sum_by any all none first first_by find min_by max_by");
  const call = fc.oneof(
    { arbitrary: text`${sequence}.${method} {|x| ${jump}print x; ${result} }`, weight: 8 },
    text`${seen(pick("0 1 3 2.5 (-1)"))}.${pick("times of")} {|x| ${jump}print x; ${result} }`,
    text`${sequence}.reduce {|y, x| ${jump}print y; ${result} }`,
    text`${seen(array)}.each_kv {|x, y| ${jump}print [x, y] }`,
  );
  agreesWithPlainCode(PRELUDE, text`say [func { ${call} }()]`, many);
});

test("a chain that becomes one loop gives what its links give in turn", () => {
  const link = text`.${pick("map grep")} {|x| ${pick("x+1 x*x (x%2) (x>2||x) [5,6,7][x] print(x);x")} }`;
  const final = fc.oneof(
    text`.${pick("map grep count_by sum min_by max_by")} {|x| ${pick("x (x%3) (0-x) print(x);x")} }`,
    fc.constant(".reduce {|x, y| x - y }"),
  );
  agreesWithPlainCode(PRELUDE, text`say [${fc.oneof(array, range)}${listOf(link, 1, 3, "")}${final}]`, many);
});
