import type { Node } from "../syntax/tree.js";
import type { Parser } from "./parser.js";

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function parseNumber(p: Parser): Node | undefined {
  const start = p.offset;
  const number = readNumber(p, start);
  p.mark("number", start);
  return number;
}

function readNumber(p: Parser, start: number): Node | undefined {
  const based = p.peek() === "0" && p.match(/0(?:(b)([01_]*)|(x)([\da-fA-F_]*)|o([0-7_]*)|([0-7_]+))\b/y);
  if (based) {
    const digits = (based[2] ?? based[4] ?? based[5] ?? based[6]).replaceAll("_", "");
    return p.constant(BigInt(`0${based[1] ?? based[3] ?? "o"}0${digits}`), start);
  }
  const decimal = p.match(/(?=\.?\d)[\d_]*(?:\.[\d_]+)?(?:[eE][+-]?[\d_]+)?/y);
  if (decimal) {
    const text = decimal[0].replaceAll("_", "");
    if (p.eatWord("i")) return p.node("Decimal", start, { text, form: "imaginary" });
    if (p.eatWord("f")) return p.node("Decimal", start, { text, form: "float" });
    return numberLiteral(p, text, start);
  }
  const raised = p.match(/[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y);
  return raised
    ? p.constant(BigInt(Array.from(raised[0], (digit) => SUPERSCRIPTS.indexOf(digit)).join("")), start)
    : undefined;
}

/** Integers are known now; other spellings are read when the program starts. */
export function numberLiteral(p: Parser, text: string, start: number): Node {
  const integer = /^(-?\d+)(?:[eE]\+?(\d{1,2}))?$/.exec(text);
  if (!integer) return p.node("Decimal", start, { text, form: "exact" });
  return p.constant(integer[2] ? BigInt(integer[1]) * 10n ** BigInt(integer[2]) : BigInt(integer[1]), start);
}
