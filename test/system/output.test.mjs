// No output is lost or reordered.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, test } from "vitest";
import { execute, folderWith, sfc, sfcPath } from "../support/sfc.mjs";

/** Runs a shell command in which `sfc` is the command, beside `main.sf`. */
function shell(command, source, files = {}) {
  const cwd = folderWith({ "main.sf": source, ...files });
  const script = `sfc() { "$NODE" "$SFC" "$@"; }; ${command}`;
  return execute("sh", ["-c", script], { cwd, env: { NODE: process.execPath, SFC: sfcPath } }).then((result) => ({
    ...result,
    cwd,
  }));
}

describe.concurrent("output", () => {
  test.for([
    ["the end", "", 0],
    ["Sys.exit", "Sys.exit(7)", 7],
    ["an uncaught error", 'die "stop"', 1],
    ["exec", 'Sys.exec("sh", "-c", "exit 4")', 4],
    ["a fork", "Sys.fork == 0 || Sys.wait", 0],
  ])("buffered writes arrive exactly once after %s", async ([, ending, status], { expect }) => {
    const cwd = folderWith({
      "main.sf": `var fh = File("log").open_w; fh.say("to the file"); say "to the pipe"; ${ending}`,
    });
    expect(await sfc(["run", "main.sf"], { cwd })).toMatchObject({ stdout: "to the pipe\n", status });
    expect(fs.readFileSync(path.join(cwd, "log"), "utf8")).toBe("to the file\n");
  });

  test("standard output, standard error and children keep their order", async ({ expect }) => {
    const source = `say 1; STDERR.say(2); STDOUT.say(3); Sys.run("echo", 4); print "5\\n"; { say 6 }.fork.wait
      var cat = Pipe("cat").open_w; say 7; cat.say(8)`;
    expect((await shell("sfc run main.sf 2>&1", source)).stdout).toBe("1\n2\n3\n4\n5\n6\n7\n8\n");
  });

  test("a slow reader gets everything", async ({ expect }) => {
    const { stdout } = await shell("sfc run main.sf | (sleep 1; wc -l)", "100_000.times { say _ }; Sys.exit(0)");
    expect(Number(stdout)).toBe(100_000);
  });

  test("a reader that leaves ends the program quietly", async ({ expect }) => {
    expect(await shell("sfc run main.sf | head -1", "loop { say 'y' }")).toMatchObject({ stdout: "y\n", stderr: "" });
  });

  test("a command that stops reading makes a write false", async ({ expect }) => {
    const { stdout } = await shell(
      "sfc run main.sf",
      `var fh = Pipe("true").open_w; while (fh.say("x" * 1000)) { }; say $!`,
    );
    expect(stdout).toBe("Broken pipe\n");
  });

  test("a prompt appears before its answer is read", async ({ expect }) => {
    const child = spawn(process.execPath, [sfcPath, "-e", 'print "a"; print "b? "; say STDIN.readline.uc']);
    let stdout = "";
    child.stdout.on("data", (chunk) => (stdout += chunk) === "ab? " && child.stdin.end("yes\n"));
    await once(child, "close");
    expect(stdout).toBe("ab? YES\n");
  });

  test("bytes that are not UTF-8 survive raw reading and writing", async ({ expect }) => {
    const bytes = Buffer.from(Array.from({ length: 200_000 }, (_, i) => (i * i + (i >> 8)) & 255));
    const source = `File("whole").write(File("data").read(:raw), :raw)
      var out = File("lines").open(">:raw"); out.print(File("data").open("<:raw").lines.join("\\n"))
      File("data").copy("edited"); File("edited").edit { _ }
      STDOUT.binmode(":raw").print(STDIN.binmode(":raw").slurp)`;
    const { cwd } = await shell("sfc run main.sf < data > piped", source, {
      data: Buffer.concat([bytes, Buffer.of(1)]),
    });
    const read = (name) => fs.readFileSync(path.join(cwd, name));
    for (const name of ["whole", "lines", "edited", "piped"]) expect(read(name).equals(read("data")), name).toBe(true);
  });

  test.runIf(fs.existsSync("/dev/full"))(
    "a full disk is reported, even for a handle never closed",
    async ({ expect }) => {
      const source = `say [File("/dev/full").write("x"), $!]; File("/dev/full").open_w.print("x")`;
      expect(await shell("sfc run main.sf", source)).toMatchObject({
        stdout: '[nil, "No space left on device"]\n',
        stderr: "error: some output could not be written: No space left on device\n",
        status: 1,
      });
    },
  );

  test("File.edit leaves the old contents whole when the new ones do not fit", async ({ expect }) => {
    const source = `say File("data").edit { _ * 100_000 }; say File("data").read; say ".*".glob`;
    const { stdout } = await shell("trap '' XFSZ; ulimit -f 16; sfc run main.sf", source, { data: "precious" });
    expect(stdout).toBe("false\nprecious\n[]\n");
  });

  test("File.edit keeps links and permissions", async ({ expect }) => {
    const source = `File("data").chmod(0751); File("data").symlink("link"); File("link").edit { .uc }
      say [File("link").is_link, File("data").read, (File("data").stat.mode & 0777).as_oct]`;
    expect((await shell("sfc run main.sf", source, { data: "text" })).stdout).toBe('[true, "TEXT", "751"]\n');
  });

  test("handles that are never closed do not use up the descriptors", async ({ expect }) => {
    const source = `var all = 3000.of { File("data").open_r }; 2.times { say all.map { .readline }.uniq }`;
    const { stdout } = await shell("ulimit -n 1024; sfc run main.sf", source, { data: "a\nb\n" });
    expect(stdout).toBe('["a"]\n["b"]\n');
  });

  test("lines and characters may straddle the buffers", async ({ expect }) => {
    const text = `${"€".repeat(100_000)}\r\n${"😀é\r\n".repeat(30_000)}`;
    const source = `for name, layers in ([["narrow", "utf8:crlf"], ["wide", "encoding(UTF-16LE):crlf"]]) {
      say File(name).open("<:#{layers}").map { .len }.freq.to_a.sort }`;
    const { stdout } = await shell("sfc run main.sf", source, { narrow: text, wide: Buffer.from(text, "utf16le") });
    expect(stdout).toBe('[Pair("100000", 1), Pair("2", 30000)]\n'.repeat(2));
  });
});
