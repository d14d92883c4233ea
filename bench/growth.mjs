// Ten times the work should take about ten times as long. A quadratic idiom takes a hundred times.
import { median, sfc, summarize } from "./timing.mjs";

/** Each is the smaller size, a preparation for size `n`, and the work that is timed. */
const WORK = {
  push: [1e5, "var a = []", "n.times { a << _ }"],
  shift: [1e5, "var a = @(^n)", "a.shift while a"],
  unshift: [3e4, "var a = []", "n.times { a.unshift(_, _) }"],
  "peek-at-front": [3e4, "var a = @(^n)", "while (a) { a.first(3); a.any { _ >= 0 }; a.shift }"],
  "splice-at-front": [3e4, "var a = @(^n)", "while (a.len > 2) { a.splice(1, 2, 0) }"],
  "insert-at-front": [3e4, "var a = [0]", "n.times { a.insert(1, _) }"],
  "both-ends": [3e4, "var a = @(^n)", "while (a) { a.delete_at(0); a.pop(2) }"],
  append: [1e5, 'var s = ""', 'n.times { s += "ab" }'],
  "append-and-measure": [3e4, 'var s = ""', 'while (s.len < 3*n) { s += "é😀"; s += s.last }'],
  "append-and-test": [
    3e4,
    'var s = ""',
    'n.times { s += "#{_},"; s += ";" if (s.ends_with("7,") && s.begins_with("0")) }',
  ],
  "index-a-string": [1e5, 'var s = ("é😀" * n)', 'n.times { s[_] == "é" || s.ord }'],
  "index-many-strings": [
    100,
    'var rows = n.of {|i| "😀#{i}" * 200 }',
    "200.times {|i| rows.count { .char(i) == '1' } }",
  ],
  "long-keys": [100, 'var keys = n.of { ("." * 20000) + ("%06d" % _) }', "keys.freq; keys.uniq; keys.to_set"],
  "big-integer-keys": [5e3, "var keys = n.of { _ << 80 }", "keys.freq; keys.uniq; keys.to_set"],
  "nested-quantifier": [2e3, 'var s = ("ab " * n + "?;#{irand(1e9)}")', "s ~~ /^([a-z]+ ?)+;/"],
  "trailing-space": [1e5, 'var s = (" " * n + "x")', 's.sub(/ +$/, "")'],
  sort: [1e5, "var a = n.of { _*7919 % 1000003 }", "a.sort"],
  "join-sum-max-uniq": [1e5, "var a = @(^n)", "a.join; a.sum; a.max; a.uniq"],
};

/**
 * A round does ten of the smaller jobs or one of the larger, and keeps what they build, so that both pay for the
 * garbage collector. The least of several rounds leaves out the engine's warming up.
 */
const programFor = (size, preparation, work) => `for n, jobs in ([[${size}, 10], [${10 * size}, 1]]) {
    say 3.of { var kept = []; jobs.of { ${preparation}; kept << { ${work} }; kept[-1].time }.sum / jobs }.min
}`;

export function measureGrowth({ write, selected, runs = 1 }) {
  const ratios = selected(Object.keys(WORK)).map((name) => {
    const file = write("work.sf", programFor(...WORK[name]));
    const pairs = Array.from({ length: runs }, () => sfc("run", file).split("\n", 2).map(Number));
    const [small, large] = [0, 1].map((side) => (1000 * median(pairs.map((pair) => pair[side]))).toFixed(1));
    const ratio = median(pairs.map(([a, b]) => b / a));
    console.log(`${name.padEnd(34)} ${large} ms against ${small} ms: ${ratio.toFixed(1)}×`);
    return ratio;
  });
  summarize("time, against a tenth of the size", ratios);
}
