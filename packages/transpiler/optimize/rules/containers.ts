// Arrays, Hashes and the attributes of objects.
import * as ir from "../../ir/build.js";
import { SHORT_ARRAY } from "../../ir/limits.js";
import type { Expr } from "../../ir/nodes.js";
import { narrowed, type Use } from "../../ir/steps.js";
import {
  ANY,
  ARRAY,
  BOOL,
  HASH,
  INSTANCE,
  isOnly,
  isSurely,
  MANY,
  NIL,
  SMALL,
  STRING,
  type Type,
} from "../../ir/types.js";
import { atLeast, below, minus, smallConstant } from "../integers.js";
import type { Rule, ShortCut } from "./rule.js";

const lengthOf = (array: Use): Expr => ir.member(array(), "length", SMALL);
const isOne = (value: Use): Expr => ir.not(ir.is(value(), MANY));
const one = (value: Use): Expr => narrowed(value, ANY)();
const onArray =
  (code: (array: Use) => Expr): Rule =>
  (array) => [{ when: [ir.is(array(), ARRAY)], code: code(narrowed(array, ARRAY)) }];

const push: Rule = (array, value) => [
  {
    when: [ir.is(array(), ARRAY), isOne(value), below(() => lengthOf(array), SHORT_ARRAY)],
    code: ir.seq([ir.callMember(array(), "push", [one(value)]), narrowed(array, ARRAY)()]),
  },
];

/** By the method's export and its number of operands. */
export const CONTAINER_RULES: readonly (readonly [string, Rule])[] = [
  ["Array$length 1", onArray(lengthOf)],
  ["Array$end 1", onArray((array) => minus(lengthOf(array), 1))],
  ["Array$isEmpty 1", onArray((array) => ir.operate(lengthOf(array), "===", ir.constant(0)))],
  ["Array$pop 1", onArray((array) => ir.callMember(array(), "pop", []))],
  ["Array$push 2", push],
];

/** A literal negative index is counted from the end here; any other is left to the runtime. */
function positionIn(array: Use, index: Use): Use {
  const known = smallConstant(index());
  return known !== undefined && known < 0 ? () => minus(lengthOf(array), -known) : index;
}

const isIndexInto = (array: Use, index: Use): Expr[] => [
  ir.is(array(), ARRAY),
  ir.is(index(), SMALL),
  atLeast(positionIn(array, index), 0),
];

export function readElements(type: Type, array: Use, ...indices: Use[]): ShortCut[] {
  const elements = indices.map((index) =>
    ir.member(array(), positionIn(array, index)(), (type & ANY) | (type & MANY ? NIL : 0)),
  );
  const [index] = indices;
  const isOfText = indices.length === 1 && isSurely(array().type, STRING | NIL);
  if (isOfText)
    return [
      { when: [ir.is(array(), STRING), ir.is(index(), SMALL)], code: ir.runtime("characterAt", array(), one(index)) },
    ];
  return [{ when: indices.flatMap((each) => isIndexInto(array, each)), code: ir.list(elements) }];
}

export function writeElement(value: Use, array: Use, index: Use): ShortCut {
  const position = positionIn(array, index);
  const isWithin = [ir.operate(position(), "<=", lengthOf(array)), below(position, SHORT_ARRAY)];
  // Only the runtime can note that `nil` now fills a gap.
  const isNoGap = (): Expr => ir.operate(ir.member(array(), position()), "!==", ir.nil());
  return {
    when: [...isIndexInto(array, index), ...isWithin, isOne(value), ir.any([ir.not(ir.is(value(), NIL)), isNoGap()])],
    code: ir.setMember(array(), position(), one(value)),
  };
}

/** Only an object of the program's own has a property whose name starts with `$`. */
const attribute = (object: Use, name: string, type: Type = ANY): Expr =>
  ir.member(object(), `$${name}`, type, (object().type & NIL) !== 0);
const isSet = (object: Use, name: string): Expr => ir.operate(attribute(object, name), "!==", ir.nil(), BOOL);

function attributeNamed(object: Use, key: Use): string | undefined {
  const name = key();
  return object().type & INSTANCE && name.op === "const" && typeof name.value === "string" ? name.value : undefined;
}

export function readEntry(type: Type, container: Use, key: Use): ShortCut[] {
  const name = attributeNamed(container, key);
  if (name !== undefined && !(container().type & HASH))
    return [
      {
        when: isOnly(container().type, INSTANCE) ? [] : [isSet(container, name)],
        code: attribute(container, name, type),
      },
    ];
  if (name !== undefined && !isOnly(container().type, HASH | NIL))
    return [{ when: [isSet(container, name)], code: attribute(container, name, type) }];
  if (!isOnly(container().type, HASH | NIL)) return [];
  return [
    { when: [ir.is(container(), HASH), isOne(key)], code: ir.callMember(container(), "get", [one(key)], type & ANY) },
  ];
}

export function writeEntry(value: Use, container: Use, key: Use): ShortCut[] {
  const name = attributeNamed(container, key);
  if (name !== undefined)
    return [
      {
        when: [isOnly(container().type, INSTANCE) ? ir.constant(true) : isSet(container, name), isOne(value)],
        code: ir.setMember(container(), `$${name}`, one(value)),
      },
    ];
  if (!isOnly(container().type, HASH | NIL)) return [];
  return [
    {
      when: [ir.is(container(), HASH), isOne(key), isOne(value)],
      code: ir.seq([ir.callMember(container(), "set", [one(key), one(value)]), one(value)]),
    },
  ];
}

const answersTo = (object: Use, name: string): Expr =>
  ir.operate(ir.member(object(), `${name}$0`, ANY, (object().type & NIL) !== 0), "!==", ir.nil());

/** `object.name`, where no method has that name. An object's class has the entry only if it has the attribute. */
export function readAttribute(name: string, type: Type, object: Use): ShortCut[] {
  return [{ when: [answersTo(object, name)], code: ir.member(object(), `$${name}`, type & ANY) }];
}

export function writeAttribute(name: string, object: Use, value: Use, isNoMethod: boolean): ShortCut[] {
  return [
    {
      when: [isNoMethod ? answersTo(object, name) : isSet(object, name)],
      code: ir.setMember(object(), `$${name}`, value()),
    },
  ];
}
