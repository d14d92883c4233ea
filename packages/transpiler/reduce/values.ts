// Lists, and the Arrays, Hashes and Strings that are made of their values.
import * as ir from "../ir/build.js";
import { SHORT_ARRAY } from "../ir/limits.js";
import type { Expr, Of } from "../ir/nodes.js";
import { isSimple, Steps } from "../ir/steps.js";
import { testFor } from "./tests.js";
import {
  ANY,
  BOOL,
  BUILT,
  FRACTION,
  HASH,
  INT,
  isOnly,
  isSurely,
  MANY,
  PLAIN_ARRAY,
  PRIMITIVE,
  STRING,
  type Type,
} from "../ir/types.js";

/** The JavaScript array of the values, if the reduced node makes a List out of one. */
function arrayBehind(node: Expr): Expr | undefined {
  if (node.op !== "runtime") return undefined;
  return node.name === "NOTHING"
    ? ir.tuple([])
    : node.name === "listOf" || (node.name === "List" && node.use === "new")
      ? node.args[0]
      : undefined;
}

/** Operands for a JavaScript call or array that takes all the values. */
export function spreading(operands: readonly Expr[]): Expr[] {
  return operands.flatMap((operand) => {
    if (!(operand.type & MANY)) return operand;
    const array = arrayBehind(operand);
    return array?.op === "tuple" ? array.args : ir.spread(array ?? ir.runtime("spread", operand));
  });
}

export const valuesArray = (operands: readonly Expr[]): Expr => ir.tuple(spreading(operands));

export const noValues = (): Expr => ir.runtimeValue("NOTHING", MANY);

export function reduceList({ args, type }: Of<"list">): Expr {
  if (args.length === 0) return noValues();
  const isCounted = args.every((operand) => !(operand.type & MANY));
  return ir.typed(
    isCounted ? ir.runtimeNew("List", ir.tuple(args)) : ir.runtime("listOf", valuesArray(args)),
    type | MANY,
  );
}

export function reducePick({ args: [values], position, type }: Of<"pick">): Expr {
  if (position > 0) return ir.typed(ir.runtime("valueAt", values, ir.constant(position)), type);
  return values.type & MANY ? ir.typed(ir.runtime(position === 0 ? "first" : "last", values), type) : values;
}

export function reduceHash({ args }: Of<"hash">): Expr {
  return ir.typed(args.length === 0 ? ir.runtimeNew("Hash") : ir.runtime("hashOf", valuesArray(args)), HASH);
}

/** What JavaScript turns into the same text as Sidef does. */
const PRINTABLE: Type = STRING | INT | BOOL;

export function reduceText({ args }: Of<"text">): Expr {
  // A later operand may change an Array or an object, so none becomes text until all have been evaluated.
  const steps = new Steps();
  const firstObject = args.findIndex(({ type }) => !isOnly(type, PRIMITIVE | FRACTION));
  const lastBusy = args.findLastIndex((operand) => !isSimple(operand));
  const operands = args.map((operand, i) =>
    firstObject >= 0 && firstObject < lastBusy && i <= lastBusy ? steps.keep(operand)() : operand,
  );
  const parts = operands.flatMap((part) => {
    if (part.op === "operator" && part.operator === "`") return part.args;
    if (part.op === "const" && part.value === "") return [];
    return isSurely(part.type, PRINTABLE) ? part : ir.typed(ir.runtime("textOf", part), BUILT);
  });
  return steps.then(parts.length === 1 && isSurely(parts[0].type, STRING) ? parts[0] : ir.joined(parts));
}

/** A longer text is joined first, since a call takes only so many arguments. */
const MOST_PARTS = 32;

/** The output takes the parts of a text more quickly than it takes them joined. */
export function reduceWrite({ args: [text] }: Of<"runtime">): Expr | undefined {
  if (text.op !== "operator" || text.operator !== "`" || text.args.length > MOST_PARTS) return undefined;
  return text.args.every(({ op }) => op === "const") ? undefined : ir.runtime("writeParts", ...text.args);
}

export function reduceAppend({ args: [array, values] }: Of<"append">): Expr {
  if (arrayBehind(values)) return ir.seq([ir.runtime("append", array, values), ir.nil()]);
  const steps = new Steps();
  const [target, value] = [steps.keep(array), steps.keep(values)];
  const isShort = ir.operate(ir.member(target(), "length"), "<", ir.constant(SHORT_ARRAY));
  steps.add(
    ir.choose(
      ir.all([ir.not(testFor(value, MANY)), isShort]),
      ir.callMember(target(), "push", [value()]),
      ir.runtime("append", target(), value()),
    ),
  );
  return steps.then(ir.nil());
}

export function reduceRemembered({ args: [tableOperand, keyOperand, compute], type }: Of<"remembered">): Expr {
  const steps = new Steps();
  const [table, key] = [steps.keep(tableOperand), steps.keep(keyOperand)];
  const known = steps.save(ir.callMember(table(), "get", [key()], type | ANY));
  const isKnown = ir.any([ir.operate(known(), "!==", ir.nil()), ir.callMember(table(), "has", [key()], BOOL)]);
  const otherwise = new Steps();
  const computed = otherwise.save(compute);
  otherwise.add(ir.runtime("putKey", table(), key(), computed()));
  return steps.then(ir.choose(isKnown, known(), otherwise.then(computed())));
}

export function reduceSubscript({ brackets, args: [container, ...keys], type }: Of<"subscript">): Expr {
  const [all, one, several] =
    brackets === "[]"
      ? (["allElements", "elementAt", "elementsAt"] as const)
      : (["allEntries", "entryAt", "entriesAt"] as const);
  if (keys.length === 0) return ir.typed(ir.runtime(all, container), type);
  const isOne = keys.length === 1 && !(keys[0].type & MANY);
  return ir.typed(
    isOne ? ir.runtime(one, container, keys[0]) : ir.runtime(several, container, valuesArray(keys)),
    type,
  );
}

export function reduceStore({ brackets, args: [values, container, ...keys], type }: Of<"store">): Expr {
  const steps = new Steps();
  const areSimple = [container, ...keys].every(({ op }) => op === "const" || op === "get");
  const stored = areSimple && values.op === "get" ? values : steps.keep(values)();
  const [all, one, several] =
    brackets === "[]"
      ? (["setAllElements", "setElement", "setElements"] as const)
      : (["setAllEntries", "setEntry", "setEntries"] as const);
  const array = (): Expr =>
    stored.type & MANY ? ir.typed(ir.runtime("spread", stored), PLAIN_ARRAY) : ir.tuple([stored]);
  const call = (): Expr => {
    if (keys.length === 0) return ir.runtime(all, container, array());
    if (keys.length > 1 || keys[0].type & MANY) return ir.runtime(several, container, valuesArray(keys), array());
    return ir.runtime(
      one,
      container,
      keys[0],
      brackets === "{}" && stored.type & MANY ? ir.runtime("first", stored) : stored,
    );
  };
  return steps.then(ir.typed(call(), type));
}
