// The passes, in order. Each leaves a program that means the same, so any of them may be left out.
import { inferTypes } from "../analyze/types/inference.js";
import type { Program } from "../ir/program.js";
import { bindBuiltIns } from "./bind-built-ins.js";
import { bindCalls } from "./bind-calls.js";
import { countLoops } from "./count-loops.js";
import { addEntries } from "./entries.js";
import { expandBlockMethods } from "./expand-block-methods.js";
import { fuseFormulas } from "./formulas.js";
import { inlineBlocks } from "./inline-blocks.js";
import { removeUnused } from "./remove-unused.js";
import { resolveJumps } from "./resolve-jumps.js";
import { addShortCuts } from "./short-cuts.js";
import { simplify } from "./simplify.js";

/** It gives `false` if it found nothing to do. */
type Pass = (program: Program) => boolean | void;

/** A pass, and those that are worth running only after it has changed something. */
type Stage = Pass | readonly [Pass, ...Stage[]];

const STAGES: readonly Stage[] = [
  simplify,
  expandBlockMethods,
  inferTypes,
  simplify,
  [inlineBlocks, resolveJumps, simplify, inferTypes, simplify],
  countLoops,
  fuseFormulas,
  bindCalls,
  addEntries,
  addShortCuts,
  bindBuiltIns,
  removeUnused,
  simplify,
];

export function optimize(program: Program, inspect: (phase: string) => void): void {
  const run = (stage: Stage): void => {
    const [pass, ...followers] = typeof stage === "function" ? [stage] : stage;
    const hasChanged = pass(program) !== false;
    inspect(pass.name);
    if (hasChanged) followers.forEach(run);
  };
  STAGES.forEach(run);
}
