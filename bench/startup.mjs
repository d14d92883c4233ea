// Start-up against `node -e 0`, and the speed of checking.
import { compare, node, sfc, sfcPath, smallFunctions } from "./timing.mjs";

/** The differences are a few milliseconds, so it takes many runs to see them. */
export function measureStartup({ write, runs = 301, reference }) {
  const hello = write("hello.sf", 'say "hello"\n');
  const bare = [node, "-e", "0"];
  compare("sfc run of hello", [node, sfcPath, "run", hello], bare, { runs });
  const recursive = write("recursive.sf", "func depth(n) { n ? 1+depth(n-1) : 0 }\nsay depth(10)\n");
  compare("sfc run of a recursive program", [node, sfcPath, "run", recursive], bare, { runs });
  compare("hello, built", [node, write("hello.mjs", sfc("build", hello))], bare, { runs });
  compare("hello, built as CommonJS", [node, write("hello.cjs", sfc("build", "--format", "cjs", hello))], bare, {
    runs,
  });
  compare("an empty ES module", [node, write("empty.mjs", "")], bare, { runs });
  const [large, small] = [20_000, 2000].map((count) => write(`${count}.sf`, smallFunctions(count)));
  const check = (file) => [node, sfcPath, "check", file];
  compare("check of 100,000 and 10,000 lines", check(large), check(small), { runs: 3 });
  if (reference) compare("sidef -C and sfc check", [...reference, "-C", small], check(small), { runs: 3 });
}
