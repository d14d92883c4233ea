// A target for the Jazzer.js fuzzer; docs/contributing.md says how to run it. The first byte picks the subject.
// Any input may be refused, but only with a diagnostic or a Sidef error.
import { parse } from "acorn";
import { RegexError } from "../../packages/regex/tree.js";
import { SidefError } from "../../packages/runtime/base/errors.js";
import { parseNumber } from "../../packages/runtime/numeric/parse.js";
import { newRegex } from "../../packages/runtime/regex/construction.js";
import { matchRegex } from "../../packages/runtime/regex/matching.js";
import { packAll } from "../../packages/runtime/string/pack.js";
import { formatAll } from "../../packages/runtime/string/sprintf.js";
import { unpack } from "../../packages/runtime/string/unpack.js";
import { compile } from "../../packages/transpiler/index.js";

const VALUES = [
  5,
  "té😀xt",
  -(2n ** 70n),
  parseNumber("-1/3"),
  parseNumber("NaN"),
  [1, 2],
  undefined,
  parseNumber("Inf"),
  "",
  65,
];

/** Counts of many digits ask for results that are merely large, which would slow the search to nothing. */
const withSmallCounts = (text) => text.replace(/(\d{2})\d+/g, "$1");

const SUBJECTS = [
  (text) => {
    const { code, diagnostics } = compile(text, { sourceMap: false });
    if (code !== "") parse(code, { ecmaVersion: "latest", sourceType: "module" });
    else if (!(diagnostics[0].line >= 1)) throw new Error("an error has no place");
  },
  (text) =>
    matchRegex(newRegex(withSmallCounts(text.slice(1, 80)), ["", "x", "i", "ms"][text.charCodeAt(0) % 4]), "ab(é1 \n"),
  (text) => formatAll(withSmallCounts(text.slice(0, 60)), VALUES),
  (text) => packAll(withSmallCounts(text.slice(0, 24)), VALUES),
  (text) => unpack(withSmallCounts(text.slice(0, 24)), text.slice(24)),
];

export function fuzz(data) {
  try {
    SUBJECTS[(data[0] ?? 0) % SUBJECTS.length](data.toString("utf8", 1));
  } catch (error) {
    if (!(error instanceof SidefError || error instanceof RegexError)) throw error;
  }
}
