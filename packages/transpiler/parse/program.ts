import { FatalError } from "../diagnostics/diagnostic.js";
import { errorAt } from "../diagnostics/finding.js";
import type { Environment } from "../syntax/environment.js";
import type { Node, Program } from "../syntax/tree.js";
import { parseFile } from "./modules.js";
import { Imports } from "./imports.js";
import { type IncludedFile, type ParseOptions, Parser } from "./parser.js";
import { Sources } from "../diagnostics/sources.js";

/** Gives a tree for any text. It may be compiled only if `check` finds no error. */
export function parseProgram(p: Parser, main: IncludedFile, environment?: Environment): Program {
  if (environment) p.surroundWith(environment);
  const imports = (p.imports ??= new Imports(main.file, p.options, (source, own) =>
    parseModule(p.options, source, own),
  ));
  const { scope, problems } = p;
  let statements: Node[] = [];
  try {
    statements = parseFile(p, main, 0);
  } catch (thrown) {
    if (!(thrown instanceof FatalError)) throw thrown;
    problems.findings.push({ ...errorAt({ start: thrown.offset, end: thrown.end }, thrown.detail), isSyntax: true });
  }
  const { findings } = problems;
  if (p.sources.all.some(({ text }) => /require|_caller|%[OS]/.test(text))) imports.findAll(statements);
  return (imports.own.tree = {
    modules: imports.modules,
    body: { scope, parameters: [], statements, start: 0, end: p.sources.all[0].text.length },
    data: p.data,
    hasPlainValues: p.hasPlainValues,
    findings,
    damaged: findings.filter(({ severity }) => severity === "error").map(({ start }) => problems.lineAt(start)),
  });
}

function parseModule(options: ParseOptions, source: IncludedFile, imports: Imports): void {
  parseProgram(Object.assign(new Parser(new Sources(), options), { imports }), source);
}
