// Lehmer's form of Euclid's algorithm ("Euclid's algorithm for large numbers", 1938), on limbs of 32 bits. The
// leading 62 bits give about 30 bits of steps, each of which Jebelean's condition shows to be a true one
// ("A double-digit Lehmer-Euclid algorithm for finding the GCD of long integers", 1995).

/** Four numbers of `span` bytes follow the two that are reduced: the sizes of the entries of the matrix. */
const FIRST: usize = 1024;
const LARGEST: i64 = 0x7fffffff;

@inline function limb(at: usize): i64 {
  return load<u32>(at);
}

function bitLength(number: usize, bytes: usize): i32 {
  while (bytes > 0 && limb(number + bytes - 4) == 0) bytes -= 4;
  return bytes == 0 ? 0 : <i32>(bytes << 3) - clz(load<i32>(number + bytes - 4));
}

@inline function window(number: usize, shift: i32): i64 {
  const at = number + (shift >> 3);
  return <i64>((load<u64>(at) >> (shift & 7)) | (((<u64>load<u8>(at, 8)) << 1) << (63 - (shift & 7))));
}

/** (a, b) becomes (pa + qb, ra + sb). With signed factors the results fit; with unsigned ones they may grow a limb. */
@inline function combine(a: usize, b: usize, bytes: usize, p: i64, q: i64, r: i64, s: i64, isSigned: bool): void {
  let x: i64 = 0, y: i64 = 0;
  for (const end = a + bytes; a < end; a += 4, b += 4) {
    const u = limb(a), v = limb(b);
    x = p * u + q * v + (isSigned ? x >> 32 : x >>> 32);
    y = r * u + s * v + (isSigned ? y >> 32 : y >>> 32);
    store<u32>(a, <u32>x);
    store<u32>(b, <u32>y);
  }
}

let steps = 0;
let used: usize = 0;
let grown: usize = 0;

/** Takes one batch of steps. A function of its own, so that the engine can optimize it while a reduction runs. */
function advance(span: usize, target: i32, columns: i32): bool {
  const a = FIRST, b = a + span, size = bitLength(a, used);
  used = ((size + 31) >> 5) << 2;
  if (bitLength(b, used) <= target) return false;
  const shift = max(0, size - 62), floor = <i64>1 << max(0, target - shift);
  let x = window(a, shift), y = window(b, shift), p: i64 = 1, q: i64 = 0, r: i64 = 0, s: i64 = 1;
  const before = steps;
  while (y >= floor) {
    const quotient = x / y, rest = x - quotient * y;
    if (quotient > LARGEST) break;
    const nextR = p - quotient * r, nextS = q - quotient * s;
    if (abs(nextS) > LARGEST || (shift > 0 && (rest < abs(nextS) || y - rest < abs(nextS - s)))) break;
    x = y, y = rest, p = r, q = s, r = nextR, s = nextS;
    steps++;
  }
  if (steps == before) return false;
  combine(a, b, used, p, q, r, s, true);
  grown = min(grown + 4, span);
  for (let at = b + span; columns > 0; columns--, at += 2 * span)
    combine(at, at + span, grown, abs(p), abs(q), abs(r), abs(s), false);
  if (limb(b + 2 * span + grown - 4) == 0) grown = max<usize>(4, grown - 4);
  return true;
}

/**
 * Reduces a >= b until b < 2^target, or the next quotient is too long, and gives the number of steps. The second
 * column of the matrix follows the two numbers, and then the first, as far as `columns` asks.
 */
export function reduce(span: usize, target: i32, columns: i32): i32 {
  memory.fill(FIRST + 2 * span, 0, 4 * span);
  store<u32>(FIRST + 3 * span, 1);
  store<u32>(FIRST + 4 * span, 1);
  steps = 0, used = span, grown = 4;
  while (advance(span, target, columns));
  return steps;
}
