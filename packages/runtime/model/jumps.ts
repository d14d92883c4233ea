import type { Values } from "./value.js";

/**
 * Thrown by `return`, `next`, `break` or `goto` when it has to cross a JavaScript function. It is not
 * an `Error`, so throwing it records no stack, and Sidef's `try` lets it pass.
 */
export class Jump {
  value: Values = undefined;

  with(value: Values): this {
    this.value = value;
    return this;
  }
}

/** Ends the innermost running loop, whether the program's or a library method's. */
export const BREAK: Jump = /* @__PURE__ */ new Jump();

/** Starts the next round of the innermost running loop of the program. */
export const NEXT: Jump = /* @__PURE__ */ new Jump();

/**
 * Runs a library loop that calls a block, and ends it quietly if the block says `break`.
 * @loops
 */
export function untilBreak(loop: () => void): void {
  try {
    loop();
  } catch (thrown) {
    if (thrown !== BREAK) throw thrown;
  }
}
