import fc from "fast-check";
import { expect } from "vitest";
import { settings, text } from "../support/arbitraries.mjs";
import { outputOf } from "../support/in-process.mjs";

/** `unknown(x)` hides a type from the compiler. */
const HELPERS = `func unknown(x) { x }
func nothing() { () }
func pair(n) { (n, n + 1) }
`;

/** A value as the compiler may know it: exactly, not at all, or not even to be one value. */
export const seen = (value) => fc.oneof(value, text`unknown(${value})`, text`unknown({ ${value} })()`);

/** Drops the identities of objects, and the arguments that a refusal quotes, which may have been put in position. */
const comparable = (output) => output.replace(/(__BLOCK__\||HASH\(0x)\w+|(?<=no definition of \w+ accepts ).*/g, "$1");

/**
 * Generated programs print the same, errors included, with and without optimisation. Each step runs though the one
 * before it failed, and at least half of the steps have to succeed, so that it is mostly results that are compared.
 */
export function agreesWithPlainCode(prelude, step, { runs = 100, most = 12 } = {}) {
  let [steps, failures] = [0, 0];
  const declarations = typeof prelude === "string" ? fc.constant(prelude) : prelude;
  fc.assert(
    fc.property(declarations, fc.array(step, { minLength: 1, maxLength: most, size: "max" }), (opening, sources) => {
      const attempts = sources.map((source) => `try { ${source} } catch {|problem| say "failed: #{problem}" }`);
      const source = `${HELPERS}${opening}\n${attempts.join("\n")}\nsay "finished"`;
      const [output, plain] = [true, false].map((optimize) => comparable(outputOf(source, { optimize })));
      expect(output).toBe(plain);
      expect(output).toMatch(/finished\n$/);
      steps += sources.length;
      failures += output.split("failed: ").length - 1;
    }),
    settings(runs),
  );
  expect(failures).toBeLessThan(steps / 2);
}
