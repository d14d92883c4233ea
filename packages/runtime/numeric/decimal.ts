import { absBig, bitLength } from "./integer.js";

/** The first `count` decimal digits of a positive ratio, rounded to even, as `0.DIGITS · 10^point`. */
function leadingDigits(numerator: bigint, denominator: bigint, count: number): [digits: string, point: number] {
  let point = Math.floor((bitLength(numerator) - bitLength(denominator) - 1) * Math.log10(2)) + 1;
  for (; ; point++) {
    const scale = 10n ** BigInt(Math.abs(count - point));
    const [top, bottom] = count >= point ? [numerator * scale, denominator] : [numerator, denominator * scale];
    let digits = top / bottom;
    const twiceRest = 2n * (top - digits * bottom);
    if (twiceRest > bottom || (twiceRest === bottom && (digits & 1n) === 1n)) digits++;
    const text = digits.toString();
    if (text.length <= count) return [text, point];
  }
}

/** Positional notation while the point falls within `count` digits of the first one, else scientific. */
export function formatRatio(numerator: bigint, denominator: bigint, count: number): string {
  if (numerator === 0n) return "0";
  const sign = numerator < 0n ? "-" : "";
  const [digits, point] = leadingDigits(absBig(numerator), denominator, count);
  if (Math.abs(point) >= count) return `${sign}${digits[0]}${count > 1 ? "." : ""}${digits.slice(1)}e${point - 1}`;
  let end = digits.length;
  while (end > point && digits[end - 1] === "0") end--;
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits.slice(0, end)}`;
  return sign + digits.slice(0, point) + (end > point ? `.${digits.slice(point, end)}` : "");
}

export function formatFloat(mantissa: bigint, exponent: number, count: number): string {
  return exponent >= 0
    ? formatRatio(mantissa << BigInt(exponent), 1n, count)
    : formatRatio(mantissa, 1n << BigInt(-exponent), count);
}
