// The benchmarks and the conformance runner. Nothing here is timed.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { faultOf } from "../conformance/verdict.mjs";
import { node, root, sfc } from "./support/sfc.mjs";

const bench = path.join(root, "bench");
const sizes = JSON.parse(fs.readFileSync(path.join(bench, "sizes.json"), "utf8"));

describe.concurrent.each(Object.keys(sizes))("%s", (group) => {
  test("every program has a size", ({ expect }) => {
    const programs = fs.readdirSync(path.join(bench, group)).filter((file) => file.endsWith(".sf"));
    expect(Object.keys(sizes[group]).sort()).toEqual(programs.map((file) => path.parse(file).name).sort());
  });

  test.for(Object.entries(sizes[group]))("%s prints what its twin does", async ([name, size], { expect }) => {
    const [stem, small] = [path.join(bench, group, name), `${Math.ceil(size / 200)}`];
    const [ours, twin] = await Promise.all([sfc(["run", `${stem}.sf`, small]), node([`${stem}.mjs`, small])]);
    expect(ours).toEqual({ ...twin, status: 0 });
  });
});

test("a case matches only if it ends well and prints what was recorded", () => {
  // FIPS 180 gives this digest of "abc".
  const recorded = { digest: "ba7816bf8f01cfea" };
  const ran = (stdout, error, stderr = "") => ({ stdout: Buffer.from(stdout), stderr: Buffer.from(stderr), error });
  expect(faultOf(recorded, ran("abc"))).toBeUndefined();
  expect(faultOf(recorded, ran("abd"))).toBe("its output differs");
  expect(faultOf(recorded, ran("abc", { code: 3 }))).toBe("it ended with status 3");
  expect(faultOf(recorded, ran("abc", { code: 1 }, "error: no\nmore"))).toBe("error: no");
  expect(faultOf(recorded, ran("abc", { killed: true }))).toBe("it took too long");
  expect([faultOf({}, ran("any")), faultOf({}, ran(""))]).toEqual([undefined, "it printed nothing"]);
});
