import { flattenGroups, literalText, type Node } from "./tree.js";

const LOADERS = new Set(["require", "frequire", "to_caller", "to_fcaller"]);

/** For `require("name")`, `"name".require`, `%O<name>` and their other forms, the name. */
export function requiredName(node: Node): string | undefined {
  if ((node.kind !== "Call" && node.kind !== "PrefixCall") || !LOADERS.has(node.name)) return undefined;
  const operands = flattenGroups(node.kind === "Call" ? [node.receiver, ...node.args] : node.args);
  return operands.length === 1 ? literalText(operands[0]) : undefined;
}

/** npm's names are in lower case and have no `::`; a few of Perl's look the same. */
export function isPerlModule(name: string): boolean {
  return /^(?:[A-Z]\w*(?:::\w+)*|\w+(?:::\w+)+|ntheory|threads|forks|bigint|bignum|bigrat|utf8|strict|warnings|charnames|open|lib)$/.test(
    name,
  );
}

/** `Sys.eval` and `execute_code` need the compiler, as the `eval` keyword does. */
export function evaluatesCode(node: Node): boolean {
  return (
    node.kind === "Call" &&
    (node.name === "execute_code" ||
      (node.name === "eval" && node.receiver.kind === "TypeName" && node.receiver.name === "Sys"))
  );
}
