// Runs two processes in turn, and prints the median ratio of their times.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const node = process.execPath;
export const sfcPath = fileURLToPath(new URL("../packages/cli/bin/sfc.js", import.meta.url));

// Extra certificates would add the same large constant to both sides.
const run = ([program, ...args], env) =>
  execFileSync(program, args, {
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const sfc = (...args) => run([node, sfcPath, ...args]);

function timed(command) {
  const start = performance.now();
  const output = run(command);
  return { output, milliseconds: performance.now() - start };
}

export function compare(name, first, second, { runs, sameOutput = false }) {
  const pairs = Array.from({ length: runs }, () => [timed(first), timed(second)]);
  if (sameOutput && pairs.some(([a, b]) => a.output !== b.output)) throw new Error(`${name}: the outputs differ`);
  const [a, b] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].milliseconds)).toFixed(0));
  const ratio = median(pairs.map(([x, y]) => x.milliseconds / y.milliseconds));
  console.log(`${name.padEnd(34)} ${a} ms against ${b} ms: ${ratio.toFixed(2)}×`);
  return ratio;
}

export function summarize(meaning, ratios, worstOf = Math.max) {
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(`${meaning}: geometric mean ${mean.toFixed(2)}×, worst ${worstOf(...ratios).toFixed(2)}×`);
}

/** The Sidef programs of a folder. */
export function namesIn(folder) {
  return fs.readdirSync(folder).flatMap((file) => (file.endsWith(".sf") ? [path.basename(file, ".sf")] : []));
}

/** A program that starts Node again for a larger stack is charged for both processes. */
function peakMegabytes(command) {
  return withScratchFolder((write) => {
    const log = write("peaks", "");
    const note = `require("node:fs").appendFileSync(${JSON.stringify(log)}, process.pid + " " + process.resourceUsage().maxRSS + ",")`;
    // A direct child would inherit this process's size as its peak, so a shell stands between.
    run(["/bin/sh", "-c", '"$@" || exit', "sh", ...command], {
      NODE_OPTIONS: `--require ${JSON.stringify(write("peak.cjs", `process.on("exit", () => ${note});`))}`,
    });
    // Each thread reports its whole process, so only the last report of a process counts.
    const peaks = new Map(
      fs
        .readFileSync(log, "utf8")
        .split(",")
        .slice(0, -1)
        .map((report) => report.split(" ")),
    );
    return [...peaks.values()].reduce((sum, kilobytes) => sum + kilobytes / 1024, 0);
  });
}

export function compareMemory(name, first, second) {
  const [a, b] = [first, second].map(peakMegabytes);
  console.log(`${name.padEnd(34)} ${a.toFixed(0)} MB against ${b.toFixed(0)} MB: ${(a / b).toFixed(2)}×`);
  return a / b;
}

/** `use` gets a function that writes a file in the folder, and gives its path. */
export function withScratchFolder(use) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sidef-bench-"));
  try {
    return use((name, text) => {
      const file = path.join(scratch, name);
      fs.writeFileSync(file, text);
      return file;
    });
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

const smallFunction = (i) =>
  `func f${i}(a, b = ${i}) {\n    var c = (a*2 + b)\n    return c if (c > ${i})\n    [a, b].map { _ + c }.sum\n}\n`;

/** A source with five lines for each. */
export const smallFunctions = (count) => Array.from({ length: count }, (_, i) => smallFunction(i)).join("");
