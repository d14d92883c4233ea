// Finds every mistake and trap that the tree shows. A program in which this finds no error can be compiled.
import type { Finding } from "../diagnostics/finding.js";
import type { Environment } from "../syntax/environment.js";
import type { Program } from "../syntax/tree.js";
import { awaitedBy } from "../syntax/waiting.js";
import { walk } from "../syntax/walk.js";
import { BareCalls } from "./bare-calls.js";
import { checkClass } from "./classes.js";
import { checkGrouping } from "./grouping.js";
import { checkImports } from "./imports.js";
import { checkPlaces } from "./places.js";
import { checkSignature } from "./signatures.js";
import { checkStatements, checkStatementsIn } from "./traps.js";
import { checkWaiting } from "./waiting.js";

/** The errors and then the warnings, each in the order of the text. The parser's own are among them. */
export function check(program: Program, environment?: Environment): Finding[] {
  const found: Finding[] = [];
  const bareCalls = new BareCalls(environment);
  let waits = false;
  checkStatements(program.body.statements, false, found);
  walk(program.body.statements, (node) => {
    bareCalls.note(node);
    waits ||= awaitedBy(node) !== undefined;
    checkPlaces(node, found);
    checkStatementsIn(node, found);
    if (node.kind === "Call") checkGrouping(node, found);
    else if (node.kind === "Function") checkSignature(node.body.parameters, node.body.scope, node.returns, found);
    else if (node.kind === "Class") checkClass(node, found);
  });
  if (waits) checkWaiting(program, environment !== undefined, found);
  if (program.modules.size > 0) checkImports(program, found);
  found.push(...bareCalls.unknown(program.body.scope));
  // The tree of a line with an error is a guess, and so is all that could be said about it.
  const isSound = ({ start }: Finding): boolean =>
    program.damaged.every((line) => start < line.start || start > line.end);
  const isError = ({ severity }: Finding): boolean => severity === "error";
  return [...program.findings.filter((finding) => isError(finding) || isSound(finding)), ...found.filter(isSound)].sort(
    (a, b) => Number(isError(b)) - Number(isError(a)) || a.start - b.start,
  );
}
