// Adding and removing backslashes.
import { fail } from "../../model/errors.js";

/**
 * The string with a backslash before each character that a regex could treat specially.
 * @method String quotemeta escape
 */
export function quoteMetacharacters(text: string): string {
  return text.replace(/(?=\W)[\0-\x9f\p{Pattern_Syntax}\p{White_Space}\p{Default_Ignorable_Code_Point}]/gu, "\\$&");
}

/**
 * The string with each backslash removed from the character after it.
 * @method String unescape
 */
export function withoutBackslashes(text: string): string {
  return text.replace(/\\(.)/gs, "$1");
}

const ESCAPE = /\\(?:(?:x\{|N\{U\+)([\da-fA-F]+)\}|x([\da-fA-F]{1,2})|o\{([0-7]+)\}|(0?[0-7]{1,2})|([luc].|.))|./gsu;
const NAMED_ESCAPES = "abefnrtsv";
const NAMED_CHARACTERS = "\x07\b\x1b\f\n\r\t \v";

function meaningOf([whole, longHex, shortHex, longOctal, shortOctal, letters]: RegExpMatchArray): string {
  if (whole[0] !== "\\" || whole === "\\") return whole;
  if (letters === undefined) {
    const hex = longHex ?? shortHex;
    const code = hex ? parseInt(hex, 16) : parseInt(longOctal ?? shortOctal, 8);
    return code <= 0x10ffff ? String.fromCodePoint(code) : fail(`\`${whole}\` names no character`);
  }
  if (letters[0] === "l") return letters.slice(1).toLowerCase();
  if (letters[0] === "u") return letters.slice(1).toUpperCase();
  if (letters[0] === "c")
    return letters[1] ? String.fromCharCode((letters.toUpperCase().charCodeAt(1) + 64) % 128) : "";
  return NAMED_CHARACTERS[NAMED_ESCAPES.indexOf(letters)] ?? letters;
}

/**
 * The string with its escapes read as in a double-quoted literal. Code in `#{...}` is left as it is.
 * @method String apply_escapes
 */
export function applyEscapes(text: string): string {
  let mode = "E";
  let result = "";
  for (const found of text.matchAll(ESCAPE)) {
    if (/^\\[LUQE]$/.test(found[0])) mode = found[0][1];
    else if (found[0] === "\\N" && text[found.index + 2] === "{")
      fail("apply_escapes does not look up `\\N{NAME}`", "use `\\N{U+XXXX}`, or call `named_character` on the name");
    else {
      const piece = meaningOf(found);
      if (/^\\[lu]/.test(found[0])) result += piece;
      else if (mode === "Q") result += quoteMetacharacters(piece);
      else result += mode === "L" ? piece.toLowerCase() : mode === "U" ? piece.toUpperCase() : piece;
    }
  }
  return result;
}
