// The start of a built program. None of it happens when the program is imported as a module.
import { isEntry } from "./main.js";
import { isNodeItself, nodeModule, requireProcess } from "./node.js";
import { moveToLargeStack, type Placement } from "./stack.js";

/**
 * Moves the program at `url` to the large stack, and then does not return. Modules built by version 0.1 pass `true`
 * for `forking`, and otherwise nothing.
 */
export function enlargeStack(url: string, plan: Placement | true = "main-thread"): void {
  if (!isNodeItself() || !isEntry(url)) return;
  const script = nodeModule("url").fileURLToPath(url);
  // Code from Node's standard input cannot be started a second time.
  if (!nodeModule("fs").existsSync(script)) return;
  if (!moveToLargeStack({ placement: plan === true ? "forking" : plan, script })) return;
  // Only a throw stops both kinds of module, and whatever else they import, while the event loop goes on.
  requireProcess().once("uncaughtException", () => undefined);
  throw new Error("the program goes on with a larger stack");
}
