// Source files as people save them, and sources of extreme size.
import { describe, expect, test } from "vitest";
import { bundleAndRun } from "./support/bundle.mjs";
import { folderWith, node, runSidef, sfc, sfcPath } from "./support/sfc.mjs";

const CLEAN = 'var who = "wörld"\nprint <<-"END"\n    hello #{who}\n    END\nsay [1,\n  2].sum\n';
const utf16 = Buffer.from(`\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le");

describe.concurrent("a file saved differently", () => {
  test.for([
    ["a byte-order mark", `\uFEFF${CLEAN}`],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["UTF-16", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["UTF-16 without a mark", utf16.subarray(2)],
    ["no final newline", CLEAN.trimEnd()],
    ["non-breaking spaces", CLEAN.replace(/(?<=var|who|=|print|say) /g, "\u00A0")],
    ["curly quotes", CLEAN.replace('"wörld"', "“wörld”")],
  ])("works with %s", async ([, contents], { expect }) => {
    const files = { "my files/é.sf": contents, "main.mjs": 'import "./my files/é.sf";' };
    const expected = { stdout: "hello wörld\n3\n", stderr: "" };
    expect(await sfc(["run", "my files/é.sf"], { cwd: folderWith(files) })).toMatchObject(expected);
    expect(await bundleAndRun(files)).toMatchObject(expected);
  });

  test("names a legacy code page as the cause", async () => {
    expect((await runSidef(Buffer.from(CLEAN, "latin1"))).stderr).toMatch(
      /not valid UTF-8[^]*main\.sf:1:13[^]*code page/,
    );
  });
});

describe.concurrent("limits", () => {
  const inSmallHeap = (source) =>
    node(["--max-old-space-size=512", sfcPath, "run", "main.sf"], { cwd: folderWith({ "main.sf": source }) });

  test.for([
    ["a 100,000-element literal", `say [${"1, ".repeat(100_000)}].len`, 100_000],
    ["a 10,000-term expression", `var x = 1\nsay(x${" + x".repeat(9999)})`, 10_000],
    ["a 10,000-term tight expression", `var x = 1\nsay(x${"+x".repeat(9999)})`, 10_000],
    ["a 10,000-term condition", `var x = 0\nsay(x${" || x".repeat(9999)} || 5)`, 5],
    ["a 10,000-call chain", `say "a"${".uc.lc".repeat(5000)}.len`, 1],
    ["a 10 MB string", `say "${"ab\\n".repeat(2_500_000)}".len`, 7_500_000],
    ["400 nested brackets", `say ${"[".repeat(400)}1${"]".repeat(400)}.len`, 1],
  ])("allow %s", async ([, source, answer], { expect }) => {
    expect(await inSmallHeap(source)).toMatchObject({ stderr: "", stdout: `${answer}\n` });
  });

  test("allow a long chain in a build too", async () => {
    expect(
      (await bundleAndRun({ "long.sf": `var x = 1\nsay(x${" + x".repeat(9999)})`, "main.mjs": 'import "./long.sf";' }))
        .stdout,
    ).toBe("10000\n");
  });

  test.for([
    ["deep nesting", "(".repeat(100_000), "nested too deeply"],
    ["a very long chain", `1${" + 1".repeat(400_000)}`, "chain"],
    ["a very long tight chain", `1${"+1".repeat(400_000)}`, "chain"],
    ["a run of prefix operators", `${"!".repeat(400_000)}1`, "chain"],
    ["too many expressions", "1,".repeat(3_000_000), "expressions"],
    ["too large a file", " ".repeat(33 * 2 ** 20), "larger than"],
    ["runaway recursion", "func f(n) { 1 + f(n + 1) }; f(0)", "recursion is too deep"],
  ])("refuse %s, and say where", async ([, source, cause], { expect }) => {
    const { status, stderr } = await inSmallHeap(source);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(new RegExp(`^error: .*${cause}.*\n --> main\\.sf:1:\\d+\n.{1,110}\n`)),
    ]);
  });
});
