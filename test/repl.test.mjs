import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, sfc, sfcPath } from "./support/sfc.mjs";

describe.concurrent("the REPL", () => {
  test("keeps declarations, reads several lines, and survives errors", async () => {
    const lines = [
      "var n = 20",
      "func f(x) {",
      "  x + n",
      "}; nil",
      "nope",
      "n.frobnicate",
      "n += 1",
      "say f(21)",
      "func f(x) { 0 }; say f(1)",
      "class A(v) { method g { v } }; 1",
      "class B < A {}; say B(5).g",
      "class Number { method +(o) { 'mine' } }; 2",
      "say(1 + 1)",
    ];
    const { stdout, stderr, status } = await sfc([], { input: `${lines.join("\n")}\n` });
    expect([status, stdout]).toEqual([0, "42\n0\n5\nmine\n"]);
    expect(stderr.match(/^error: .*/gm)).toEqual([
      "error: `nope` is not declared",
      "error: Number has no method `frobnicate`",
    ]);
  });

  test("starts with a file's declarations", async () => {
    expect(
      (await sfc(["-i", "fib.sf"], { cwd: folderWith({ "fib.sf": "func fib(n) { n.fib }" }), input: "say fib(10)\n" }))
        .stdout,
    ).toBe("55\n");
  });

  test.skipIf(process.platform !== "linux")("completes, recalls and interrupts on a terminal", async ({ expect }) => {
    const cwd = folderWith({ history: "6*7\n" });
    const env = { ...process.env, SFC_HISTORY: "history", TERM: "xterm", NODE: process.execPath, SFC: sfcPath };
    const terminal = spawn("script", ["-qec", 'exec "$NODE" "$SFC"', "/dev/null"], { cwd, env });
    let screen = "";
    terminal.stdout.on("data", (chunk) => (screen += chunk));
    const type = async (keys, awaited) => {
      screen = "";
      terminal.stdin.write(keys);
      await expect.poll(() => screen, { timeout: 60_000 }).toMatch(awaited);
    };
    try {
      await type("", /sidef> /);
      await type("\x1b[A\r", /=> 42[^]*sidef> /);
      await type("7.is_pandigi", /is_pandigi/);
      await type("\t", /tal/);
      await type("\r", /=> false[^]*sidef> /);
      await type('say "go"+"ing"; loop {}\r', /going/);
      await type("\x03", /interrupted[^]*sidef> /);
      await type("1+1\r", /#3 => 2/);
      await type("#1 + #-1\r", /#4 => 44/);
      expect(fs.readFileSync(path.join(cwd, "history"), "utf8")).toContain("7.is_pandigital\n");
      terminal.stdin.write("quit\r");
      expect(await new Promise((resolve) => terminal.once("exit", resolve))).toBe(0);
    } finally {
      terminal.kill();
    }
  });
});

const piped = (lines, cwd) => sfc([], { cwd, input: `${lines.join("\n")}\n` });

describe.concurrent("the REPL's commands", () => {
  test.for([
    ["a piped program prints only what it says", ["1 + 1", "say 3"], "3\n"],
    ["quit", ["say 1", "quit", "say 2"], "1\n"],
    ["exit", ["exit", "say 2"], ""],
    ["a variable hides a command", ["var q = 1", "q", "say q"], "1\n"],
    ["a result is the value itself", ["[1]", "6*7", "#1.push(#-1)", 'say(#1, "#{#2}")'], "[1, 42]42\n"],
    [
      "text and comments are not results",
      ["7", 'say "#1" #1', "#1 of many", "say 2 # #1", "# save the total"],
      "#1\n2\n",
    ],
    [
      "reset undoes changes to built-in types",
      ["class Number { method abs { 0 } }", "Num!PREC = 8", "reset", "say((-2).abs, Num!PREC)"],
      "2192\n",
    ],
  ])("%s", async ([, lines, stdout], { expect }) =>
    expect(await piped(lines)).toMatchObject({ stdout, stderr: "", status: 0 }),
  );

  test("reset forgets variables, and ## tells the time", async () => {
    expect((await piped(["var a = 1", "##", "reset", "a"])).stderr).toMatch(
      /ran for \d\.\d+ seconds\nerror: `a` is not declared/,
    );
  });

  test("help describes a method or a type, and corrects a name", async () => {
    const { stdout } = await piped(["help", "help String.len", "help Set", "help ..", "help lenght"]);
    expect(stdout).toMatch(
      /# load FILE[^]*String\.len -> Number\n[^]*#=> [^]*Set has[^]*Number\.\.\.\([^]*did you mean `length`/,
    );
  });

  test("saves what succeeded, loads it again, and writes over no other file", async () => {
    const cwd = folderWith({ "other.sf": "say File(__FILE__).basename\n", "loop.sf": "# load loop.sf" });
    const lines = [
      "20",
      "nope",
      "func f(x) {",
      "x + #1",
      "}",
      "# save kept.sf",
      "# save other.sf",
      "# load loop.sf",
      "# load none.sf",
    ];
    expect((await piped(lines, cwd)).stderr).toMatch(
      /other\.sf: it exists already[^]*loads itself[^]*cannot read none\.sf/,
    );
    expect(fs.readFileSync(path.join(cwd, "kept.sf"), "utf8")).toBe("20\nfunc f(x) {\nx + (20)\n}\n");
    expect((await piped(["# load kept.sf", "say f(1)", "# exec other.sf"], cwd)).stdout).toBe("21\nother.sf\n");
  });
});
