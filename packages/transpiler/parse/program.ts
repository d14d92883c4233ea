import { messages } from "../diagnostics/messages.js";
import type { Program } from "../syntax/tree.js";
import { parseFile } from "./modules.js";
import type { IncludedFile, Parser } from "./parser.js";

export function parseProgram(p: Parser, main: IncludedFile): Program {
  const { scope } = p;
  try {
    const statements = parseFile(p, main, 0);
    return { body: { scope, parameters: [], statements, start: 0, end: main.text.length }, data: p.data };
  } catch (error) {
    // A long run of tight operators nests without any bracket, so the stack is its only limit.
    if (error instanceof RangeError) p.fail(messages.tooDeep());
    throw error;
  }
}
