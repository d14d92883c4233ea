// `Try.new.try { ... }.catch { ... }`: error handling as an object.
import { TryType } from "../base/built-in-types.js";
import type { Type } from "../base/type.js";
import { type Block, NOTHING, SidefObject, type Value, type Values } from "../base/value.js";
import { caught } from "../language/failure.js";

export class Try extends SidefObject {
  result: Values = NOTHING;
  message: string | undefined;

  get type(): Type {
    return TryType;
  }

  dump(): string {
    return "Try()";
  }
}

/**
 * An attempt that has not been made yet.
 * @method Try new
 * @static
 */
export function newTry(): Try {
  return new Try();
}

/**
 * Runs the block, keeps its result or its error, and gives the attempt.
 * @method Try try
 */
export function attempt(receiver: Value, block: Block): Try {
  const outcome = receiver instanceof Try ? receiver : new Try();
  try {
    outcome.result = block();
  } catch (thrown) {
    outcome.result = NOTHING;
    outcome.message = caught(thrown);
  }
  return outcome;
}

/**
 * The result of the attempt; if it failed, what the block gives for the error's message.
 * @method Try catch
 */
export function recover(outcome: Try, block?: Block): Values {
  return block && outcome.message !== undefined ? block(outcome.message) : outcome.result;
}
