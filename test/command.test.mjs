import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { describe, expect, test } from "vitest";
import { FIB, projectWith } from "./support/bundle.mjs";
import { execute, folderWith, node, runSidef, sfc, sfcPath } from "./support/sfc.mjs";

const output = async (...args) => (await sfc(args)).stdout;
const DEEP = "func depth(n) { n == 0 ? 0 : (1 + depth(n-1)) }\nsay depth(1_000_000)";
const FAILING = 'func inner(x) {\n  say("ü", x.frobnicate)\n}\ninner(1)\n';

describe.concurrent("running", () => {
  test("takes a file, code or standard input, and passes on the arguments", async () => {
    const cwd = folderWith({ "args.sf": "say ARGV" });
    const runs = [["run", "args.sf"], ["args.sf"], ["-e", "say ARGV"], ["-E", "say ARGV"], ["run", "-"], ["-"]];
    for (const words of runs)
      expect((await sfc([...words, "a", "-v"], { cwd, input: "say ARGV" })).stdout).toBe('["a", "-v"]\n');
  });

  test("has the reference's flags", async () => {
    expect(await output("-P", "5", "-e", "say 2.sqrt")).toBe("1.4142\n");
    expect(await output("-N", "PREC=16", "-M", "zero", "-e", "say [Num!PREC, Num!ROUND]")).toBe("[16, 1]\n");
    expect(await sfc(["-C", "-e", 'say "not run"'])).toMatchObject({ status: 0, stdout: "" });
    expect((await sfc(["-C", "-e", "say nope"])).status).toBe(1);
    expect(await output("-v")).toMatch(/^sidef-js \d/);
    expect(await output("-h")).toContain("Usage: sfc");
  });

  test("accepts -O and -s, which leave a program's meaning alone", async () => {
    for (const flags of [["-O0"], ["-O", "1"], ["-O2", "-s"]])
      expect(await output(...flags, "-e", "say (1..4 -> map { _*_ })")).toBe("[1, 4, 9, 16]\n");
    expect((await sfc(["-O3", "-e", "1"])).status).not.toBe(0);
  });

  test("-k points out the names that are read as attributes or methods", async () => {
    const { stdout, stderr } = await sfc(["-k", "-e", "class A(x) { method m { sqrt(x) } }; say A(9).m"]);
    expect(stdout).toBe("3\n");
    expect(stderr).toMatch(/`sqrt` is read as a method[^]*`x` is read as `self.x`/);
  });

  test("-w traces a warning, and -W makes it fatal", async () => {
    const source = 'func f { warn "low" }\nf()\nsay "on"';
    expect(await sfc(["-w", "-e", source])).toMatchObject({
      stdout: "on\n",
      stderr: "low at -e line 1\n  called from -e:2:1\n",
    });
    expect(await sfc(["-W", "-e", source])).toMatchObject({ status: 1, stdout: "" });
    expect(await sfc(["-W", "-e", "x = 1; say x"])).toMatchObject({ status: 1, stdout: "" });
  });

  test("-t runs every file, with the other flags, and lists those that fail", async () => {
    const cwd = folderWith({ "a.sf": 'die "no"', "b.sf": "say 2.sqrt" });
    const { status, stdout } = await sfc(["-P", "5", "-t", "a.sf", "b.sf"], { cwd });
    expect(stdout).toMatch(/Executing: a.sf[^]*Executing: b.sf\n-+\n1.4142\n\n\*\* Failed:\na.sf\n$/);
    expect(status).toBe(1);
    expect((await sfc(["-t", "b.sf"], { cwd })).status).toBe(0);
  });

  test("$^PERL is the perl on the PATH", async () => {
    const PATH = folderWith({ perl: "" });
    expect((await sfc(["-e", "say $^PERL"], { env: { PATH } })).stdout).toBe(`${path.join(PATH, "perl")}\n`);
  });

  test("recurses a million calls deep, from a file or a pipe", async () => {
    expect((await runSidef(DEEP)).stdout).toBe("1000000\n");
    expect((await sfc(["-"], { input: DEEP })).stdout).toBe("1000000\n");
  });

  test("explains a missing file", async () => {
    expect(await sfc(["run", "absent.sf"])).toMatchObject({
      status: 2,
      stderr: "error: cannot read absent.sf: there is no such file\n",
    });
  });

  test("uses colour only when it is wanted", async () => {
    const coloured = async (env) => (await sfc(["-e", "nope"], { env })).stderr.includes("\x1b[");
    expect([
      await coloured({ NO_COLOR: "" }),
      await coloured({ NO_COLOR: "", FORCE_COLOR: "1" }),
      await coloured({ FORCE_COLOR: "1" }),
    ]).toEqual([false, true, false]);
  });

  test("finds includes beside the file and in SIDEF_INC, and locates cycles", async () => {
    const cwd = folderWith({
      "app/main.sf": 'include Shapes::Area\ninclude("parts/*.sf")\nsay Shapes::Area::square(side)',
      "app/parts/a.sf": "var side = 3",
      "lib/Shapes/Area.sm": "func square(n) { n*n }",
      "a.sf": 'include("b.sf")',
      "b.sf": '\ninclude("a.sf")',
    });
    const env = { SIDEF_INC: "lib" };
    expect((await sfc(["app/main.sf"], { cwd, env })).stdout).toBe("9\n");
    await sfc(["build", "app/main.sf", "-o", "out.mjs"], { cwd, env });
    expect((await node([path.join(cwd, "out.mjs")])).stdout).toBe("9\n");
    expect((await sfc(["app/main.sf"], { cwd })).stderr).toMatch(/cannot find `Shapes\/Area.sm`[^]*main\.sf:1:1/);
    expect((await sfc(["a.sf"], { cwd })).stderr).toMatch(/includes itself[^]*b\.sf:2:1/);
  });
});

describe.concurrent("sfc build", () => {
  async function built(source, flags = [], name = "out.mjs") {
    const cwd = projectWith({ "main.sf": source });
    const stderr = source.includes("eval(") ? expect.stringMatching(/^warning: `eval` can reach any method/) : "";
    expect(await sfc(["build", "main.sf", "-o", name, ...flags], { cwd })).toMatchObject({ status: 0, stderr });
    return { cwd, file: path.join(cwd, name), text: fs.readFileSync(path.join(cwd, name), "utf8") };
  }

  test("writes a program that is also a module", async () => {
    const { cwd, file } = await built(`${FIB}func MAIN { say fib(10) }`);
    expect((await node([file])).stdout).toBe("55\n");
    expect(
      (await node(["--input-type=module", "-e", 'import { fib } from "./out.mjs"; console.log(fib(20))'], { cwd }))
        .stdout,
    ).toBe("6765\n");
  });

  test("writes each format", async () => {
    const source = `${FIB}say fib(10)`;
    for (const [flags, name] of [
      [["--format", "cjs"], "out.cjs"],
      [["--format", "iife"], "out.js"],
      [["--minify"]],
      [["--no-bundle"]],
    ]) {
      expect((await node([(await built(source, flags, name)).file])).stdout).toBe("55\n");
    }
    const logged = [];
    vm.runInNewContext((await built(source, ["--platform", "browser", "--format", "iife"], "out.js")).text, {
      console: { log: (line) => logged.push(line) },
    });
    expect(logged).toEqual(["55"]);
  });

  test("recurses a million calls deep", async () =>
    expect((await node([(await built(DEEP)).file])).stdout).toBe("1000000\n"));

  test("carries the compiler only for eval", async () => {
    const [plain, evaluating] = [await built("say 1"), await built('var x = 2; eval("x *= 21"); say x')];
    expect([plain.text.includes("is never closed"), evaluating.text.includes("is never closed")]).toEqual([
      false,
      true,
    ]);
    expect((await node([evaluating.file])).stdout).toBe("42\n");
  });

  test.for([[[]], [["--minify"]], [["--sourcemap"]], [["--format", "cjs"], "out.cjs"]])(
    "locates a run-time error with %j",
    async ([flags, name]) => {
      const { stderr, status } = await node(["--enable-source-maps", (await built(FAILING, flags, name)).file]);
      expect([status, stderr]).toEqual([
        1,
        'error: Number has no method `frobnicate`\n --> main.sf:2:14\n2 |   say("ü", x.frobnicate)\n  |              ^\n  called from main.sf:4:1\n',
      ]);
    },
  );

  test("builds a folder, and standard input", async () => {
    const cwd = folderWith({ "src/a.sf": "say 1", "src/deep er/b.sm": "say 2", "c.sf": "say 3" });
    await sfc(["build", "src", "c.sf", "--outdir", "out", "--sourcemap"], { cwd });
    expect(fs.readdirSync(path.join(cwd, "out"), { recursive: true }).sort()).toEqual([
      "a.mjs",
      "a.mjs.map",
      "c.mjs",
      "c.mjs.map",
      "deep er",
      "deep er/b.mjs",
      "deep er/b.mjs.map",
    ]);
    const { stdout: code } = await sfc(["build", "-"], { input: "say 4" });
    expect((await node(["--input-type=module"], { input: code })).stdout).toBe("4\n");
  });

  test("leaves the old output alone after an error", async () => {
    const cwd = folderWith({ "main.sf": "say (", "out.mjs": "old" });
    expect(await sfc(["build", "main.sf", "-o", "out.mjs"], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("main.sf:1:5"),
    });
    expect([fs.readdirSync(cwd), fs.readFileSync(path.join(cwd, "out.mjs"), "utf8")]).toEqual([
      ["main.sf", "out.mjs"],
      "old",
    ]);
  });

  test("never overwrites a source", async () => {
    const files = {
      script: 'include("part"); require("./util.js")',
      part: "say 1",
      "util.js": "// mine",
      "other.sf": "say 2",
    };
    const cwd = folderWith(files);
    fs.symlinkSync("script", path.join(cwd, "alias.mjs"));
    for (const name of [...Object.keys(files), "alias.mjs"])
      expect((await sfc(["build", "script", "-o", name], { cwd })).stderr).toContain("refusing to write");
    for (const [name, text] of Object.entries(files)) expect(fs.readFileSync(path.join(cwd, name), "utf8")).toBe(text);
  });

  test("watches, and recovers from an error", async () => {
    const cwd = folderWith({ "main.sf": 'include("part.sf")', "part.sf": "say (" });
    const watcher = spawn(process.execPath, [sfcPath, "build", "main.sf", "-o", "out.mjs", "--watch"], { cwd });
    let log = "";
    watcher.stderr.on("data", (chunk) => (log += chunk));
    try {
      await expect.poll(() => log, { timeout: 60_000 }).toContain("never closed");
      fs.writeFileSync(path.join(cwd, "part.sf"), 'say "mended"');
      await expect.poll(() => log, { timeout: 60_000 }).toContain("built out.mjs");
      expect((await node(["out.mjs"], { cwd })).stdout).toBe("mended\n");
    } finally {
      watcher.kill();
    }
  });
});

test("sfc check reports on every file", async () => {
  const cwd = folderWith({ "a.sf": "say nope", "b.sf": "say 1 + 2", "c.sf": "say 1" });
  const { stdout, status } = await sfc(["check", "--json", "a.sf", "absent.sf", "b.sf", "c.sf"], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: "a.sf", severity: "error", line: 1, column: 5 },
    { file: "absent.sf", severity: "error" },
    { file: "b.sf", severity: "warning", column: 7 },
  ]);
});

test.skipIf(process.platform === "win32")("a script can name sfc on its first line", async () => {
  const cwd = folderWith({ hello: "#!/usr/bin/env sfc\nsay ARGV[0]" });
  fs.chmodSync(path.join(cwd, "hello"), 0o755);
  fs.symlinkSync(sfcPath, path.join(cwd, "sfc"));
  expect((await execute("./hello", ["there"], { cwd, env: { PATH: `${cwd}:${process.env.PATH}` } })).stdout).toBe(
    "there\n",
  );
});

test("running a program loads no package, which keeps the start quick", async () => {
  const cwd = folderWith({
    "main.sf": 'say "hello"',
    "list.cjs": 'process.on("exit", () => console.error(JSON.stringify(Object.keys(require.cache))));',
  });
  const { stderr } = await execute(process.execPath, ["--require", "./list.cjs", sfcPath, "run", "main.sf"], { cwd });
  const loaded = JSON.parse(stderr).map((file) => path.basename(file));
  expect(loaded).toEqual(["list.cjs", "sfc.js", "load.cjs"]);
});
