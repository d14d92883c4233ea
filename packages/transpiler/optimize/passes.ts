// The passes, in order. Each leaves a program that means the same, so any of them may be left out.
import { inferTypes } from "../analyze/types/inference.js";
import type { Expr } from "../ir/nodes.js";
import type { Facts, Program } from "../ir/program.js";
import { isSmallerThan, rewrite } from "../ir/traverse.js";
import { bindBuiltIns } from "./bind-built-ins.js";
import { bindCalls } from "./bind-calls.js";
import { countLoops } from "./count-loops.js";
import { addEntries } from "./entries.js";
import { expandBlockMethods } from "./expand-block-methods.js";
import { expandOperators } from "./expand-operators.js";
import { fuseFormulas } from "./formulas.js";
import { inlineBlocks } from "./inline-blocks.js";
import { inlineFunctions } from "./inline-functions.js";
import { removeUnused } from "./remove-unused.js";
import { resolveJumps } from "./resolve-jumps.js";
import { addShortCuts } from "./short-cuts.js";
import { simplify } from "./simplify.js";
import { splitStores } from "./split-stores.js";
import { spreadArrays } from "./spread-arrays.js";
import { tryEntries } from "./try-entries.js";
import { unpackLists } from "./unpack-lists.js";

/** It gives `false` if it found nothing to do. */
type Pass = (program: Program) => boolean | void;

/** A pass, and those that are worth running only after it has changed something. */
type Stage = Pass | readonly [Pass, ...Stage[]];

/** A pass that looks at one node at a time, and gives its replacement if it has one. */
type Rewriter = (node: Expr, facts: Facts) => Expr | undefined;

/** Runs such passes in one walk. The first that replaces a node has the last word on it. */
function together(...rewriters: Rewriter[]): Pass {
  const pass = (program: Program): void => {
    program.body = rewrite(program.body, (node) => {
      for (const rewriter of rewriters) {
        const replacement = rewriter(node, program.facts);
        if (replacement) return replacement;
      }
      return undefined;
    });
  };
  return Object.defineProperty(pass, "name", { value: rewriters.map(({ name }) => name).join(", ") });
}

/** Past this many nodes, the time that a second inference takes would be felt. */
const LARGEST_REFINED = 50_000;

/** Each copy of a block has had the types of all its calls together, and may now get narrower ones. */
function refineTypes(program: Program): false {
  if (isSmallerThan(program.body, LARGEST_REFINED)) inferTypes(program);
  return false;
}

const STAGES: readonly Stage[] = [
  simplify,
  together(expandOperators),
  expandBlockMethods,
  inferTypes,
  simplify,
  [inlineBlocks, resolveJumps, refineTypes, simplify],
  together(countLoops, fuseFormulas, bindCalls, splitStores, spreadArrays),
  inlineFunctions,
  addEntries,
  addShortCuts,
  unpackLists,
  together(tryEntries, bindBuiltIns),
  removeUnused,
  simplify,
];

export function optimize(program: Program, inspect: (phase: string) => void): void {
  const run = (stage: Stage): void => {
    const [pass, ...followers] = typeof stage === "function" ? [stage] : stage;
    const hasChanged = pass(program) !== false;
    if (hasChanged && pass !== inferTypes) program.areUsesCounted = false;
    inspect(pass.name);
    if (hasChanged) followers.forEach(run);
  };
  STAGES.forEach(run);
}
