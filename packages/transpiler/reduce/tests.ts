// `is`, `truth` and the comparisons.
import * as ir from "../ir/build.js";
import type { Expr, Of } from "../ir/nodes.js";
import { type Facts, isRedefined } from "../ir/program.js";
import { Steps, type Use } from "../ir/steps.js";
import {
  ANY,
  ARRAY,
  ARRAY_SUBTYPE,
  BIG,
  BLOCK,
  BOOL,
  describeType,
  HASH,
  INSTANCE,
  isOnly,
  MANY,
  NIL,
  NUM,
  OTHER,
  PLAIN_ARRAY,
  RANGE,
  SMALL,
  STRING,
  type Type,
} from "../ir/types.js";
import type { SupportName } from "../library/table.js";

type Probe = (value: Use) => Expr;

const hasTypeOf =
  (name: string): Probe =>
  (value) =>
    ir.operate(ir.typeOf(value()), "===", ir.constant(name));
const isInstanceOf =
  (name: SupportName): Probe =>
  (value) =>
    ir.operate(value(), "instanceof", ir.runtimeValue(name));
const isArray: Probe = (value) => ir.callMember(ir.global("Array"), "isArray", [value()], BOOL);

function isPlainArray(value: Use): Expr {
  const hasNoType = ir.operate(ir.member(value(), "type"), "===", ir.nil());
  return isOnly(value().type, ARRAY) ? hasNoType : ir.all([isArray(value), hasNoType]);
}

/** Sets and Bags extend Hash. */
function isHash(value: Use): Expr {
  const isExactly =
    value().type & OTHER ? [ir.operate(ir.member(value(), "type"), "===", ir.runtimeValue("HashType"))] : [];
  return ir.all([isInstanceOf("Hash")(value), ...isExactly]);
}

/** The cheapest come first. */
const PROBES: readonly (readonly [Type, Probe])[] = [
  [NIL, (value) => ir.operate(value(), "===", ir.nil())],
  [SMALL, hasTypeOf("number")],
  [STRING, hasTypeOf("string")],
  [BOOL, hasTypeOf("boolean")],
  [BLOCK, hasTypeOf("function")],
  [BIG, hasTypeOf("bigint")],
  [NUM, (value) => ir.runtime("isNum", value())],
  [ARRAY, isArray],
  [PLAIN_ARRAY, isPlainArray],
  [ARRAY_SUBTYPE, (value) => ir.all([isArray(value), ir.not(isPlainArray(value))])],
  [MANY, isInstanceOf("List")],
  [HASH, isHash],
  [RANGE, isInstanceOf("RangeNumber")],
  [INSTANCE, isInstanceOf("Instance")],
];

/** Indices of probes that between them find exactly the wanted bits in a value of the type. */
function cover(type: Type, wanted: Type): number[] | undefined {
  const usable = [...PROBES.keys()].filter((i) => PROBES[i][0] & type && isOnly(PROBES[i][0] & type, wanted));
  const bitsOf = (i: number): Type => PROBES[i][0] & type;
  const isNeedless = (i: number): boolean =>
    usable.some(
      (other) => other !== i && isOnly(bitsOf(i), bitsOf(other)) && (bitsOf(i) !== bitsOf(other) || other < i),
    );
  const chosen = usable.filter((i) => !isNeedless(i));
  return chosen.reduce((bits, i) => bits | bitsOf(i), 0) === wanted ? chosen : undefined;
}

export function testFor(value: Use, bits: Type): Expr {
  const { type } = value();
  const [direct, inverse] = [cover(type, type & bits), cover(type, type & ~bits)];
  const cost = (probes: number[] | undefined): number =>
    probes?.reduce((sum, i) => sum + (i < 6 ? 2 : 3), 0) ?? Infinity;
  const probes = cost(direct) <= cost(inverse) ? direct : inverse;
  if (!probes) throw new Error(`no test tells ${describeType(bits)} from the rest of ${describeType(type)}`);
  const test = ir.any(probes.map((i) => PROBES[i][1](value)));
  return probes === direct ? test : ir.not(test);
}

export function reduceIs({ args, bits }: Of<"is">): Expr {
  const steps = new Steps();
  return steps.then(testFor(steps.hold(args[0]), bits));
}

export function reduceComparison({ operator, args, type }: Of<"compare">, facts: Facts): Expr {
  if (operator === "~~") return ir.typed(ir.runtime("smartmatch", ...args), ANY);
  const mayBeOwn =
    (args[0].type & INSTANCE) !== 0 && (facts.isOpen || facts.methods.has(operator) || isRedefined(facts, operator));
  const [plain, own] =
    operator === "==" ? (["equals", "resultOfEquals"] as const) : (["compare", "resultOfCompare"] as const);
  return ir.typed(ir.runtime(mayBeOwn ? own : plain, ...args), type);
}
