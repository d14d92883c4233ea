// Small builders for ESTree.
import type * as ES from "estree";

export type { Expression, Identifier, Statement } from "estree";
type Expression = ES.Expression;
type Statement = ES.Statement;
export type Argument = Expression | ES.SpreadElement;
export type Pattern = ES.Identifier | ES.RestElement;

/** Marks a node for the source map. The offset travels in the `line` field, which the printer passes on. */
export function located<T extends ES.BaseNode>(node: T, offset: number): T {
  const start = { line: offset, column: 0 };
  node.loc = { start, end: start };
  return node;
}

export const id = (name: string): ES.Identifier => ({ type: "Identifier", name });

/** Escapes what could end a `<script>` element or a line, or be lost in UTF-8. */
function escapeText(text: string): string {
  return JSON.stringify(text).replace(
    /<(?=[/!]|script)|[\u2028\u2029]/gi,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function literal(value: undefined | boolean | string | number | bigint): Expression {
  if (value === undefined) return id("undefined");
  if (typeof value === "string") return { type: "Literal", value, raw: escapeText(value) };
  if (typeof value === "boolean") return { type: "Literal", value };
  if (value < 0) return unary("-", literal(-value));
  return typeof value === "bigint" ? { type: "Literal", value, bigint: `${value}` } : { type: "Literal", value };
}

/** The value of an expression that `literal` could have built. */
export function constantOf(expression: Expression): unknown {
  if (expression.type === "UnaryExpression" && expression.operator === "-") {
    const magnitude = constantOf(expression.argument);
    return typeof magnitude === "number" || typeof magnitude === "bigint" ? -magnitude : undefined;
  }
  return expression.type === "Literal" ? expression.value : undefined;
}

/** Whether it can be repeated or dropped at no cost. */
export function isSimple(expression: Expression): boolean {
  return expression.type === "Identifier" || constantOf(expression) !== undefined;
}

/** Joins text and expressions that give strings or numbers. */
export function template(parts: readonly Expression[]): Expression {
  const texts = [""];
  const expressions: Expression[] = [];
  for (const part of parts) {
    const constant = constantOf(part);
    if (constant !== undefined) texts[texts.length - 1] += String(constant);
    else {
      expressions.push(part);
      texts.push("");
    }
  }
  if (expressions.length === 0) return literal(texts[0]);
  const quasis = texts.map((cooked, i): ES.TemplateElement => {
    const raw = escapeText(cooked)
      .slice(1, -1)
      .replace(/`|\$(?=\{)/g, "\\$&");
    return { type: "TemplateElement", value: { raw, cooked }, tail: i === expressions.length };
  });
  return { type: "TemplateLiteral", quasis, expressions };
}

const isName = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

export function member(object: Expression, name: string, optional = false): ES.MemberExpression {
  return {
    type: "MemberExpression",
    object,
    property: isName(name) ? id(name) : literal(name),
    computed: !isName(name),
    optional,
  };
}

export const index = (object: Expression, property: Expression): ES.MemberExpression => ({
  type: "MemberExpression",
  object,
  property,
  computed: true,
  optional: false,
});
export const call = (callee: Expression, args: Argument[]): Expression => ({
  type: "CallExpression",
  callee,
  arguments: args,
  optional: false,
});
export const construct = (callee: Expression, args: Argument[]): Expression => ({
  type: "NewExpression",
  callee,
  arguments: args,
});
export const array = (elements: Argument[]): Expression => ({ type: "ArrayExpression", elements });
export const spread = (argument: Expression): ES.SpreadElement => ({ type: "SpreadElement", argument });
export const rest = (argument: ES.Identifier): ES.RestElement => ({ type: "RestElement", argument });
export const binary = (left: Expression, operator: ES.BinaryOperator, right: Expression): Expression => ({
  type: "BinaryExpression",
  operator,
  left,
  right,
});
export const unary = (operator: ES.UnaryOperator, argument: Expression): Expression => ({
  type: "UnaryExpression",
  operator,
  argument,
  prefix: true,
});
export const logical = (left: Expression, operator: ES.LogicalOperator, right: Expression): Expression => ({
  type: "LogicalExpression",
  operator,
  left,
  right,
});
export const moduleUrl: Expression = member({ type: "MetaProperty", meta: id("import"), property: id("meta") }, "url");
export const self: Expression = { type: "ThisExpression" };
const superCall: Expression = {
  type: "CallExpression",
  callee: { type: "Super" },
  arguments: [],
  optional: false,
};

export function assign(
  left: ES.Identifier | ES.MemberExpression,
  right: Expression,
  operator: ES.AssignmentOperator = "=",
): Expression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function object(fields: Record<string, Expression | undefined>): Expression {
  const properties = Object.entries(fields).flatMap(([name, value]): ES.Property[] =>
    value
      ? [
          {
            type: "Property",
            key: isName(name) ? id(name) : literal(name),
            value,
            kind: "init",
            method: false,
            shorthand: false,
            computed: false,
          },
        ]
      : [],
  );
  return { type: "ObjectExpression", properties };
}

export function not(test: Expression): Expression {
  const constant = constantOf(test);
  if (typeof constant === "boolean") return literal(!constant);
  if (test.type === "BinaryExpression" && (test.operator === "===" || test.operator === "!=="))
    return { ...test, operator: test.operator === "===" ? "!==" : "===" };
  return test.type === "UnaryExpression" && test.operator === "!" ? test.argument : unary("!", test);
}

export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  if (constantOf(alternate) === false) return logical(test, "&&", consequent);
  if (constantOf(consequent) === true) return logical(test, "||", alternate);
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function advance(counter: ES.Identifier, stride: Expression): Expression {
  const constant = constantOf(stride);
  if (constant !== 1 && constant !== -1) return assign(counter, stride, "+=");
  return { type: "UpdateExpression", operator: constant === 1 ? "++" : "--", argument: counter, prefix: false };
}

export function arrow(params: Pattern[], body: Expression | Statement[], isAsync = false): Expression {
  const only = Array.isArray(body) && body.length === 1 ? body[0] : undefined;
  const result = only?.type === "ReturnStatement" && only.argument ? only.argument : body;
  return {
    type: "ArrowFunctionExpression",
    async: isAsync,
    params,
    body: Array.isArray(result) ? block(result) : result,
    expression: !Array.isArray(result),
  };
}

export const block = (body: Statement[]): ES.BlockStatement => ({ type: "BlockStatement", body });
export const statement = (expression: Expression): Statement => ({ type: "ExpressionStatement", expression });
export const returns = (argument: Expression): Statement => ({ type: "ReturnStatement", argument });
export const throws = (argument: Expression): Statement => ({ type: "ThrowStatement", argument });
export const breaks = (label?: ES.Identifier): Statement => ({ type: "BreakStatement", label });
export const continues = (): Statement => ({ type: "ContinueStatement" });
export const labelled = (label: ES.Identifier, body: Statement): Statement => ({
  type: "LabeledStatement",
  label,
  body,
});
export const func = (name: ES.Identifier, params: Pattern[], body: Statement[]): Statement => ({
  type: "FunctionDeclaration",
  id: name,
  params,
  body: block(body),
});

export function declare(
  kind: "let" | "const",
  ...bindings: (readonly [ES.Pattern, Expression?])[]
): ES.VariableDeclaration {
  return {
    type: "VariableDeclaration",
    kind,
    declarations: bindings.map(([name, init]) => ({ type: "VariableDeclarator", id: name, init })),
  };
}

export function ifElse(test: Expression, consequent: Statement[], alternate: Statement[] = []): Statement {
  if (consequent.length === 0 && alternate.length > 0) return ifElse(not(test), alternate);
  const otherwise =
    alternate.length === 1 && alternate[0].type === "IfStatement"
      ? alternate[0]
      : alternate.length > 0
        ? block(alternate)
        : null;
  return { type: "IfStatement", test, consequent: block(consequent), alternate: otherwise };
}

export function loop(
  head: { init?: ES.VariableDeclaration; test?: Expression; update?: Expression },
  body: Statement[],
): Statement {
  if (head.test && !head.init && !head.update) return { type: "WhileStatement", test: head.test, body: block(body) };
  return { type: "ForStatement", ...head, body: block(body) };
}

export function tryCatch(body: Statement[], thrown: ES.Identifier, handler: Statement[]): Statement {
  return {
    type: "TryStatement",
    block: block(body),
    handler: { type: "CatchClause", param: thrown, body: block(handler) },
  };
}

export function tryFinally(body: Statement[], cleanup: Statement[]): Statement {
  return { type: "TryStatement", block: block(body), finalizer: block(cleanup) };
}

export function subclass(superClass: Expression, params: Pattern[], body: Statement[]): Expression {
  const value: ES.FunctionExpression = {
    type: "FunctionExpression",
    params,
    body: block([statement(superCall), ...body]),
  };
  const constructor = {
    type: "MethodDefinition",
    kind: "constructor",
    key: id("constructor"),
    value,
    computed: false,
    static: false,
  };
  return {
    type: "ClassExpression",
    superClass,
    body: { type: "ClassBody", body: [constructor] },
  } as ES.ClassExpression;
}
