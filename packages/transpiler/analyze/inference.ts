// Infers shapes. A variable's shape is the union of all that is ever written to it, and a function's is
// the union of all that it returns; both start empty and grow until nothing changes.
import { builtInMethods, resolveBuiltIn } from "../library/table.js";
import type { Variable } from "../syntax/scope.js";
import { type Body, flattenGroups, type Node, type Of, unwrap } from "../syntax/tree.js";
import { builtInResult, UNIVERSAL_OPERATORS } from "./call-shapes.js";
import type { Facts } from "./facts.js";
import {
  ANY,
  ARRAY,
  BIG,
  BLOCK,
  BOOL,
  FRACTION,
  HASH,
  isOnly,
  MANY,
  NIL,
  NUM,
  OTHER,
  type Shape,
  shapeOfDeclared,
  single,
  SMALL,
  STRING,
  UNKNOWN,
} from "./shape.js";
import { collectWrites } from "./writes.js";
import { requiredName } from "./foreign.js";

/** Real programs settle in a few rounds. One that does not is compiled without inference. */
const MOST_ROUNDS = 16;

export class Inference {
  private readonly variables = new Map<Variable, Shape>();
  private readonly results = new Map<Variable, Shape>();
  private known = new Map<Node, Shape>();
  private gaveUp = false;

  constructor(readonly facts: Facts) {
    const writes = collectWrites(this);
    for (const { variable, isResult } of writes) (isResult ? this.results : this.variables).set(variable, 0);
    for (let round = 0, changed = true; changed; round++) {
      changed = false;
      this.known = new Map();
      if ((this.gaveUp = round === MOST_ROUNDS)) break;
      for (const { variable, isResult, shape } of writes) {
        const table = isResult ? this.results : this.variables;
        const before = table.get(variable) as Shape;
        table.set(variable, before | shape());
        changed ||= table.get(variable) !== before;
      }
    }
  }

  ofVariable(variable: Variable): Shape {
    if (this.facts.isFixedFunction(variable)) return BLOCK;
    return this.gaveUp || this.facts.isShared(variable) ? ANY : (this.variables.get(variable) ?? ANY);
  }

  /** What calling the function gives. */
  ofResult(variable: Variable): Shape {
    return this.gaveUp || !this.facts.isFixedFunction(variable) ? UNKNOWN : (this.results.get(variable) ?? UNKNOWN);
  }

  of(node: Node): Shape {
    if (!this.facts.circumstances.optimize && !isEvident(node)) return UNKNOWN;
    let shape = this.known.get(node);
    if (shape === undefined) this.known.set(node, (shape = this.infer(node)));
    return shape;
  }

  ofBody(body: Pick<Body, "statements">): Shape {
    const final = body.statements.at(-1);
    return final ? this.of(final) : UNKNOWN;
  }

  ofMethod(name: string, receiver: Shape, args: readonly Node[]): Shape {
    const { facts } = this;
    const universal = UNIVERSAL_OPERATORS.get(name);
    if (universal) return name === "==" && receiver & OTHER && facts.methods.has(name) ? ANY : universal;
    if (facts.isRedefined(name)) return UNKNOWN;
    if (receiver & OTHER && (facts.isOpen || facts.methods.has("AUTOLOAD")))
      return /^[-+*/%<>=&|^]+$/.test(name) && !facts.isUserMethod(name) ? ANY : UNKNOWN;
    const operand = args.length === 0 ? 0 : single(this.of(args[0]));
    if (!(receiver & OTHER) || !facts.isUserMethod(name)) return builtInResult(name, receiver, operand);
    const builtIn = builtInMethods(name).length > 0 ? builtInResult(name, receiver, operand) : 0;
    return (facts.methods.get(name) ?? []).reduce(
      (shape, method) => shape | this.ofResult(method),
      builtIn | (facts.attributes.has(name) ? ANY : 0),
    );
  }

  private ofCall({ receiver, name, args }: Of<"Call">): Shape {
    const target = unwrap(receiver);
    const method =
      target.kind === "TypeName" &&
      !this.facts.isRedefined(name) &&
      !UNIVERSAL_OPERATORS.has(name) &&
      resolveBuiltIn(target.name, name);
    return method ? shapeOfDeclared(method.returns) : this.ofMethod(name, single(this.of(receiver)), args);
  }

  private ofInvocation(callee: Node): Shape {
    if (callee.kind !== "Variable") return UNKNOWN;
    return this.facts.isFixedClass(callee.variable) ? OTHER : this.ofResult(callee.variable);
  }

  private infer(node: Node): Shape {
    if (requiredName(node) !== undefined) return OTHER;
    switch (node.kind) {
      case "Constant":
        return shapeOfConstant(node.value);
      case "Decimal":
        return node.form === "exact" ? NUM : FRACTION;
      case "Interpolation":
        return STRING;
      case "Array":
      case "Gather":
        return ARRAY;
      case "Hash":
        return HASH;
      case "Block":
      case "Function":
        return BLOCK;
      case "Null":
      case "Regex":
      case "Named":
      case "TypeName":
      case "Class":
      case "Subset":
        return OTHER;
      case "Predefined":
        return node.name === "ARGV" ? ARRAY : node.name === "ENV" ? HASH : OTHER;
      case "Variable":
        return this.ofVariable(node.variable);
      case "Group":
        if (node.items.length === 1) return this.of(node.items[0]);
        return node.items.some((item) => this.of(item) & MANY) ? UNKNOWN : MANY;
      case "Call":
        return this.facts.isConstruction(node) ? OTHER : this.ofCall(node);
      case "PrefixCall":
        return this.ofMethod(node.name, ANY, []);
      case "Invoke":
        return this.ofInvocation(unwrap(node.callee));
      case "Subscript": {
        const keys = flattenGroups(node.keys);
        return keys.length === 1 && isOnly(this.of(keys[0]), node.brackets === "{}" ? ANY : NUM | STRING | BOOL | NIL)
          ? ANY
          : UNKNOWN;
      }
      case "Assign":
        return unwrap(node.target).kind === "Variable" ? single(this.of(node.value)) : ANY;
      case "Update":
        return single(
          node.yields === "old"
            ? this.of(node.target)
            : this.ofMethod(node.name, single(this.of(node.target)), node.args),
        );
      case "Logical":
        return single(this.of(node.left)) | this.of(node.right);
      case "LogicalAssign":
        return single(this.of(node.target) | this.of(node.value));
      case "Ternary":
        return this.of(node.whenTrue) | this.of(node.whenFalse);
      case "Unary":
        if (node.operator === "!" || node.operator === "defined") return BOOL;
        return node.operator === "+" ? single(this.of(node.operand)) : node.operator === "@|" ? UNKNOWN : ANY;
      case "Print":
      case "While":
      case "Repeat":
        return BOOL;
      case "Raise":
        return node.keyword === "die" ? 0 : BOOL;
      case "Declare":
        return node.names.length === 1 ? this.ofVariable(node.names[0].variable) : UNKNOWN;
      case "Inline":
        return this.ofBody(node);
      case "Do":
        return this.ofBody(node.body);
      case "If": {
        const fallback = node.otherwise
          ? this.ofBody(node.otherwise)
          : single(this.of(node.branches[node.branches.length - 1].test));
        return node.branches.reduce((shape, { body }) => shape | this.ofBody(body), fallback);
      }
      case "Try":
        return this.ofBody(node.body) | (node.handler ? this.ofBody(node.handler) : UNKNOWN);
      case "For":
        return SMALL;
      case "Return":
      case "Goto":
        return 0;
      case "Jump":
        return node.keyword === "continue" ? BOOL : 0;
      case "JavaScript":
      case "Special":
      case "ClassVariable":
      case "Take":
      case "Assert":
        return ANY;
      default:
        return UNKNOWN;
    }
  }
}

/** Whether the shape needs no inference: that of a literal, or the one value of a variable. */
function isEvident(node: Node): boolean {
  return /^(Constant|Interpolation|Block|Variable)$/.test(unwrap(node).kind);
}

function shapeOfConstant(value: Of<"Constant">["value"]): Shape {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? SMALL : BIG;
  return value === undefined ? NIL : typeof value === "string" ? STRING : BOOL;
}
