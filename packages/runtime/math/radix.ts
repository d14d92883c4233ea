// Integers written in any base, converted by divide and conquer.
import { absBig, type Int, normalize } from "./integer.js";
import { decimalText, longProduct, longQuotient } from "./long/operations.js";
import { log2Of } from "./roots.js";

/** Bases up to 36 use lower-case letters. Larger ones put the capitals first. */
const WIDE_ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** The digits of `|n|`, lowest first. Zero has none. */
export function digitsOf(n: Int, base: Int): Int[] {
  const digits: Int[] = [];
  const pushSmall = (rest: number, radix: number): void => {
    for (; rest > 0; rest = Math.floor(rest / radix)) digits.push(rest % radix);
  };
  if (typeof n === "number" && typeof base === "number") {
    pushSmall(Math.abs(n), base);
    return digits;
  }
  const size = absBig(BigInt(n));
  if (base === 10 || base === 2) {
    const text = base === 10 ? decimalText(size) : size.toString(base);
    for (let i = text.length - 1; i >= 0; i--) digits.push(text.charCodeAt(i) - 48);
    return digits;
  }
  const perWord = Math.max(1, Math.floor(52 / log2Of(base)));
  const powers = [BigInt(base) ** BigInt(perWord)];
  for (let top = powers[0]; 2 * log2Of(top) <= log2Of(size) + 1;) powers.push((top = longProduct(top, top)));
  const split = (part: bigint, level: number): void => {
    const end = digits.length + perWord * 2 ** (level + 1);
    if (part !== 0n && level >= 0) {
      const high = longQuotient(part, powers[level]);
      split(part - longProduct(high, powers[level]), level - 1);
      split(high, level - 1);
    } else if (perWord === 1) digits.push(normalize(part));
    else pushSmall(Number(part), Number(base));
    while (digits.length < end) digits.push(0);
  };
  split(size, powers.length - 1);
  while (digits[digits.length - 1] === 0) digits.pop();
  return digits;
}

/** The value of digits given lowest first. They may be negative, or too large for the base. */
export function fromDigits(digits: readonly Int[], base: Int): bigint {
  let level = digits.map((digit) => BigInt(digit));
  for (let weight = BigInt(base); level.length > 1;) {
    const pairs: bigint[] = [];
    for (let i = 0; i < level.length; i += 2) pairs.push(level[i] + longProduct(level[i + 1] ?? 0n, weight));
    level = pairs;
    if (level.length > 1) weight = longProduct(weight, weight);
  }
  return level[0] ?? 0n;
}

/** For a base from 2 to 62. */
export function formatInteger(n: Int, base: number): string {
  if (base === 10 && typeof n === "bigint") return decimalText(n);
  if (base <= 36 || n === 0) return n.toString(Math.min(base, 36));
  const letters = digitsOf(n, base).map((digit) => WIDE_ALPHABET[digit as number]);
  return (n < 0 ? "-" : "") + letters.reverse().join("");
}

/** For a base from 2 to 62; `undefined` if the text is not an integer in that base. */
export function parseInteger(text: string, base: number): bigint | undefined {
  const unsigned = text.replace(/^[+-]/, "");
  const digits = [...(base <= 36 ? unsigned.toUpperCase() : unsigned)].map((letter) => WIDE_ALPHABET.indexOf(letter));
  if (digits.length === 0 || digits.some((digit) => digit < 0 || digit >= base)) return undefined;
  const size = fromDigits(digits.reverse(), base);
  return text.startsWith("-") ? -size : size;
}
