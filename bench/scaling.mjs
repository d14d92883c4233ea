// Ten times the elements should take about ten times as long: `node bench/scaling.mjs`.
import { sfc, withScratchFolder } from "./timing.mjs";

/** Each is a preparation for `n` elements, and the work that is timed. */
const WORK = {
  "<<": ["var a = []", "n.times { a << _ }"],
  shift: ["var a = @(^n)", "a.shift while a"],
  "string +=": ['var s = ""', 'n.times { s += "ab" }'],
  "string indexing": ['var (s, seen) = ("é😀" * (n/2), 0)', 'n.times {|i| ++seen if (s[i] == "é") }'],
  sort: ["var a = n.of { _*7919 % 1000003 }", "a.sort"],
  "join, sum, max, uniq": ["var a = @(^n)", "a.join; a.sum; a.max; a.uniq"],
};

withScratchFolder((write) => {
  for (const [name, [preparation, work]] of Object.entries(WORK)) {
    // Each size handles a million elements in a round and keeps them, so that both pay for the garbage collector.
    // The least of several rounds leaves out the engine's warming up.
    const round = `var kept = []; (1e6/n).of { ${preparation}; kept << { ${work} }; kept[-1].time }.sum / (1e6/n)`;
    const file = write("work.sf", `for n in ([1e5, 1e6]) { say 3.of { ${round} }.min }`);
    const [small, large] = sfc("run", file)
      .trim()
      .split("\n")
      .map((seconds) => 1000 * seconds);
    console.log(
      `${name.padEnd(22)} ${small.toFixed(1)} ms for 100,000; ${large.toFixed(1)} ms for a million: ${(large / small).toFixed(1)}×`,
    );
  }
});
