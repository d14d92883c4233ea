import { widthAt } from "../../values/code-points.js";

/**
 * The string in capitals.
 * @method String uc upcase upper uppercase
 */
export function upperCase(text: string): string {
  return text.toUpperCase();
}

/**
 * The string in small letters.
 * @method String lc downcase lower lowercase
 */
export function lowerCase(text: string): string {
  // JavaScript gives a sigma its word-final form, and Sidef does not.
  return (text.includes("Σ") ? text.replaceAll("Σ", "σ") : text).toLowerCase();
}

/**
 * The string with distinctions of case removed, for comparing: `"Straße"` gives `"strasse"`.
 * @method String fc foldcase
 */
export function foldCase(text: string): string {
  return text.replace(/[^ı]+/g, (run) => lowerCase(run.toLowerCase().toUpperCase()));
}

/** The title case of a character, which differs from its capital for digraphs and ligatures. */
function titleOf(character: string): string {
  const digraph = "ǄǅǆǇǈǉǊǋǌǱǲǳ".indexOf(character);
  if (digraph >= 0 && character !== "") return "ǅǈǋǲ"[Math.floor(digraph / 3)];
  const capital = character.toUpperCase();
  return /^[ßﬀ-ﬆև]/.test(character) ? capital[0] + capital.slice(1).toLowerCase() : capital;
}

/**
 * The string with its first character as a capital.
 * @method String ucfirst tc titlecase
 */
export function upperFirst(text: string): string {
  const width = widthAt(text, 0);
  return titleOf(text.slice(0, width)) + text.slice(width);
}

/**
 * The string with its first character as a small letter.
 * @method String lcfirst
 */
export function lowerFirst(text: string): string {
  const width = widthAt(text, 0);
  return lowerCase(text.slice(0, width)) + text.slice(width);
}

/**
 * A capital first, and small letters after it.
 * @method String capitalize tclc
 */
export function capitalize(text: string): string {
  return upperFirst(lowerCase(text));
}

/**
 * Each word capitalized.
 * @method String wordcase wc
 */
export function wordCase(text: string): string {
  return text.replace(/\S+/g, capitalize);
}
