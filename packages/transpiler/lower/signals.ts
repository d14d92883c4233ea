// Signal handlers cannot interrupt JavaScript, so a program that may set one checks for signals as it runs.
import type * as ES from "estree";
import * as js from "../emit/js.js";
import type { Lowering } from "./context.js";

const REPEATING = /^(While|DoWhile|For|ForOf)Statement$|Function/;

/** Puts a check at the start of every loop's and function's body. */
export function addSignalChecks(cx: Lowering, statements: readonly js.Statement[]): void {
  const check = js.statement(cx.call("pollSignals"));
  const seen = new Set<unknown>(statements);
  for (const node of seen) {
    for (const child of Object.values(node as object)) if (typeof child === "object" && child) seen.add(child);
    if (!REPEATING.test((node as Partial<ES.Node>).type ?? "")) continue;
    const owner = node as { body: ES.Statement | ES.Expression };
    const { body } = owner;
    if (body.type === "BlockStatement") owner.body = js.block([check, ...body.body]);
    else if (!body.type.endsWith("Statement")) owner.body = js.block([check, js.returns(body as ES.Expression)]);
  }
}
