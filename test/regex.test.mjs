import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../packages/regex/assemble.ts";
import { nativePlan } from "../packages/regex/native.ts";
import { parse } from "../packages/regex/parse.ts";
import { translate } from "../packages/regex/translate.ts";
import { RegexError } from "../packages/regex/tree.ts";
import { eachFound } from "../packages/runtime/values/pattern.ts";
import { MachineRegex, NativeRegex } from "../packages/runtime/library/regex/regex.ts";
import { folderWith, runSidef, sfc } from "./support/sfc.mjs";

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", "A", ".", "[^a]", "\\w", "\\s", "😀", "^", "$", "\\b", "\\B", "\\1", "(?<=a|bb)"),
    fc.tuple(fc.constantFrom("(", "(?:", "(?>", "(?=", "(?!"), tie("pattern")).map(([open, body]) => `${open}${body})`),
  ),
  item: fc
    .tuple(tie("atom"), fc.constantFrom("", "", "", "*", "+", "?", "{2}", "*?", "+?", "++"))
    .map((parts) => parts.join("")),
  branch: fc.array(tie("item"), { maxLength: 3 }).map((items) => items.join("")),
  pattern: fc.array(tie("branch"), { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|")),
}));

function matchesOf(regex, text) {
  const all = [];
  eachFound(text, regex, (found) => all.push(found));
  return all;
}

test("a translation for JavaScript's engine finds what the backtracking machine finds", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aabA \né😀"), maxLength: 6 });
  const property = fc.property(pattern, fc.constantFrom("", "i", "m", "s"), text, (source, flags, subject) => {
    const tree = parse(`(a?)${source}`, flags);
    const plan = nativePlan(tree);
    fc.pre(plan !== undefined);
    const expected = matchesOf(new MachineRegex(source, flags, assemble(tree)), subject);
    expect(matchesOf(new NativeRegex(source, flags, plan), subject)).toEqual(expected);
    expect(new NativeRegex(source, flags, plan).test(subject)).toBe(expected.length > 0);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("any text either is refused as a pattern or can be matched with", () => {
  const source = fc.string({ unit: fc.constantFrom(..."()[]{}\\^$.*+?|-:<>=!,'#& 01PRpxgkNQa") });
  const property = fc.property(source, fc.constantFrom("", "x", "xx", "ia"), (text, flags) => {
    let plan;
    try {
      plan = translate(text, flags);
    } catch (error) {
      return error instanceof RegexError;
    }
    const sources =
      "code" in plan
        ? [
            ...plan.code.filter(([operation]) => /atom|one|run/.test(operation)).map(([, atom]) => atom),
            plan.opening?.[0],
          ]
        : [plan.source, plan.skip?.source];
    return sources.every((native) => new RegExp(native, "u").unicode);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.for([
  ["/ab(c/", "this `(` is never closed", 8],
  ["%r{a[z-a]}", "the range `z-a` runs backwards", 10],
  ["/a(?{ 1 })/", "embedded code, `(?{...})`, is not supported", 7],
  ["/\\p{InGreek}/", "the Unicode property `\\p{InGreek}` is not supported", 6],
  ["/a(*ACCEPT)/", "the verb `(*ACCEPT)` is not supported", 7],
])("%s is a located error", async ([literal, message, column]) => {
  const { stdout, stderr, status } = await runSidef(`say 1\nsay ${literal}`);
  // An invalid pattern stops the compiler, and a valid one that is unsupported fails when it is reached.
  expect([stdout, status]).toEqual([message.includes("not supported") ? "1\n" : "", 1]);
  expect(stderr).toContain(message);
  expect(stderr).toContain(`main.sf:2:${column}`);
});

test("a bad pattern at run time, and endless recursion, can be caught", async () => {
  const { stdout } = await runSidef(`[{ Regex("a)") }, { "a" ~~ /(?R)/ }].each {|b| try { b() } catch {|e| say e } }`);
  expect(stdout).toBe("invalid regex: this `)` closes nothing\nthe regex recurses without end\n");
});

test("only a program that makes regexes from text carries the translator", async () => {
  const cwd = folderWith({
    "literal.sf": "ARGV.each { say [_ =~ /(\\d+)\\s+$/, _ ~~ /a/, _.call] }",
    "computed.sf": 'say ("a1" =~ Regex("(1)"))',
  });
  const [literal, computed] = await Promise.all(
    ["literal.sf", "computed.sf"].map((file) => sfc(["build", file], { cwd })),
  );
  expect(computed.stdout).toContain("closes nothing");
  expect(literal.stdout).toContain("NativeRegex");
  expect(literal.stdout).not.toContain("closes nothing");
  expect(literal.stdout).not.toContain("recurses without end");
});
