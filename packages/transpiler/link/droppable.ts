// Marks the top-level declarations of a library that have no effects, so that a bundler can drop those that the
// application does not reach.
import { evaluates, isHarmless } from "../analyze/effects.js";
import * as ir from "../ir/build.js";
import { type Expr, type Local, NOWHERE, type Of } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { temporary } from "../ir/steps.js";
import { walk } from "../ir/traverse.js";
import { MANY, OTHER } from "../ir/types.js";
import type { SupportName } from "../library/table.js";

/** They make a value, and neither run the program's code nor fail. */
const MAKERS = new Set<SupportName>([
  "declareClass",
  "declareSubset",
  "floatOf",
  "MachineRegex",
  "NativeRegex",
  "parseNumber",
  "switchable",
  "toJavaScript",
  "toPlainJavaScript",
]);

function onlyMakes(node: Expr): boolean {
  if (node.op === "hash")
    return (
      node.args.every(({ op }, i) => i % 2 === 1 || op === "const") && node.args.every(({ type }) => !(type & MANY))
    );
  return (
    isHarmless(node) ||
    (node.op === "runtime" && MAKERS.has(node.name)) ||
    (node.op === "new" && node.args[0].op === "global")
  );
}

const ifUsed = (value: Expr): Expr => ir.typed(ir.runtime("ifUsed", ir.closure([], value)), value.type);

function completes(item: Expr | undefined, type: Local): boolean {
  const subject = item?.op === "openClass" || item?.op === "defineMethod" ? item.args[0] : undefined;
  return subject?.op === "get" && subject.local === type;
}

/**
 * A direct call of a constructor mentions only the shape of its objects, which is useless until the class is opened.
 * So each shape is made inside its `openClass`, and its declaration moves to the end and reads it from the class.
 */
function takeShapesFrom(type: Local, parts: readonly Expr[], declarations: Expr[]): void {
  for (const [i, opening] of parts.filter((part) => part.op === "openClass").entries()) {
    const shape = opening.args[2];
    const declaration = declarations.find(
      (item): item is Of<"let"> => item.op === "let" && shape.op === "get" && item.local === shape.local,
    );
    // A shape that nothing else mentions may have been written in its place already.
    if (!declaration) continue;
    const prototype = ir.member(ir.member(ir.get(type), "prototypes"), ir.constant(i));
    opening.args[2] = declaration.args[0];
    declaration.args[0] = ifUsed(ir.member(prototype, "constructor", OTHER));
    declarations.push(...declarations.splice(declarations.indexOf(declaration), 1));
  }
}

export function markDroppable(program: Program): void {
  const items = program.body.op === "seq" ? [...program.body.args] : [];
  const marked: Expr[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    marked.push(item);
    if (
      item.op !== "let" ||
      ["const", "get", "closure"].includes(item.args[0].op) ||
      evaluates(item.args[0], (node) => !onlyMakes(node))
    )
      continue;
    const made = temporary(OTHER);
    const parts: Expr[] = [];
    // A class is made together with its methods.
    while (completes(items[i + 1], item.local)) parts.push(items[++i]);
    for (const part of parts) part.args[0] = ir.get(made);
    takeShapesFrom(item.local, parts, marked);
    item.args[0] = ifUsed(
      parts.length > 0 ? ir.seq([ir.declare(made, item.args[0]), ...parts, ir.get(made)]) : item.args[0],
    );
  }
  // Only code that runs can have left output in the buffer.
  const runs = marked.filter((item) => !isDroppable(item) && item.op !== "const");
  const isIdle = runs.length === 1 && runs[0].op === "runtime" && runs[0].name === "flush";
  if (marked.length > 0)
    program.body = ir.located(ir.seq(isIdle ? marked.filter((item) => item !== runs[0]) : marked), NOWHERE);
}

function isDroppable(item: Expr): item is Of<"let" | "define"> {
  if (item.op !== "let") return item.op === "define";
  const [value] = item.args;
  return ["const", "get", "closure"].includes(value.op) || (value.op === "runtime" && value.name === "ifUsed");
}

/** The top level of a program: what always runs, and the declarations that count only if they are reached. */
export class TopLevel {
  readonly effects: Expr[] = [];
  readonly declarations = new Map<Local, Of<"let" | "define">>();

  constructor({ body }: Program) {
    for (const item of body.op === "seq" ? body.args : [body]) {
      if (isDroppable(item)) this.declarations.set(item.local, item);
      else this.effects.push(item);
    }
  }

  /** The roots, and every declaration that they lead to. */
  reachedFrom(roots: readonly Expr[]): Expr[] {
    const reached = new Set(roots);
    for (const item of reached)
      walk(item, (node) => {
        const declaration = node.op === "get" ? this.declarations.get(node.local) : undefined;
        if (declaration) reached.add(declaration);
      });
    return [...reached];
  }
}
