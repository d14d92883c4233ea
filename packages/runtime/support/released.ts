// What only modules built by earlier versions of the compiler import.
import type { Type } from "../model/type.js";
import type { Iterator, Value, Values } from "../model/value.js";
import { ask } from "../values/dispatch.js";
import { iteratorOf } from "../values/iteration.js";
import { RangeNumber } from "../values/range.js";
import type { SignedBlock } from "../values/signature.js";
import { bindAll } from "./binding.js";
import { sendToAncestor } from "./classes.js";
import { sendNamed } from "./operators.js";

/** Version 0.1 asked the result whether an uncaught error had made the program run again. No program runs twice. */
export function prepareReplay(): () => boolean {
  return () => false;
}

/** For `from..to` when the ends turn out not to be small integers. */
export function inclusiveSteps(from: Value, to: Value): Iterator {
  return iteratorOf(ask(from, "..", to));
}

export function exclusiveSteps(from: Value, to: Value): Iterator {
  return iteratorOf(ask(from, "..^", to));
}

/** For `^bound` when the bound turns out not to be a small integer. */
export function stepsBelow(bound: Value): Iterator {
  return iteratorOf(ask(bound, "range"));
}

export function stepsOfRange(value: Value): Iterator | undefined {
  return value instanceof RangeNumber ? value.iterate() : undefined;
}

export function sendComputed(receiver: Value, method: Value, ...args: Value[]): Values {
  return sendNamed(receiver, method, args);
}

export function sendToParent(type: Type, name: string, receiver: Value, ...args: Value[]): Values {
  return sendToAncestor(receiver, type, name, args);
}

export function bindAndCall(value: Required<SignedBlock>, ...args: Value[]): Values {
  return bindAll(value, args);
}
