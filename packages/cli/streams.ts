// The command's own output. Node's streams would throw, or drop text, on a descriptor that is closed, full or slow.
import { writeFully } from "../runtime/host/descriptors.js";
import { EXIT_STATUS_OF_BROKEN_PIPE, isBrokenPipe } from "../runtime/host/output.js";
import { describeError } from "../runtime/host/status.js";

/** A mistake in how the command was used, or in what it was pointed at. */
export class UsageError extends Error {}

/** A reader that has gone ends the command quietly. */
export function print(text: string | Uint8Array): void {
  try {
    writeFully(1, Buffer.from(text));
  } catch (error) {
    if (isBrokenPipe(error)) process.exit(EXIT_STATUS_OF_BROKEN_PIPE);
    throw new UsageError(`cannot write the output: ${describeError(error) ?? String(error)}`);
  }
}

export function printError(text: string): void {
  try {
    writeFully(2, Buffer.from(text));
  } catch {
    // There is nowhere left to say so, and the exit status still tells.
  }
}
