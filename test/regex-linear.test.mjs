import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble } from "../packages/regex/assemble.ts";
import { AtomTest } from "../packages/regex/characters.ts";
import { Machine } from "../packages/regex/machine.ts";
import { nativePlan } from "../packages/regex/native.ts";
import { parse } from "../packages/regex/parse.ts";
import { translate } from "../packages/regex/translate.ts";
import { newRegex } from "../packages/runtime/library/regex/construction.ts";
import { MachineRegex, NativeRegex } from "../packages/runtime/library/regex/regex.ts";
import { eachFound } from "../packages/runtime/values/pattern.ts";

const RUNS = Number(process.env.MORE_RUNS ?? 1);
const seed = Number(process.env.SEED ?? 1);
const patterns = (text) => text.trim().split(/\s+/);

function patternsOf(atoms, openers) {
  return fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...atoms),
      fc.tuple(fc.constantFrom(...openers), tie("pattern")).map(([open, body]) => `${open}${body})`),
    ),
    item: fc
      .tuple(tie("atom"), fc.constantFrom("", "", "", "*", "+", "?", "{2}", "{1,3}", "{2,}", "*?", "+?", "??", "*+"))
      .map((parts) => parts.join("")),
    branch: fc.array(tie("item"), { maxLength: 3 }).map((items) => items.join("")),
    pattern: fc.array(tie("branch"), { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|")),
  })).pattern;
}

function matchesOf(regex, text) {
  const all = [];
  eachFound(text, regex, (found) => all.push(found));
  return all;
}

/** The spans of each match in turn. A `patience` of 0 takes notes from the first step, and `Infinity` never does. */
function spansOf(program, patience, text) {
  const [machine, all] = [new Machine(program, patience), []];
  for (let search = { from: 0 }, spans; (spans = machine.search(text, search)) && all.length < 20; all.push(spans))
    search = { from: spans[0][1], advance: spans[0][0] === spans[0][1] };
  return all;
}

/** How many times the machine tries an atom while `work` runs. */
function stepsOf(work) {
  const { characterEnd } = AtomTest.prototype;
  let steps = 0;
  AtomTest.prototype.characterEnd = function (...args) {
    if (++steps > 5e6) throw new Error("too many steps");
    return characterEnd.apply(this, args);
  };
  try {
    work();
  } finally {
    AtomTest.prototype.characterEnd = characterEnd;
  }
  return steps;
}

describe("the machine's notes", () => {
  test("change no match and no capture", () => {
    const source = patternsOf(
      patterns(String.raw`a a b . [^a] 😀 ^ $ \b \K \G (a) (?(1)a|b) (?<=a|bb) (*PRUNE) (*SKIP) (*COMMIT)`),
      patterns("( ( (?: (?> (?= (?!"),
    );
    const text = fc.string({ unit: fc.constantFrom(..."aaab 😀"), maxLength: 6 });
    const property = fc.property(source, text, (pattern, subject) => {
      const program = assemble(parse(`(b)?${pattern}`, ""));
      const expected = spansOf({ ...program, opening: undefined }, Infinity, subject);
      for (const patience of [0, 1]) expect(spansOf(program, patience, subject)).toEqual(expected);
    });
    fc.assert(property, { seed, numRuns: 3000 * RUNS });
  });

  test.for([
    [String.raw`^(\w+\s?)*$`, "hello ", "!", 0],
    [String.raw`^\s+x|\s+$`, " ", "b", 0],
    ["(a*)*b", "a", "", 0],
    ["(a|aa)+$", "a", "b", 0],
    ["(.*){4}x", "a", "", 0],
    ["(?:a{1,3})+b", "a", "", 0],
    ["(?>a*)b|c", "a", "c", 1],
    ["(?=(a*))a*c", "a", "", 0],
    ["(?!a*b)a*?c", "a", "", 0],
    ["a+(*PRUNE)b", "a", "", 0],
    ["(x)?(?(1)y|a+)+b", "a", "", 0],
    ["^(.*),(.*),(.*)$", ",", "\nx", 0],
    ["a*b|a", "a", "", "all"],
  ])("make /%s/ linear", ([source, piece, ending, count]) => {
    const [short, long] = [2000, 8000].map((n) =>
      stepsOf(() =>
        expect(matchesOf(newRegex(source), piece.repeat(n) + ending)).toHaveLength(count === "all" ? n : count),
      ),
    );
    expect(short).toBeGreaterThan(2000);
    expect(long / short).toBeLessThan(4.5);
  });
});

describe("the choice of matcher", () => {
  test.for(
    patterns(String.raw`\w+ \s+$ (\w+)@(\w+)\.com <[^>]+> "[^"]*" \[(.*?)\] ^([\d.]+)\s\[(\w+)\]\s(.*)$ (\w+)\s*=\s*(.*)
      \b\w+ing\b (?<=x)\w+ \d+\.\d+|\w+ -?\d+\.\d+ [а-я]+ \s*,\s* \d{1,3}(\.\d{1,3}){3} https?://\S+ \G\s*(\w+) [^/]+$
      ^(?=.*\d)(?=.*[a-z]).{8,}$ (.)\1+ (\w)\1* (a*)\1*x (['"]).*?\1`),
  )("/%s/ stays on the engine", (source) => expect(translate(source, "")).not.toHaveProperty("code"));

  // On the engine, each of these is at least quadratic for some text.
  test.for(
    patterns(String.raw`^(\w+\s?)*$ ^(a|a)*$ (?:ab)+c a*b|a ^a*a*b (?=.*\d) ^\s+|\s+$ ^(.*),(.*)$ (?<=a.*)b (?:a|a){30}b
      ^é*\w*! ^[а-я]*\p{L}*! ^(?i:k*\x{212a}*)! ^\d*\x{660}*! (?>a+)b|c (?:a(?=a*b))+ x?y?[xy]+z`),
  )("/%s/ does not", (source) => expect(translate(source, "")).toHaveProperty("code"));

  test("what is proved linear makes a plain backtracker do linear work", () => {
    const source = patternsOf(patterns(String.raw`a a b . [ab] \w \s é ^ $ \b`), patterns("( (?: (?: (?= (?! (?>"));
    const piece = fc.string({ unit: fc.constantFrom(..."aab é\n"), minLength: 1, maxLength: 3 });
    const property = fc.property(source, piece, piece, (pattern, repeated, ending) => {
      const plan = translate(pattern, "");
      fc.pre(!("code" in plan) && !plan.skip);
      const program = { ...assemble(parse(pattern, "")), opening: undefined };
      const [short, long] = [100, 800].map((n) =>
        stepsOf(() => {
          const [machine, text] = [new Machine(program, Infinity), repeated.repeat(n) + ending];
          for (let from = 0, spans; (spans = machine.search(text, { from }));)
            from = Math.max(spans[0][1], spans[0][0] + 1);
        }),
      );
      expect(long).toBeLessThanOrEqual(12 * short);
    });
    fc.assert(property, { seed, numRuns: 400 * RUNS });
  });
});

test("skipping a leading run loses no match", () => {
  const source = fc
    .tuple(
      fc.constantFrom("", "", "a", "b?", "\\b", "a.", "(😀)", "a{2}", "a?b", "[ab]?"),
      fc.constantFrom("a", "[ab]", ".", "[^b]", "😀"),
      fc.constantFrom("*", "+", "*?", "{3,}"),
      fc.constantFrom("b", "$", " ", "(a) ", "\\b", "(?=b)", "b+$"),
    )
    .map((parts) => parts.join(""));
  const run = fc.tuple(fc.constantFrom("a", "b", "ab", " ", "😀", "\n"), fc.constantFrom(1, 1, 2, 33, 37, 110));
  const property = fc.property(source, fc.array(run, { maxLength: 6 }), (pattern, runs) => {
    const [plan, text] = [translate(pattern, ""), runs.map(([piece, count]) => piece.repeat(count)).join("")];
    fc.pre(plan.skip !== undefined);
    const [skipping, machine] = [
      new NativeRegex(pattern, "", plan),
      new MachineRegex(pattern, "", assemble(parse(pattern, ""))),
    ];
    expect(matchesOf(skipping, text)).toEqual(matchesOf(machine, text));
    expect(text.slice(0, skipping.findEnding(text)?.start)).toBe(text.slice(0, machine.findEnding(text)?.start));
  });
  fc.assert(property, { seed, numRuns: 1500 * RUNS });
});

test("a million spaces that do not end the text are passed over once", () => {
  const text = `a${" ".repeat(1e6)}b  `;
  expect(newRegex(String.raw`\s+$`).find(text, 0)).toMatchObject({ start: 1e6 + 2 });
  expect(newRegex(String.raw`\s+`).findEnding(text)).toMatchObject({ start: 1e6 + 2 });
});

test("`\\w` means the same to a regex that is little used as to the engine", () => {
  const whole = /[\p{Alpha}\p{M}\p{Nd}\p{Pc}\u200c\u200d]+/gu;
  const plan = nativePlan(parse(String.raw`\b\w+\b`, ""));
  const longLived = new NativeRegex("", "", plan);
  const property = fc.property(
    fc.string({ unit: fc.oneof(fc.string({ unit: "grapheme", maxLength: 1 }), fc.constantFrom(..."a é𝐀")) }),
    (text) => {
      const expected = Array.from(text.matchAll(whole), (found) => found.index);
      for (const regex of [new NativeRegex("", "", plan), longLived])
        expect(matchesOf(regex, text).map(({ start }) => start)).toEqual(expected);
    },
  );
  fc.assert(property, { seed, numRuns: 100 });
});

test("a program assembled by the first release still runs", () => {
  const code = [
    ["open", 0],
    ["atom", "a", false],
    ["keep"],
    ["reset", 3],
    ["loop", 3, 1, -1, false, 8],
    ["round", 3],
    ["atom", "b", false],
    ["jump", 4],
    ["close", 0],
    ["accept"],
  ];
  const regex = new MachineRegex(String.raw`a\Kb+`, "", { code, entries: [0], registerCount: 5, names: [] });
  expect(regex.find("babbc", 0)).toEqual({ start: 2, end: 4, groups: [] });
});
