// What a node comes to, where its operands or their types settle that.
import { isPure } from "../analyze/effects.js";
import * as ir from "../ir/build.js";
import type { Expr, Local, Of } from "../ir/nodes.js";
import { isSimple } from "../ir/steps.js";
import { BOOL, isOnly, isSurely, MANY, NIL, OTHER, PRIMITIVE } from "../ir/types.js";

function testedVariable(test: Expr): Local | undefined {
  const subject = test.op === "truth" ? test.args[0] : test;
  return subject.op === "get" && isOnly(subject.type, test.op === "truth" ? PRIMITIVE : BOOL)
    ? subject.local
    : undefined;
}

/** A branch that only asks again what its test asked, as `a || b` does, has its answer. */
function given(test: Expr, outcome: boolean, branch: Expr): Expr {
  const variable = testedVariable(test);
  if (!variable || variable !== testedVariable(branch)) return branch;
  variable.reads--;
  return ir.constant(outcome);
}

/** The nodes that give the expression its values, on its various branches. */
export function endsOf(values: Expr): Expr[] {
  if (values.op === "seq") return endsOf(values.args[values.args.length - 1]);
  return values.op === "if" ? values.args.slice(1).flatMap(endsOf) : [values];
}

/** Applies an operation to whatever gives the operand its values, so that a branch that gives one value pays nothing. */
export function atEachEnd(values: Expr, apply: (end: Expr) => Expr): Expr {
  if (values.op === "seq")
    return ir.located(
      ir.seq([...values.args.slice(0, -1), atEachEnd(values.args[values.args.length - 1], apply)]),
      values.at,
    );
  if (values.op === "exit" || values.op === "jump" || values.op === "throw") return values;
  if (values.op !== "if") return apply(values);
  const [test, whenTrue, whenFalse] = values.args;
  return ir.located(
    ir.choose(
      test,
      given(test, true, atEachEnd(whenTrue, apply)),
      given(test, false, atEachEnd(whenFalse, apply)),
      values.isShortCut,
    ),
    values.at,
  );
}

function picked(values: Expr, position: number): Expr {
  if (values.op === "list" && values.args.every((member) => isSimple(member) && !(member.type & MANY)))
    return values.args.at(position) ?? ir.nil();
  return position > 0 && !(values.type & MANY) ? ir.seq([values, ir.nil()]) : ir.pick(values, position);
}

function truthOf(values: Expr): Expr {
  if (values.op === "const") return ir.constant(![undefined, false, 0, "", "0"].includes(values.value as string));
  if (values.op === "list" && values.args.length === 0) return ir.constant(false);
  return values.type === NIL ? ir.seq([values, ir.constant(false)]) : ir.truth(values);
}

export function fold(node: Expr): Expr | undefined {
  switch (node.op) {
    case "pick": {
      const [values] = node.args;
      if (!(values.type & MANY) || values.op === "list") return picked(values, node.position);
      return values.op === "if" || values.op === "seq"
        ? narrowedTo(
            node,
            atEachEnd(values, (end) => picked(end, node.position)),
          )
        : undefined;
    }
    case "truth":
      return isSurely(node.args[0].type, BOOL) ? node.args[0] : atEachEnd(node.args[0], truthOf);
    case "send": {
      if (node.args[0]?.type !== NIL) return undefined;
      const operands = node.args.filter((operand) => !isPure(operand));
      for (const operand of node.args) if (operand.op === "get") operand.local.reads--;
      return ir.seq([...operands, ir.runtime("noMethod", ir.nil(), ir.constant(node.name))]);
    }
    case "not":
      return ir.not(node.args[0]);
    case "is": {
      const [value] = node.args;
      if (node.isGuess && value.type & OTHER) return ir.seq([value, ir.constant(false)]);
      const isSettled = !(value.type & node.bits) || (node.bits !== MANY && isOnly(value.type, node.bits));
      return isSettled && value.type ? ir.seq([value, ir.constant((value.type & node.bits) !== 0)]) : undefined;
    }
    default:
      return undefined;
  }
}

/** The replacement, with what was known of the node that it replaces. */
export function narrowedTo(node: Expr, replacement: Expr): Expr {
  return ir.typed(replacement, replacement.type & node.type || replacement.type);
}

export function foldIf(test: Expr, whenTrue: Expr, whenFalse: Expr, node: Of<"if">, isUsed: boolean): Expr {
  if (whenTrue.op === "const" && whenFalse.op === "const") {
    if (whenTrue.value === whenFalse.value || !isUsed) return ir.seq([test, whenFalse]);
    if (whenTrue.type === BOOL && whenFalse.type === BOOL) return whenTrue.value ? test : ir.not(test);
  }
  const choice = ir.choose(test, given(test, true, whenTrue), given(test, false, whenFalse), node.isShortCut);
  return isUsed ? narrowedTo(node, choice) : choice;
}
