// The TextMate grammar, through the engine that VS Code uses.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { expect, test } from "vitest";
import { inspect } from "../../packages/transpiler/inspect.ts";
import { root } from "../support/sfc.mjs";

const extension = path.join(root, "editors/vscode");
const [{ scopeName, path: grammarFile }] = JSON.parse(fs.readFileSync(`${extension}/package.json`, "utf8")).contributes
  .grammars;
await oniguruma.loadWASM(fs.readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (name) =>
    name === scopeName ? JSON.parse(fs.readFileSync(path.join(extension, grammarFile), "utf8")) : null,
}).loadGrammar(scopeName);

/** The scopes of each character, outermost first. */
function scopesOf(text) {
  let stack = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return Array.from(
      { length: line.length + 1 },
      (_, i) => tokens.findLast(({ startIndex }) => startIndex <= i).scopes,
    );
  });
}

test.each([
  ["func ‸area(a) { }", "entity.name.function"],
  ["class ‸Box { }", "entity.name.type"],
  ["‸if (1) { }", "keyword.control"],
  ["a.‸next", "entity.name.function.member"],
  ["Hash(‸if => 1)", "constant.other.symbol"],
  ["f(‸width: 1)", "variable.parameter"],
  ["1..‸2", "constant.numeric"],
  ['"a #{ h{"k"} + ‸1 } b"', "constant.numeric"],
  ['"a #{ h{"k"} } ‸# b"', "string.quoted.double"],
  ["'#{‸1}'", "string.quoted.single"],
  ["a / ‸b / c", "variable.other"],
  ["a ~~ /‸#b/i", "string.regexp"],
  ["%w(a (b) ‸c)", "string.quoted.other"],
  ["a %‸b", "variable.other"],
  ["say <<END + ‸1\nif\nEND", "constant.numeric"],
  ["say <<END\n‸if\nEND", "string.unquoted.heredoc"],
  ["say <<-'END'\n  #{\n  END\n‸if", "keyword.control"],
  ["a << ‸b", "variable.other"],
  ["=pod\n‸if\n=cut", "comment.block.documentation"],
  ["__DATA__\n\n‸if", "comment.block.data"],
  ["%js{ ({ a: 1 }); ‸x }", "meta.embedded.block.javascript"],
])("%j is %s", (marked, scope) => {
  expect(scopesOf(marked.replace("‸", ""))[marked.indexOf("‸")].at(-1).replace(".sidef", "")).toBe(scope);
});

test("it agrees with the parser on where the examples' comments, numbers and keywords are", () => {
  const expected = { comment: /^comment/, number: /^constant\.(?:numeric|language)/, regex: /^string\.regexp/ };
  const folder = path.join(root, "examples");
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => /\.s[fm]$/.test(file));
  expect(files.length).toBeGreaterThan(5);
  const disagreements = files.flatMap((file) => {
    const text = fs.readFileSync(path.join(folder, file), "utf8");
    const scopes = scopesOf(text);
    return inspect(text)
      .tokens()
      .filter(({ kind, start }) => {
        const scope = scopes[start].at(-1);
        return kind === "keyword" ? /^(?:string|comment)/.test(scope) : expected[kind]?.test(scope) === false;
      })
      .map(({ start }) => `${file}: ${text.slice(start, start + 20)}`);
  });
  expect(disagreements).toEqual([]);
});
