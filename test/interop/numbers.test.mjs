import { describe, expect, test } from "vitest";
import { expectOfModule } from "../support/bundle.mjs";
import { folderWith, node, sfc } from "../support/sfc.mjs";

describe("exact numbers", () => {
  const source = `func div(a, b) { a / b }; func root(n) { n.sqrt }; func add(a, b) { a + b }; func same(a, b) { a == b }
    func show(x) { x.dump }; func kind(x) { x.class }; func total(a) { a.sum }; func echo(x) { x }`;

  test("are deeply equal only when they are equal", () =>
    expectOfModule(
      source,
      `assert.deepEqual(m.div(1, 3), m.div(2, 6));
       assert.deepEqual(m.root(2), m.root(2));
       assert.deepEqual(m.root(-2), m.root(-2));
       for (const [a, b] of [[m.div(1, 3), m.div(2, 3)], [m.root(2), m.root(3)], [m.root(-2), m.root(-3)]])
         assert.notDeepEqual(a, b);`,
    ));

  test("survive structuredClone, and JSON cannot pass for one", () =>
    expectOfModule(
      source,
      `for (const x of [m.div(-1, 3), m.root(2), m.root(-2)]) assert.equal(m.same(structuredClone({ x }).x, x), true);
       assert.equal(m.kind(JSON.parse('{ "sidef": "Rational", "numerator": 1, "denominator": 3 }')), "Hash");`,
    ));

  test("a double is the decimal that it spells, and comes back as itself", () =>
    expectOfModule(
      source,
      `assert.equal(m.add(0.1, 0.2), 0.3);
       assert.equal(m.total([0.1, 1e-30, 0.2, -1e-30]), 0.3);
       assert.equal(m.show(1e-30), "1/1" + "0".repeat(30));
       assert.equal(m.show(-0.375), "-3/8");
       assert.equal(m.add(0.30000000000000004, 0).valueOf(), 0.30000000000000004);
       const doubles = Array.from({ length: 2000 }, (_, i) => Math.sin(i) * 10 ** ((i % 40) - 25));
       assert.deepEqual(m.echo(doubles), doubles);
       assert.deepEqual(doubles.map((x) => m.add(m.add(x, 1), -1)), doubles);
       // 2^-60 has 42 significant digits.
       assert.equal(typeof m.div(1, 2n ** 60n), "object");`,
    ));

  test("pass between libraries that were built apart", async () => {
    const cwd = folderWith({
      "a.sf": "func third { 1/3 }",
      "b.sf": "func triple(x) { x * 3 }",
      "main.mjs": 'import { third } from "./a.mjs"; import { triple } from "./b.mjs"; console.log(triple(third()));',
    });
    await sfc(["build", "a.sf", "b.sf", "--outdir", "."], { cwd });
    expect(await node(["main.mjs"], { cwd })).toMatchObject({ stderr: "", stdout: "1\n" });
  });
});

describe("# values: plain", () => {
  test("gives numbers and nulls: in results, callbacks, attributes and calls to JavaScript", () =>
    expectOfModule(
      `# values: plain
       class Box(v, list = [nil]) {}; const BIG = 2**70
       func third { 1/3 }; func nothing { nil }; func nested { Hash(a => [nil, 1/3], b => nil) }; func pair { (nil, 2.sqrt) }
       func give(f) { f(1/3) }; func box { Box(1/3) }; func kind { var x = 1/3; %js{ typeof x } }; func root { (-4).sqrt }`,
      `assert.deepEqual([m.third(), m.BIG, m.nothing(), m.pair()], [1 / 3, 2 ** 70, undefined, [null, Math.SQRT2]]);
       assert.deepEqual(m.nested(), { a: [null, 1 / 3], b: null });
       assert.deepEqual([m.give((x) => typeof x), m.box().v, m.box().list[0], m.kind()], ["number", 1 / 3, null, "number"]);
       assert.throws(m.root, /complex/);
       assert.equal(typeof (await import("./exact.sf")).third(), "object");`,
      { "exact.sf": "func third { 1/3 }" },
    ));

  test("is not read from a string or an included file", () =>
    expectOfModule(
      'var text = "\n# values: plain\n"\ninclude("part.sf")\nfunc third { 1/3 }',
      'assert.equal(typeof m.third(), "object");',
      { "part.sf": "# values: plain\n" },
    ));
});
