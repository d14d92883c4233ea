// Start-up against `node -e 0`, and how compiling scales: `node bench/startup.mjs`.
import fs from "node:fs";
import path from "node:path";
import { compare, sfc, sfcPath, withScratchFolder } from "./timing.mjs";

const smallFunction = (i) =>
  `func f${i}(a, b = ${i}) {\n    var c = (a*2 + b)\n    return c if (c > ${i})\n    [a, b].map { _ + c }.sum\n}\n`;

withScratchFolder((scratch) => {
  const write = (name, text) => (fs.writeFileSync(path.join(scratch, name), text), path.join(scratch, name));
  const hello = write("hello.sf", 'say "hello"\n');
  compare("sfc run of hello", [sfcPath, "run", hello], ["-e", "0"], { runs: 31 });
  compare("hello, built", [write("hello.mjs", sfc("build", hello))], ["-e", "0"], { runs: 31 });
  const [large, small] = [20_000, 2000].map((count) =>
    write(`${count}.sf`, Array.from({ length: count }, (_, i) => smallFunction(i)).join("")),
  );
  compare("check of 100,000 and 10,000 lines", [sfcPath, "check", large], [sfcPath, "check", small], { runs: 3 });
});
