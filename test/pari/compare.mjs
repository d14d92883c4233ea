// Runs drawn cases through Sidef. A case is the index of its row in `twins.mjs`, its arguments and GP's answer.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { sfcPath, withScratchFolder } from "../../bench/timing.mjs";
import { TWINS } from "./twins.mjs";

const SHOW = `func show(v) {
  v.kind_of(Array) && return ("[" + v.map { show(_) }.join(", ") + "]")
  v.kind_of(Polynomial) && return show(v.exponents ? (0..v.degree -> map { v.coeff(_) }) : [])
  v.kind_of(Bool) && return (v ? "1" : "0")
  (defined(v) && !v.is_nan) ? v.rat.as_rat : "none"
}`;

/** A long answer is compared, and recorded, by its digest. */
export function shortened(answer) {
  return answer.length <= 40 ? answer : `sha1:${createHash("sha1").update(answer).digest("hex").slice(0, 16)}`;
}

/** Describes each case on which the two disagree. */
export function disagreements(cases, env = {}) {
  const rows = [...new Set(cases.map(([row]) => row))];
  const program = [
    SHOW,
    ...rows.map((row) => `func row${row}(${TWINS[row].names.join(", ")}) { ${TWINS[row].sidef} }`),
    ...cases.map(([row, values]) => `try { say show(row${row}(${values})) } catch {|e| say e.lines[0] }`),
  ];
  const { stdout, stderr } = withScratchFolder((write) =>
    spawnSync(process.execPath, [sfcPath, "run", write("cases.sf", program.join("\n"))], {
      env: { ...process.env, ...env },
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    }),
  );
  const lines = stdout.split("\n");
  if (lines.length !== cases.length + 1) throw new Error(`it stopped after ${lines.length - 1} cases: ${stderr}`);
  return cases.flatMap(([row, values, answer], i) =>
    shortened(lines[i]) === shortened(answer)
      ? []
      : `${TWINS[row].sidef} at (${values}) is ${lines[i].slice(0, 200)}, not ${answer.slice(0, 200)}`,
  );
}

/** The tables of `published.ts`, in the order of the columns of `published.tsv`, and how far those go. */
export const PUBLISHED = [
  ...["Prime", "Semiprime", "Triprime", "Quadriprime"].map((kind) => `published${kind}Counts`),
  ...["publishedMoebiusSums", "publishedLiouvilleSums"],
];
export const REACH = 3e11;
