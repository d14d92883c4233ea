// Which function lowers each kind of node.
import { requiredName } from "../analyze/foreign.js";
import type * as js from "../emit/js.js";
import type { Node } from "../syntax/tree.js";
import { lowerAssign, lowerLogicalAssign, lowerUpdate } from "./assignment.js";
import { lowerBlock } from "./blocks.js";
import { lowerCall, lowerComputedCall, lowerPrefixCall, lowerSuperCall } from "./calls.js";
import { lowerClass, lowerSubset } from "./classes.js";
import { lowerIf, lowerLogical, lowerTernary } from "./conditionals.js";
import type { Lowering, Sink, Want } from "./context.js";
import { lowerDeclare } from "./declarations.js";
import { lowerAssert, lowerRaise, lowerTry } from "./failure.js";
import { lowerFormula } from "./formulas.js";
import { lowerFunction } from "./functions.js";
import { lowerGather, lowerTake } from "./gather.js";
import { lowerGiven, lowerWhen } from "./given.js";
import { lowerGoto } from "./goto.js";
import { inlineLoopFor } from "./inline-loops.js";
import { lowerInvoke } from "./invocation.js";
import { lowerJump, lowerReturn } from "./jumps.js";
import { lowerGroup } from "./lists.js";
import { lowerLiteral } from "./literals.js";
import { lowerFor, lowerRepeat, lowerWhile } from "./loops.js";
import { lowerPlace } from "./places.js";
import { adapt, lower, noValues } from "./position.js";
import { lowerBody, lowerStatements } from "./scopes.js";
import { lowerSubscript } from "./subscripts.js";
import { lowerInterpolation, lowerPrint } from "./text.js";
import { lowerUnary } from "./unary.js";
import { lowerVariable } from "./variables.js";
import { lowerEval } from "./eval.js";
import { lowerJavaScript, lowerRequire } from "./foreign.js";

/** For a construct that becomes statements, the function that emits them. */
export function statementLowering(cx: Lowering, node: Node): ((sink: Sink) => void) | undefined {
  switch (node.kind) {
    case "If":
      return (sink) => lowerIf(cx, node, sink);
    case "Ternary":
      return (sink) => lowerTernary(cx, node, sink);
    case "Logical":
      return (sink) => lowerLogical(cx, node, sink);
    case "While":
      return (sink) => lowerWhile(cx, node, sink);
    case "Repeat":
      return (sink) => lowerRepeat(cx, node, sink);
    case "For":
      return (sink) => lowerFor(cx, node, sink);
    case "Do":
      return (sink) => lowerBody(cx, node.body, sink);
    case "Inline":
      return (sink) => lowerStatements(cx, node.statements, sink);
    case "Given":
      return (sink) => lowerGiven(cx, node, sink);
    case "When":
      return (sink) => lowerWhen(cx, node, sink);
    case "Try":
      return (sink) => lowerTry(cx, node, sink);
    case "Return":
      return () => lowerReturn(cx, node);
    case "Jump":
      return (sink) => lowerJump(cx, node, sink);
    case "Goto":
      return () => lowerGoto(cx, node);
    case "Call":
      return inlineLoopFor(cx, node);
    default:
      return undefined;
  }
}

export function lowerAsExpression(cx: Lowering, node: Node, want: Want): js.Expression {
  const required = requiredName(node);
  if (required !== undefined) return adapt(cx, { code: lowerRequire(cx, required), shape: cx.shapes.of(node) }, want);
  switch (node.kind) {
    case "Group":
      return lowerGroup(cx, node.items, want);
    case "Label":
      return noValues(cx, want);
    case "Call":
      return cx.facts.isConstruction(node)
        ? lower(cx, { kind: "Invoke", callee: node.receiver, args: node.args, start: node.start, end: node.end }, want)
        : (lowerFormula(cx, node, want) ?? lowerCall(cx, node, want));
    case "PrefixCall":
      return lowerFormula(cx, node, want) ?? lowerPrefixCall(cx, node, want);
    case "Subscript":
      return lowerSubscript(cx, node, want);
    case "Declare":
      return lowerDeclare(cx, node, want);
    default:
      return adapt(cx, { code: lowerWhole(cx, node, want), shape: cx.shapes.of(node) }, want);
  }
}

/** These give their whole result, whatever the position. They look at `want` only to save work. */
function lowerWhole(cx: Lowering, node: Node, want: Want): js.Expression {
  switch (node.kind) {
    case "Variable":
      cx.passedAround.add(node.variable);
      return lowerVariable(cx, node.variable);
    case "Special":
    case "ClassVariable":
      return lowerPlace(cx, node).get();
    case "Interpolation":
      return lowerInterpolation(cx, node.parts);
    case "Print":
      return lowerPrint(cx, node);
    case "Block":
      return lowerBlock(cx, node);
    case "Invoke":
      return lowerInvoke(cx, node);
    case "ComputedCall":
      return lowerComputedCall(cx, node);
    case "SuperCall":
      return lowerSuperCall(cx, node);
    case "Assign":
      return lowerAssign(cx, node);
    case "Update":
      return lowerUpdate(cx, node, want);
    case "LogicalAssign":
      return lowerLogicalAssign(cx, node, want);
    case "Unary":
      return lowerUnary(cx, node);
    case "Function":
      return lowerFunction(cx, node, want);
    case "Class":
      return lowerClass(cx, node);
    case "Subset":
      return lowerSubset(cx, node);
    case "Gather":
      return lowerGather(cx, node);
    case "Take":
      return lowerTake(cx, node, want);
    case "Raise":
      return lowerRaise(cx, node);
    case "Assert":
      return lowerAssert(cx, node);
    case "Eval":
      return lowerEval(cx, node);
    case "JavaScript":
      return lowerJavaScript(cx, node);
    default:
      return lowerLiteral(cx, node);
  }
}
