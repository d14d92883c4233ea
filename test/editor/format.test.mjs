import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { firstDifference } from "../../packages/transpiler/format/sameness.ts";
import { compile, format } from "../../packages/transpiler/index.ts";
import { inspect } from "../../packages/transpiler/inspect.ts";
import { settings } from "../support/arbitraries.mjs";
import { mutatedSource } from "../support/mutations.mjs";
import { folderWith, root, sfc } from "../support/sfc.mjs";

const lines = (...parts) => `${parts.join("\n")}\n`;

test.each([
  ["commas and braces", "func f(a,b){a+b}", "func f(a, b) { a+b }"],
  ["blocks", "[1 ,2].map{ | x |x}.each{.say};{ }", "[1, 2].map {|x| x }.each { .say }; {}"],
  ["subscripts", "var h=Hash( a=>1 );say h{ :a }", "var h = Hash(a => 1); say h{:a}"],
  ["keywords", "if(1){2}elsif(3){4}else{5}", "if (1) { 2 } elsif (3) { 4 } else { 5 }"],
  ["spare spaces", "var   a  =  (1  +   2)  \t", "var a = (1 + 2)"],
  ["the space after a spaced operator", "say(1 +2, 3 * -4)", "say(1 + 2, 3 * -4)"],
  ["blank lines", "\n\nsay 1\n\n\n\nsay 2\n\n", "say 1\n\nsay 2"],
  ["brackets opened together", "say([{\n1\n}])", "say([{\n    1\n}])"],
  ["a header of two lines", "if (1 &&\n2) {\n\t3\n  }", "if (1 &&\n    2) {\n    3\n}"],
  ["continued lines", "say [1] \\\n.len\n1 +\n2\n1\n? 2\n: 3", "say [1] \\\n    .len\n1 +\n    2\n1\n    ? 2\n    : 3"],
  ["comments in a column", "say(1,2,3) # a\nsay 4      # b", "say(1, 2, 3) # a\nsay 4        # b"],
  ["equal padding", "var  a = 1\nvar  b = 2", "var a = 1\nvar b = 2"],
  ["an undeclared name", "say(a,b)", "say(a, b)"],
])("tidies %s", (_, messy, tidy) => {
  expect(format(messy)).toEqual({ code: `${tidy}\n`, diagnostics: [] });
  expect(format(`${tidy}\n`).code).toBe(`${tidy}\n`);
});

test.each([
  ["spaces that group", lines("say(1 + 2*3, 2*3+4, 1+ 2, [1] [0], 2 .sqrt)", "{|a = 1 | a }")],
  ["literals", lines(`say("a  ,#{ [1,2] }", /a  ,b/, %w( a   b,c ), %js{ [1,2] })`)],
  ["here-documents", lines("do {", "    print(<<A, <<-B)", "#{ [1,2] }  x  ", "", "", "A", "  y", "  B", "}")],
  ["comments", lines("do {", "  /* a,b", "     c */", "=pod", "", "", "=cut", "    #x,y  ", "}")],
  ["the data section", "say 1\n__DATA__\n\n\n  a,b  "],
  ["columns", lines("var a   = [ 1, 20]", "var bcd = [30,  4]")],
  ["the number of a line that is asked for", lines("", "", "", "say __LINE__")],
  ["line ends and the byte-order mark", '\uFEFFdo {\r\n    say "a\r\nb"\n}\r'],
])("keeps %s", (_, source) => expect(format(source)).toEqual({ code: source, diagnostics: [] }));

test("any text is refused for its syntax, or is formatted for good and compiles to the same", () => {
  const respaced = fc
    .tuple(mutatedSource, fc.infiniteStream(fc.constantFrom(...Array(12).fill(" "), "  ", "\t", "     ")))
    .map(([text, spaces]) => text.replace(/ /g, () => spaces.next().value));
  fc.assert(
    fc.property(respaced, (source) => {
      const { code, diagnostics } = format(source);
      expect(diagnostics.filter(({ message }) => message.includes("formatting"))).toEqual([]);
      expect(format(code).code).toBe(code);
      const messagesOf = (text) => compile(text, { emit: false }).diagnostics.map(({ message }) => message);
      expect(messagesOf(code)).toEqual(messagesOf(source));
    }),
    settings(400),
  );
});

test.each([
  ["say(2*3+4)", "say(2*3 + 4)"],
  ["say 1 # a", "say 1 # b"],
  ["var a; { var b; a }", "var a; { var b; b }"],
  ["1\n-2", "1 -2"],
])("the proof tells %j from %j", (before, after) => {
  expect(firstDifference(inspect(before), inspect(after))).toBeTypeOf("number");
});

describe("sfc format", () => {
  test("formats a folder, leaves a broken file alone, and goes on after it", async () => {
    const cwd = folderWith({ "a.sf": "say (1\n", "lib/b.sm": "say [1,2]", "c.txt": "[1,2]" });
    const { status, stderr } = await sfc(["format", ".", "missing.sf"], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.sf:1:5[^]*missing\.sf/)]);
    const read = (file) => fs.readFileSync(path.join(cwd, file), "utf8");
    expect(["a.sf", "lib/b.sm", "c.txt"].map(read)).toEqual(["say (1\n", "say [1, 2]\n", "[1,2]"]);
  });

  test("--check lists what would change, and writes nothing", async () => {
    const cwd = folderWith({ "a.sf": "say [1,2]\n", "b.sf": "say 1\n" });
    expect(await sfc(["format", "--check", "."], { cwd })).toMatchObject({ status: 1, stdout: "a.sf\n" });
    expect(fs.readFileSync(path.join(cwd, "a.sf"), "utf8")).toBe("say [1,2]\n");
  });

  test("- is a filter", async () => {
    expect(await sfc(["format", "-"], { input: "say [1,2]" })).toMatchObject({ status: 0, stdout: "say [1, 2]\n" });
  });

  test("keeps the encoding, the mode and links, and refuses an encoding that it cannot read", async () => {
    const utf16 = (text) => Buffer.from(text, "utf16le").swap16();
    const latin = Buffer.from('say ["é",2]', "latin1");
    const cwd = folderWith({ "a.sf": utf16('\uFEFFsay ["é",2]\r\n'), "latin.sf": latin });
    const at = (file) => path.join(cwd, file);
    fs.chmodSync(at("a.sf"), 0o751);
    fs.symlinkSync("a.sf", at("link.sf"));
    expect((await sfc(["format", "link.sf", "latin.sf"], { cwd })).stderr).toContain("latin.sf:1:7");
    expect(fs.readFileSync(at("a.sf"))).toEqual(utf16('\uFEFFsay ["é", 2]\r\n'));
    expect([fs.statSync(at("a.sf")).mode & 0o777, fs.lstatSync(at("link.sf")).isSymbolicLink()]).toEqual([0o751, true]);
    expect(fs.readFileSync(at("latin.sf"))).toEqual(latin);
  });

  test("the project's own examples are formatted", async () => {
    const result = await sfc(["format", "--check", "examples", "playground/examples"], { cwd: root });
    expect(result).toMatchObject({ status: 0, stdout: "" });
  });
});
