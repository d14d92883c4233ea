// Nothing is lost when a write fails, when bytes are not UTF-8, or when handles are left open.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, test } from "vitest";
import { losslessBytes, losslessText } from "../../packages/runtime/values/utf8.ts";
import { folderWith, sfc, shell } from "../support/sfc.mjs";

const read = (cwd, name) => fs.readFileSync(path.join(cwd, name), "latin1");

/** Makes the folder `far` behave as another file system. */
const FAR_DEVICE = `const fs = require("fs"), { renameSync } = fs, isFar = (name) => /(^|\\/)far\\//.test(name);
  fs.renameSync = (from, to) => {
    if (isFar(from) !== isFar(to)) throw Object.assign(new Error("EXDEV"), { code: "EXDEV" });
    renameSync(from, to);
  };`;
const withFarDevice = { NODE_OPTIONS: "--require ./far.cjs" };

describe.concurrent("replacing a file", () => {
  const BIG = "x".repeat(300_000);

  test.for([
    'File("big").copy("far/kept")',
    'File("big").copy("far/link")',
    'File("big").copy("far/twin")',
    'File("big").move("far/kept")',
    'File("big").move("far/link")',
    'File("far/kept").edit { _ * 100_000 }',
    'File("far/twin").edit { _ * 100_000 }',
    'File("far/kept").write("x" * 300_000)',
    'File("far/large").write("x" * 200_000)',
    'File("big").copy("far/new")',
  ])("%s without room changes nothing", async (operation, { expect }) => {
    const large = "y".repeat(250_000);
    const cwd = folderWith({
      big: BIG,
      "far/kept": "precious\n",
      "far/one": "shared\n",
      "far/large": large,
      "far.cjs": FAR_DEVICE,
    });
    fs.symlinkSync("kept", path.join(cwd, "far/link"));
    fs.linkSync(path.join(cwd, "far/one"), path.join(cwd, "far/twin"));
    const result = await shell(`ulimit -f 100; sfc -e 'say((${operation}) ? "done" : $!)'`, cwd, withFarDevice);
    expect(result).toMatchObject({ stdout: "File too large\n", stderr: "" });
    expect(fs.readdirSync(path.join(cwd, "far")).sort()).toEqual(["kept", "large", "link", "one", "twin"]);
    expect(["big", "far/link", "far/twin", "far/large"].map((name) => read(cwd, name))).toEqual([
      BIG,
      "precious\n",
      "shared\n",
      large,
    ]);
  });

  test.for(["copy", "move"])("%s writes through links and pipes, and keeps them", async (method, { expect }) => {
    const sources = { a: "1", b: "2", c: "3", d: "4" };
    const cwd = folderWith({ ...sources, "far/real": "older", "far/one": "older", "far.cjs": FAR_DEVICE });
    const far = (name) => path.join(cwd, "far", name);
    fs.symlinkSync("real", far("link"));
    fs.symlinkSync("absent", far("dangling"));
    fs.linkSync(far("one"), far("twin"));
    execFileSync("mkfifo", [far("pipe")]);
    const program = `say [<a b c d>, <link dangling twin pipe>].transpose.map_2d {|x, y| File(x).${method}("far/#{y}") }`;
    const { stdout } = await shell(`timeout 20 cat far/pipe >piped & sfc -e '${program}'; wait`, cwd, withFarDevice);
    expect(stdout).toBe("[true, true, true, true]\n");
    expect(["far/real", "far/absent", "far/one", "piped"].map((name) => read(cwd, name))).toEqual(["1", "2", "3", "4"]);
    const [link, dangling, pipe] = ["link", "dangling", "pipe"].map((name) => fs.lstatSync(far(name)));
    expect([link.isSymbolicLink(), dangling.isSymbolicLink(), pipe.isFIFO()]).toEqual([true, true, true]);
    expect(fs.existsSync(path.join(cwd, "a"))).toBe(method === "copy");
  });

  test("a pipe whose reader leaves is not unlinked, and a file is not moved onto itself", async ({ expect }) => {
    const cwd = folderWith({ big: BIG, "far/.keep": "", "far.cjs": FAR_DEVICE });
    fs.symlinkSync("../big", path.join(cwd, "far/link"));
    const program = 'say [File("big").copy("pipe"), File("big").move("far/link"), File("pipe").move("far")]';
    const { stdout } = await shell(
      `mkfifo pipe; timeout 20 head -c 1 pipe >first & sfc -e '${program}'; wait`,
      cwd,
      withFarDevice,
    );
    expect([stdout, fs.statSync(path.join(cwd, "pipe")).isFIFO(), read(cwd, "big")]).toEqual([
      "[false, false, false]\n",
      true,
      BIG,
    ]);
  });

  test("a copy keeps the permissions of the file that it replaces, or takes the source's", async ({ expect }) => {
    const cwd = folderWith({ source: "new", old: "older" });
    const { stdout } = await shell(
      `chmod 751 source; chmod 640 old; sfc -e '<old fresh>.each { File("source").copy(_) }'; cat old`,
      cwd,
    );
    expect([stdout, ...["old", "fresh"].map((name) => fs.statSync(path.join(cwd, name)).mode & 0o777)]).toEqual([
      "new",
      0o640,
      0o751,
    ]);
  });

  test("a build leaves the old output whole, and writes through a link", async ({ expect }) => {
    const cwd = folderWith({ "main.sf": "say 2.sqrt", "old.mjs": "precious" });
    fs.symlinkSync("made.mjs", path.join(cwd, "link.mjs"));
    expect((await shell("ulimit -f 1; sfc build main.sf -o old.mjs", cwd)).stderr).toContain("cannot write old.mjs");
    await sfc(["build", "main.sf", "-o", "link.mjs"], { cwd });
    expect(fs.readdirSync(cwd).sort()).toEqual(["link.mjs", "made.mjs", "main.sf", "old.mjs"]);
    expect([read(cwd, "old.mjs"), fs.readlinkSync(path.join(cwd, "link.mjs"))]).toEqual(["precious", "made.mjs"]);
  });
});

describe.concurrent("bytes that are not UTF-8", () => {
  test("come back from text as they were, and valid text is the platform's", ({ expect }) => {
    const piece = fc.oneof(
      fc.string({ unit: "binary", maxLength: 2 }).map((text) => [...Buffer.from(text)]),
      fc.array(
        fc.constantFrom(0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xb2, 0xbd, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xff),
        { maxLength: 4 },
      ),
    );
    const property = fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.from(pieces.flat());
      const text = losslessText(bytes);
      expect(Buffer.from(losslessBytes(text))).toEqual(bytes);
      const valid = (decoded) => decoded.replace(/[\ufffd\udc80-\udcff]/gu, "");
      expect(valid(text)).toBe(valid(bytes.toString()));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test.for([
    'print File("in").read',
    "STDIN.each { say _ }",
    "STDIN.each_char { print _ }",
    'File("copy").write(STDIN.slurp); Sys.run("cat", "copy")',
    'var cat = Pipe("cat").open_w; File("in").open_r.each { cat.say(_) }',
  ])("survive %s", async (program, { expect }) => {
    const bytes = Buffer.concat([
      Buffer.from("é\ufffd💀"),
      Buffer.from("Jos\xe9\n\xe2\x82 \xed\xb2\x80\xf0\x9f\n", "latin1"),
    ]);
    const cwd = folderWith({ in: bytes });
    await shell(`sfc -e '${program}' <in >out`, cwd);
    expect(read(cwd, "out")).toBe(bytes.toString("latin1"));
  });

  test("survive an edit that adds wider text", async ({ expect }) => {
    const cwd = folderWith({ f: Buffer.from("\xe9\n", "latin1") });
    await sfc(["-e", 'File("f").edit { "→" + _ }'], { cwd });
    expect(read(cwd, "f")).toBe("\xe2\x86\x92\xe9\n");
  });

  const PLACEMENTS = ["", "func d(n) { n ? 1+d(n-1) : 0 }; d(1)", "{ 1 }.fork.wait"];

  test.runIf(process.platform === "linux").for(PLACEMENTS)(
    "in a name are listed, opened and passed on (%s)",
    async (start, { expect }) => {
      const cwd = folderWith({
        "main.sf": `${start}
        var (folder) = Dir("top").open_r.entries...; var (file) = folder.open_r.files...
        say [file.read, "top/*/*".glob == [Str(file)], Dir("top").find.len, ARGV.map { File(_).read }, File(file.realpath).exists]
        say [file.copy(file + "2"), File(file + "2").rename(file + "3"), File(file + "3").size, File(file + "3").delete]
        Sys.run("cat", file); Sys.run("sh", "-c", 'cat "$NAME"')
        say [folder.chdir, File(file.base).abs.read, Dir.cwd.base == folder.base]`,
      });
      const script = String.raw`mkdir -p top/$'d\xe9'; f=top/$'d\xe9/na\xefve'; printf one >$f; printf A >$'\xfe'; printf B >$'\xff'
      NAME=$f sfc main.sf $'\xfe' $'\xff'`;
      expect(await shell(script, cwd)).toMatchObject({
        stdout: '["one", true, 3, ["A", "B"], true]\n[true, true, 3, true]\noneone[true, "one", true]\n',
        stderr: "",
      });
    },
  );
});

describe.concurrent("a handle among many that were left open", () => {
  const SAME = '400.times { File("data").open_r.readline }';
  const DISTINCT = '400.times { File("many/#{++count}").open_w.say(1) }';

  test.for([
    [SAME, 'Sys.run("mv", "sub/f", "sub/g")'],
    [SAME, 'Sys.run("rm", "sub/f")'],
    [DISTINCT, 'File("sub/f").rename("g")'],
    [DISTINCT, 'File("sub/f").delete'],
    [DISTINCT, 'File("data").move("sub/f")'],
    [DISTINCT, 'File("data").copy("sub/f")'],
    [DISTINCT, 'File("sub").rename("other")'],
    [DISTINCT, 'Dir("sub").remove_tree'],
  ])("after %s outlives %s", async ([forgetting, change], { expect }) => {
    const program = `var count = 0; ${forgetting}; var fh = File("sub/f").open("+>"); fh.say("first"); ${forgetting}
      ${change} || die "unchanged"; File("data").touch; ${forgetting}; fh.say("second"); fh.rewind; say [fh.lines, fh.lock, fh.close]`;
    const cwd = folderWith({ "main.sf": program, data: "1\n", "sub/.keep": "", "many/.keep": "" });
    expect(await shell("ulimit -n 128; sfc main.sf", cwd)).toMatchObject({
      stdout: '[["first", "second"], true, true]\n',
      stderr: "",
    });
  });

  test("keeps its own position, and deleted files do not use up the descriptors", async ({ expect }) => {
    const program = `File("f").write("." * 300); var all = 300.of {|i| var fh = File("f").open_rw; fh.seek(i, 0); fh }
      all.each_kv {|i, fh| fh.print(i % 10) }; say(File("f").read == "0123456789"*30)
      say 500.of {|i| var fh = File("t#{i}").open_w; File("t#{i}").delete; fh }.count { defined(_) }`;
    expect((await shell("ulimit -n 128; sfc main.sf", folderWith({ "main.sf": program }))).stdout).toBe("true\n500\n");
  });
});
