// Starting Node a second time for a larger stack is slow, and few programs that recurse go deep. One that
// does nothing but compute and print starts on the ordinary stack. If that overflows, it runs again from
// the beginning on a large one, and leaves out the output that has been written already.
import { requireProcess } from "./node.js";
import { flush, redirectOutput, writeText } from "./output.js";
import { ALREADY_PRINTED, relaunchWithLargeStack, rememberCommand } from "./stack.js";

function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes("call stack");
}

/**
 * To be called before the program starts. Gives a function to call with an uncaught error, which tells
 * whether it has handed the program to another process. `input` is as for `relaunchWithLargeStack`.
 */
export function prepareReplay(input?: string | Uint8Array): (thrown: unknown) => boolean {
  const { env } = requireProcess();
  const skipped = Number(env[ALREADY_PRINTED] ?? 0);
  delete env[ALREADY_PRINTED];
  rememberCommand();
  let printed = 0;
  redirectOutput((text) => {
    if (printed + text.length > skipped) writeText(1, printed < skipped ? text.slice(skipped - printed) : text);
    printed += text.length;
  });
  return (thrown) => {
    if (!isStackOverflow(thrown)) return false;
    flush();
    env[ALREADY_PRINTED] = `${printed}`;
    return relaunchWithLargeStack(input);
  };
}
