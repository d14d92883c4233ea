// The language's features together, in one file and across modules.
import fc from "fast-check";
import { expect, test } from "vitest";
import { settings } from "../support/arbitraries.mjs";
import { outputAmong } from "../support/fresh-runtime.mjs";
import { IMPORTS, LIBRARY, mainPart } from "../support/programs.mjs";

function agreesWithOneUnoptimisedFile(filesFor, runs) {
  let [programs, failures] = [0, 0];
  fc.assert(
    fc.property(mainPart, (main) => {
      const plain = outputAmong({ "main.sf": LIBRARY + main }, { optimize: false });
      expect(outputAmong(filesFor(main))).toBe(plain);
      programs++;
      failures += Number(plain.includes("error: "));
    }),
    settings(runs),
  );
  expect(failures).toBeLessThan(programs / 10);
}

test("a program prints the same with and without optimisation", () => {
  agreesWithOneUnoptimisedFile((main) => ({ "main.sf": LIBRARY + main }), 200);
});

test("a program prints the same when its functions and classes are in another module", () => {
  agreesWithOneUnoptimisedFile((main) => ({ "main.sf": IMPORTS + main, "library.sf": LIBRARY }), 100);
});
