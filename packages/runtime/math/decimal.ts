// Decimal expansions of floats.
import { absBig, bitLength } from "./integer.js";
import { decimalText, longPower, longProduct, longQuotient } from "./long/operations.js";
import { precision, Rounding, roundsAway } from "./precision.js";

let recent = { base: 0n, power: 0, value: 1n };

/** Floats of one precision need nearly the same powers, so the bulk of the last one is kept. */
function exactPower(base: bigint, power: number): bigint {
  if (base !== recent.base || power < recent.power || power > recent.power + 128) {
    const bulk = Math.max(0, power - 64);
    recent = { base, power: bulk, value: longPower(base, bulk) };
  }
  return recent.value * base ** BigInt(power - recent.power);
}

/** `base^power` as `[m, e]`, meaning `m · 2^e`: exact if it fits in `bits`, else nearly that many bits of it. */
function boundedPower(base: bigint, power: number, bits: number): [bigint, number] {
  if (power * Math.log2(Number(base)) <= bits) return [exactPower(base, power), 0];
  const [half, exponent] = boundedPower(base, Math.floor(power / 2), bits);
  const full = longProduct(half, half) * (power % 2 ? base : 1n);
  const excess = Math.max(0, bitLength(full) - bits);
  return [full >> BigInt(excess), 2 * exponent + excess];
}

/** The first `count` digits of `mantissa · 2^exponent`, rounded, as `0.DIGITS · base^point`. */
export function leadingDigits(
  mantissa: bigint,
  exponent: number,
  count: number,
  base = 10,
): [digits: bigint, point: number] {
  const size = absBig(mantissa);
  const bits = bitLength(size) + 6 * count + 4096;
  const limit = exactPower(BigInt(base), count);
  const log2 = bitLength(size) - 1 + exponent;
  for (let point = Math.floor(log2 / Math.log2(base) - 1e-6) + 1; ; point++) {
    const [scale, twos] = boundedPower(BigInt(base), Math.abs(count - point), bits);
    const [top, bottom] = count >= point ? [longProduct(size, scale), 1n] : [size, scale];
    // One more bit than the digits need tells which half the rest falls in.
    const shift = BigInt(exponent + (count >= point ? twos : -twos) + 1);
    const shifted = top << shift;
    const doubled = longQuotient(shifted, bottom);
    const isExact = longProduct(doubled, bottom) === shifted && shifted >> shift === top;
    const isUpperHalf = (doubled & 1n) === 1n;
    let digits = doubled >> 1n;
    if (digits >= limit) continue;
    if (precision.rounding === Rounding.nearest) {
      if (isUpperHalf && (!isExact || (digits & 1n) === 1n)) digits++;
    } else if ((isUpperHalf || !isExact) && roundsAway(mantissa < 0n)) digits++;
    return digits === limit ? [digits / BigInt(base), point + 1] : [digits, point];
  }
}

/** Positional notation while the point falls within `count` digits of the first one, else scientific. */
export function formatFloat(mantissa: bigint, exponent: number, count: number): string {
  if (mantissa === 0n) return "0";
  const sign = mantissa < 0n ? "-" : "";
  const [leading, point] = leadingDigits(mantissa, exponent, count);
  const digits = decimalText(leading);
  if (Math.abs(point) >= count) return `${sign}${digits[0]}${count > 1 ? "." : ""}${digits.slice(1)}e${point - 1}`;
  let end = digits.length;
  while (end > point && digits[end - 1] === "0") end--;
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits.slice(0, end)}`;
  return sign + digits.slice(0, point) + (end > point ? `.${digits.slice(point, end)}` : "");
}
