import type { Environment } from "../syntax/environment.js";
import type { Program } from "../syntax/tree.js";
import { parseFile } from "./modules.js";
import type { IncludedFile, Parser } from "./parser.js";

export function parseProgram(p: Parser, main: IncludedFile, environment?: Environment): Program {
  if (environment) p.surroundWith(environment);
  const { scope } = p;
  const statements = parseFile(p, main, 0);
  return { body: { scope, parameters: [], statements, start: 0, end: main.text.length }, data: p.data };
}
