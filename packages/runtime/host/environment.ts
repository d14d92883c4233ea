import type { Value } from "../base/value.js";
import { type Hash, hashOf } from "../core/hash.js";
import { nodeProcess } from "./node.js";

let argumentList: Value[] | undefined;
let variables: Hash | undefined;

/** `ARGV`. */
export function programArguments(): Value[] {
  return (argumentList ??= nodeProcess()?.argv.slice(2) ?? []);
}

/** `ENV`. */
export function environment(): Hash {
  return (variables ??= hashOf(Object.entries(nodeProcess()?.env ?? {}).flat()));
}
