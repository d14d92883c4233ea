// Montgomery arithmetic modulo a long odd integer ("Modular multiplication without trial division", 1985).
// WebAssembly has no carry flag and no wide product, so limbs have 27 to 29 bits, and a whole column of products
// adds up in 64. All state is in memory, so that a copy of that is a copy of the machine.

// `machine.ts` has the same addresses.
const LIMB_COUNT: usize = 0, LIMB_BITS: usize = 4, NEGATED_INVERSE: usize = 8, STRIDE: usize = 16;
/** Carries an integer in or out. */
export const EXCHANGE: usize = 1024;
export const MODULUS: usize = 4096, TWICE_MODULUS: usize = 6400;
const COLUMNS: usize = 8704;
/** 1,024 residues, each followed by four zero limbs. */
const REGISTERS: usize = 36864;

/** Up to this many limbs, `unrolled.ts` supplies straight code for the exact size. */
const MOST_UNROLLED = 14;
@external("env", "multiply") declare function multiplyShort(target: usize, a: usize, b: usize): void;
@external("env", "square") declare function squareShort(target: usize, a: usize, b: usize): void;
@external("env", "add") declare function addShort(target: usize, a: usize, b: usize): void;
@external("env", "subtract") declare function subtractShort(target: usize, a: usize, b: usize): void;

@inline function count(): i32 { return load<i32>(LIMB_COUNT); }
@inline function width(): i32 { return load<i32>(LIMB_BITS); }
@inline export function limb(number: usize, i: i32): u64 { return load<u32>(number + (i << 2)); }
@inline export function register(index: i32): usize { return REGISTERS + <usize>index * load<usize>(STRIDE); }

@inline function setLimb(number: usize, i: i32, value: u64, bits: i32): void {
  store<u32>(number + (i << 2), <u32>value & ((1 << bits) - 1));
}

function unpack(target: usize): void {
  for (let i = 0, at = 0, bits = width(); i < count(); i++, at += bits)
    setLimb(target, i, load<u64>(at >> 3, EXCHANGE) >> (at & 7), bits);
}

export function setModulus(limbs: i32, bits: i32): void {
  if (limbs != count()) {
    store<i32>(STRIDE, (limbs + 4) << 2);
    if (limbs > MOST_UNROLLED) memory.fill(MODULUS, 0, register(1024) - MODULUS);
  }
  store<i32>(LIMB_COUNT, limbs);
  store<i32>(LIMB_BITS, bits);
  const low = load<u64>(EXCHANGE);
  let inverse = low;
  for (let i = 0; i < 4; i++) inverse *= 2 - low * inverse;
  store<u64>(NEGATED_INVERSE, 0 - inverse);
  unpack(MODULUS);
  add(TWICE_MODULUS, MODULUS, MODULUS);
}

export function writeRegister(index: i32): void {
  unpack(register(index));
}

export function readRegister(index: i32): void {
  memory.fill(EXCHANGE, 0, 4 * count() + 16);
  for (let i = 0, at = 0; i < count(); i++, at += width())
    store<u64>(at >> 3, load<u64>(at >> 3, EXCHANGE) | (limb(register(index), i) << (at & 7)), EXCHANGE);
}

function addLong(target: usize, a: usize, b: usize): void {
  let carry: u64 = 0;
  for (let i = 0, size = count(), bits = width(); i < size; i++) {
    carry = (carry >> bits) + limb(a, i) + limb(b, i);
    setLimb(target, i, carry, bits);
  }
}

function subtractLong(target: usize, a: usize, b: usize): void {
  const size = count(), bits = width();
  let top = size - 1;
  while (top > 0 && limb(a, top) == limb(b, top)) top--;
  const wrap = <u64>(<i64>(limb(a, top) - limb(b, top)) >> 63);
  let carry: i64 = 0;
  for (let i = 0; i < size; i++) {
    carry = (carry >> bits) + <i64>(limb(a, i) - limb(b, i) + (limb(TWICE_MODULUS, i) & wrap));
    setLimb(target, i, carry, bits);
  }
}

/** Adds two rows of a product to the columns: `x` times the limbs from `from` to `last`, and `y` times them a place up. */
@inline function addRows(columns: usize, x: u64, y: u64, from: usize, last: usize): void {
  const first = i32x4.splat(<i32>x), second = i32x4.splat(<i32>y);
  from -= 4;
  do {
    const level = v128.load(from, 4), raised = v128.load(from);
    const low = i64x2.add(i64x2.extmul_low_i32x4_u(level, first), i64x2.extmul_low_i32x4_u(raised, second));
    const high = i64x2.add(i64x2.extmul_high_i32x4_u(level, first), i64x2.extmul_high_i32x4_u(raised, second));
    v128.store(columns, i64x2.add(v128.load(columns), low));
    v128.store(columns, i64x2.add(v128.load(columns, 16), high), 16);
    columns += 32;
  } while ((from += 16) < last);
}

/** For an even number of limbs. */
function multiplyLong(target: usize, a: usize, b: usize): void {
  const size = count(), bits = width(), mask = (<u64>1 << bits) - 1, inverse = load<u64>(NEGATED_INVERSE);
  const last = b + (size << 2);
  if (a == b) {
    // Each product is taken once and doubled. The diagonal comes first, less what the rows will count twice.
    for (let i = 0; i < size; i += 2) {
      const x = limb(a, i), y = limb(a, i + 1);
      v128.store(COLUMNS + (i << 4), i64x2(x * x, 2 * x * y));
      v128.store(COLUMNS + (i << 4), i64x2(0 - y * y, 0), 16);
    }
    for (let i = 0; i < size; i += 2)
      addRows(COLUMNS + ((i + 1) << 4), 2 * limb(a, i), 2 * limb(a, i + 1), a + ((i + 2) << 2), last);
  } else {
    for (let i = 0; i < size; i++) v128.store(COLUMNS + (i << 4), i64x2.splat(0));
    for (let i = 0; i < size; i += 2) addRows(COLUMNS + (i << 3), limb(a, i), limb(a, i + 1), b, last);
  }
  // The low columns are cancelled, two at a time, by multiples of the modulus.
  let carry: u64 = 0, column = COLUMNS;
  for (let i = 0; i < size; i += 2) {
    carry += load<u64>(column);
    const x = (carry * inverse) & mask;
    carry = ((carry + x * limb(MODULUS, 0)) >> bits) + load<u64>(column, 8) + x * limb(MODULUS, 1);
    const y = (carry * inverse) & mask;
    carry = (carry + y * limb(MODULUS, 0)) >> bits;
    addRows((column += 16), x, y, MODULUS + 8, MODULUS + (size << 2));
  }
  for (let i = 0; i < size; i++, column += 8, carry >>= bits) setLimb(target, i, (carry += load<u64>(column)), bits);
}

/** The operands may be unreduced sums. The result is below twice the modulus. */
@inline export function multiply(target: usize, a: usize, b: usize): void {
  if (count() > MOST_UNROLLED) multiplyLong(target, a, b);
  else if (a == b) squareShort(target, a, a);
  else multiplyShort(target, a, b);
}

@inline export function add(target: usize, a: usize, b: usize): void {
  if (count() > MOST_UNROLLED) addLong(target, a, b);
  else addShort(target, a, b);
}

@inline export function subtract(target: usize, a: usize, b: usize): void {
  if (count() > MOST_UNROLLED) subtractLong(target, a, b);
  else subtractShort(target, a, b);
}

export function copy(target: usize, source: usize): void {
  for (let at: usize = 0; at < <usize>count() << 2; at += 8) store<u64>(target + at, load<u64>(source + at));
}
