// What the machine runs. Compiled modules hold programs as data, so an instruction keeps its meaning for good.
import type { NativePlan } from "./native.js";
import type { GroupNames, Verb } from "./tree.js";

/** A loop's register, and the count beyond which more rounds make no difference. */
export type Counter = readonly [register: number, limit: number];

/** Group `n` has three registers from `3n`: its start, its end, and the start of the capture under way. */
export type Instruction =
  /** `one` is an atom that takes exactly one character. */
  | readonly ["atom" | "one", source: string, ignoreCase: boolean]
  /** As many such characters as there are, to be given back one by one. A `max` of -1 is no limit. */
  | readonly ["run", source: string, ignoreCase: boolean, min: number, max: number, exit: number]
  /** What follows depends only on the position, these loops' counts, and which of these groups have captured. */
  | readonly ["note", counters: readonly Counter[], groups: readonly number[]]
  | readonly ["again", groups: readonly number[], ignoreCase: boolean]
  | readonly ["captured" | "recursing", groups: readonly number[]]
  /** A `fork` goes on, and comes back to try its target if that fails. */
  | readonly ["jump" | "fork", target: number]
  | readonly ["open" | "close" | "call", group: number]
  /** `mark` notes the number of choices left open and the position, in two registers, for the other three. */
  | readonly ["mark" | "cut" | "rewind" | "reached", register: number]
  /** A loop's two registers are its count and where its last round began. */
  | readonly ["reset" | "round", register: number]
  | readonly ["loop", register: number, min: number, max: number, lazy: boolean, exit: number]
  | readonly ["back" | "keep" | "resume" | "grapheme" | "accept" | Verb];

export interface Program {
  readonly code: readonly Instruction[];
  /** Where each group's code starts. Group 0 is the whole pattern. */
  readonly entries: readonly number[];
  readonly registerCount: number;
  readonly names: GroupNames;
  /** The pattern began with `\G`. */
  readonly sticky?: boolean;
  /** JavaScript source that matches wherever a match may start. */
  readonly opening?: readonly [source: string, ignoreCase: boolean];
  /** The same pattern for the engine, which is quicker on a text too short to make it go back far. */
  readonly onShortText?: readonly [plan: NativePlan, longest: number];
}
