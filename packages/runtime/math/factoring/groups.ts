// Groups over the integers modulo n in which elements can be doubled, and added when their difference is known.
import type { Int } from "../integer.js";
import type { Ring } from "../kernel/ring.js";

/** What the two stages ask of a group. Elements are numbered, and only the first four are read by a sum or a copy. */
export interface Steps {
  copy(target: number, source: number): void;
  double(target: number, a: number): void;
  /** `a + b`, given `a - b`. The target may be any of them. */
  add(target: number, a: number, b: number, difference: number): void;
  /** Multiplies `PRODUCT` by what `compare` gives. */
  collect(a: number, b?: number): void;
}

/** The elements lie in the registers from `FIRST_ELEMENT` on. */
export interface Group extends Steps {
  readonly ring: Ring;
  /** Puts the starting element in place 0. */
  start(): void;
  /** Leaves in `RESULT` something that is zero modulo the primes where `a = ±b`, or where `a` is the identity. */
  compare(a: number, b?: number): void;
}

export const RESULT = 0;
const T1 = 1;
const T2 = 2;
const T3 = 3;
const CONSTANT = 4;
const DENOMINATOR = 5;
export const PRODUCT = 6;
const FIRST_ELEMENT = 8;

const x = (element: number): number => FIRST_ELEMENT + 2 * element;
const z = (element: number): number => FIRST_ELEMENT + 2 * element + 1;

/** The Lucas sequence V(k) = α^k + α^-k. */
export class LucasGroup implements Group {
  constructor(
    readonly ring: Ring,
    private readonly seed: Int,
  ) {}

  start(): void {
    this.ring.set(CONSTANT, 2);
    this.ring.set(x(0), this.seed);
  }

  copy(target: number, source: number): void {
    this.ring.copy(x(target), x(source));
  }

  double(target: number, a: number): void {
    this.ring.multiply(RESULT, x(a), x(a));
    this.ring.subtract(x(target), RESULT, CONSTANT);
  }

  add(target: number, a: number, b: number, difference: number): void {
    this.ring.multiply(RESULT, x(a), x(b));
    this.ring.subtract(x(target), RESULT, x(difference));
  }

  collect(a: number, b?: number): void {
    this.compare(a, b);
    this.ring.multiply(PRODUCT, PRODUCT, RESULT);
  }

  compare(a: number, b?: number): void {
    this.ring.subtract(RESULT, x(a), b === undefined ? CONSTANT : x(b));
  }
}

/** A Montgomery curve of Suyama's family, whose order is a multiple of 12, in coordinates (x : z). */
export class Curve implements Group {
  constructor(
    readonly ring: Ring,
    private readonly sigma: bigint,
  ) {}

  start(): void {
    const [u, v] = [this.sigma ** 2n - 5n, 4n * this.sigma];
    this.ring.set(x(0), u ** 3n);
    this.ring.set(z(0), v ** 3n);
    this.ring.set(CONSTANT, (v - u) ** 3n * (3n * u + v));
    this.ring.set(DENOMINATOR, 16n * u ** 3n * v);
  }

  copy(target: number, source: number): void {
    this.ring.copy(x(target), x(source));
    this.ring.copy(z(target), z(source));
  }

  double(target: number, a: number): void {
    const { ring } = this;
    ring.add(RESULT, x(a), z(a));
    ring.subtract(T1, x(a), z(a));
    ring.multiply(RESULT, RESULT, RESULT);
    ring.multiply(T1, T1, T1);
    ring.subtract(T2, RESULT, T1);
    ring.multiply(T1, T1, DENOMINATOR);
    ring.multiply(T3, T2, CONSTANT);
    ring.multiply(x(target), RESULT, T1);
    ring.add(T3, T3, T1);
    ring.multiply(z(target), T2, T3);
  }

  add(target: number, a: number, b: number, difference: number): void {
    const { ring } = this;
    ring.subtract(RESULT, x(a), z(a));
    ring.add(T1, x(b), z(b));
    ring.add(T2, x(a), z(a));
    ring.subtract(T3, x(b), z(b));
    ring.multiply(RESULT, RESULT, T1);
    ring.multiply(T2, T2, T3);
    ring.add(T1, RESULT, T2);
    ring.subtract(T3, RESULT, T2);
    ring.multiply(T1, T1, T1);
    ring.multiply(T3, T3, T3);
    ring.multiply(target === difference ? T1 : x(target), T1, z(difference));
    ring.multiply(z(target), T3, x(difference));
    if (target === difference) ring.copy(x(target), T1);
  }

  collect(a: number, b?: number): void {
    this.compare(a, b);
    this.ring.multiply(PRODUCT, PRODUCT, RESULT);
  }

  compare(a: number, b?: number): void {
    if (b === undefined) return this.ring.copy(RESULT, z(a));
    this.ring.multiply(RESULT, x(a), z(b));
    this.ring.multiply(T1, x(b), z(a));
    this.ring.subtract(RESULT, RESULT, T1);
  }
}

/** Writes steps down for the kernel, which replays them on any curve to any modulus. `machine.as` reads them. */
export class Recorder implements Steps {
  private codes = new Uint16Array(1024);
  private count = 0;

  get steps(): Uint16Array {
    return this.codes.subarray(0, this.count);
  }

  add(target: number, a: number, b: number, difference: number): void {
    this.record((a << 2) | (b << 4) | (difference << 6) | (target << 8));
  }

  double(target: number, a: number): void {
    this.record(1 | (a << 2) | (target << 8));
  }

  copy(target: number, source: number): void {
    this.record(2 | (source << 2) | (target << 8));
  }

  collect(a: number, b = 0): void {
    this.record(3 | (a << 2) | (b << 8));
  }

  private record(code: number): void {
    if (this.count === this.codes.length) {
      const full = this.codes;
      (this.codes = new Uint16Array(2 * full.length)).set(full);
    }
    this.codes[this.count++] = code;
  }
}
