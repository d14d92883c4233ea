// Perl regexes for JavaScript. The compiler uses this for literals, and the runtime for `Regex(text)`.
import { assemble } from "./assemble.js";
import { leadingRunOf } from "./linear/leading-run.js";
import { longestSafeText } from "./linear/short-text.js";
import { hasFewThreads } from "./linear/threads.js";
import { hasFewWays } from "./linear/ways.js";
import { type NativePlan, nativePlan, withoutResume } from "./native.js";
import { parse } from "./parse.js";
import type { Program } from "./program.js";
import { isSticky, type Node, refersBack } from "./tree.js";

/** The plan, perhaps with a skip added, if the engine is proved to run it in time linear in the text. */
function provedLinear(plan: NativePlan, root: Node): NativePlan | undefined {
  if (hasFewWays(root)) return plan;
  const [sticky, run] = [isSticky(root), leadingRunOf(root)];
  return hasFewThreads(withoutResume(root), { sticky, skipped: run?.repeat })
    ? { ...plan, skip: run?.skip }
    : undefined;
}

/** Plain data that says how to match. Throws a `RegexError` for a pattern that is invalid or unsupported. */
export function translate(source: string, flags: string): NativePlan | Program {
  const tree = parse(source, flags);
  const plan = nativePlan(tree);
  if (!plan) return assemble(tree);
  // The machine takes no notes for a pattern with backreferences, so it would be no safer.
  if (refersBack(tree.root)) return plan;
  return provedLinear(plan, tree.root) ?? { ...assemble(tree), onShortText: [plan, longestSafeText(tree.root)] };
}
