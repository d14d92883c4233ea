// Saves the engine's compiled code for the command's bundles, after a run that exercises their common paths.
const fs = require("node:fs");
const { loadBundle, saveCodeCaches } = require("../dist/load.cjs");

const file = "dist/warm-up.sf";
fs.writeFileSync(
  file,
  `class Point(Number x, y = 0) { method sum { x + y } }
   func twice(n) { return n*2 if (n > 0); [n, "#{n}"] }
   var (total, seen) = (0, Hash(a => 1))
   for i in (1..3) { total += twice(i); seen{i} := 0.5 }
   func sum_to(n) { n == 0 ? 0 : (n + sum_to(n-1)) }; say "#{sum_to(3)}!"
   while (total < 20) { if (total == 13) { ++total } else { total += 1 } }
   say [total, 2].map {|n| n > 2 ? n : -n }`,
);
// This keeps the program on this thread, whose compiled code is what is saved.
process.execArgv.push("--stack-size");
loadBundle("cli")
  .main(["run", file])
  .then(() => {
    fs.rmSync(file);
    loadBundle("runtime");
    loadBundle("thread");
    saveCodeCaches(true);
  });
