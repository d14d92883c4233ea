// A coverage-guided fuzzer for target.mjs: `node test/fuzz/run.mjs [MINUTES]`, after a build.
// An input that takes a branch a new number of times joins the corpus, and is mutated further.
import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { createInstrumenter } from "istanbul-lib-instrument";

const SLOW_MILLISECONDS = 5000;
const LONGEST_INPUT = 400;
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

function loadInstrumented() {
  const [{ text }] = buildSync({
    entryPoints: [here("target.mjs")],
    bundle: true,
    platform: "node",
    packages: "external",
    write: false,
  }).outputFiles;
  const module = { exports: {} };
  const code = createInstrumenter({ esModules: false, compact: true }).instrumentSync(text, "target.js");
  new Function("module", "require", code)(module, createRequire(import.meta.url));
  return { ...module.exports, counters: Object.values(Object.values(globalThis.__coverage__)[0].b) };
}

const { SUBJECTS, attempt, counters } = loadInstrumented();
const seen = counters.map((branches) => branches.map(() => 0));

function reachedSomethingNew() {
  let isNew = false;
  for (let i = 0; i < counters.length; i++) {
    const branches = counters[i];
    for (let j = 0; j < branches.length; j++) {
      if (branches[j] === 0) continue;
      const bucket = 1 << Math.min(4, 31 - Math.clz32(branches[j]));
      isNew ||= (seen[i][j] & bucket) === 0;
      seen[i][j] |= bucket;
      branches[j] = 0;
    }
  }
  return isNew;
}

const below = (limit) => Math.floor(Math.random() * limit);
const pick = (items) => items[below(items.length)];
const piece = (text, longest) => text.substr(below(text.length), 1 + below(longest));

function mutate(text, corpus) {
  const at = below(text.length + 1);
  const insertion = pick([
    () => "",
    () => String.fromCharCode(32 + below(95)),
    () => piece(pick(corpus), 4),
    () => piece(pick(corpus), 30),
    () => pick([..."\n\0é😀«»√²"]),
  ])();
  return (text.slice(0, at) + insertion + text.slice(at + below(pick([1, 2, 10])))).slice(0, LONGEST_INPUT);
}

const fixtures = fs.readdirSync(here("../../fixtures/language")).filter((file) => file.endsWith(".sf"));
const paragraphs = fixtures.flatMap((file) =>
  fs.readFileSync(here(`../../fixtures/language/${file}`), "utf8").match(/(?:.*\n){1,4}/g),
);
const corpora = Object.fromEntries(
  Object.entries(SUBJECTS).map(([name, { seeds }]) => [name, [...(seeds ?? paragraphs)]]),
);
const findings = new Set();
let runs = 0;

for (const end = Date.now() + 60_000 * Number(process.argv[2] ?? 20); Date.now() < end; runs++) {
  const [name, corpus] = pick(Object.entries(corpora));
  let input = pick(corpus);
  for (let edits = below(3); edits >= 0; edits--) input = mutate(input, corpus);
  const start = performance.now();
  const error = attempt(name, input);
  const problem =
    error?.message.replace(/\d+/g, "N") ?? (performance.now() - start > SLOW_MILLISECONDS ? "too slow" : undefined);
  if (reachedSomethingNew() && !problem) corpus.push(input);
  if (problem && !findings.has(name + problem)) console.log(`${name}: ${problem} for ${JSON.stringify(input)}`);
  if (problem) findings.add(name + problem);
}

console.log(`${runs} runs, ${Object.values(corpora).flat().length} inputs kept, ${findings.size} findings`);
process.exitCode = findings.size > 0 ? 1 : 0;
