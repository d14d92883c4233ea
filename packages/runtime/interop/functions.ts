// Calls across the boundary, and the errors that they throw.
import { SidefError } from "../model/errors.js";
import type { Block, Value, Values } from "../model/value.js";
import { NamedParam } from "../values/named-param.js";
import type { SignedBlock } from "../values/signature.js";
import { describeFailure, isReworded, RaisedError } from "../host/failure.js";
import { flush } from "../host/output.js";
import { type Boundary, type Callable, hide } from "./boundary.js";

/** Registered globally, so that `named` works even if a bundler has made two copies of this module. */
const NAMED = /* @__PURE__ */ Symbol.for("sidef-js.named");

export interface NamedArguments {
  readonly isNamedArguments: true;
}

/** Passes arguments by name: `divide(named({ b: 5, a: 35 }))`. */
export function named(values: Readonly<Record<string, unknown>>): NamedArguments {
  return { [NAMED]: values } as unknown as NamedArguments;
}

/** The text of a function whose parameters are all plain names, so that its `length` counts them. */
const PLAIN_PARAMETERS = /^(?:async\b)?\s*(?:function\b[^(]*)?(?:\([\w$,\s]*\)|[\w$]+)\s*(?:=>|\{(?!\s*\[native))/;

/** How many arguments the block can use, if it is known that it can use no more. */
export function mostArguments(block: SignedBlock): number {
  const { signature } = block;
  if (!signature) {
    const text = String(block);
    return PLAIN_PARAMETERS.test(text) && !text.includes("arguments") ? block.length : Infinity;
  }
  const counts = [...signature.overloads, ...(signature.inherited?.() ?? [])].map(({ parameters }) =>
    parameters?.every(({ rest }) => !rest) ? parameters.length : Infinity,
  );
  return Math.max(...counts);
}

/** JavaScript passes more than its callbacks ask for, as `map` does. What is beyond `most` is not even converted. */
function toArguments(boundary: Boundary, args: readonly unknown[], most: number): Value[] {
  const values: Value[] = [];
  for (const arg of args) {
    if (typeof arg === "object" && arg !== null && NAMED in arg)
      for (const [name, value] of Object.entries(arg[NAMED] as object))
        values.push(new NamedParam(name, [boundary.toSidef(value)]));
    else if (values.length < most) values.push(boundary.toSidef(arg));
  }
  return values;
}

/** Runs Sidef for a JavaScript caller. What it prints comes out before the caller goes on. */
export function callIn(boundary: Boundary, block: Block, args: readonly unknown[], most: number): unknown {
  try {
    return boundary.toJavaScript(block(...toArguments(boundary, args, most)));
  } catch (thrown) {
    throw asError(boundary, thrown);
  } finally {
    flush();
  }
}

/** A function for JavaScript to call. Express and Mocha tell kinds of callback apart by their `length`. */
export function entryPoint(boundary: Boundary, block: SignedBlock): Callable {
  let most = mostArguments(block);
  let overloads = block.signature?.overloads.length;
  const entry: Callable = (...args) => {
    if (overloads !== block.signature?.overloads.length)
      [most, overloads] = [mostArguments(block), block.signature?.overloads.length];
    return callIn(boundary, block, args, most);
  };
  const required = block.signature?.overloads[0].parameters?.filter(({ optional, rest }) => !optional && !rest);
  hide(entry, "length", required?.length ?? block.length);
  hide(entry, "name", block.signature?.name ?? "");
  return entry;
}

/** Runs JavaScript for a Sidef caller. It may print, so Sidef's own output goes first. */
export function callOut(boundary: Boundary, target: Callable, self: unknown, args: readonly Value[]): Value {
  flush();
  return boundary.toSidef(Reflect.apply(target, self, args.map(boundary.toJavaScript)));
}

export function construct(boundary: Boundary, target: unknown, args: readonly Value[]): Values {
  flush();
  return boundary.toSidef(Reflect.construct(target as new () => unknown, args.map(boundary.toJavaScript)));
}

/**
 * What JavaScript catches. The value given to `die` is the `cause`, and the engine's complaints, such as a stack
 * overflow, are put in Sidef's terms. What JavaScript itself threw passes unchanged.
 */
export function asError(boundary: Boundary, thrown: unknown): unknown {
  if (thrown instanceof RaisedError) {
    const { value } = thrown;
    if (value !== undefined && !("cause" in thrown)) hide(thrown, "cause", boundary.toJavaScript(value));
    return thrown;
  }
  if (!isReworded(thrown)) return thrown;
  const { message } = describeFailure(thrown);
  const error = new SidefError(message);
  if (thrown instanceof Error) error.stack = thrown.stack?.replace(/^.*/, `${error.name}: ${message}`);
  return error;
}
