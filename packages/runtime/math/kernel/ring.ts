// Long chains of arithmetic modulo one odd integer, on numbered registers, so that nothing is allocated on the way.
import { bitLength, floorModulo, type Int } from "../integer.js";
import { longProduct, longRemainder } from "../long/operations.js";
import { readWords, writeWords } from "../long/words.js";
import { EXCHANGE, type Machine, machines, MOST_UNROLLED, QUEUE } from "./machine.js";

/**
 * Registers are numbered from 0 to 1021. A sum is left unreduced, so it may only be multiplied or read.
 * All rings share the kernel's memory: making one ends the life of the one before.
 */
export interface Ring {
  set(target: number, value: Int): void;
  get(source: number): bigint;
  multiply(target: number, a: number, b: number): void;
  add(target: number, a: number, b: number): void;
  subtract(target: number, a: number, b: number): void;
  copy(target: number, source: number): void;
}

/** 510 limbs of 27 bits, less the four that leave room for unreduced sums. */
const MOST_BITS = 13766;
const RADIX_SQUARED = 1022;
const SCRATCH = 1023;

let latest: MontgomeryRing | undefined;

/** The registers of the result hold anything. */
export function ringModulo(n: bigint): Ring {
  if (!fitsKernel(n)) return new PortableRing(n);
  return latest?.n === n ? latest : (latest = new MontgomeryRing(machines()!, n, bitLength(n)));
}

export function fitsKernel(modulus: bigint): boolean {
  return modulus > 1n && BigInt.asUintN(MOST_BITS, modulus) === modulus && machines() !== undefined;
}

/** How the kernel holds a modulus of so many bits. The longer it is, the more products a column must have room for. */
export function limbsFor(bits: number): [limbs: number, limbBits: number] {
  const limbBits = bits + 4 <= 30 * 29 ? 29 : bits + 4 <= 126 * 28 ? 28 : 27;
  const limbs = Math.max(2, Math.ceil((bits + 4) / limbBits));
  return [limbs > MOST_UNROLLED ? limbs + (limbs & 1) : limbs, limbBits];
}

const queue: Int32Array = /* @__PURE__ */ new Int32Array(1024);
const queueBytes: Uint8Array = /* @__PURE__ */ (() => new Uint8Array(queue.buffer))();

/** Queues instructions for the kernel, which runs them in batches. */
export class MontgomeryRing implements Ring {
  readonly machine: Machine;
  /** The length of a register, in words. */
  private readonly words: number;
  private queued = 0;

  constructor(
    machineFor: (limbs: number) => Machine,
    readonly n: bigint,
    bits: number,
  ) {
    const [limbs, limbBits] = limbsFor(bits);
    this.machine = machineFor(limbs);
    this.words = Math.ceil((limbs * limbBits) / 64);
    writeWords(this.machine.heap.words, EXCHANGE / 8, this.words, n);
    this.machine.setModulus(limbs, limbBits);
    this.write(RADIX_SQUARED, (1n << BigInt(2 * limbs * limbBits)) % n);
  }

  set(target: number, value: Int): void {
    this.write(target, floorModulo(BigInt(value), this.n));
    this.multiply(target, target, RADIX_SQUARED);
  }

  get(source: number): bigint {
    this.write(SCRATCH, 1n);
    this.multiply(SCRATCH, SCRATCH, source);
    this.flush();
    this.machine.readRegister(SCRATCH);
    const value = readWords(this.machine.heap.words, EXCHANGE / 8, this.words);
    return value === this.n ? 0n : value;
  }

  multiply(target: number, a: number, b: number): void {
    this.push(0, target, a, b);
  }

  add(target: number, a: number, b: number): void {
    this.push(1, target, a, b);
  }

  subtract(target: number, a: number, b: number): void {
    this.push(2, target, a, b);
  }

  copy(target: number, source: number): void {
    this.push(3, target, source, 0);
  }

  private push(operation: number, target: number, a: number, b: number): void {
    queue[this.queued++] = operation | (target << 2) | (a << 12) | (b << 22);
    if (this.queued === queue.length) this.flush();
  }

  flush(): void {
    if (this.queued === 0) return;
    this.machine.heap.bytes.set(queueBytes, QUEUE);
    this.machine.run(this.queued);
    this.queued = 0;
  }

  private write(target: number, value: bigint): void {
    this.flush();
    writeWords(this.machine.heap.words, EXCHANGE / 8, this.words, value);
    this.machine.writeRegister(target);
  }
}

class PortableRing implements Ring {
  private readonly registers: bigint[] = [];

  constructor(private readonly n: bigint) {}

  set(target: number, value: Int): void {
    this.registers[target] = floorModulo(BigInt(value), this.n);
  }

  get(source: number): bigint {
    return this.registers[source] % this.n;
  }

  multiply(target: number, a: number, b: number): void {
    this.registers[target] = longRemainder(longProduct(this.registers[a], this.registers[b]), this.n);
  }

  add(target: number, a: number, b: number): void {
    this.registers[target] = this.registers[a] + this.registers[b];
  }

  subtract(target: number, a: number, b: number): void {
    const difference = this.registers[a] - this.registers[b];
    this.registers[target] = difference < 0n ? difference + this.n : difference;
  }

  copy(target: number, source: number): void {
    this.registers[target] = this.registers[source];
  }
}

/** Leaves `base^exponent` in register 0, for `exponent >= 1`, by sliding windows. It uses registers up to 17. */
export function raiseInRing(ring: Ring, base: bigint, exponent: bigint): void {
  const digits = exponent.toString(2);
  if (base === 2n) {
    ring.set(0, 2);
    for (let i = 1; i < digits.length; i++) {
      ring.multiply(0, 0, 0);
      if (digits[i] === "1") ring.add(0, 0, 0);
    }
    return;
  }
  const width = digits.length < 32 ? 1 : digits.length < 100 ? 3 : digits.length < 400 ? 4 : 5;
  ring.set(2, base);
  ring.multiply(1, 2, 2);
  for (let i = 1; i < 1 << (width - 1); i++) ring.multiply(2 + i, 1 + i, 1);
  ring.copy(0, 2);
  for (let start = 1; start < digits.length;) {
    let end = digits[start] === "0" ? start + 1 : Math.min(start + width, digits.length);
    while (end > start + 1 && digits[end - 1] === "0") end--;
    let window = 0;
    for (; start < end; start++) {
      window = 2 * window + (digits[start] === "1" ? 1 : 0);
      ring.multiply(0, 0, 0);
    }
    if (window > 0) ring.multiply(0, 0, 2 + (window >> 1));
  }
}
