// A register machine for Montgomery arithmetic modulo a long odd integer. WebAssembly has no carry flag and no wide
// product, so limbs have 29 or 28 bits, and a whole column of products adds up in 64.
import { EXCHANGE, MODULUS, QUEUE, QUOTIENT, REGISTERS, TWICE_MODULUS } from "./layout";
import { inverseOf } from "./montgomery";

const MULTIPLY = 0, ADD = 1, SUBTRACT = 2;

let limbCount = 0;
let limbBits = 29;
let negatedInverse: u64 = 0;

@inline function limb(number: usize, i: i32): u64 {
  return load<u32>(number + (i << 2));
}

@inline function setLimb(number: usize, i: i32, value: u64, bits: i32): void {
  store<u32>(number + (i << 2), <u32>value & ((1 << bits) - 1));
}

@inline function register(index: i32, size: i32): usize {
  return REGISTERS + (index & 1023) * (size << 2);
}

function unpack(target: usize): void {
  for (let i = 0, at = 0; i < limbCount; i++, at += limbBits) {
    setLimb(target, i, load<u64>(at >> 3, EXCHANGE) >> (at & 7), limbBits);
  }
}

export function setModulus(count: i32, bits: i32): void {
  limbCount = count;
  limbBits = bits;
  negatedInverse = 0 - inverseOf(load<u64>(EXCHANGE));
  unpack(MODULUS);
  add(TWICE_MODULUS, MODULUS, MODULUS, count, bits);
}

export function writeRegister(index: i32): void {
  unpack(register(index, limbCount));
}

export function readRegister(index: i32): void {
  memory.fill(EXCHANGE, 0, 4 * limbCount + 16);
  for (let i = 0, at = 0; i < limbCount; i++, at += limbBits) {
    store<u64>(at >> 3, load<u64>(at >> 3, EXCHANGE) | (limb(register(index, limbCount), i) << (at & 7)), EXCHANGE);
  }
}

@inline function add(target: usize, a: usize, b: usize, size: i32, bits: i32): void {
  let carry: u64 = 0;
  for (let i = 0; i < size; i++) {
    carry = (carry >> bits) + limb(a, i) + limb(b, i);
    setLimb(target, i, carry, bits);
  }
}

@inline function subtract(target: usize, a: usize, b: usize, size: i32, bits: i32): void {
  let top = size - 1;
  while (top > 0 && limb(a, top) == limb(b, top)) top--;
  const wrap = <u64>(<i64>(limb(a, top) - limb(b, top)) >> 63);
  let carry: i64 = 0;
  for (let i = 0; i < size; i++) {
    carry = (carry >> bits) + <i64>(limb(a, i) - limb(b, i) + (limb(TWICE_MODULUS, i) & wrap));
    setLimb(target, i, carry, bits);
  }
}

/** Ends column `k` of a product: the low columns are cancelled by a multiple of the modulus, the high ones kept. */
@inline function endColumn(sum: u64, target: usize, k: i32, size: i32, bits: i32): u64 {
  if (k >= size) {
    setLimb(target, k - size, sum, bits);
    return sum >> bits;
  }
  const digit = (sum * negatedInverse) & ((<u64>1 << bits) - 1);
  store<u32>(QUOTIENT + (k << 2), <u32>digit);
  return (sum + digit * limb(MODULUS, 0)) >> bits;
}

/** The sum of `count` products of limbs, going up from `a` and down from `b`. */
@inline function convolve(a: usize, b: usize, count: i32): u64 {
  let sum: u64 = 0;
  for (b -= 12; count >= 4; count -= 4, a += 16, b -= 16) {
    sum += <u64>load<u32>(a) * load<u32>(b, 12) + <u64>load<u32>(a, 4) * load<u32>(b, 8);
    sum += <u64>load<u32>(a, 8) * load<u32>(b, 4) + <u64>load<u32>(a, 12) * load<u32>(b);
  }
  if (count > 0) sum += <u64>load<u32>(a) * load<u32>(b, 12);
  if (count > 1) sum += <u64>load<u32>(a, 4) * load<u32>(b, 8);
  if (count > 2) sum += <u64>load<u32>(a, 8) * load<u32>(b, 4);
  return sum;
}

function multiplyLong(target: usize, a: usize, b: usize, size: i32, bits: i32): void {
  let sum: u64 = 0;
  for (let k = 0; k < 2 * size; k++) {
    const low = max(0, k - size + 1), high = k - low, count = high - low + 1;
    const products = convolve(a + (low << 2), b + (high << 2), a == b ? count >> 1 : count);
    sum += products;
    if (a == b) sum += products + (count & 1 ? limb(a, k >> 1) * limb(a, k >> 1) : 0);
    sum += convolve(QUOTIENT + (low << 2), MODULUS + (high << 2), min(k, size) - low);
    sum = endColumn(sum, target, k, size, bits);
  }
}

// For up to eight limbs the size is a constant, and the compiler folds these into straight code.

@inline function term(a: usize, b: usize, i: i32, k: i32, size: i32): u64 {
  if (i >= size || i > k || k - i >= size) return 0;
  return limb(a, i) * limb(b, k - i) + (i < k ? limb(QUOTIENT, i) * limb(MODULUS, k - i) : 0);
}

@inline function fourTerms(a: usize, b: usize, i: i32, k: i32, size: i32): u64 {
  return term(a, b, i, k, size) + term(a, b, i + 1, k, size) + term(a, b, i + 2, k, size) + term(a, b, i + 3, k, size);
}

@inline function column(carry: u64, target: usize, a: usize, b: usize, k: i32, size: i32): u64 {
  if (k >= 2 * size) return 0;
  return endColumn(fourTerms(a, b, 0, k, size) + fourTerms(a, b, 4, k, size) + carry, target, k, size, 29);
}

@inline function fourColumns(carry: u64, target: usize, a: usize, b: usize, k: i32, size: i32): u64 {
  carry = column(column(carry, target, a, b, k, size), target, a, b, k + 1, size);
  return column(column(carry, target, a, b, k + 2, size), target, a, b, k + 3, size);
}

@inline function multiplyShort(target: usize, a: usize, b: usize, size: i32): void {
  const carry = fourColumns(fourColumns(0, target, a, b, 0, size), target, a, b, 4, size);
  fourColumns(fourColumns(carry, target, a, b, 8, size), target, a, b, 12, size);
}

/** An instruction has two bits of operation, then three registers of ten bits. */
@inline function execute(count: i32, size: i32, bits: i32, isShort: bool): void {
  for (let i = 0; i < count; i++) {
    const instruction = load<i32>(i << 2, QUEUE), operation = instruction & 3;
    const target = register(instruction >> 2, size);
    const a = register(instruction >> 12, size), b = register(instruction >> 22, size);
    if (operation == MULTIPLY) {
      if (isShort) multiplyShort(target, a, b, size);
      else multiplyLong(target, a, b, size, bits);
    } else if (operation == ADD) add(target, a, b, size, bits);
    else if (operation == SUBTRACT) subtract(target, a, b, size, bits);
    else for (let k = 0; k < size; k++) setLimb(target, k, limb(a, k), bits);
  }
}

// Each size is a function of its own, so that the engine optimizes only those that a program uses.

export function run3(count: i32): void {
  execute(count, 3, 29, true);
}

export function run4(count: i32): void {
  execute(count, 4, 29, true);
}

export function run5(count: i32): void {
  execute(count, 5, 29, true);
}

export function run6(count: i32): void {
  execute(count, 6, 29, true);
}

export function run7(count: i32): void {
  execute(count, 7, 29, true);
}

export function run8(count: i32): void {
  execute(count, 8, 29, true);
}

export function runLong(count: i32): void {
  execute(count, limbCount, limbBits, false);
}
