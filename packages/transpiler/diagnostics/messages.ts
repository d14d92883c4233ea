// The catalogue of what the compiler can say.
import type { Message } from "./diagnostic.js";

function describeCharacter(character: string): string {
  if (character === "") return "the end of the file";
  if (character === "\n") return "the end of the line";
  const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  return /[\p{C}\p{Z}]/u.test(character) ? `the character U+${code}` : `\`${character}\``;
}

export const messages = {
  expected: (wanted: string, found: string): Message => ({
    message: `expected ${wanted}, but found ${describeCharacter(found)}`,
  }),
  bareCondition: (keyword: string, found: string): Message => ({
    ...messages.expected("`{`", found),
    hint: `put all that follows \`${keyword}\` in parentheses: \`${keyword} (${keyword === "in" ? "1 .. n" : "a > b"}) { ... }\``,
  }),
  bareBody: (found: string): Message => ({
    ...messages.expected("`{`", found),
    hint: "a body stands between `{` and `}`, and starts on the line of its keyword",
  }),
  unexpected: (found: string): Message => ({
    message: `${describeCharacter(found)} cannot start an expression`,
    hint: /[=|&/<%]/.test(found)
      ? "a statement ends with its line; to continue it, end the line with the operator or with `\\`"
      : undefined,
  }),
  unclosed: (opening: string, closing: string): Message => ({
    message: `this \`${opening}\` is never closed`,
    hint: `a \`${closing}\` is missing`,
  }),
  unclosedText: (closing: string): Message => ({
    message: "this quoted text is never closed",
    hint: `a \`${closing}\` is missing`,
  }),
  unclosedHeredoc: (name: string, hasPaddedEnd: boolean): Message => ({
    message: "this here-document is never closed",
    hint: `it ends at a line that holds only \`${name}\`${hasPaddedEnd ? "; remove the spaces around that word" : ""}`,
  }),
  unmatched: (closing: string): Message => ({ message: `this \`${closing}\` closes nothing` }),
  mismatched: (opening: string, closing: string, line: number): Message => ({
    message: `this \`${opening}\` is never closed`,
    hint: `the next closing bracket is the \`${closing}\` on line ${line}`,
  }),
  missingOperand: (operator: string): Message => ({ message: `\`${operator}\` needs something on its right` }),
  undeclared: (name: string, hint?: string): Message => ({
    message: `\`${name}\` is not declared`,
    hint: hint ?? `declare it before this line, for example with \`var ${name} = ...\``,
  }),
  unknownFunction: (name: string, hint?: string): Message => ({
    message: `\`${name}\` is not declared, and no type has a method of that name`,
    hint: hint ?? "a function has to be declared before the line that calls it",
  }),
  deleted: (name: string): Message => ({ message: `\`${name}\` was deleted with \`del\`` }),
  reserved: (name: string): Message => ({
    message: `\`${name}\` is a keyword or a built-in name, and cannot be declared`,
  }),
  implicitGlobal: (name: string): Message => ({
    message: `assigning to the undeclared \`${name}\` makes a global variable`,
    hint: `write \`var ${name}\` or \`global ${name}\``,
  }),
  readAsMethod: (name: string): Message => ({ message: `\`${name}\` is read as a method of its first argument` }),
  readAsAttribute: (name: string): Message => ({ message: `\`${name}\` is read as \`self.${name}\`` }),
  destructor: (): Message => ({
    message: "`DESTROY` is never called, since JavaScript does not tell when an object is freed",
    hint: "give the method another name, and call it where the object is no longer needed",
  }),
  noTopic: (): Message => ({
    message: "a leading `.` calls a method on `_`, but there is no `_` here",
    hint: "to continue a chain from the previous line, end that line with `\\`",
  }),
  attributeOutsideMethod: (name: string): Message => ({
    message: `the attribute \`${name}\` can only be used inside a method`,
  }),
  notAClass: (name: string): Message => ({
    message: `\`${name}\` is not a class declared by the program, so it cannot be inherited from`,
  }),
  inheritsItself: (name: string): Message => ({ message: `\`${name}\` cannot inherit from itself` }),
  inheritsAcrossEval: (name: string): Message =>
    messages.unsupported(`inheriting inside \`eval\` from \`${name}\`, which is declared outside it,`),
  parameterInTest: (name: string): Message => ({
    message: `\`${name}\` cannot be used here`,
    hint: "a parameter's test sees only its own argument; compare parameters in the body",
  }),
  lostToHeir: (name: string): Message => ({
    message: `\`${name}\` cannot be used here`,
    hint: "a class outside this block inherits the attribute; declare that class in the block too",
  }),
  declarationInTest: (): Message => ({
    message: "a declaration cannot stand here",
    hint: "declare it before the function",
  }),
  emptySubscript: (): Message => ({ message: "an empty subscript can only stand alone on the left of `=`" }),
  afterRest: (): Message => ({ message: "no parameter can follow one that collects the remaining arguments" }),
  unknownTrait: (name: string): Message => ({
    message: `there is no trait called \`${name}\``,
    hint: "the traits are `cached` and `async`",
  }),
  awaitInFunction: (kind: string, name: string): Message => ({
    message: `\`await\` is inside ${name ? `\`${name}\`` : "a function"}, which is not async`,
    hint: `declare it \`${kind} ${name}(...) is async\`, and it gives a promise`,
  }),
  awaitInBlock: (): Message => ({
    message: "`await` is inside a block that cannot wait",
    hint: "use a `for` loop, give the block directly to `each`, `map`, `grep` or `times`, or write `func (...) is async { ... }`",
  }),
  awaitInDeclaration: (): Message => ({
    message: "the default or the test of a parameter or an attribute cannot `await`",
    hint: "wait before the call, and pass the result",
  }),
  awaitInFragment: (): Message => ({
    message: "`await` outside a function needs a module, and this code is not one",
    hint: "put it in a function that is declared `is async`",
  }),
  linksEverything: (isEval: boolean): Message => ({
    message: `${isEval ? "`eval`" : "the name that this call may be given"} can reach any method, so the bundle carries the whole library`,
    hint: isEval ? undefined : "to keep it small, pass a block, or a name that is written out in the source",
  }),
  missingModule: (specifier: string): Message => ({
    message: `cannot find the module \`${specifier}\``,
    hint: "the path is relative to the file that is being compiled",
  }),
  notExported: (specifier: string, name: string, hint?: string): Message => ({
    message: `${specifier} declares no \`${name}\` at its top level`,
    hint,
  }),
  severalConstants: (keyword: string): Message => ({
    message: `each name in \`${keyword}\` takes its own value`,
    hint: `write \`${keyword} (a = 1, b = 2)\``,
  }),
  badForHeader: (): Message => ({
    message: "`for (...)` takes one sequence, or three expressions",
    hint: "write `for x in (list)` or `for (start; test; step)`",
  }),
  captureVariable: (): Message => ({
    message: "Sidef has no `$1`, `$2` and so on",
    hint: "keep the match, `var m = (text =~ /.../)`, and read `m[0]`",
  }),
  badEscape: (escape: string): Message => ({ message: `\`${escape}\` names no character` }),
  badAssertion: (keyword: string, wanted: number): Message => ({
    message: `\`${keyword}\` takes ${wanted === 1 ? "one value" : "two values"} and an optional message`,
  }),
  includeNotFound: (name: string): Message => ({
    message: `cannot find \`${name}\` to include`,
    hint: "files are looked for beside this one, and in the folders that SIDEF_INC lists",
  }),
  includeCycle: (file: string): Message => ({
    message: `\`${file}\` includes itself, directly or through other files`,
  }),
  includeNotLiteral: (): Message => ({ message: "`include` needs a module name or literal file names" }),
  tooDeep: (): Message => ({
    message: "the program is nested too deeply here",
    hint: "move the inner parts into functions or variables",
  }),
  fileTooLarge: (bytes: number): Message => ({
    message: `this file is larger than the limit of ${bytes / 2 ** 20} MB`,
    hint: "read large data from a file while the program runs",
  }),
  tooManyExpressions: (most: number): Message => ({
    message: `the program passes the limit of ${most} expressions here`,
    hint: "read large data from a file while the program runs",
  }),
  tooManyErrors: (): Message => ({ message: "there are too many errors, so the rest is not read" }),
  badEncoding: (): Message => ({
    message: "this character is not valid UTF-8",
    hint: "the file seems to be in a legacy code page such as Windows-1252; save it as UTF-8",
  }),
  badJavaScript: (problem: string): Message => ({ message: `in this JavaScript: ${problem}` }),
  operatorAfterAssignment: (operator: string): Message => ({
    message: `the assignment ends before this \`${operator}\`, whose result is thrown away`,
    hint: `operators have no precedence; put the right side in parentheses, or drop the spaces around \`${operator}\``,
  }),
  operatorAfterPrint: (operator: string): Message => ({
    message: `this \`${operator}\` applies to the result of printing, not to what is printed`,
    hint: "operators have no precedence; put all that is to be printed in parentheses",
  }),
  operatorAfterReturn: (operator: string): Message => ({
    message: `\`return\` leaves before this \`${operator}\``,
    hint: "operators have no precedence; put all that is to be returned in parentheses",
  }),
  operatorAfterModifier: (operator: string, keyword: string): Message => ({
    message: `the condition ends before this \`${operator}\``,
    hint: `operators have no precedence; write \`... ${keyword} (a ${operator} b)\``,
  }),
  comparisonAfterLogical: (comparison: string, logical: string): Message => ({
    message: `this \`${comparison}\` compares the result of the \`${logical}\` before it`,
    hint: `operators have no precedence; write \`(...) ${logical} (a ${comparison} b)\``,
  }),
  logicalInComparison: (logical: string, comparison: string): Message => ({
    message: `this \`${logical}\` is part of the right side of the \`${comparison}\` before it`,
    hint: `operators have no precedence; write \`(a ${comparison} b) ${logical} (...)\``,
  }),
  reopensBuiltIn: (name: string): Message => ({
    message: `this adds to the built-in type \`${name}\`, whose values get no attributes and run no \`init\``,
    hint: "to make a class of your own, give it another name",
  }),
  hiddenByBuiltIn: (name: string): Message => ({
    message: `\`${name}\` goes on meaning the built-in type, not this class`,
    hint: "give the class another name",
  }),
  discardedArrow: (name: string): Message => ({
    message: `\`${name}\` is called after the variable has its value, and its result is thrown away`,
    hint: `put the right side in parentheses: \`var x = (... -> ${name})\``,
  }),
  stepBeforeTest: (): Message => ({
    message: "`++` and `--` run once before this `while` first tests its condition",
    hint: "write `do { ++n } while (...)` to say so, or `while (...) { ++n }` to test first",
  }),
  chainTooLong: (most: number): Message => ({
    message: `this chain has more than ${most} operators and calls`,
    hint: "split it into several statements",
  }),
  notAssignable: (): Message => ({ message: "this cannot be assigned to" }),
  unsupported: (what: string): Message => ({ message: `${what} is not supported`, hint: "see docs/compatibility.md" }),
};
