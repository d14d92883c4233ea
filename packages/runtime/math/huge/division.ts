// Division of integers of hundreds of thousands of digits, by Barrett's method on 16-bit limbs with a sign.
//
// The quotient is found in blocks. The divisor and its reciprocal are transformed once for all of them, and since
// each remainder is known to be short, the product that gives it may wrap round.
import { absBig, bitLength } from "../integer.js";
import { addTerms, convolve, transform } from "./fourier.js";

const FEWEST_DIVISOR_BITS = 100_000;
const FEWEST_QUOTIENT_BITS = 1_000_000;
/** Beyond this a sum of products could outgrow a double. */
const MOST_DIVISOR_BITS = 33_000_000;
const BASE = 65536;
const SPARE_BITS = 24;

/** The limbs of `n ≥ 0`, lowest first, each within half the base of zero. */
function limbsOf(n: bigint, count: number): Int32Array {
  const [hex, limbs] = [n.toString(16), new Int32Array(count)];
  for (let end = hex.length, at = 0, carry = 0; end > 0 || carry !== 0; end -= 4) {
    let limb = 0;
    for (let i = Math.max(0, end - 4); i < end; i++) {
      const code = hex.charCodeAt(i);
      limb = (limb << 4) + (code & 15) + 9 * (code >> 6);
    }
    limb += carry;
    carry = (limb + BASE / 2) >> 16;
    limbs[at++] = limb - carry * BASE;
  }
  return limbs;
}

/** For limbs of any size whose value is not negative. */
function valueOf(limbs: Int32Array): bigint {
  const [codes, digits] = [new Uint8Array(2 + 4 * limbs.length), new TextEncoder().encode("0123456789abcdefx")];
  codes.set([digits[0], digits[16]]);
  for (let i = 0, at = codes.length, carry = 0; i < limbs.length; i++) {
    carry += limbs[i];
    for (let place = 0; place < 4; place++, carry >>= 4) codes[--at] = digits[carry & 15];
  }
  return BigInt(new TextDecoder().decode(codes));
}

/** Reduces `limbs + terms` modulo `BASE^size + 1`, where `size` is the number of terms. False if it is not exact. */
function addWrapping(limbs: Int32Array, terms: Float64Array): boolean {
  const size = terms.length;
  for (let i = size; i < limbs.length; i++) limbs[i - size] -= limbs[i];
  limbs.fill(0, size);
  let carry = -addTerms(limbs.subarray(0, size), terms, BASE);
  if (Number.isNaN(carry)) return false;
  for (let i = 0; carry !== 0; i++) {
    const sum = limbs[i] + carry;
    carry = Math.round(sum / BASE);
    limbs[i] = sum - carry * BASE;
  }
  return true;
}

/** `n / d` to within a few units, for a divisor and a quotient of several limbs; `undefined` if doubles cannot do it exactly. */
export function nearQuotientByBlocks(n: bigint, d: bigint): bigint | undefined {
  const width = Math.ceil(bitLength(d) / 16) + 1;
  const length = Math.ceil(bitLength(n) / 16) + 3 - width;
  const size = 2 ** Math.ceil(Math.log2(Math.max(width + 2, 32)));
  const blocks = Math.max(2, Math.ceil(length / (size / 2 - 4)));
  const block = Math.ceil(length / blocks);

  const dropped = Math.max(0, width - block - 5);
  const inverse = (1n << BigInt(16 * (width + block - dropped))) / (d >> BigInt(16 * dropped));
  const reciprocal = transform(limbsOf(inverse, block + 4), new Float64Array(size));
  const negatedDivisor = transform(
    limbsOf(d, width).map((limb) => -limb),
    new Float64Array(size),
  );
  const [rest, quotient] = [limbsOf(n, blocks * block + size + 4), new Int32Array(blocks * block + 4)];
  const [terms, estimate] = [new Float64Array(size), new Int32Array(2 * block + 8)];
  const digits = estimate.subarray(block + 4, 2 * block + 7);
  for (let at = (blocks - 1) * block; at >= 0; at -= block) {
    const leading = rest.subarray(at + width - 4, at + width + block);
    if (addTerms(estimate.fill(0), convolve(transform(leading, terms), reciprocal), BASE) !== 0) return undefined;
    for (let i = 0; i < digits.length; i++) quotient[at + i] += digits[i];
    if (at === 0) break;
    const part = rest.subarray(at, at + Math.max(size, width + block + 1));
    if (!addWrapping(part, convolve(transform(digits, terms), negatedDivisor))) return undefined;
  }
  return valueOf(quotient);
}

/** The transforms repay their cost only over several blocks. */
function suitsBlocks(divisorBits: number, quotientBits: number): boolean {
  return (
    divisorBits >= FEWEST_DIVISOR_BITS &&
    divisorBits <= MOST_DIVISOR_BITS &&
    quotientBits >= Math.max(FEWEST_QUOTIENT_BITS, 2 * divisorBits)
  );
}

function nearQuotient(n: bigint, d: bigint): bigint {
  const size = bitLength(d);
  return (suitsBlocks(size, bitLength(n) - size) ? nearQuotientByBlocks(n, d) : undefined) ?? n / d;
}

/** `n / d`, rounded down, for `n ≥ d > 0`. Spare bits settle the rounding, unless the division is nearly exact. */
function settledQuotient(n: bigint, d: bigint, unused: number): bigint {
  const raised = nearQuotient(n << BigInt(SPARE_BITS - unused), d >> BigInt(unused)) + 64n;
  const quotient = raised >> BigInt(SPARE_BITS);
  return BigInt.asUintN(SPARE_BITS, raised) > 128n || quotient * d <= n ? quotient : quotient - 1n;
}

/** The engine's `n / d`, for operands that may be huge. */
export function hugeQuotient(n: bigint, d: bigint): bigint {
  if (BigInt.asIntN(FEWEST_DIVISOR_BITS, d) === d) return n / d;
  const size = bitLength(d);
  const length = bitLength(n) - size;
  // Bits of the divisor far below the length of the quotient cannot matter.
  const unused = Math.max(0, size - length - 2 * SPARE_BITS);
  if (length < 10_000 || (unused < length && !suitsBlocks(size - unused, length))) return n / d;
  const quotient = settledQuotient(absBig(n), absBig(d), unused);
  return n < 0n === d < 0n ? quotient : -quotient;
}
