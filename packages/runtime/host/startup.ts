// The start of a built program. None of it happens when the program is imported as a module.
import { isEntry } from "./main.js";
import { relaunchWithLargeStack } from "./stack.js";

/** Never settles if the program has been handed to another process. */
export function enlargeStack(url: string, forks = false): Promise<never> | undefined {
  return isEntry(url) && relaunchWithLargeStack(undefined, forks) ? new Promise(() => {}) : undefined;
}
