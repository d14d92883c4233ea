import { errorAt, type Finding, warningAt } from "../diagnostics/finding.js";
import { messages } from "../diagnostics/messages.js";
import { builtInTypeNamed } from "../syntax/reserved.js";
import { fieldsOf, localAncestryOf } from "../syntax/classes.js";
import type { Scope } from "../syntax/scope.js";
import type { Node, Of, Parameter } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { checkSignature, testsOf, variablesOf } from "./signatures.js";

type Class = Of<"Class">;

/** The scope that holds the class's declaration. */
const homeOf = ({ constructorScope }: Class): Scope => (constructorScope.parent ?? constructorScope).host;

/** The defaults and tests of `ancestor` that the constructor of an heir runs, if that declares `replaced` again. */
function inheritedCode({ parameters, attributes }: Class, replaced: ReadonlySet<string>): (Node | undefined)[] {
  const isKept = ({ variable }: Parameter): boolean => !replaced.has(variable.name);
  return [
    ...parameters.filter(isKept).flatMap((parameter) => [...testsOf(parameter), parameter.initial]),
    ...attributes.filter(({ names }) => names.some(isKept)),
  ];
}

/**
 * A constructor evaluates the inherited defaults itself. In `func f { var k = 1; class M::A { has x = k } }` the class
 * stays visible after `f`, being of another namespace, but an heir out there cannot reach `k`.
 */
function checkInheritedCode(heir: Class, found: Finding[]): void {
  const replaced = new Set(fieldsOf(heir).map(({ variable }) => variable.name));
  for (const ancestor of localAncestryOf(heir).slice(0, -1)) {
    const home = homeOf(ancestor);
    if (heir.constructorScope.isWithin(home)) continue;
    const isClosed = (scope: Scope): boolean => home.isWithin(scope) && !heir.constructorScope.isWithin(scope);
    const code = inheritedCode(ancestor, replaced);
    walk(code, (node) => {
      const lost = variablesOf(node).find((variable) => isClosed(variable.home));
      if (lost) found.push(errorAt(node, messages.lostToHeir(lost.name)));
    });
    walk(code, (node) => {
      if (node.kind === "Take") found.push(errorAt(node, messages.lostToHeir("take")));
      return node.kind !== "Gather";
    });
    walk(code, (node) => {
      if (node.kind === "When") found.push(errorAt(node, messages.lostToHeir("when")));
      if (node.kind === "Jump" && node.keyword === "continue")
        found.push(errorAt(node, messages.lostToHeir("continue")));
      return node.kind !== "Given";
    });
  }
}

/** Adding methods to a built-in type is common. Attributes or an `init` show that a new class was meant. */
function checkName(node: Class, found: Finding[]): void {
  const { type, statements } = node;
  const name = type.kind === "TypeName" ? type.name : type.kind === "Variable" ? type.variable.name : "";
  if (type.kind === "Variable" && (type.variable.namespace !== "main" || !builtInTypeNamed(name))) return;
  const hasInit = statements.some((statement) => statement.kind === "Function" && statement.variable.name === "init");
  if (type.kind === "Variable") found.push(warningAt(type, messages.hiddenByBuiltIn(name)));
  else if (fieldsOf(node).length > 0 || hasInit) found.push(warningAt(type, messages.reopensBuiltIn(name)));
}

export function checkClass(node: Class, found: Finding[]): void {
  const unseen = node.parents.find(({ openings, importedClass }) => openings.length === 0 && !importedClass);
  if (unseen) found.push(errorAt(node, messages.inheritsAcrossEval(unseen.name)));
  checkSignature(node.parameters, node.constructorScope, undefined, found);
  checkInheritedCode(node, found);
  checkName(node, found);
}
