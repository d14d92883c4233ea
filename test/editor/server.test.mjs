// `sfc lsp` over its standard input and output. `‸` marks the cursor, in `main.sf` unless another file has it.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { startServer } from "../support/language-server.mjs";
import { folderWith, sfc } from "../support/sfc.mjs";

const edited = (text, edits = []) => TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);

async function open(marked) {
  const files = Object.fromEntries(Object.entries(marked).map(([file, text]) => [file, text.replace("‸", "")]));
  const file = Object.keys(marked).find((name) => marked[name].includes("‸")) ?? "main.sf";
  const position = TextDocument.create("", "", 0, files[file]).positionAt(marked[file].indexOf("‸"));
  const folder = folderWith(files);
  const server = await startServer(folder);
  onTestFinished(async () => expect(await server.stop()).toBe(0));
  const diagnostics = await server.show(file);
  const ask = (method, more) => server.ask(method, file, { position, ...more });
  const applied = ({ changes }) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, edited(text, changes[server.uriOf(name)])]));
  return { server, folder, diagnostics, ask, applied };
}

const placesOf = (locations) =>
  locations.map(({ uri, range: { start } }) => `${path.basename(uri)}:${start.line}:${start.character}`).sort();

describe("diagnostics", () => {
  test("count columns in UTF-16 after any line end, and go when the text is mended", async () => {
    const { server, diagnostics } = await open({ "main.sf": 'say 1\r\nsay("😀", missing)' });
    const range = { start: { line: 1, character: 10 }, end: { line: 1, character: 17 } };
    expect(diagnostics).toMatchObject([{ severity: 1, range }]);
    expect(await server.show("main.sf", "say 1")).toEqual([]);
  });

  test("follow an unsaved change to an included file, and show its error at the include", async () => {
    const { server } = await open({ "main.sf": 'say 1\ninclude("lib.sf")\nsay size', "lib.sf": "var size = 1" });
    const next = server.nextDiagnostics("main.sf");
    await server.show("lib.sf", "var length = absent");
    expect((await next).map(({ range, message }) => [range.start.line, message])).toEqual([
      [2, expect.stringContaining("`size`")],
      [1, expect.stringMatching(/lib\.sf:1: `absent`/)],
    ]);
  });

  test("a file that is meant to be included sees its includer's names", async () => {
    const { diagnostics, ask } = await open({ "main.sf": 'var s = "a"; include("part.sf")', "part.sf": "say s.‸uc" });
    expect(diagnostics).toEqual([]);
    expect((await ask("completion")).map(({ label }) => label)).not.toContain("nth_prime");
  });

  test.each([
    ["var n = 1 + 2\nsay n", "var n = (1 + 2)\nsay n"],
    ["var total; say totla", "var total; say total"],
    ['say "a".lenght', 'say "a".length'],
    ['puts "a"', 'say "a"'],
  ])("a quick fix mends %j", async (wrong, right) => {
    const { diagnostics, ask, applied } = await open({ "main.sf": wrong });
    const [action] = await ask("codeAction", { range: diagnostics[0].range, context: { diagnostics } });
    expect(applied(action.edit)["main.sf"]).toBe(right);
  });
});

test("a definition is found in a required module, for a method of its class and for its name", async () => {
  const files = { "lib/m.sf": "class Box(w) {\n    method area { w }\n}" };
  const main = 'var m = require("./lib/m.sf")\nsay m.Box(2).area';
  const method = await open({ ...files, "main.sf": main.replace("area", "‸area") });
  expect(placesOf(await method.ask("definition"))).toEqual(["m.sf:1:11"]);
  const module = await open({ ...files, "main.sf": main.replace("lib", "‸lib") });
  expect(placesOf(await module.ask("definition"))).toEqual(["m.sf:0:0"]);
});

test("references reach the files that are not open", async () => {
  const { ask } = await open({
    "lib.sf": "func ‸f(x) { x }",
    "a.sf": 'include("lib.sf"); f(1)',
    "b.sf": 'require("./lib.sf").f(1)',
    "other.sf": "func f { }",
  });
  expect(placesOf(await ask("references", { context: { includeDeclaration: false } }))).toEqual([
    "a.sf:0:19",
    "b.sf:0:20",
  ]);
});

describe("rename", () => {
  // `§` stands for the name that changes.
  test.each([
    ["interpolation", { "main.sf": 'var ‸§ = 1; say "#{§} old"; { var old = 2; say old }\nprint <<E\n#{§}\nE\n' }],
    [
      "named arguments",
      { "main.sf": "func f(‸§) { § }; func f(§, b) { b }; func g(old) { old }; f(§: 1).say; g(old: 2).say" },
    ],
    ["an include", { "main.sf": "include Lib; say Lib::‸§(1); import Lib::§; §(2).say", "Lib.sm": "func §(x) { x }" }],
    ["a required module", { "main.sf": 'var m = require("./m.sf"); say m.f(‸§: 1)', "m.sf": "func f(§) { § }" }],
    [
      "an attribute",
      { "main.sf": "class A(‸§) { method m { § + self.§ + self{:§} } }; say A(§: 1).§; say Hash(old => 1){:old}" },
    ],
    [
      "a method and its overrides",
      {
        "main.sf":
          "class A { method ‸§ { 1 }; method m { self.§ } }; class B < A { method § { self.SUPER::§ } }\nclass C { method old { 3 } }; say(B().m, §(A()), C().old)",
      },
    ],
  ])("goes through %s", async (_, template) => {
    const spelt = (name) =>
      Object.fromEntries(Object.entries(template).map(([file, text]) => [file, text.replaceAll("§", name)]));
    const { ask, applied, folder } = await open(spelt("old"));
    const renamed = applied(await ask("rename", { newName: "fresh" }));
    expect(JSON.stringify(renamed)).toBe(JSON.stringify(spelt("fresh")).replace("‸", ""));
    const [before, after] = await Promise.all(
      [folder, folderWith(renamed)].map((cwd) => sfc(["run", "main.sf"], { cwd })),
    );
    expect(after).toEqual({ ...before, status: 0 });
  });

  test.each([
    ["var ‸a = 1; { var b = 2; say(a, b) }", "b", /already means/],
    ["func ‸f(x) { x }; say abs(-1)", "abs", /already means/],
    ["var ‸a", "while", /reserved/],
    ["var ‸a", "a b", /not a name/],
    ['"a".‸uc', "up", /built in/],
    ["class A { method ‸len { } }\nfunc f(x) { x.len }", "size2", /cannot tell.*main\.sf:2/],
    ["class A { method ‸key { } }; [A()].sort_by(:key)", "k", /cannot tell/],
    ["class A { method ‸init { } }", "start", /calls `init`/],
    ["var ‸a; say (a ]", "b", /syntax error/],
  ])("refuses %j as %j", async (text, newName, reason) => {
    await expect((await open({ "main.sf": text })).ask("rename", { newName })).rejects.toThrow(reason);
  });
});

test("hover keeps a comment as text", async () => {
  const { ask } = await open({ "main.sf": "# ![a](b) <i> `c*`\nfunc ‸f(a = '```') { }" });
  expect((await ask("hover")).contents.value).toBe("````sidef\nfunc f(a = '```')\n````\n\n!\\[a\\](b) \\<i\\> `c*`");
});

test("completion describes an item when asked, and signature help marks the parameter", async () => {
  const { server, ask } = await open({ "main.sf": "# Adds.\nfunc add(first, second) { }\nadd(1, ‸)" });
  const item = (await ask("completion")).find(({ label }) => label === "add");
  expect(await server.connection.sendRequest("completionItem/resolve", item)).toMatchObject({
    detail: "func add(first, second)",
    documentation: { value: "Adds." },
  });
  const { signatures, activeParameter } = await ask("signatureHelp");
  expect(signatures[0].label.slice(...signatures[0].parameters[activeParameter].label)).toBe("second");
});

test("symbols, colours and formatting", async () => {
  const { server, ask } = await open({ "main.sf": 'const k="a\nb"', "other.sf": "class Kite { }" });
  expect(await ask("documentSymbol")).toMatchObject([{ name: "k", kind: 14 }]);
  expect(await server.connection.sendRequest("workspace/symbol", { query: "kit" })).toMatchObject([{ name: "Kite" }]);
  const type = (name) => server.capabilities.semanticTokensProvider.legend.tokenTypes.indexOf(name);
  expect((await ask("semanticTokens/full")).data).toEqual(
    [
      [0, 0, 5, type("keyword"), 0],
      [0, 6, 1, type("variable"), 3],
      [0, 1, 1, type("operator"), 0],
      [0, 1, 2, type("string"), 0],
      [1, 0, 2, type("string"), 0],
    ].flat(),
  );
  expect(edited('const k="a\nb"', await ask("formatting", { options: {} }))).toBe('const k = "a\nb"\n');
  await server.show("main.sf", "say (1");
  expect([await ask("formatting", { options: {} }), server.log]).toEqual([[], [expect.stringContaining("line 1")]]);
});

test("it runs nothing, and survives any text", async () => {
  const { server, folder, ask } = await open({
    "main.sf": 'File("ran").touch; `touch ran`; %js{ process.exit(3) }; require("./side.cjs").‸x',
    "side.cjs": 'require("fs").writeFileSync("ran", "")',
  });
  const texts = [
    "",
    "(".repeat(1e5),
    `1${"+1".repeat(4e4)}`,
    `1${" + 1".repeat(4e4)}`,
    '\0\ud800"#{',
    'include("main.sf")',
  ];
  for (const text of [undefined, ...texts]) {
    if (text !== undefined) await server.show("main.sf", text);
    for (const method of [
      "hover",
      "completion",
      "signatureHelp",
      "definition",
      "documentSymbol",
      "semanticTokens/full",
    ])
      await ask(method, text === undefined ? {} : { position: { line: 0, character: 2 } });
  }
  expect([server.log, fs.existsSync(path.join(folder, "ran"))]).toEqual([[], false]);
});
