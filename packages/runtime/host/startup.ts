// The start of a built program. None of it happens when the program is imported as a module.
import { isEntry } from "./main.js";
import { requireProcess } from "./node.js";
import { relaunchWithLargeStack } from "./stack.js";

/**
 * Moves the program at `url` to the large stack, and then does not return. Modules built by version 0.1 pass `true`
 * for `forking`, and otherwise nothing.
 */
export function enlargeStack(url: string, plan: "large" | "main-thread" | "forking" | true = "main-thread"): void {
  if (!isEntry(url) || !relaunchWithLargeStack(undefined, plan === "forking" || plan === true)) return;
  // Only a throw stops both kinds of module, and whatever else they import, while the event loop goes on.
  requireProcess().once("uncaughtException", () => undefined);
  throw new Error("the program goes on with a larger stack");
}
