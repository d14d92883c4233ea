// Times two Node processes in turn, and prints the median ratio.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const sfcPath = fileURLToPath(new URL("../packages/cli/bin/sfc.js", import.meta.url));

// Extra certificates would add the same large constant to both sides.
const node = (args) =>
  execFileSync(process.execPath, args, {
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const sfc = (...args) => node([sfcPath, ...args]);

function timed(args) {
  const start = performance.now();
  const output = node(args);
  return { output, milliseconds: performance.now() - start };
}

export function compare(name, ours, theirs, { runs, sameOutput = false }) {
  const pairs = Array.from({ length: runs }, () => [timed(ours), timed(theirs)]);
  if (sameOutput && pairs.some(([a, b]) => a.output !== b.output)) throw new Error(`${name}: the outputs differ`);
  const [a, b] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].milliseconds)).toFixed(0));
  console.log(
    `${name.padEnd(34)} ${a} ms against ${b} ms: ${median(pairs.map(([x, y]) => x.milliseconds / y.milliseconds)).toFixed(2)}×`,
  );
}

export function withScratchFolder(use) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sidef-bench-"));
  try {
    use(scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}
