import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { describe, test } from "vitest";
import { execute, folderWith, runBuilt, runSidef, sfc, sfcPath } from "../support/sfc.mjs";

describe.concurrent("the command line", () => {
  const MAIN = `func MAIN(input, Number size = 1, Bool verbose = true, File log = File("-"), *rest) { say [input, size, verbose, log, rest] }`;

  test.for([
    ["a", '["a", 1, true, File("-"), []]'],
    ["a --size=2.5 b --no-verbose c", '["a", 5/2, false, File("-"), ["b", "c"]]'],
    ["-s 3 --LOG x --input a -- --size", '["a", 3, true, File("x"), ["--size"]]'],
  ])("MAIN takes %s", async ([words, shown], { expect }) => {
    expect((await runSidef(MAIN, { args: words.split(" ") })).stdout).toBe(`${shown}\n`);
  });

  test("options choose among MAIN's definitions, and unsuitable ones are an error", async ({ expect }) => {
    const source = `func MAIN(Number count) { say count+1 }\nfunc MAIN(Bool help) { say "usage" }`;
    expect((await runSidef(source, { args: ["--help"] })).stdout).toBe("usage\n");
    expect((await runSidef(source, { args: ["4"] })).stdout).toBe("5\n");
    expect(await runSidef(source, { args: ["--count=x"] })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("MAIN"),
    });
  });

  test("ARGF reads each file in turn", async ({ expect }) => {
    const cwd = folderWith({ "main.sf": 'ARGF.each { say "#{$.} #{_}" }', a: "one\ntwo", b: "four\n" });
    expect(await sfc(["run", "main.sf", "a", "absent", "-", "b"], { cwd, input: "three\n" })).toMatchObject({
      stdout: "1 one\n2 two\n3 three\n4 four\n",
      stderr: "cannot open absent: No such file or directory\n",
    });
  });

  test("a script can start with #!/usr/bin/env sfc", async ({ expect }) => {
    const cwd = folderWith({ script: "#!/usr/bin/env sfc\nsay ARGV; Sys.exit(3)" });
    fs.chmodSync(path.join(cwd, "script"), 0o755);
    fs.symlinkSync(sfcPath, path.join(cwd, "sfc"));
    const result = await execute("./script", ["-x", "é"], { cwd, env: { PATH: `${cwd}:${process.env.PATH}` } });
    expect(result).toMatchObject({ stdout: '["-x", "\\xE9"]\n', status: 3 });
  });
});

describe.concurrent("signals", () => {
  async function interrupted(source, signal) {
    const child = spawn(process.execPath, [sfcPath, "-e", `STDOUT.autoflush(true); ${source}`]);
    let stdout = "";
    child.stdout.on("data", (chunk) => (stdout += chunk) === "ready\n" && child.kill(signal));
    const [status, endedBy] = await once(child, "close");
    return { stdout, status, endedBy };
  }

  test.for(["loop { }", "Sys.sleep", "1e15.times { }", "Pipe('cat').open_r.readline", "STDIN.readline"])(
    "a handler runs during %s",
    async (waiting, { expect }) => {
      const source = `Sig.ALRM {|name| say name; Sys.exit(9) }; Sys.alarm(0.3); ${waiting}`;
      const child = spawn(process.execPath, [sfcPath, "-e", source]);
      const [[chunk], [status]] = await Promise.all([once(child.stdout, "data"), once(child, "exit")]);
      child.stdin.end();
      expect([`${chunk}`, status]).toEqual(["ALRM\n", 9]);
    },
  );

  test("a signal from outside reaches its handler, or else ends the program", async ({ expect }) => {
    const handled = await interrupted(`Sig.INT { say "bye"; Sys.exit(2) }; say "ready"; loop { }`, "SIGINT");
    expect(handled).toMatchObject({ stdout: "ready\nbye\n", status: 2 });
    expect(await interrupted(`say "ready"; loop { }`, "SIGTERM")).toMatchObject({ endedBy: "SIGTERM" });
  });

  test.for([
    ["INT", "TERM"],
    ["TERM", "INT"],
    ["QUIT", "HUP"],
  ])(
    "on the large stack, %s to the group and %s to the process each arrive once",
    async ([toGroup, toProcess], { expect, onTestFinished }) => {
      const source = `func depth(n) { n == 0 ? 0 : (1 + depth(n-1)) }; STDOUT.autoflush(true)
        Sig.${toGroup} { say "group" }; Sig.${toProcess} { say "process" }; Sig.ALRM { Sys.exit(3) }
        say depth(100_000); loop { Sys.sleep(0.01) }`;
      const child = spawn(process.execPath, [sfcPath, "-e", source], { detached: true });
      onTestFinished(() => void (child.exitCode === null && process.kill(-child.pid, "SIGKILL")));
      let stdout = "";
      child.stdout.on("data", (chunk) => (stdout += chunk));
      const printed = async (text) => {
        while (!stdout.includes(text)) await once(child.stdout, "data");
      };
      await printed("100000\n");
      process.kill(-child.pid, `SIG${toGroup}`);
      await printed("group\n");
      child.kill(`SIG${toProcess}`);
      await printed("process\n");
      child.kill("SIGALRM");
      const [status] = await once(child, "close");
      expect([stdout, status]).toEqual(["100000\ngroup\nprocess\n", 3]);
    },
  );

  test("a handler for CHLD leaves the child to be waited for", async ({ expect }) => {
    const source = `var seen = false; Sig.CHLD { seen = true }; Sys.fork == 0 && Sys.exit(3)
      while (!seen) { Sys.sleep(0.01) }; say [Sys.wait > 0, $? >> 8]`;
    expect((await runSidef(source)).stdout).toBe("[true, 3]\n");
  });
});

describe.concurrent("forks", () => {
  test("children can collect garbage, fork again, and end with the program", async ({ expect }) => {
    const source = `func total(depth) { depth == 0 ? 200_000.of { [_] }.len : 2.of { total.ffork(depth-1) }.map { .wait }.sum }
      if (Sys.fork == 0) { say total(2) } else { Sys.wait; say $? }`;
    expect(await runSidef(source)).toMatchObject({ stdout: "800000\n0\n", stderr: "" });
  });

  test("an error in a block stays in its process", async ({ expect }) => {
    const source = `try { say [{ die "inside" }.ffork.wait, { { 1 } }.ffork.wait] } catch { say "escaped" }`;
    const { stdout, stderr } = await runSidef(source);
    expect(stdout).toBe("[nil, nil]\n");
    expect(stderr).toMatch(/inside[^]*cannot be returned from another process/);
  });

  test("a lock holds against another process", async ({ expect }) => {
    const source = `var fh = File("lock").open_w; func free { { File("lock").open_r.flock(File.LOCK_EX | File.LOCK_NB) }.ffork.wait }
      say [fh.lock, free(), fh.unlock, free()]`;
    expect((await runSidef(source)).stdout).toBe("[true, false, true, true]\n");
  });

  test("a temporary folder outlives a child, but not the program", async ({ expect }) => {
    const cwd = folderWith({
      "main.sf": `var d = Dir.mktemp(dir => "."); (d + File("f")).open_w.say(1); { 1 }.fork.wait; say d.exists`,
    });
    expect((await sfc(["run", "main.sf"], { cwd })).stdout).toBe("true\n");
    expect(fs.readdirSync(cwd)).toEqual(["main.sf"]);
  });
});

describe.concurrent("a built program", () => {
  test("forks where the native helper is installed", async ({ expect }) => {
    expect(await runBuilt("say { 6 * 7 }.ffork.wait", { helper: true })).toMatchObject({ stdout: "42\n", stderr: "" });
  });

  test("runs commands without the helper, and says which calls need it", async ({ expect }) => {
    const source = `say Pipe("echo", "a;b").open_r.lines; var cat = Pipe("cat").open_w; cat.say("fed"); say cat.close
      try { Sys.fork } catch {|message| say message }; Sys.exec("sh", "-c", "echo last; exit 5")`;
    expect(await runBuilt(source, { helper: false })).toMatchObject({
      stdout: '["a;b"]\nfed\ntrue\nthe system call `fork` needs the native helper, which is not available\nlast\n',
      status: 5,
    });
  });
});

test("a socket talks to a server on the loopback interface", async ({ expect }) => {
  const server = net.createServer((peer) => peer.once("data", (line) => peer.end(`${line}`.toUpperCase().repeat(2))));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const source = `var s = Socket.open(Socket.PF_INET, Socket.SOCK_STREAM, 0)
    s.connect(Socket.sockaddr_in(ARGV[0].to_i, Socket.INADDR_LOOPBACK)); s.say("hello"); say s.lines`;
  const { stdout } = await runSidef(source, { args: [`${server.address().port}`] });
  server.close();
  expect(stdout).toBe('["HELLO", "HELLO"]\n');
});
