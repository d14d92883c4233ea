// What commands inherit and report, against POSIX's system(3), exec and sh.
import fs from "node:fs";
import path from "node:path";
import { describe, test } from "vitest";
import { folderWith, runBuilt, runSidef, shell } from "../support/sfc.mjs";

const onLinux = process.platform === "linux";

describe.concurrent("a command", () => {
  test.runIf(onLinux)("that a real-time signal ends has failed", async ({ expect }) => {
    const source = `say [Sys.run('kill -40 $$'), $?]; Backtick('kill -41 $$').run; say $?`;
    expect((await runSidef(source)).stdout).toBe("[false, 40]\n41\n");
    expect((await runBuilt(source, { helper: false })).stdout).toMatch(/^\[false, /);
  });

  test.for([true, false])("has the keyboard's signals to itself (helper: %s)", async (helper, { expect }) => {
    const source = `say Sys.run('kill -INT $PPID; kill -QUIT $PPID; sleep 0.1'); Sys.run('kill -INT $$'); say $?
      Sys.kill(:INT, $$); Sys.sleep(5); say "not reached"`;
    expect(await runBuilt(source, { helper })).toMatchObject({ stdout: "true\n2\n", signal: "SIGINT" });
  });

  test("does not set off, or remove, a handler of SIGINT", async ({ expect }) => {
    const source = `Sig.INT { say "handled" }; Sys.run('kill -INT $PPID'); say "ran"; Sys.kill(:INT, $$)`;
    expect((await runSidef(source)).stdout).toBe("ran\nhandled\n");
  });

  test("ignores just the signals that the program ignores", async ({ expect }) => {
    const source = `Sig.HUP("IGNORE"); Sig.INT("IGNORE"); Sig.USR2 { }
      say <HUP INT USR2 PIPE XFSZ>.map {|name| Sys.run("ulimit -c 0; kill -#{name} \\$\\$") }
      print Backtick('kill -HUP $$; echo a').run; print Pipe('kill -HUP $$; echo b').open_r.slurp; Sys.exec('kill -HUP $$; echo c')`;
    expect((await runSidef(source)).stdout).toBe("[true, true, false, false, false]\na\nb\nc\n");
  });

  test("can be given up by a handler", async ({ expect }) => {
    const source = `Sig.ALRM { die "late" }; Sys.alarm(0.2)
      try { Sys.run("exec >&- 2>&-; sleep 3; : >ended") } catch { say File("ended").exists }`;
    expect((await runSidef(source)).stdout).toBe("false\n");
  });

  test("may be a script without a #! line", async ({ expect }) => {
    const cwd = folderWith({ script: 'echo "ran $1"' });
    fs.chmodSync(path.join(cwd, "script"), 0o755);
    const program =
      'Sys.run("./script", "a;b"); print Pipe("./script", "c").open_r.slurp; print `./script d`; say [Sys.run("./none"), $?]';
    expect((await shell(`sfc -e '${program}'`, cwd)).stdout).toBe("ran a;b\nran c\nran d\n[false, -1]\n");
  });

  test.runIf(onLinux)("can send a real-time signal to a handler", async ({ expect }) => {
    expect((await runSidef(`Sig.NUM40 {|name| say name }; Sys.run('kill -40 $PPID')`)).stdout).toBe("NUM40\n");
  });
});

describe.concurrent("the standard handles", () => {
  test.for([
    ['sfc -e "STDIN.readline; Sys.run(:cat)"', "b\nc\n"],
    ['sfc -e "STDIN.readline; Sys.exec(:cat)"', "b\nc\n"],
    ['sfc -e "STDIN.readline"; cat', "b\nc\n"],
    [`sfc -e 'STDIN.readline; Sys.run("read line; :"); say STDIN.readline'`, "c\n"],
    ['sfc -e "STDIN.readline; { 1 }.fork.wait; say STDIN.lines"', '["b", "c"]\n'],
    ['read line; sfc -e "say STDIN.tell; STDIN.seek(-2, 2); Sys.run(:cat)"', "2\nc\n"],
  ])("share their place in a file: %s", async ([script, expected], { expect }) => {
    expect((await shell(`{ ${script}; } <in`, folderWith({ in: "a\nb\nc\n" }))).stdout).toBe(expected);
  });

  test("STDOUT can seek and tell in a file, but not in a pipe", async ({ expect }) => {
    const program = 'say "abc"; var at = STDOUT.tell; STDERR.say([at, STDOUT.seek(1, 0)]); print "X"';
    expect(await shell(`{ echo 1; sfc -e '${program}'; } >out; cat out; sfc -e '${program}' | cat`)).toMatchObject({
      stdout: "1Xabc\nabc\nX",
      stderr: "[6, true]\n[-1, false]\n",
    });
  });

  test("closing STDOUT ends its reader's input, and nothing printed later reaches a file", async ({ expect }) => {
    const program = `say 1; STDOUT.close; var fh = File("own").open_w; say 2; Sys.run("echo", 3)
      1000.times { File("seen").exists && break; Sys.sleep(0.01) }; fh.print(File("seen").exists)`;
    const cwd = folderWith({ "main.sf": program });
    expect((await shell("sfc main.sf | { cat; : >seen; }; cat own", cwd)).stdout).toBe("1\ntrue");
  });
});
