import { compile } from "sidef-js";
import { expect, test } from "vitest";

const PROGRAMS = {
  arithmetic: "func gcd(a, b) {\n    b == 0 ? a : gcd(b, a % b)\n}\nsay gcd(12, 18)\n",
  loops:
    "var total = 0\nfor n in (1..100) {\n    next if n.is_odd\n    total += n\n}\nsay [3, 4].map { _ * total }.grep { _ > 8000 }\n",
  dispatch:
    'func show(Number n) { "number" }\nfunc show(String s, mark = "!") { s + mark }\nsay [show(1), show(mark: "?", s: "what")]\n',
  classes: "class Counter(count = 0) {\n    method bump { ++count }\n}\nsay Counter().bump\n",
};

// The imports and the method tables change with the library, and say nothing about lowering.
const isPlumbing = (line) => /^(?:import |\$link\(|export \{\})/.test(line);

test.for(Object.entries(PROGRAMS))("the code for %s", async ([name, source]) => {
  const [program] = compile(source, { entry: true }).code.split(/^(?=function \w+\$call\b)/m);
  const commented = source.replace(/^(?=.)/gm, "// ");
  await expect(
    `${commented}\n${program
      .split("\n")
      .filter((line) => !isPlumbing(line))
      .join("\n")}`,
  ).toMatchFileSnapshot(`__snapshots__/${name}.js`);
});
