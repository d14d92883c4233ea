// The hook through which a host offers the system's libraries for arithmetic, GMP and MPFR.
import { Float } from "../float.js";

/** Exact arithmetic. No operand is negative, and no divisor or modulus is zero. */
export interface SystemIntegers {
  /** The operands come as bytes, lowest first, and are the same array for a square. */
  product(a: Uint8Array, b: Uint8Array): bigint;
  quotient(n: bigint, d: bigint): bigint;
  remainder(n: bigint, d: bigint): bigint;
  root(n: bigint): [root: bigint, rest: bigint];
  gcd(a: bigint, b: bigint): bigint;
  /** `[g, u]` with `g = gcd(a, m)` and `u·a ≡ g (mod m)`. */
  cofactor(a: bigint, m: bigint): [gcd: bigint, cofactor: bigint];
  modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint;
  jacobi(a: bigint, n: bigint): number;
  decimal(n: bigint): string;
}

export type SystemFunction = "exp" | "log" | "atan" | "sin_cos";

export interface SystemFloats {
  /** The one or two values of a function at `x`, each within a unit of its last bit. None may be zero or infinite. */
  evaluate(name: SystemFunction, x: Float, bits: number): Float[];
}

export interface SystemLibraries {
  integers(): SystemIntegers | undefined;
  floats(): SystemFloats | undefined;
}

/** Loading takes about this many microseconds, so it waits until it would have saved as many. */
const LOADING_TIME = 12_000;

let offered: SystemLibraries | undefined;
let missed = 0;

/** With `isEager`, the libraries serve from the first operation that suits them. */
export function offerLibraries(libraries: SystemLibraries | undefined, isEager = false): void {
  offered = libraries;
  missed = isEager ? LOADING_TIME : 0;
}

export function areLibrariesOffered(): boolean {
  return offered !== undefined;
}

function librariesFor(saving: number): SystemLibraries | undefined {
  return offered && (missed += saving) >= LOADING_TIME ? offered : undefined;
}

/** For an operation on which they would save about so many microseconds. */
export function systemIntegers(saving: number): SystemIntegers | undefined {
  return librariesFor(saving)?.integers();
}

/** GMP aborts if it cannot allocate, and for a power or a gcd it takes many times the room of the operand. */
export function isSafeForSystem(n: bigint): boolean {
  return BigInt.asUintN(2 ** 22, n) === n;
}

export function systemFloats(saving: number): SystemFloats | undefined {
  return librariesFor(saving)?.floats();
}
