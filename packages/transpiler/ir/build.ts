// Builders for the IR. Each gives its node the type that is evident without inference.
import type { Statement } from "estree";
import type { BuiltInMethod, SupportName } from "../library/table.js";
import { typeOfResult, typeOfSupport } from "../library/result-types.js";
import {
  type Comparison,
  type Constant,
  type Expr,
  INHERITED,
  type Keyword,
  type Label,
  type Local,
  type Of,
  type Signature,
  type Walk,
} from "./nodes.js";
import {
  ANY,
  BIG,
  BLOCK,
  BOOL,
  BUILT,
  FRACTION,
  HASH,
  INSTANCE,
  isOnly,
  LITERAL,
  MANY,
  NEVER,
  NIL,
  OTHER,
  PLAIN_ARRAY,
  PRIMITIVE,
  single,
  SMALL,
  type Type,
  UNKNOWN,
} from "./types.js";

const at = INHERITED;

/** Gives the node a place in the source, unless it has one. */
export function located<E extends Expr>(node: E, offset: number): E {
  if (node.at === INHERITED) node.at = offset;
  return node;
}

/** Records what the caller has proved of a node. */
export function typed<E extends Expr>(node: E, type: Type): E {
  node.type = type;
  return node;
}

export function rarely<E extends Expr>(node: E): E {
  node.isRare = true;
  return node;
}

function typeOfConstant(value: Constant): Type {
  if (typeof value === "number") return SMALL;
  if (typeof value === "string") return LITERAL;
  return value === undefined ? NIL : typeof value === "boolean" ? BOOL : BIG;
}

export const constant = (value: Constant): Expr => ({ op: "const", args: [], type: typeOfConstant(value), at, value });
export const nil = (): Expr => constant(undefined);
export const get = (local: Local, type = local.type): Expr => ({ op: "get", args: [], type, at, local });
export const declare = (local: Local, value: Expr): Expr => ({ op: "let", args: [value], type: NIL, at, local });
export const define = (local: Local, body: Expr): Expr => ({ op: "define", args: [body], type: NIL, at, local });

export function set(local: Local, value: Expr): Expr {
  local.writes++;
  return { op: "set", args: [value], type: value.type, at, local };
}

/** A `seq` among the items is dissolved. Its declarations then last longer, which nothing can observe. */
export function seq(items: readonly Expr[]): Expr {
  const args: Expr[] = [];
  const add = (item: Expr): void => {
    const previous = args.at(-1);
    if (previous?.op === "const" || previous?.op === "get") args.pop();
    args.push(item);
  };
  for (const item of items) {
    if (item.op === "seq") for (const inner of item.args) add(located(item.isRare ? rarely(inner) : inner, item.at));
    else add(item);
  }
  const final = args.at(-1) ?? nothing();
  if (final.op === "let" || final.op === "define") args.push(nil());
  return args.length > 1 ? { op: "seq", args, type: final.type, at } : final;
}

export function choose(test: Expr, whenTrue: Expr, whenFalse: Expr = nil(), isShortCut?: boolean): Expr {
  if (test.op === "const") return test.value ? whenTrue : whenFalse;
  return { op: "if", args: [test, whenTrue, whenFalse], type: whenTrue.type | whenFalse.type, at, isShortCut };
}

/** `choose`, where a branch is built only if it can be taken. */
export function branch(test: Expr, whenTrue: () => Expr, whenFalse: () => Expr): Expr {
  if (test.op === "const") return test.value ? whenTrue() : whenFalse();
  return choose(test, whenTrue(), whenFalse());
}

const isConstantly = (test: Expr, value: boolean): boolean => test.op === "const" && test.value === value;

/** The conjunction of tests that have no effects. */
export function all(tests: readonly Expr[]): Expr {
  const open = tests.filter((test) => !isConstantly(test, true));
  if (open.length === 0 || open.some((test) => isConstantly(test, false))) return constant(open.length === 0);
  return open.reduce((left, right) => choose(left, right, constant(false)));
}

export function any(tests: readonly Expr[]): Expr {
  const open = tests.filter((test) => !isConstantly(test, false));
  if (open.length === 0 || open.some((test) => isConstantly(test, true))) return constant(open.length > 0);
  return open.reduce((left, right) => choose(left, constant(true), right));
}

export function not(test: Expr): Expr {
  if (test.op === "const") return constant(!test.value);
  return test.op === "not" ? test.args[0] : { op: "not", args: [test], type: BOOL, at };
}

/** The test is settled here if the operand's type settles it, and the operand can be dropped. */
export function is(value: Expr, bits: Type): Expr {
  const isSettled = !(value.type & bits) || (bits !== MANY && isOnly(value.type, bits));
  if (isSettled && (value.op === "get" || value.op === "const")) return constant((value.type & bits) !== 0);
  return { op: "is", args: [value], type: BOOL, at, bits };
}

export function truth(values: Expr): Expr {
  return values.type === BOOL ? values : { op: "truth", args: [values], type: BOOL, at };
}

export function compare(operator: Comparison, left: Expr, right: Expr): Expr {
  return { op: "compare", args: [left, right], type: ANY, at, operator };
}

export const loop = (test: Expr, body: Expr, step: Expr = nil()): Expr => ({
  op: "loop",
  args: [test, body, step],
  type: NIL,
  at,
});

export function count(local: Local, initial: Expr, test: Expr, stride: Expr, body: Expr): Expr {
  return { op: "count", args: [initial, test, stride, body], type: NIL, at, local };
}

export function each(walk: Walk, source: Expr, element: Local, body: Expr, position?: Local): Expr {
  return { op: "each", args: [source, body], type: NIL, at, walk, element, position };
}

/** `type` covers the body and every exit. */
export function block(label: Label, body: Expr, type: Type = UNKNOWN, catches?: Keyword): Of<"block"> {
  return { op: "block", args: [body], type, at, label, catches };
}

export const exit = (label: Label, values: Expr = nil()): Expr => ({
  op: "exit",
  args: [values],
  type: NEVER,
  at,
  label,
});
export const jump = (keyword: Keyword): Expr => ({ op: "jump", args: [], type: NEVER, at, keyword });
export const raise = (thrown: Expr): Expr => ({ op: "throw", args: [thrown], type: NEVER, at });

export function attempt(body: Expr, thrown: Local, handler: Expr): Expr {
  return { op: "try", args: [body, handler], type: body.type | handler.type, at, thrown };
}

export const ensure = (body: Expr, cleanup: Expr): Expr => ({
  op: "finally",
  args: [body, cleanup],
  type: body.type,
  at,
});

export function closure(parameters: Local[], body: Expr, hasRest?: boolean): Of<"closure"> {
  return { op: "closure", args: [body], type: BLOCK, at, parameters, hasRest };
}

/** Only the runtime may call such a closure. */
export const asynchronous = (plain: Of<"closure">): Expr => ({ ...plain, isAsync: true });
export const waitFor = (promise: Expr): Expr => ({ op: "await", args: [promise], type: UNKNOWN, at });

export function remembered(table: Expr, key: Expr, compute: Expr): Expr {
  return { op: "remembered", args: [table, key, compute], type: compute.type, at };
}

export const optional = (value: Expr): Expr => ({ op: "optional", args: [value], type: value.type, at });

export function pick(values: Expr, position: number): Expr {
  const isEnd = position === 0 || position === -1;
  if (isEnd && !(values.type & MANY)) return values;
  return { op: "pick", args: [values], type: single(values.type) | (isEnd ? NEVER : NIL), at, position };
}

export const first = (values: Expr): Expr => pick(values, 0);
export const last = (values: Expr): Expr => pick(values, -1);

export function list(args: Expr[]): Expr {
  return args.length === 1 ? args[0] : { op: "list", args, type: args.reduce((all, { type }) => all | type, MANY), at };
}

export const nothing = (): Expr => list([]);
export const array = (args: Expr[]): Expr => ({ op: "array", args, type: PLAIN_ARRAY, at });
export const hash = (args: Expr[]): Expr => ({ op: "hash", args, type: HASH, at });
export const text = (args: Expr[]): Expr => ({ op: "text", args, type: BUILT, at });
export const append = (target: Expr, values: Expr): Expr => ({ op: "append", args: [target, values], type: NIL, at });
export const named = (name: string, values: Expr): Expr => ({ op: "named", args: [values], type: OTHER, at, name });
export const send = (name: string, args: Expr[], type = UNKNOWN): Expr => ({ op: "send", args, type, at, name });
export const invoke = (args: Expr[], type = UNKNOWN): Expr => ({ op: "invoke", args, type, at });
export const call = (args: Expr[], type = UNKNOWN): Expr => ({ op: "call", args, type, at });

export function builtin(method: BuiltInMethod, args: Expr[], type = typeOfResult(method.returns)): Expr {
  return { op: "builtin", args, type, at, method };
}

export function runtime(name: SupportName, ...args: Expr[]): Expr {
  return { op: "runtime", args, type: typeOfSupport(name), at, name, use: "call" };
}

export function runtimeValue(name: SupportName, type: Type = OTHER): Expr {
  return { op: "runtime", args: [], type, at, name, use: "value" };
}

export function runtimeNew(name: SupportName, ...args: Expr[]): Expr {
  return { op: "runtime", args, type: OTHER, at, name, use: "new" };
}

export function subscript(brackets: "[]" | "{}", container: Expr, keys: Expr[]): Expr {
  // An Array or a range between square brackets stands for several indices.
  const isOne = keys.length === 1 && isOnly(keys[0].type, brackets === "{}" ? ANY : PRIMITIVE | FRACTION);
  return { op: "subscript", args: [container, ...keys], type: isOne ? ANY : UNKNOWN, at, brackets };
}

export function store(brackets: "[]" | "{}", values: Expr, container: Expr, keys: Expr[]): Expr {
  return { op: "store", args: [values, container, ...keys], type: ANY, at, brackets };
}

export function setAttribute(object: Expr, name: string, value: Expr, isUpdate: boolean): Expr {
  return { op: "setAttribute", args: [object, value], type: value.type, at, name, isUpdate };
}

export function signed(signature: Signature, overloads: Expr): Expr {
  return { op: "signed", args: [overloads], type: BLOCK, at, signature };
}

export const shape = (fields: readonly string[]): Expr => ({
  op: "shape",
  args: [runtimeValue("Instance")],
  type: OTHER,
  at,
  fields,
});

export function construct(fields: readonly string[], args: Expr[]): Expr {
  return { op: "construct", args, type: INSTANCE, at, fields };
}

export function openClass(signature: Signature, args: Of<"openClass">["args"]): Expr {
  return { op: "openClass", args, type: OTHER, at, signature };
}

export function defineMethod(type: Expr, name: string, method: Expr): Expr {
  return { op: "defineMethod", args: [type, method, record({})], type: BLOCK, at, name };
}

export function embedded(parameters: readonly string[], statements: Statement[]): Expr {
  return { op: "embedded", args: [], type: BLOCK, at, parameters, statements };
}

const GIVES_BOOLEAN = new Set(["===", "!==", "<", "<=", ">", ">=", "instanceof"]);

/** The caller answers for a number being a safe integer by the time that it is used as a value. */
export function operate(left: Expr, operator: string, right: Expr, type?: Type): Expr {
  return {
    op: "operator",
    args: [left, right],
    type: type ?? (GIVES_BOOLEAN.has(operator) ? BOOL : SMALL),
    at,
    operator,
  };
}

export const joined = (args: Expr[]): Expr => ({ op: "operator", args, type: BUILT, at, operator: "`" });
export const typeOf = (value: Expr): Expr => ({ op: "operator", args: [value], type: BUILT, at, operator: "typeof" });
export const global = (name: string, type: Type = OTHER): Expr => ({ op: "global", args: [], type, at, name });

export function member(object: Expr, key: string | Expr, type: Type = ANY, isOptional?: boolean): Expr {
  return { op: "member", args: [object, typeof key === "string" ? constant(key) : key], type, at, isOptional };
}

export function setMember(object: Expr, key: string | Expr, value: Expr): Expr {
  return {
    op: "setMember",
    args: [object, typeof key === "string" ? constant(key) : key, value],
    type: value.type,
    at,
  };
}

export function callMember(object: Expr, name: string, args: Expr[], type: Type = ANY): Expr {
  return { op: "callMember", args: [object, ...args], type, at, name };
}

export const create = (args: Expr[], type: Type = OTHER): Expr => ({ op: "new", args, type, at });
export const tuple = (args: Expr[]): Expr => ({ op: "tuple", args, type: PLAIN_ARRAY, at });
export const spread = (items: Expr): Expr => ({ op: "spread", args: [items], type: ANY, at });

export function record(fields: Readonly<Record<string, Expr | undefined>>): Expr {
  const entries = Object.entries(fields).flatMap(([key, value]) => (value ? [{ key, value }] : []));
  return {
    op: "record",
    args: entries.map(({ value }) => value),
    type: OTHER,
    at,
    keys: entries.map(({ key }) => key),
  };
}
