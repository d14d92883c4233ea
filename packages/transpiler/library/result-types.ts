// The IR's types, from result types as the runtime's source spells them.
import {
  ANY,
  ARRAY,
  ARRAY_SUBTYPE,
  BLOCK,
  BOOL,
  FRACTION,
  HASH,
  INT,
  NEVER,
  NIL,
  NUM,
  OTHER,
  RANGE,
  SMALL,
  STRING,
  type Type,
  UNKNOWN,
} from "../ir/types.js";
import { type SupportName, supportResult } from "./table.js";

const SPELLINGS: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    undefined: NIL,
    void: NIL,
    never: NEVER,
    boolean: BOOL,
    true: BOOL,
    false: BOOL,
    number: SMALL,
    bigint: INT,
    Int: INT,
    Exact: NUM,
    Real: NUM,
    Num: NUM,
    Float: FRACTION,
    Complex: FRACTION,
    string: STRING,
    Hash: HASH | OTHER,
    Block: BLOCK,
    SignedBlock: BLOCK,
    RangeNumber: RANGE,
    Pair: ARRAY_SUBTYPE,
    Vector: ARRAY_SUBTYPE,
    Matrix: ARRAY_SUBTYPE,
    Type: OTHER,
    UserClass: OTHER,
    ValueSet: OTHER,
    Bag: OTHER,
    Values: UNKNOWN,
    List: UNKNOWN,
  }),
);

const known = new Map<string, Type>();

export function typeOfResult(spelling: string): Type {
  let type = known.get(spelling);
  if (type === undefined) {
    const parts = spelling.startsWith("(") && spelling.endsWith(")[]") ? ["[]"] : spelling.split("|");
    type = parts.reduce((bits, part) => bits | (part.endsWith("]") ? ARRAY : (SPELLINGS.get(part) ?? ANY)), NEVER);
    known.set(spelling, type);
  }
  return type;
}

/** For a result such as `Int[]`, the type of its elements, if they are numbers or text. */
export function typeOfElements(spelling: string): Type | undefined {
  const type = spelling.endsWith("[]") ? SPELLINGS.get(spelling.slice(0, -2)) : undefined;
  return type !== undefined && (type & ~(NUM | STRING)) === 0 ? type : undefined;
}

export function typeOfSupport(name: SupportName): Type {
  return typeOfResult(supportResult(name));
}
