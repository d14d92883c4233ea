// A program behaves the same wherever it is put to get its stack, and however it is stopped.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith, root, sfc, sfcPath, shell } from "../support/sfc.mjs";

const RECURSION = "func depth(n) { n ? 1+depth(n-1) : 0 }; depth(1e5)\n";

/** What to put before a program, so that it runs in each place. */
const PLACES = {
  "the ordinary stack": "",
  "the large thread": RECURSION,
  "a restarted Node": `require("node:path"); ${RECURSION}`,
};

const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 50 });

describe.for(Object.entries(PLACES))("on %s", ([, prelude]) => {
  const run = (script, source, files) => shell(script, folderWith({ "main.sf": prelude + source, ...files }));

  test.for(["SIGINT", "SIGTERM", "SIGKILL"])(
    "a burst of output arrives during a computation that %s ends",
    async (signal) => {
      const cwd = folderWith({ "main.sf": `${prelude}for i in (1..200_000) { say i }; var n = 0; loop { n++ }` });
      const out = fs.openSync(path.join(cwd, "out"), "w");
      const child = spawn(process.execPath, [sfcPath, "main.sf"], { cwd, stdio: ["ignore", out, "inherit"] });
      onTestFinished(() => void child.kill("SIGKILL"));
      fs.closeSync(out);
      const expected = Array.from({ length: 200_000 }, (_, i) => `${i + 1}\n`).join("");
      const isWhole = () => fs.readFileSync(path.join(cwd, "out"), "utf8") === expected;
      await eventually(isWhole).toBe(true);
      child.kill(signal);
      expect(await once(child, "exit")).toEqual([null, signal]);
      expect(isWhole()).toBe(true);
    },
  );

  test("running out of memory is named, and loses nothing that was written", async () => {
    const { stdout, stderr } = await run(
      "NODE_OPTIONS=--max-old-space-size=100 sfc main.sf >out || { wc -l <out; cat log; }",
      'for i in (1..100_000) { say i }; File("log").open_w.say("row"); var a = []; loop { a << [1, 2, 3] }',
    );
    expect(stdout.trim()).toBe("100000\nrow");
    expect(stderr).toMatch(/out of memory/);
  });

  test("it has the number, the descriptors and the limits that it was started with", async () => {
    const { stdout } = await run(
      "ulimit -S -s 4000; echo $$; exec sfc main.sf 3<three",
      'say $$; print File("/dev/fd/3").read; Sys.run("ulimit -s")',
      { three: "three\n" },
    );
    expect(stdout).toMatch(/^(\d+)\n\1\nthree\n4000\n$/);
  });

  test("it runs once, also when it is read from a pipe", async () => {
    const { stdout } = await run("sfc <(cat main.sf); cat main.sf | sfc -; cat log", 'File("log").append("x"); say 1');
    expect(stdout).toBe("1\n1\nxx");
  });

  test("it runs under a limit on address space", async () =>
    expect((await run("ulimit -v 2000000; timeout -s KILL 60 sfc main.sf", "say 1")).stdout).toBe("1\n"));
});

test("an Array that outgrows the engine's limit is a located error", async () => {
  const source = "var a = []; var part = 1000.of(0)\nloop { a.append(part...) }";
  const { stderr } = await shell(
    "NODE_OPTIONS=--max-old-space-size=4000 sfc main.sf",
    folderWith({ "main.sf": source }),
  );
  expect(stderr).toMatch(/^error: the result is too large to hold\n --> main.sf:2:/);
});

test("MAIN runs however Node finds the built file", async () => {
  const cwd = folderWith({
    "app.sf": 'func MAIN { say "main" }',
    "p/package.json": '{ "type": "module", "main": "app.js" }',
  });
  const { stdout } = await shell(
    "sfc build app.sf -o p/app.js; ln -s p/app.js link.js; node p; node p/app; node link.js",
    cwd,
  );
  expect(stdout).toBe("main\n".repeat(3));
});

describe("the command's own streams", () => {
  const files = { "a.sf": 'say "a".sha256; say factor(1001)', "bad.sf": "say (" };

  test.for(["build a.sf", "check --json bad.sf", "format - <a.sf", "--help"])(
    "sfc %s prints no trace",
    async (words) => {
      const closed = await shell(`(sleep 0.2; sfc ${words}) | true; sfc ${words} >&-`, folderWith(files));
      expect(closed.stderr).toBe("");
      const full = await shell(`ulimit -f 0; sfc ${words} >out`, folderWith(files));
      expect(full).toMatchObject({ stderr: expect.stringMatching(/^error: cannot write the output: .*\n$/) });
      expect(full.status).not.toBe(0);
    },
  );
});

test("a code cache is used only by the Node that made it, for the bundle that it was made from", async () => {
  const copy = folderWith({ "package.json": fs.readFileSync(path.join(root, "package.json")), "main.sf": "say 6*7" });
  for (const folder of ["dist", "packages/cli/bin"])
    fs.cpSync(path.join(root, folder), path.join(copy, folder), { recursive: true });
  const run = async () => (await shell("node packages/cli/bin/sfc.js run main.sf", copy, { HOME: copy })).stdout;
  const cache = path.join(copy, `dist/cache/cli-${process.version}.cache`);
  const ours = fs.readFileSync(cache, "latin1");
  fs.writeFileSync(cache, ours.replace(process.versions.v8, process.versions.v8.replace(/\d/g, "0")), "latin1");
  expect(await run()).toBe("42\n");
  expect(fs.readFileSync(cache, "latin1").slice(0, 1000)).toContain(process.versions.v8);
  // The engine itself compares only the length of the source.
  const bundle = path.join(copy, "dist/cli.cjs");
  fs.writeFileSync(bundle, fs.readFileSync(bundle, "latin1").replaceAll('==="run"', '==="ran"'), "latin1");
  expect((await shell("node packages/cli/bin/sfc.js ran main.sf", copy, { HOME: copy })).stdout).toBe("42\n");
});

test("a built program carries the notices of the packages in it, and of no others", async () => {
  const cwd = folderWith({
    "a.sf": 'say "a".sha256; require("tiny")',
    "b.sf": "say 1",
    "node_modules/tiny/package.json": '{ "name": "tiny", "version": "1.0.0" }',
    "node_modules/tiny/index.js": "exports.a = 1;",
    "node_modules/tiny/LICENSE": "The terms of tiny */ end here.",
  });
  const [a, b] = await Promise.all(["a.sf", "b.sf"].map((file) => sfc(["build", file, "--minify"], { cwd })));
  expect(a.stdout).toMatch(/@noble\/hashes[^]*Permission is hereby granted[^]*The terms of tiny \* \/ end here/);
  expect(b.stdout).not.toContain("Permission is hereby granted");
});
