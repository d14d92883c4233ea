// Tests that every character is of one POSIX class, in its Unicode meaning. The empty string passes none.
import { POSIX_CLASSES } from "../../../regex/classes.js";

type ClassName = keyof typeof POSIX_CLASSES;

const outsiders: Partial<Record<ClassName, RegExp>> = {};

function consistsOf(text: string, name: ClassName): boolean {
  outsiders[name] ??= new RegExp(`[^${POSIX_CLASSES[name][1]}]`.replace("[^^", "["), "u");
  return text !== "" && !outsiders[name].test(text);
}

/**
 * Whether it consists of small letters.
 * @method String is_lowercase is_lc
 */
export function isLowercase(text: string): boolean {
  return consistsOf(text, "lower");
}

/**
 * Whether it consists of capitals.
 * @method String is_uppercase is_uc
 */
export function isUppercase(text: string): boolean {
  return consistsOf(text, "upper");
}

/**
 * Whether it consists of ASCII characters.
 * @method String is_ascii
 */
export function isAscii(text: string): boolean {
  return consistsOf(text, "ascii");
}

/**
 * Whether it consists of white space.
 * @method String is_space
 */
export function isSpace(text: string): boolean {
  return consistsOf(text, "space");
}

/**
 * Whether it consists of letters, digits and underscores.
 * @method String is_word
 */
export function isWord(text: string): boolean {
  return consistsOf(text, "word");
}

/**
 * Whether it consists of punctuation and ASCII symbols.
 * @method String is_punctuation is_punct
 */
export function isPunctuation(text: string): boolean {
  return consistsOf(text, "punct");
}

/**
 * Whether it consists of decimal digits.
 * @method String is_digit
 */
export function isDigit(text: string): boolean {
  return consistsOf(text, "digit");
}

/**
 * Whether it consists of letters.
 * @method String is_alpha
 */
export function isAlphabetic(text: string): boolean {
  return consistsOf(text, "alpha");
}

/**
 * Whether it consists of letters and digits.
 * @method String is_alphanum is_alnum
 */
export function isAlphanumeric(text: string): boolean {
  return consistsOf(text, "alnum");
}

/**
 * Whether it consists of spaces and tabs.
 * @method String is_blank
 */
export function isBlank(text: string): boolean {
  return consistsOf(text, "blank");
}

/**
 * Whether it consists of visible characters.
 * @method String is_graph
 */
export function isVisible(text: string): boolean {
  return consistsOf(text, "graph");
}

/**
 * Whether it consists of control characters.
 * @method String is_control
 */
export function isControl(text: string): boolean {
  return consistsOf(text, "cntrl");
}

/**
 * Whether it consists of visible characters and spaces.
 * @method String is_printable
 */
export function isPrintable(text: string): boolean {
  return consistsOf(text, "print");
}

/**
 * Whether it consists of hexadecimal digits.
 * @method String is_xdigit
 */
export function isHexadecimal(text: string): boolean {
  return consistsOf(text, "xdigit");
}
