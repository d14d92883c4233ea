// Arithmetic on small integers. A result that is a safe integer is exact, since rounding never brings one back.
import * as ir from "../../ir/build.js";
import type { Expr } from "../../ir/nodes.js";
import { narrowed, type Use } from "../../ir/steps.js";
import { SMALL } from "../../ir/types.js";
import {
  atLeast,
  below,
  fitsInt32,
  fitsUint32,
  isSafe,
  math,
  smallConstant,
  unsigned,
  withoutNegativeZero,
} from "../integers.js";
import type { Rule, ShortCut } from "./rule.js";

const number =
  (value: number): Use =>
  () =>
    ir.constant(value);
const isPositive = (value: Use): boolean => (smallConstant(value()) ?? 0) > 0;
const apply = (a: Use, operator: string, b: Use): Expr => ir.operate(a(), operator, b());
const always = (code: Expr): ShortCut[] => [{ when: [], code }];
const divides = (a: Use, b: Use): Expr => ir.operate(apply(a, "%", b), "===", ir.constant(0));

function folded(value: number | undefined): ShortCut[] | undefined {
  return value !== undefined && Number.isSafeInteger(value) ? always(ir.constant(value + 0)) : undefined;
}

function ofConstants(a: Use, b: Use, compute: (x: number, y: number) => number | undefined): ShortCut[] | undefined {
  const [x, y] = [smallConstant(a()), smallConstant(b())];
  return x === undefined || y === undefined ? undefined : (folded(compute(x, y)) ?? []);
}

const additive =
  (operator: "+" | "-"): Rule =>
  (a, b) =>
    ofConstants(a, b, (x, y) => (operator === "+" ? x + y : x - y)) ?? [
      { when: [isSafe(apply(a, operator, b))], code: apply(a, operator, b) },
    ];

const isSame = (a: Expr, b: Expr): boolean => a.op === "get" && b.op === "get" && a.local === b.local;

const times: Rule = (a, b) =>
  ofConstants(a, b, (x, y) => x * y) ?? [
    {
      when: [isSafe(apply(a, "*", b))],
      code:
        isPositive(a) || isPositive(b) || isSame(a(), b()) ? apply(a, "*", b) : withoutNegativeZero(apply(a, "*", b)),
    },
  ];

const raised: Rule = (a, b) =>
  ofConstants(a, b, (x, y) => (y >= 0 && y < 53 ? Number(BigInt(x) ** BigInt(y)) : undefined)) ??
  (smallConstant(b()) === 2 ? times(a, a) : []);

const comparison =
  (operator: string): Rule =>
  (a, b) =>
    always(apply(a, operator, b));
const sign =
  (operator: string): Rule =>
  (a) =>
    always(apply(a, operator, number(0)));
const parity =
  (bit: number): Rule =>
  (a) =>
    always(ir.operate(apply(a, "&", number(1)), "===", ir.constant(bit)));
const unchanged: Rule = (a) => always(a());

/** The second short cut is for the unsigned 32-bit words of hashes and generators. */
const bitwise =
  (operator: "|" | "^"): Rule =>
  (a, b) => [
    { when: [fitsInt32(a), fitsInt32(b)], code: apply(a, operator, b) },
    { when: [fitsUint32(a), fitsUint32(b)], code: unsigned(apply(a, operator, b)) },
  ];

/** JavaScript keeps the low 32 bits of any safe integer, so only the mask has to fit in them. */
const bitAnd: Rule = (a, b) => [
  { when: isPositive(b) ? [fitsInt32(b)] : [fitsInt32(a), fitsInt32(b)], code: apply(a, "&", b) },
  { when: [fitsUint32(b)], code: unsigned(apply(a, "&", b)) },
];

function shifted(a: Use, b: Use): Expr {
  const places = smallConstant(b());
  return ir.operate(
    a(),
    "*",
    places === undefined ? apply(number(1), "<<", b) : ir.constant(2 ** Math.max(0, Math.min(places, 52))),
  );
}

const ON_SMALL: Readonly<Record<string, Rule>> = {
  "plus 2": additive("+"),
  "minus 2": additive("-"),
  "times 2": times,
  "raised 2": raised,
  "over 2": (a, b) => [
    { when: [divides(a, b)], code: isPositive(b) ? apply(a, "/", b) : withoutNegativeZero(apply(a, "/", b)) },
  ],
  "flooredQuotient 2": (a, b) => [{ when: [atLeast(b, 1)], code: math("floor", apply(a, "/", b)) }],
  "remainder 2": (a, b) => [{ when: [atLeast(a, 0), atLeast(b, 1)], code: apply(a, "%", b) }],
  "quotientAndRemainder 2": (a, b) => [
    { when: [atLeast(a, 0), atLeast(b, 1)], code: ir.list([math("floor", apply(a, "/", b)), apply(a, "%", b)]) },
  ],
  "isDivisible 2": (a, b) => [{ when: [atLeast(b, 1)], code: divides(a, b) }],
  "isLess 2": comparison("<"),
  "isGreater 2": comparison(">"),
  "isAtMost 2": comparison("<="),
  "isAtLeast 2": comparison(">="),
  "bitAnd 2": bitAnd,
  "bitOr 2": bitwise("|"),
  "bitXor 2": bitwise("^"),
  "shiftRight 2": (a, b) => [
    { when: [fitsInt32(a), atLeast(b, 0), below(b, 32)], code: apply(a, ">>", b) },
    { when: [fitsUint32(a), atLeast(b, 0), below(b, 32)], code: apply(a, ">>>", b) },
  ],
  "shiftLeft 2": (a, b) => [
    {
      when: [atLeast(b, 0), below(b, smallConstant(b()) === undefined ? 31 : 53), isSafe(shifted(a, b))],
      code: shifted(a, b),
    },
  ],
  "minimum 2": (a, b) => always(math("min", a(), b())),
  "maximum 2": (a, b) => always(math("max", a(), b())),
  "minimum 3": (...operands) => always(math("min", ...operands.map((use) => use()))),
  "maximum 3": (...operands) => always(math("max", ...operands.map((use) => use()))),
  "successor 1": (a) => additive("+")(a, number(1)),
  "predecessor 1": (a) => additive("-")(a, number(1)),
  "negated 1": (a) => ofConstants(a, a, (x) => -x) ?? always(apply(number(0), "-", a)),
  "square 1": (a) => times(a, a),
  "absoluteValue 1": (a) => always(math("abs", a())),
  "isEven 1": parity(0),
  "isOdd 1": parity(1),
  "isZero 1": sign("==="),
  "isPositive 1": sign(">"),
  "isNegative 1": sign("<"),
  "floor 1": unchanged,
  "ceiling 1": unchanged,
  "truncate 1": unchanged,
};

function onSmall(rule: Rule): Rule {
  return (...operands) => {
    const areSmall = (): Expr[] => operands.map((use) => ir.is(use(), SMALL));
    if (operands.some((use) => !(use().type & SMALL))) return [];
    return rule(...operands.map((use) => narrowed(use, SMALL))).map(({ when, code }) => ({
      when: [...areSmall(), ...when],
      code,
    }));
  };
}

/** By the method's export and its number of operands. */
export const NUMBER_RULES: readonly (readonly [string, Rule])[] = Object.entries(ON_SMALL).map(([key, rule]) => [
  `Number$${key}`,
  onSmall(rule),
]);
