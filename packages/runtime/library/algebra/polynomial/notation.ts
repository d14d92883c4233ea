// Polynomials as text: `3*x^2 - 1/2*x + 7`.
import type { Value } from "../../../model/value.js";
import { add, negate } from "../../../math/arithmetic.js";
import { type Int, normalize } from "../../../math/integer.js";
import { parseNumber } from "../../../math/parse.js";
import { Rational } from "../../../math/rational.js";
import type { Num } from "../../../math/tower.js";
import { sortedTerms, type Terms } from "./terms.js";

/** Whether the text is a sum, and so needs parentheses as a factor. */
function isSum(text: string): boolean {
  return /.[-+]/.test(text) && !/^\w+\(.*\)$/s.test(text);
}

export function writeTerms(terms: Terms, show: (coefficient: Value) => string): string {
  const written = terms.map(([exponent, c], position) => {
    const text = c instanceof Rational ? `${c.numerator}/${c.denominator}` : show(c);
    const isNegative = text.startsWith("-") && !isSum(text.replace(/e[-+]/g, "e"));
    const size = isNegative ? text.slice(1) : text;
    const sign = position === 0 ? (isNegative ? "-" : "") : isNegative ? " - " : " + ";
    const factor = isSum(size) && (terms.length > 1 || exponent !== 0 || isNegative) ? `(${size})` : size;
    if (exponent === 0) return sign + factor;
    return `${sign}${factor === "1" ? "" : `${factor}*`}x${exponent === 1 ? "" : `^${exponent}`}`;
  });
  return written.join("") || "0";
}

/** `undefined` if the text is not a sum of terms. */
export function readTerms(text: string): Terms | undefined {
  const term = /([-+]*)(\d+(?:\.\d+)?(?:\/[1-9]\d*)?)?\*?(x(?:(?:\^|\*\*)(?:\(([-+]?\d+)\)|([-+]?\d+)))?)?/y;
  const compact = text.replace(/\s+/g, "");
  const terms = new Map<Int, Num>();
  while (term.lastIndex < compact.length) {
    const isFirst = term.lastIndex === 0;
    const [, sign, size, variable, bracketed, plain] = term.exec(compact) ?? [];
    if ((!size && !variable) || (!sign && !isFirst)) return undefined;
    const exponent = variable ? normalize(BigInt(bracketed ?? plain ?? 1)) : 0;
    const c = parseNumber(size ?? "1");
    terms.set(exponent, add(terms.get(exponent) ?? 0, sign.split("-").length % 2 === 0 ? negate(c) : c));
  }
  return sortedTerms(terms);
}

/** The numerator and the denominator of `(x + 1)/(x - 1)`, `1/x` or `(x + 1)/2`. */
export function splitQuotient(text: string): string[] | undefined {
  const match = /^\(?([^()]*?)\)?\/(?:\((.*)\)|([-+]?x(?:\^[-+]?\d+)?))$|^\((.*)\)\/([-+]?\d+)$/.exec(
    text.replace(/\s+/g, ""),
  );
  return match?.slice(1).filter((part) => part !== undefined);
}
