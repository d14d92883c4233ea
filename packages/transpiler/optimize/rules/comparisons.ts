// Equality, order, truth and the tests of types.
import * as ir from "../../ir/build.js";
import type { Expr } from "../../ir/nodes.js";
import { BITS_OF_TYPE, builtInTypeOf } from "../../ir/signatures.js";
import type { Use } from "../../ir/steps.js";
import { ARRAY, BLOCK, BOOL, INT, isOnly, NIL, PRIMITIVE, SMALL, STRING } from "../../ir/types.js";
import { math } from "../integers.js";
import type { Rule, ShortCut } from "./rule.js";

/** Each primitive value has one form, so between two of them `===` decides. */
export const equality: Rule = (a, b) => {
  const bits = isOnly(a().type, STRING | NIL) || isOnly(b().type, STRING | NIL) ? STRING : SMALL;
  return [
    {
      when: [a, b].map((use) => (isOnly(use().type, PRIMITIVE) ? ir.constant(true) : ir.is(use(), bits))),
      code: ir.operate(a(), "===", b()),
    },
  ];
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
  return isOnly(type, ARRAY)
    ? [{ when: [], code: ir.operate(ir.member(value(), "length", SMALL), ">", ir.constant(0)) }]
    : [];
}

export function membership(value: Use, type: Expr): ShortCut[] {
  const bits = BITS_OF_TYPE.get(builtInTypeOf(type) ?? "");
  if (!bits) return [];
  return isOnly(value().type, ~bits.possible)
    ? [{ when: [], code: ir.is(value(), bits.certain) }]
    : [{ when: [ir.is(value(), bits.certain)], code: ir.constant(true) }];
}
