// Which function gives each kind of node its meaning, and how a result is cut down to what its position wants.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { requiredName } from "../syntax/foreign.js";
import { type Node, unwrap } from "../syntax/tree.js";
import { elaborateAssign, elaborateUpdate } from "./assignment.js";
import { elaborateBlock } from "./blocks.js";
import { elaborateCall, elaborateComputedCall, elaborateInvoke, elaborateSuperCall } from "./calls.js";
import { elaborateClass, elaborateSubset } from "./classes.js";
import { elaborateIf, elaborateLogical } from "./conditionals.js";
import type { Elaboration, Want } from "./context.js";
import { elaborateDeclare } from "./declarations.js";
import { elaborateAssert, elaborateRaise, elaborateTry } from "./failure.js";
import { elaborateEval, elaborateJavaScript, elaborateRequire } from "./foreign.js";
import { elaborateFunction } from "./functions.js";
import { elaborateGather, elaborateTake } from "./gather.js";
import { elaborateGiven, elaborateWhen } from "./given.js";
import { elaborateGoto } from "./goto.js";
import { elaborateJump, elaborateReturn } from "./jumps.js";
import { elaborateGroup, elaborateLiteral, elaboratePrint } from "./literals.js";
import { elaborateFor, elaborateRepeat, elaborateWhile } from "./loops.js";
import { readPlace, readVariable } from "./places.js";
import { elaborateBody, elaborateStatements } from "./scopes.js";
import { elaborateSubscript } from "./subscripts.js";
import { elaborateUnary } from "./unary.js";

export function elaborate(cx: Elaboration, wrapped: Node, want: Want): Expr {
  const node = unwrap(wrapped);
  const outer = cx.at;
  cx.at = node.start;
  const result = forPosition(cx, node, want) ?? adapt(ir.located(whole(cx, node, want), node.start), want);
  cx.at = outer;
  return ir.located(result, node.start);
}

export function adapt(values: Expr, want: Want): Expr {
  if (want === "truth") return ir.truth(values);
  return want === "first" ? ir.first(values) : want === "last" ? ir.last(values) : values;
}

export function noValues(want: Want): Expr {
  return want === "all" ? ir.nothing() : ir.constant(want === "truth" ? false : undefined);
}

/** These pass their position on to their parts. */
function forPosition(cx: Elaboration, node: Node, want: Want): Expr | undefined {
  switch (node.kind) {
    case "If":
      return elaborateIf(cx, node, want);
    case "Ternary": {
      const test = elaborate(cx, node.test, "truth");
      return ir.choose(test, elaborate(cx, node.whenTrue, want), elaborate(cx, node.whenFalse, want));
    }
    case "Logical":
      return elaborateLogical(cx, node, want);
    case "Do":
      return elaborateBody(cx, node.body, want);
    case "Inline":
      return elaborateStatements(cx, node.statements, want);
    case "Given":
      return elaborateGiven(cx, node, want);
    case "When":
      return ir.seq([elaborateWhen(cx, node), noValues(want)]);
    case "Try":
      return elaborateTry(cx, node, want);
    case "Group":
      return elaborateGroup(cx, node.items, want);
    case "Declare":
      return elaborateDeclare(cx, node, want);
    case "Label":
      return noValues(want);
    case "Return":
      return elaborateReturn(cx, node);
    case "Goto":
      return elaborateGoto(cx, node);
    default:
      return undefined;
  }
}

/** These give their whole result. They look at `want` only to save work. */
function whole(cx: Elaboration, node: Node, want: Want): Expr {
  switch (node.kind) {
    case "Variable":
      return readVariable(cx, node.variable);
    case "Call":
    case "PrefixCall": {
      const required = requiredName(node);
      return required === undefined ? elaborateCall(cx, node) : elaborateRequire(cx, required);
    }
    case "Invoke":
      return elaborateInvoke(cx, node);
    case "ComputedCall":
      return elaborateComputedCall(cx, node);
    case "SuperCall":
      return elaborateSuperCall(cx, node);
    case "Subscript":
      return elaborateSubscript(cx, node);
    case "Special":
    case "ClassVariable":
    case "LogicalAssign":
      return readPlace(cx, node, want);
    case "Assign":
      return elaborateAssign(cx, node);
    case "Update":
      return elaborateUpdate(cx, node, want);
    case "Unary":
      return elaborateUnary(cx, node, want);
    case "Print":
      return elaboratePrint(cx, node);
    case "Block":
      return elaborateBlock(cx, node);
    case "Function":
      return elaborateFunction(cx, node, want);
    case "Class":
      return elaborateClass(cx, node);
    case "Subset":
      return elaborateSubset(cx, node);
    case "While":
      return elaborateWhile(cx, node);
    case "Repeat":
      return elaborateRepeat(cx, node);
    case "For":
      return elaborateFor(cx, node);
    case "Jump":
      return elaborateJump(cx, node);
    case "Gather":
      return elaborateGather(cx, node);
    case "Take":
      return elaborateTake(cx, node, want);
    case "Raise":
      return elaborateRaise(cx, node);
    case "Assert":
      return elaborateAssert(cx, node);
    case "Eval":
      return elaborateEval(cx, node);
    case "JavaScript":
      return elaborateJavaScript(cx, node);
    default:
      return elaborateLiteral(cx, node);
  }
}
