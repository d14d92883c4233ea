// Equality, order, truth and the tests of types.
import * as ir from "../../ir/build.js";
import type { Expr } from "../../ir/nodes.js";
import { BITS_OF_TYPE, builtInTypeOf } from "../../ir/signatures.js";
import { narrowed, type Use } from "../../ir/steps.js";
import { ANY, ARRAY, BLOCK, BOOL, INT, isOnly, NIL, NUM, PRIMITIVE, SMALL, STRING } from "../../ir/types.js";
import { math } from "../integers.js";
import type { Rule, ShortCut } from "./rule.js";

/** Each primitive value has one form, so between two of them `===` decides. */
export const equality: Rule = (a, b) => {
  const likely = [SMALL, STRING].filter((bits) => a().type & b().type & bits);
  return (likely.length > 0 ? likely : [SMALL]).map((bits) => ({
    when: [a, b].map((use) => (isOnly(use().type, PRIMITIVE) ? ir.constant(true) : ir.is(use(), bits))),
    code: ir.operate(a(), "===", b()),
  }));
};

/** A `when` of an integer or a String matches a subject of the same type if the two are equal. */
export const match: Rule = (subject, pattern) => {
  const bits = [INT, STRING].find((kind) => isOnly(pattern().type, kind));
  return bits
    ? [
        {
          when: [ir.is(subject(), bits === INT && !isOnly(subject().type, INT) ? SMALL : bits)],
          code: ir.operate(subject(), "===", pattern()),
        },
      ]
    : [];
};

/** The difference may be rounded, but never across zero. */
export const order: Rule = (a, b) => [
  { when: [ir.is(a(), SMALL), ir.is(b(), SMALL)], code: math("sign", ir.operate(a(), "-", b())) },
];

export function truth(value: Use): ShortCut[] {
  const { type } = value();
  const isNot = (falsehood: undefined | number | boolean): Expr => ir.operate(value(), "!==", ir.constant(falsehood));
  const falsehoods = [
    ...(type & NIL ? [undefined] : []),
    ...(type & SMALL ? [0] : []),
    ...(type & BOOL ? [false] : []),
  ];
  if (isOnly(type, NIL | BOOL)) return [{ when: [], code: ir.operate(value(), "===", ir.constant(true)) }];
  if (isOnly(type, NIL | BOOL | INT | BLOCK)) return [{ when: [], code: ir.all(falsehoods.map(isNot)) }];
  if (isOnly(type, ARRAY))
    return [{ when: [], code: ir.operate(ir.member(value(), "length", SMALL), ">", ir.constant(0)) }];
  return [
    { when: [ir.is(value(), BOOL)], code: narrowed(value, BOOL)() },
    { when: [ir.is(value(), NIL)], code: ir.constant(false) },
  ];
}

/** Whether a value is of a type. */
export const membership: Rule = (value, typeOperand) => {
  const type = typeOperand();
  if (type.op === "get" && type.local.signature?.kind === "class")
    return [
      {
        when: [ir.operate(ir.member(value(), "userClass", ANY, (value().type & NIL) !== 0), "===", type)],
        code: ir.constant(true),
      },
    ];
  const bits = BITS_OF_TYPE.get(builtInTypeOf(type) ?? "");
  if (!bits) return [];
  if (isOnly(value().type, ~bits.possible)) return [{ when: [], code: ir.is(value(), bits.certain) }];
  const commonest = bits.certain === NUM ? SMALL : bits.certain;
  return [
    { when: [ir.is(value(), commonest)], code: ir.constant(true) },
    ...[SMALL, STRING].map((other) => ({ when: [ir.is(value(), other & ~bits.certain)], code: ir.constant(false) })),
  ];
};

/** `value.kind_of(Type)`, which is an error for `nil`, and which a type may have its own way to answer. */
export const kindOf: Rule = (value, type) => {
  const bits = BITS_OF_TYPE.get(builtInTypeOf(type()) ?? "");
  const natives = bits ? [ARRAY, SMALL, STRING] : [];
  return natives.map((native) => ({
    when: [ir.is(value(), native)],
    code: ir.constant(isOnly(native, bits?.certain ?? 0)),
  }));
};
