// Other Nodes than the one that built the package, and Deno and Bun. OTHER_HOSTS lists their programs, as PATH does.
// Without it, this Node stands in.
import path from "node:path";
import { describe, expect, test } from "vitest";
import { projectWith } from "../support/bundle.mjs";
import { execute, sfc, sfcPath } from "../support/sfc.mjs";

const hosts = process.env.OTHER_HOSTS?.split(path.delimiter).filter(Boolean) ?? [];
const isNode = (host) => path.basename(host).startsWith("node");

const FILES = {
  "deep.sf": "func depth(n) { n ? 1+depth(n-1) : 0 }; func MAIN(n) { say depth(Num(n)) }",
  "busy.sf": `for i in (1..100_000) { say i }; File("f").write("é"); say [File("f").read, 2**70, 1/3 + 1, "a".md5.first(4)]
    say require("node:path").join("a", "b"); print \`echo ran\`; die "no"`,
  "m.sf":
    'class Cart(items) {}; func third { require("./inner.sf").one() / require("./d.json"){:k} }; func set(*a) { Set(a...) }',
  "inner.sf": "func one { 1 }",
  "d.json": '{ "k": 3 }',
  "use.cjs": `const assert = require("node:assert/strict"), m = require("./m.sf");
    assert.deepEqual([m.third(), m.Cart([[1]]).items, m.set(1, 2)], [m.third(), [[1]], m.set(2, 1)]);
    assert.notDeepEqual(m.Cart([1]), m.Cart([2]));
    import("./m.sf").then(({ Cart }) => console.log(Cart === m.Cart));`,
};

function expectBusy({ status, stdout, stderr }) {
  expect(stdout.split("\n").slice(99_999)).toEqual([
    "100000",
    '["\\xE9", 1180591620717411303424, 4/3, "0cc1"]',
    "a/b",
    "ran",
    "",
  ]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/^error: no\n/) });
}

describe.for(hosts.length > 0 ? hosts : [process.execPath])("%s", (host) => {
  const flags = path.basename(host).startsWith("deno") ? ["run", "--allow-all"] : [];
  const run = (cwd, ...args) => execute(host, [...flags, ...args], { cwd, env: { DENO_NO_UPDATE_CHECK: "1" } });

  test("runs built programs", async () => {
    const cwd = projectWith(FILES);
    await sfc(["build", "deep.sf", "busy.sf", "--outdir", "."], { cwd });
    const depth = isNode(host) ? "1000000" : "1000";
    expect(await run(cwd, "deep.mjs", depth)).toMatchObject({ stderr: "", stdout: `${depth}\n` });
    expectBusy(await run(cwd, "busy.mjs"));
  });

  test.runIf(isNode(host))("runs the command, with and without a code cache of its own", async () => {
    const cwd = projectWith(FILES);
    for (let i = 0; i < 2; i++)
      expect(await run(cwd, sfcPath, "deep.sf", "1000000")).toMatchObject({ stderr: "", stdout: "1000000\n" });
    expectBusy(await run(cwd, sfcPath, "busy.sf"));
  });

  test.runIf(isNode(host))("runs the loader, which prints no warning", async () => {
    const cwd = projectWith(FILES);
    const load = (...args) => run(cwd, "--import", "sidef-js/register", ...args);
    expect(await load("deep.sf", "100000")).toMatchObject({ stderr: "", stdout: "100000\n" });
    expect(await load("use.cjs")).toMatchObject({ stderr: "", stdout: "true\n" });
  });
});
