// What run.mjs fuzzes.
// Any input may be refused, but only with a diagnostic or a Sidef error.
import { parse } from "acorn";
import { RegexError } from "../../packages/regex/tree.js";
import { SidefError } from "../../packages/runtime/model/errors.js";
import { parseNumber } from "../../packages/runtime/math/parse.js";
import { newRegex } from "../../packages/runtime/library/regex/construction.js";
import { matchRegex } from "../../packages/runtime/library/regex/matching.js";
import { packAll } from "../../packages/runtime/library/string/pack.js";
import { formatAll } from "../../packages/runtime/library/string/sprintf.js";
import { unpack } from "../../packages/runtime/library/string/unpack.js";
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

function compiles(text) {
  const { code, diagnostics } = compile(text, { sourceMap: false });
  if (code !== "") parse(code, { ecmaVersion: "latest", sourceType: "module" });
  else if (!(diagnostics[0].line >= 1)) throw new Error("an error has no place");
}

const template = (text) => withSmallCounts(text.slice(0, 24));

/** The compiler's seeds are the language fixtures. */
export const SUBJECTS = {
  compiler: { run: compiles },
  regex: {
    run: (text) =>
      matchRegex(
        newRegex(withSmallCounts(text.slice(1, 60)), ["", "x", "i", "ms"][text.charCodeAt(0) % 4]),
        "ab(é1 \n",
      ),
    seeds: [
      String.raw`a^(?<y>\d+)\K(?1)[[:alpha:]]*+\R(?i:x|\X)$`,
      String.raw`b(?|(a)|b)(?(1)c|\g{-1})(?<=\p{L}{1,2})(?>\h)\x{41}(*SKIP)\k<y>`,
    ],
  },
  sprintf: {
    run: (text) => formatAll(withSmallCounts(text.slice(0, 60)), VALUES),
    seeds: ["%5.2f %-3s %*d %#x %2$e %vd %.*g %c %a"],
  },
  pack: { run: (text) => packAll(template(text), VALUES), seeds: ["A3 (nC)2 w U* x@4 N/a", "q> d h2 b[3] Z* u X!2"] },
  unpack: {
    run: (text) => unpack(template(text), text.slice(24)),
    seeds: ["A3 (nC)2 w U x@4 C/a    abcdefgh\x03ijklmnop"],
  },
};

/** Gives what went wrong, if anything did. */
export function attempt(subject, input) {
  try {
    SUBJECTS[subject].run(input);
  } catch (error) {
    if (!(error instanceof SidefError || error instanceof RegexError)) return error;
  }
  return undefined;
}
