import { createHash } from "node:crypto";

/** Why a case does not match the reference, or `undefined` if it does. */
export function faultOf({ digest }, { error, stdout, stderr }) {
  if (error?.code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER") return "it printed too much";
  if (error?.killed) return "it took too long";
  if (error)
    return stderr.toString().trim().split("\n")[0] || `it ended with ${error.signal ?? `status ${error.code}`}`;
  if (digest === undefined) return stdout.length === 0 ? "it printed nothing" : undefined;
  return createHash("sha256").update(stdout).digest("hex").startsWith(digest) ? undefined : "its output differs";
}
