// Reduced IR as JavaScript expressions.
import type * as ES from "estree";
import { mayWaitFor } from "../analyze/effects.js";
import type { Expr, Of } from "../ir/nodes.js";
import type { Emitter } from "./emitter.js";
import * as js from "./js.js";
import { importedName } from "./names.js";
import { emitInto, emitItems, functionParts } from "./statements.js";

export function valueOf(out: Emitter, node: Expr): js.Expression {
  const outer = out.enter(node);
  const expression = translate(out, node);
  out.at = outer;
  return out.isTooDeep(node) ? out.save(expression) : expression;
}

/** With more operands than this to wait for, saving a variable is cheaper than proving that they leave it alone. */
const MOST_AWAITED = 6;

function valuesOf(out: Emitter, operands: readonly Expr[]): js.Expression[] {
  const lastWithStatements = operands.findLastIndex((operand) => out.needsStatements(operand));
  return operands.map((operand, i) => {
    const source = operand.op === "spread" ? operand.args[0] : operand;
    const value = valueOf(out, source);
    if (i >= lastWithStatements) return value;
    const result = source.op === "seq" ? source.args[source.args.length - 1] : source;
    const isConstant = result.op === "const" || (result.op === "get" && result.local.writes === 0);
    const isNear = lastWithStatements - i <= MOST_AWAITED;
    const mayWait =
      isConstant ||
      (isNear && operands.slice(i + 1, lastWithStatements + 1).every((later) => mayWaitFor(result, later)));
    return mayWait ? value : out.save(value);
  });
}

function argumentsOf(out: Emitter, operands: readonly Expr[]): js.Argument[] {
  return valuesOf(out, operands).map((value, i) => (operands[i].op === "spread" ? js.spread(value) : value));
}

function memberOf(out: Emitter, object: js.Expression, key: js.Expression, isOptional = false): ES.MemberExpression {
  const name = js.constantOf(key);
  const member = typeof name === "string" ? js.member(object, name, isOptional) : js.index(object, key);
  if (!member.computed) js.located(member.property, out.at);
  return member;
}

function translate(out: Emitter, node: Expr): js.Expression {
  switch (node.op) {
    case "const":
      return js.literal(node.value);
    case "get":
      return out.variable(node.local);
    case "global":
      return node.name === "import.meta.url" ? js.moduleUrl : js.id(node.name);
    case "set":
      return js.assign(out.variable(node.local), valueOf(out, node.args[0]));
    case "seq":
      emitItems(out, node, node.args.length - 1);
      return valueOf(out, node.args[node.args.length - 1]);
    case "if": {
      const [test, whenTrue, whenFalse] = node.args;
      if (out.needsStatements(whenTrue) || out.needsStatements(whenFalse)) return throughVariable(out, node);
      return js.conditional(valueOf(out, test), valueOf(out, whenTrue), valueOf(out, whenFalse));
    }
    case "not":
      return js.not(valueOf(out, node.args[0]));
    case "closure":
      return js.arrow(...functionParts(out, node), node.isAsync);
    case "await":
      return { type: "AwaitExpression", argument: valueOf(out, node.args[0]) };
    case "operator":
      return operation(node.operator, valuesOf(out, node.args));
    case "builtin":
      return js.call(out.here(importedName(node.method.exportName)), argumentsOf(out, node.args));
    case "runtime": {
      // The printer writes no comments inside an expression, so this one travels in the name.
      const callee = out.here((node.name === "ifUsed" ? "/* @__PURE__ */ " : "") + importedName(node.name));
      return node.use === "value"
        ? callee
        : (node.use === "new" ? js.construct : js.call)(callee, argumentsOf(out, node.args));
    }
    case "call":
    case "new":
    case "callMember": {
      const [head, ...args] = argumentsOf(out, node.args);
      const subject = head.type === "SpreadElement" ? head.argument : head;
      if (node.op === "callMember") return js.call(memberOf(out, subject, js.literal(node.name)), args);
      return (node.op === "new" ? js.construct : js.call)(
        subject.type === "Identifier" ? out.here(subject.name) : subject,
        args,
      );
    }
    case "member": {
      const [object, key] = valuesOf(out, node.args);
      return memberOf(out, object, key, node.isOptional);
    }
    case "setMember": {
      const [object, key, value] = valuesOf(out, node.args);
      return js.assign(memberOf(out, object, key), value);
    }
    case "tuple":
      return js.array(argumentsOf(out, node.args));
    case "record": {
      const values = valuesOf(out, node.args);
      return js.object(Object.fromEntries(node.keys.map((key, i) => [key, values[i]])));
    }
    case "embedded":
      return embeddedFunction(node);
    case "shape":
      return classOf(out, node);
    case "exit":
    case "throw":
    case "loop":
    case "count":
      emitInto(out, node, { use: "discard", then: {} });
      return js.literal(undefined);
    case "block":
    case "try":
    case "finally":
      return throughVariable(out, node);
    default:
      throw new Error(`a "${node.op}" was not reduced`);
  }
}

export function throughVariable(out: Emitter, node: Expr): js.Expression {
  const target = out.names.temporary();
  out.emit(js.declare("let", [js.id(target)]));
  emitInto(out, node, { use: "assign", target, then: {} }, true);
  return out.settled(target);
}

function operation(operator: string, operands: js.Expression[]): js.Expression {
  const [left, right] = operands;
  if (operator === "`") return js.template(operands);
  if (operands.length === 1) return js.unary(operator as ES.UnaryOperator, left);
  return operator === "??" ? js.logical(left, operator, right) : js.binary(left, operator as ES.BinaryOperator, right);
}

/** It gives the value of its last statement. The inner block lets it declare a name that is also a Sidef variable. */
function embeddedFunction({ parameters, statements }: Of<"embedded">): js.Expression {
  const final = statements.at(-1);
  const body =
    final?.type === "ExpressionStatement" ? [...statements.slice(0, -1), js.returns(final.expression)] : statements;
  return js.arrow(parameters.map(js.id), [js.block(body)]);
}

function classOf(out: Emitter, { fields, args }: Of<"shape">): js.Expression {
  const parameters = fields.map(() => js.id(out.names.temporary()));
  const body = fields.map((field, i) => js.statement(js.assign(js.member(js.self, `$${field}`), parameters[i])));
  return js.subclass(valueOf(out, args[0]), parameters, body);
}
