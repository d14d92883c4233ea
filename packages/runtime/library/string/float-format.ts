// The C notations for a non-negative finite double. They are exact, and round ties to even, as `toFixed` does not.

/** `x` as an integer and a power of two. */
function decompose(x: number): [mantissa: bigint, exponent: number] {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, x);
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n);
  return [BigInt.asUintN(52, bits) | (biased ? 1n << 52n : 0n), Math.max(biased, 1) - 1075];
}

function roundedQuotient(top: bigint, bottom: bigint): bigint {
  const quotient = top / bottom;
  const twiceRest = 2n * (top % bottom);
  return twiceRest > bottom || (twiceRest === bottom && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The digits of the integer nearest to `x · 10^power`. */
function scaledDigits(x: number, power: number): string {
  const [mantissa, exponent] = decompose(x);
  const top = (mantissa << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(power, 0));
  const bottom = (1n << BigInt(Math.max(-exponent, 0))) * 10n ** BigInt(Math.max(-power, 0));
  return roundedQuotient(top, bottom).toString();
}

export function fixedNotation(x: number, decimals: number): string {
  const isTie = (x * 2 ** (decimals + 1)) % 2 === 1;
  if (x < 1e21 && decimals <= 100 && !isTie) return x.toFixed(decimals);
  const digits = scaledDigits(x, decimals).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

function significantDigits(x: number, count: number): [digits: string, exponent: number] {
  if (x === 0) return ["0".repeat(count), 0];
  for (let exponent = Math.floor(Math.log10(x) - 1e-9); ; exponent++) {
    const digits = scaledDigits(x, count - 1 - exponent);
    if (digits.length <= count) return [digits, exponent];
  }
}

export function scientificNotation(x: number, decimals: number): string {
  const [digits, exponent] = significantDigits(x, decimals + 1);
  const power = `${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(2, "0")}`;
  return `${digits[0]}${decimals > 0 ? "." : ""}${digits.slice(1)}e${power}`;
}

export function generalNotation(x: number, count: number, keepZeros = false): string {
  const [, exponent] = significantDigits(x, count);
  const text =
    exponent < -4 || exponent >= count ? scientificNotation(x, count - 1) : fixedNotation(x, count - 1 - exponent);
  return keepZeros || !text.includes(".") ? text : text.replace(/\.?0*(?=e|$)/, "");
}

export function hexadecimalNotation(x: number, decimals?: number): string {
  let [mantissa, exponent] = x === 0 ? [0n, -52] : decompose(x);
  for (; mantissa > 0n && mantissa < 1n << 52n; exponent--) mantissa <<= 1n;
  const kept = Math.min(decimals ?? 13, 13);
  const digits = roundedQuotient(mantissa, 1n << BigInt(52 - 4 * kept)).toString(16);
  const fraction = decimals === undefined ? digits.slice(1).replace(/0+$/, "") : digits.slice(1).padEnd(decimals, "0");
  return `0x${digits[0]}${fraction && "."}${fraction}p${exponent < -52 ? "" : "+"}${exponent + 52}`;
}

/** A double as Perl prints it. */
export function doubleText(x: number): string {
  if (Number.isNaN(x)) return "NaN";
  return (x < 0 ? "-" : "") + (Number.isFinite(x) ? generalNotation(Math.abs(x), 15) : "Inf");
}
