// The part of the runtime that JavaScript programs may use. Its other exports serve compiled code.
export { SidefError } from "./model/errors.js";
export { redirectErrors, redirectOutput, type Sink } from "./host/output.js";
export { named, type NamedArguments } from "./interop/functions.js";
export type { ExactNumber } from "./interop/numbers.js";
