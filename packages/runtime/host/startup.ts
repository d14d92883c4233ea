// The start of a built program. None of it happens when the program is imported as a module.
import { describeFailure } from "../language/failure.js";
import { isEntry } from "./main.js";
import { requireProcess } from "./node.js";
import { writeError } from "./output.js";
import { relaunchWithLargeStack } from "./stack.js";

export function reportFailures(url: string): void {
  if (!isEntry(url)) return;
  requireProcess().on("uncaughtException", (error) => {
    const { message, hint } = describeFailure(error);
    writeError(`error: ${message}\n${hint ? `hint: ${hint}\n` : ""}`);
    requireProcess().exit(1);
  });
}

/** Never settles if the program has been handed to another process. */
export function enlargeStack(url: string): Promise<never> | undefined {
  return isEntry(url) && relaunchWithLargeStack() ? new Promise(() => {}) : undefined;
}
