// Whether a program is sure to need no more stack than Node starts with.
//
// Three things take stack: calls that nest without bound, the runtime's walks through data that nests without bound,
// and calls with a very long list of arguments. A program is shallow only if it can do none of them.
import type { Expr, Local } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { contains, isSmallerThan, walk } from "../ir/traverse.js";
import { BLOCK, BOOL, isOnly, MANY, NIL, NUM, OTHER, RANGE, STRING } from "../ir/types.js";
import { builtInMethods, needsAt } from "../library/table.js";
import type { Calls } from "../link/calls.js";

/**
 * How a program is started. `ordinary` is for one that is known to stay shallow, and the others get the large stack:
 * `large` on any thread, `main-thread` where signal handlers and JavaScript packages expect to be, and `forking` in a
 * process that has no other thread.
 */
export type StackPlan = "ordinary" | "large" | "main-thread" | "forking";

const FORKS = ["fork", "ffork", "thread", "thr", "start"];

/** Values that hold no others. */
const FLAT = NIL | BOOL | NUM | STRING | RANGE;

/** A program of this many nodes cannot spell out a chain of calls, or a nest of data, that is too deep. */
const LARGEST_SHALLOW_PROGRAM = 3000;

export function stackPlanOf(program: Program, calls: Calls): StackPlan {
  if (mayFork(program, calls)) return "forking";
  if (isShallow(program)) return "ordinary";
  return program.facts.handlesSignals || program.facts.usesJavaScript ? "main-thread" : "large";
}

function mayFork({ body, facts }: Program, { names, passed, literals }: Calls): boolean {
  const shown = new Set([...passed.values()].flatMap(({ shown }) => shown));
  const isNamed = (name: string): boolean =>
    shown.has(name) || facts.namesCalledBelow.has(name) || (literals.has(name) && names.has(name));
  const forks = (node: Expr): boolean => {
    if (node.op === "builtin") return ["Block", "Sys"].includes(node.method.type) && FORKS.includes(node.method.name);
    return (
      node.op === "send" &&
      FORKS.includes(node.name) &&
      builtInMethods(node.name).length > 0 &&
      mayBeBlock(node.args[0])
    );
  };
  return FORKS.some(isNamed) || contains(body, forks);
}

const mayBeBlock = (receiver: Expr | undefined): boolean =>
  receiver !== undefined && (receiver.type & (BLOCK | OTHER)) !== 0;

function isShallow({ body, facts }: Program): boolean {
  if (facts.isOpen || facts.redefinesAnything || facts.redefined.size > 0 || facts.handlesSignals) return false;
  if (!isSmallerThan(body, LARGEST_SHALLOW_PROGRAM)) return false;
  const functions = new Map<Local, Expr>();
  walk(body, (node) => node.op === "define" && void functions.set(node.local, node.args[0]));
  const repeats = contains(body, ({ op }) => op === "loop" || op === "count" || op === "each" || op === "closure");
  const active = new Set<Local>();
  const cleared = new Set<Local>();
  const mayGoDeep = (node: Expr): boolean => {
    if (node.op === "call") return !isBounded(node.args[0]);
    if (!REACHES_THE_RUNTIME.has(node.op)) return false;
    if (node.op === "invoke" || node.args.some(({ type }) => type & MANY)) return true;
    const methods = node.op === "send" ? builtInMethods(node.name) : node.op === "builtin" ? [node.method] : [];
    // A method may build a nest from flat operands, as a parser or a regex does from a String.
    if (methods.some(({ needs }) => needsAt(needs).flag !== "") || (methods.length > 0 && !isOnly(node.type, FLAT)))
      return true;
    return repeats && node.args.some(({ type }) => !isOnly(type, FLAT));
  };
  const isBounded = (callee: Expr): boolean => {
    const closure = callee.op === "get" && !active.has(callee.local) ? functions.get(callee.local) : undefined;
    if (!closure || callee.op !== "get") return false;
    if (cleared.has(callee.local)) return true;
    active.add(callee.local);
    if (contains(closure, mayGoDeep)) return false;
    active.delete(callee.local);
    cleared.add(callee.local);
    return true;
  };
  return !contains(body, mayGoDeep);
}

const REACHES_THE_RUNTIME = new Set<Expr["op"]>([
  "send",
  "invoke",
  "builtin",
  "runtime",
  "compare",
  "text",
  "hash",
  "setAttribute",
  "subscript",
  "store",
]);
