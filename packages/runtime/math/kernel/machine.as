// The kernel for modular arithmetic: it runs instructions for a ring, or the steps of the elliptic curve method.
import { add, copy, EXCHANGE, limb, MODULUS, multiply, readRegister, register, setModulus, subtract } from "./limbs";
import { TWICE_MODULUS, writeRegister } from "./limbs";
import { inverseOf, multiplyWide } from "./montgomery";
export { readRegister, setModulus, writeRegister } from "./limbs";

// `machine.ts` has the same addresses.
const QUEUE: usize = 20480, STEPS: usize = 2162688;

/** An instruction has two bits of operation, then three registers of ten bits. */
export function run(count: i32): void {
  for (let i = 0; i < count; i++) {
    const instruction = load<i32>(i << 2, QUEUE), operation = instruction & 3;
    const target = register((instruction >> 2) & 1023);
    const a = register((instruction >> 12) & 1023), b = register(instruction >>> 22);
    if (operation == 0) multiply(target, a, b);
    else if (operation == 1) add(target, a, b);
    else if (operation == 2) subtract(target, a, b);
    else copy(target, a);
  }
}

// The registers, the curve and its formulas are those of `factoring/groups.ts`.
const PRODUCT = 6, RADIX_SQUARED = 1022;

@inline function x(point: i32): usize { return register(8 + 2 * point); }
@inline function z(point: i32): usize { return register(9 + 2 * point); }

function times(target: usize, a: usize, b: usize): void {
  multiply(target, a, b);
}

function setSmall(index: i32, value: u64): usize {
  memory.fill(EXCHANGE, 0, 2048);
  store<u64>(EXCHANGE, value);
  writeRegister(index);
  times(register(index), register(index), register(RADIX_SQUARED));
  return register(index);
}

function startCurve(sigma: u64): void {
  const u = setSmall(0, sigma * sigma - 5), v = setSmall(1, 4 * sigma), gap = register(2), spare = register(3);
  times(spare, u, u), times(x(0), spare, u);
  times(spare, v, v), times(z(0), spare, v);
  subtract(gap, v, u);
  times(spare, gap, gap), times(spare, spare, gap);
  times(register(4), spare, setSmall(2, 3 * (sigma * sigma - 5) + 4 * sigma));
  times(register(5), x(0), setSmall(2, 64 * sigma));
  setSmall(PRODUCT, 1);
}

/** A step has two bits of kind, three points of two bits, and one of eight. */
function takeStep(step: i32): void {
  const kind = step & 3, a = (step >> 2) & 3, b = (step >> 4) & 3, difference = (step >> 6) & 3, target = step >> 8;
  const t0 = register(0), t1 = register(1), t2 = register(2), t3 = register(3);
  if (kind == 0) {
    subtract(t0, x(a), z(a)), add(t1, x(b), z(b)), add(t2, x(a), z(a)), subtract(t3, x(b), z(b));
    multiply(t0, t0, t1), multiply(t2, t2, t3);
    add(t1, t0, t2), subtract(t3, t0, t2);
    multiply(t1, t1, t1), multiply(t3, t3, t3);
    multiply(target == difference ? t1 : x(target), t1, z(difference));
    multiply(z(target), t3, x(difference));
    if (target == difference) copy(x(target), t1);
  } else if (kind == 1) {
    add(t0, x(a), z(a)), subtract(t1, x(a), z(a));
    multiply(t0, t0, t0), multiply(t1, t1, t1);
    subtract(t2, t0, t1);
    multiply(t1, t1, register(5)), multiply(t3, t2, register(4)), multiply(x(target), t0, t1);
    add(t3, t3, t1);
    multiply(z(target), t2, t3);
  } else if (kind == 2) {
    copy(x(target), x(a)), copy(z(target), z(a));
  } else if (target == 0) times(register(PRODUCT), register(PRODUCT), z(a));
  else {
    multiply(t0, x(a), z(target)), multiply(t1, x(target), z(a));
    subtract(t0, t0, t1);
    multiply(register(PRODUCT), register(PRODUCT), t0);
  }
}

/** The exchange holds Suyama's parameter and the number of steps, and is given a multiple of the collected product. */
export function runCurve(): i32 {
  const count = load<i32>(EXCHANGE, 4);
  startCurve(load<u32>(EXCHANGE));
  for (let i = 0; i < count; i++) takeStep(load<u16>(i << 1, STEPS));
  readRegister(PRODUCT);
  return 4 * load<i32>(0) + 8;
}

/** After this many bytes of modulus, the exchange has its number of limbs, their width, and its length in bits. */
const MODULUS_ROOM: usize = 2048;

/** Gives the low word of Fermat's residue 2^(n - 1) modulo the `n` in the exchange. */
export function runFermat(): i32 {
  const limbs = load<i32>(EXCHANGE + MODULUS_ROOM), width = load<i32>(EXCHANGE + MODULUS_ROOM, 4);
  const top = load<i32>(EXCHANGE + MODULUS_ROOM, 8) - 1;
  setModulus(limbs, width);
  const power = register(0);
  // Montgomery's form of 1 is reached by doubling the greatest power of two below n.
  memory.fill(EXCHANGE, 0, MODULUS_ROOM);
  store<u8>(EXCHANGE + (top >> 3), 1 << <u8>(top & 7));
  writeRegister(0);
  for (let bit = top; bit < limbs * width; bit++) add(power, power, power), subtract(power, power, TWICE_MODULUS);
  for (let bit = top; bit >= 0; bit--) {
    times(power, power, power);
    if (bit > 0 && (limb(MODULUS, bit / width) >> (bit % width)) & 1) add(power, power, power);
  }
  memory.fill(EXCHANGE, 0, MODULUS_ROOM);
  store<u8>(EXCHANGE, 1);
  writeRegister(1);
  times(power, power, register(1));
  readRegister(0);
  return 8;
}

/** A power modulo an odd word, of a base that has been multiplied by 2^64. The two chains of products overlap. */
export function raiseWord(base: u64, exponent: u64, n: u64): u64 {
  const inverse = inverseOf(n);
  let result: u64 = 1;
  for (; exponent != 0; exponent >>= 1) {
    result = select<u64>(multiplyWide(result, base, n, inverse), result, (exponent & 1) != 0);
    base = multiplyWide(base, base, n, inverse);
  }
  return result;
}
