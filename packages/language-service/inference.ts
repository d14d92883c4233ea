// The type of an expression, on demand and on a tree that may have holes. The compiler's own inference needs a whole
// correct program, which an editor seldom has. A variable has a type if every value written to it has that type.
import { requiredName } from "../transpiler/syntax/foreign.js";
import { descendsFrom } from "../transpiler/library/table.js";
import type { Variable } from "../transpiler/syntax/scope.js";
import { flattenGroups, literalText, type Node, type Of, unwrap } from "../transpiler/syntax/tree.js";
import { walk } from "../transpiler/syntax/walk.js";
import { type Analysis, type Declared, once } from "./analysis.js";
import { entryFor } from "./manual.js";
import { builtIn, builtInBase, fromManual, join, joinAll, membersOf, showType, type Type } from "./types.js";
import { type Write, writesIn } from "./writes.js";

const DEEPEST = 200;

const words = (text: string): Set<string> => new Set(text.split(" "));
/** The manual knows only that these give a value, or an Array of values. */
const ARITHMETIC = words("+ - * / ÷ // % ** neg abs inc dec sqr");
const GIVES_ELEMENT = words("first last pop shift min max rand pick");
const TOTALS = words("sum prod sum_by prod_by");
const COLLECTS = words("map of");
const KEEPS_ELEMENTS = words("grep sort sort_by reverse flip uniq uniq_by shuffle slice to_a");

const NUMBER = builtIn("Number");

const isNumber = (type?: Type): boolean => type?.kind === "builtIn" && type.name === "Number";

function elementOf(type: Type | undefined): Type | undefined {
  if (type?.kind !== "builtIn") return undefined;
  return type.name === "RangeNumber" ? NUMBER : type.name === "RangeString" ? builtIn("String") : type.element;
}

function literalType(node: Node): Type | undefined {
  switch (node.kind) {
    case "Constant": {
      const { value } = node;
      if (value === undefined) return undefined;
      return builtIn(typeof value === "string" ? "String" : typeof value === "boolean" ? "Bool" : "Number");
    }
    case "Decimal":
      return NUMBER;
    case "Interpolation":
      return builtIn("String");
    case "Regex":
    case "Hash":
    case "Block":
      return builtIn(node.kind);
    case "Predefined":
      return builtIn({ ARGV: "Array", ENV: "Hash", DATA: "FileHandle" }[node.name]);
    case "Gather":
      return builtIn("Array");
    case "Print":
      return builtIn("Bool");
    case "Unary":
      if (node.operator === "@") return builtIn("Array");
      return node.operator === "!" || node.operator === "defined" ? builtIn("Bool") : undefined;
    case "TypeName":
      return { kind: "builtInType", name: node.name };
    default:
      return undefined;
  }
}

/** The type of a value that passes for `type`. Anything may pass for an Object. */
function instanceOf(type: Type | undefined): Type | undefined {
  if (type?.kind === "builtInType") return type.name === "Object" ? undefined : builtIn(type.name);
  return type?.kind === "class" ? { ...type, kind: "instance" } : undefined;
}

class Inference {
  /** A variable is here from the moment its first write is known, since later writes may depend on it. */
  private readonly variables = new Map<Variable, Type | undefined>();
  /** The variables for which that assumption failed. */
  private readonly mixed = new Set<Variable>();
  private readonly results = new Map<Variable, Type | undefined>();
  private readonly expressions = new Map<Node, Type | undefined>();
  private depth = 0;

  constructor(private readonly analysis: Analysis) {}

  of(node: Node): Type | undefined {
    if (this.expressions.has(node) || this.depth > DEEPEST) return this.expressions.get(node);
    this.depth++;
    const type = literalType(node) ?? this.infer(node);
    this.depth--;
    this.expressions.set(node, type);
    return type;
  }

  private infer(node: Node): Type | undefined {
    switch (node.kind) {
      case "Variable":
      case "Function":
        return this.ofVariable(node.variable);
      case "Group":
        return node.items.length === 1 ? this.of(node.items[0]) : undefined;
      case "Array":
        return builtIn("Array", joinAll(flattenGroups(node.items).map((item) => this.of(item))));
      case "Assign":
        return unwrap(node.target).kind === "Group" ? undefined : this.of(node.value);
      case "Declare":
        return node.names.length === 1 ? this.ofVariable(node.names[0].variable) : undefined;
      case "Ternary":
        return join(this.of(node.whenTrue), this.of(node.whenFalse));
      case "Logical":
        return join(this.of(node.left), this.of(node.right));
      case "Subscript":
        return this.ofSubscript(node);
      case "Invoke":
        return this.ofInvocation(this.of(node.callee));
      case "Update":
        return this.ofCall(this.of(node.target), node.name, node.args);
      case "Call":
        return this.ofRequire(node) ?? this.ofCall(this.of(node.receiver), node.name, node.args);
      case "PrefixCall":
        return (
          this.ofRequire(node) ?? this.ofCall(node.args[0] && this.of(node.args[0]), node.name, node.args.slice(1))
        );
      default:
        return undefined;
    }
  }

  private ofRequire(node: Node): Type | undefined {
    const name = requiredName(node);
    const analysis = name && this.analysis.findModule(name, this.analysis.sourceAt(node.start).file);
    return analysis ? { kind: "module", analysis } : undefined;
  }

  private ofSubscript({ target, brackets, keys }: Of<"Subscript">): Type | undefined {
    const type = keys.length === 1 ? this.of(target) : undefined;
    if (brackets === "[]") return type?.kind === "builtIn" && isNumber(this.of(keys[0])) ? type.element : undefined;
    const member = type && membersOf(type, this.analysis).get(literalText(keys[0]) ?? "");
    return member && inferenceIn(member.analysis).ofVariable(member.variable);
  }

  private ofInvocation(callee: Type | undefined): Type | undefined {
    return callee?.kind === "function" ? resultOf(callee) : callee?.kind === "class" ? instanceOf(callee) : undefined;
  }

  private ofCall(receiver: Type | undefined, name: string, args: readonly Node[]): Type | undefined {
    if (!receiver) return undefined;
    const member = membersOf(receiver, this.analysis).get(name);
    if (member) {
      const type = inferenceIn(member.analysis).ofVariable(member.variable);
      if (type?.kind === "function") return resultOf(type);
      return args.length > 0 ? this.ofInvocation(type) : type;
    }
    if (receiver.kind === "class" && name === "new") return instanceOf(receiver);
    const base = builtInBase(receiver);
    const entry = entryFor(base, name);
    if (!entry) return undefined;
    const isConstructor = receiver.kind === "builtInType" && (name === "new" || name === "call");
    if (isConstructor && entry.type === base && !entry.returns) return instanceOf(receiver);
    const element = elementOf(receiver);
    if (element && args.length === 0 && GIVES_ELEMENT.has(name)) return element;
    const mapped = args.length === 1 ? this.ofBlockResult(args[0]) : undefined;
    if (TOTALS.has(name) && isNumber(args.length === 0 ? element : mapped)) return NUMBER;
    const result = fromManual(entry.returns);
    // A Pair's `sort`, say, may give a Pair.
    const isArray = result?.kind === "builtIn" && result.name === "Array";
    if (isArray && base !== "Array" && descendsFrom(base, "Array")) return undefined;
    if (isArray && mapped && COLLECTS.has(name)) return builtIn("Array", mapped);
    if (isArray && KEEPS_ELEMENTS.has(name)) return builtIn("Array", element);
    if (result || !isNumber(receiver)) return result;
    return ARITHMETIC.has(name) && args.every((operand) => isNumber(this.of(operand))) ? NUMBER : undefined;
  }

  private ofBlockResult(node: Node): Type | undefined {
    const last = node.kind === "Block" ? node.body.statements.at(-1) : undefined;
    return last && this.of(last);
  }

  private ofWrite(write: Write): Type | undefined {
    if (write.kind === "unknown") return undefined;
    if (write.kind === "rest") return builtIn(write.type);
    const type = this.of(write.node);
    return write.kind === "value" ? type : write.kind === "element" ? elementOf(type) : instanceOf(type);
  }

  ofVariable(variable: Variable): Type | undefined {
    const { analysis, variables, mixed } = this;
    if (variable.kind === "class") return { kind: "class", variable, analysis };
    if (variable.definitions.length > 0) return { kind: "function", variable, analysis };
    if (mixed.has(variable) || variables.has(variable)) return variables.get(variable);
    const { of, sealed } = writesIn(analysis);
    const isNil = (write: Write): boolean =>
      write.kind === "value" && write.node.kind === "Constant" && write.node.value === undefined;
    const [first, ...later] = (of.get(variable) ?? []).filter((write) => !isNil(write));
    variables.set(variable, undefined);
    let type = first && this.ofWrite(first);
    if (type?.kind === "builtIn" && !sealed(variable)) type = builtIn(type.name);
    // Each round assumes less than the one before, so there are few.
    for (let assumed = type; assumed; assumed = type) {
      variables.set(variable, assumed);
      type = joinAll([assumed, ...later.map((write) => this.ofWrite(write))]);
      if (type && showType(type) === showType(assumed)) break;
      this.forgetAssumptions(variable, type);
    }
    return type;
  }

  /** What was inferred since `variable` was entered may rest on a type that it turns out not to have. */
  private forgetAssumptions(variable: Variable, type: Type | undefined): void {
    const entered = [...this.variables.keys()];
    for (const other of entered.slice(entered.indexOf(variable))) this.variables.delete(other);
    this.expressions.clear();
    this.results.clear();
    if (!type) this.mixed.add(variable);
  }

  /** What a function or a method gives. */
  resultOf(variable: Variable): Type | undefined {
    if (this.results.has(variable)) return this.results.get(variable);
    this.results.set(variable, undefined);
    const type = joinAll(variable.definitions.map((definition) => this.ofDefinition(definition)));
    this.results.set(variable, type);
    return type;
  }

  private ofDefinition({ returns, body: { statements } }: Of<"Function">): Type | undefined {
    if (returns) return returns.length === 1 ? instanceOf(this.of(returns[0])) : undefined;
    const last = statements.at(-1);
    const results = last?.kind === "Return" ? [] : [last && this.of(last)];
    walk(statements, (node) => {
      if (node.kind === "Return") results.push(this.of(node.value));
      return node.kind !== "Function";
    });
    return joinAll(results);
  }
}

const inferenceIn = once((analysis: Analysis) => new Inference(analysis));

export const typeOf = (analysis: Analysis, node: Node): Type | undefined => inferenceIn(analysis).of(node);
export const typeOfVariable = ({ analysis, variable }: Declared): Type | undefined =>
  inferenceIn(analysis).ofVariable(variable);
export const resultOf = ({ analysis, variable }: Declared): Type | undefined =>
  inferenceIn(analysis).resultOf(variable);
