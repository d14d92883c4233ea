// Finds everything that a program puts into a variable or returns from a function.
import type { Variable } from "../syntax/scope.js";
import { type Body, flattenGroups, type Node, type Of, type Parameter, unwrap } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { counterOf, startsSmall } from "./counting.js";
import { variablesWritten } from "./facts.js";
import type { Inference } from "./inference.js";
import {
  ANY,
  ARRAY,
  BLOCK,
  BOOL,
  HASH,
  isOnly,
  MANY,
  NIL,
  NUM,
  OTHER,
  type Shape,
  single,
  SMALL,
  STRING,
} from "./shape.js";

export interface Write {
  readonly variable: Variable;
  /** Whether it is a value that the function returns, rather than one that the variable holds. */
  readonly isResult?: boolean;
  /** Evaluated again in each round, as the shapes that it depends on grow. */
  readonly shape: () => Shape;
}

/** A Number may be a Mod or the like, and a String may be a File. */
const SHAPE_OF_TYPE: ReadonlyMap<string, Shape> = new Map([
  ["Number", NUM | OTHER],
  ["String", STRING | OTHER],
  ["Array", ARRAY],
  ["Bool", BOOL],
  ["Block", BLOCK],
]);

/** Methods of a range that call their block with its elements and nothing else. */
const PASSES_ELEMENTS = new Set(["each", "map", "grep", "count_by", "sum_by", "prod_by", "first_by", "all", "any"]);

export function collectWrites(shapes: Inference): Write[] {
  const { facts } = shapes;
  const writes: Write[] = [];
  /** Variables whose first value is accounted for. Any other, such as a parameter, may hold anything. */
  const initialized = new Set<Variable>();
  /** Declarations that are whole statements, and so always run before the code that sees their names. */
  const statements = new Set<Node>();
  const noteStatements = (body: Pick<Body, "statements"> | undefined): void =>
    body?.statements.forEach((node) => statements.add(node));
  const write = (target: Node, shape: () => Shape): void => {
    const exact = unwrap(target).kind === "Variable";
    for (const variable of variablesWritten(target)) writes.push({ variable, shape: exact ? shape : () => ANY });
  };

  function declare(node: Of<"Declare">): void {
    const values = node.value ? flattenGroups([node.value]) : [];
    for (const [index, { variable, rest, initial }] of node.names.entries()) {
      if (variable.kind === "global" || node.declares === "has") continue;
      initialized.add(variable);
      const unset = !statements.has(node) || variable.isSelfReferring || facts.hasLabels ? NIL : 0;
      const given = (): Shape => {
        if (rest) return rest === "*" ? ARRAY : HASH;
        if (values.some((value) => shapes.of(value) & MANY)) return ANY;
        return (
          (values[index] ? shapes.of(values[index]) : initial ? 0 : NIL) | (initial ? single(shapes.of(initial)) : 0)
        );
      };
      writes.push({ variable, shape: () => given() | unset });
    }
  }

  function define({ variable, body }: Of<"Function">): void {
    for (const { variable: parameter, type, initial } of body.parameters) {
      const declared = type?.kind === "TypeName" ? SHAPE_OF_TYPE.get(type.name) : undefined;
      if (!declared) continue;
      initialized.add(parameter);
      writes.push({ variable: parameter, shape: () => declared | (initial ? single(shapes.of(initial)) : 0) });
    }
    writes.push({ variable, isResult: true, shape: () => shapes.ofBody(body) });
    walk(body.statements, (node) => {
      if (node.kind === "Return") writes.push({ variable, isResult: true, shape: () => shapes.of(node.value) });
      return node.kind !== "Function";
    });
  }

  /** The variable of a loop that counts is a small integer. */
  function count(parameters: readonly Parameter[], isCounted: () => boolean): void {
    if (parameters.length !== 1 || parameters[0].rest || parameters[0].initial) return;
    initialized.add(parameters[0].variable);
    writes.push({ variable: parameters[0].variable, shape: () => (isCounted() ? SMALL : ANY) });
  }

  function countOver(source: Node, parameters: readonly Parameter[]): void {
    const counter = counterOf(source, facts);
    if (counter) count(parameters, () => startsSmall(counter) || (!counter.from && isOnly(shapes.of(counter.to), NUM)));
  }

  function passBlock({ receiver, name, args }: Of<"Call">): void {
    const block = args.length === 1 ? unwrap(args[0]) : undefined;
    if (block?.kind !== "Block" || block.body.itself || facts.isRedefined(name)) return;
    if (name === "times" || name === "of") count(block.body.parameters, () => isOnly(shapes.of(receiver), NUM));
    else if (PASSES_ELEMENTS.has(name)) countOver(receiver, block.body.parameters);
  }

  noteStatements(facts.program.body);
  walk(facts.program.body.statements, (node) => {
    if ("body" in node && !(node.kind === "While" && node.isModifier)) noteStatements(node.body);
    switch (node.kind) {
      case "If":
        return [...node.branches.map(({ body }) => body), node.otherwise].forEach(noteStatements);
      case "While":
        return void (node.init && statements.add(node.init));
      case "Declare":
        return declare(node);
      case "Function":
        return define(node);
      case "For":
        return node.loops.forEach(({ source, parameters }) => countOver(source, parameters));
      case "Call":
        return passBlock(node);
      case "Assign":
      case "LogicalAssign":
        return write(node.target, () => single(shapes.of(node.value)));
      case "Update":
        return write(node.target, () => single(shapes.ofMethod(node.name, single(shapes.of(node.target)), node.args)));
      case "Unary":
        return node.operator === "\\" || node.operator === "local" ? write(node.operand, () => ANY) : undefined;
      // Storing through a variable that is nil makes the container.
      case "Subscript":
        return write(unwrap(node.target).kind === "Variable" ? node.target : node, () =>
          shapes.of(node.target) & NIL ? (node.brackets === "[]" ? ARRAY : HASH) : 0,
        );
      case "Eval":
        for (const variable of node.visible.values()) writes.push({ variable, shape: () => ANY });
    }
  });
  return writes.filter(({ variable, isResult }) => isResult || initialized.has(variable));
}
