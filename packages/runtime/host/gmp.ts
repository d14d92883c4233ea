// Integer arithmetic by the system's GMP.
import { bitLength } from "../math/integer.js";
import type { SystemIntegers } from "../math/long/system.js";
import { bytesOf, readWords, writeWords } from "../math/long/words.js";
import type { NativeLibrary } from "./native.js";

/** An `mpz_t`. Its second field is the number of its limbs, negated if it is negative. */
type Variable = Int32Array;

export interface Gmp extends SystemIntegers {
  /** One of four variables, set to `n ≥ 0`. */
  write(index: number, n: bigint): Variable;
  read(variable: Variable): bigint;
}

/** Up to this, an operand is cheaper to measure and copy by words than to take as bytes. */
const SHORT = /* @__PURE__ */ BigInt.asUintN(1280, -1n);

/** It throws if the library lacks a function, or gives a wrong answer to a test. */
export function bindGmp(library: NativeLibrary): Gmp {
  const bind = (name: string, operands: number, returns = "void"): ReturnType<NativeLibrary["func"]> =>
    library.func(`${returns} __gmpz_${name}(${new Array(operands).fill("void *").join(", ")})`);
  const init = bind("init", 1);
  const take = library.func("void __gmpz_import(void *, size_t, int, size_t, int, size_t, void *)");
  const give = library.func("void __gmpz_export(void *, void *, int, size_t, int, size_t, void *)");
  const spell = library.func("void __gmpz_get_str(void *, int, void *)");
  const [mul, quotient, remainder, root, gcd] = ["mul", "tdiv_q", "tdiv_r", "sqrtrem", "gcd"].map((name) =>
    bind(name, 3),
  );
  const [gcdext, powm, jacobi] = [bind("gcdext", 5), bind("powm", 4), bind("jacobi", 2, "int")];

  const structs = new ArrayBuffer(256);
  const variables = [0, 1, 2, 3].map((i) => new Int32Array(structs, 32 * i, 8));
  const [, , first, second] = variables;
  for (const variable of variables) init(variable);
  let words = new BigUint64Array(1024);
  let bytes = new Uint8Array(words.buffer);
  const reserve = (length: number): void => {
    if (length > words.length) bytes = new Uint8Array((words = new BigUint64Array(2 * length)).buffer);
  };

  const writeBytes = (index: number, digits: Uint8Array): Variable => {
    reserve(digits.length / 8);
    bytes.set(digits);
    take(variables[index], digits.length / 8, -1, 8, 0, 0, bytes);
    return variables[index];
  };
  const write = (index: number, n: bigint): Variable => {
    if (n > SHORT) return writeBytes(index, bytesOf(n));
    const length = Math.ceil(bitLength(n) / 64);
    writeWords(words, 0, length, n);
    take(variables[index], length, -1, 8, 0, 0, bytes);
    return variables[index];
  };
  const read = (variable: Variable): bigint => {
    const length = Math.abs(variable[1]);
    reserve(length);
    give(bytes, null, -1, 8, 0, 0, variable);
    const size = readWords(words, 0, length);
    return variable[1] < 0 ? -size : size;
  };
  const binary =
    (operation: typeof mul) =>
    (a: bigint, b: bigint): bigint => {
      operation(first, write(0, a), write(1, b));
      return read(first);
    };

  // Limbs of 32 bits would show in the count.
  if (write(0, 1n << 100n)[1] !== 2) throw new Error("the limbs of this GMP are not of 64 bits");
  const gmp: Gmp = {
    write,
    read,
    quotient: binary(quotient),
    remainder: binary(remainder),
    gcd: binary(gcd),
    jacobi: (a, n) => jacobi(write(0, a), write(1, n)),
    product(a, b) {
      mul(first, writeBytes(0, a), a === b ? variables[0] : writeBytes(1, b));
      return read(first);
    },
    root(n) {
      root(first, second, write(0, n));
      return [read(first), read(second)];
    },
    cofactor(a, m) {
      gcdext(first, second, null, write(0, a), write(1, m));
      return [read(first), read(second)];
    },
    modularPower(base, exponent, modulus) {
      powm(first, write(0, base), write(1, exponent), write(3, modulus));
      return read(first);
    },
    decimal(n) {
      const variable = write(0, n);
      reserve(3 * variable[1] + 1);
      spell(bytes, 10, variable);
      return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
    },
  };
  const [a, m] = [7n ** 90n, 3n ** 100n];
  if (gmp.modularPower(a, 5n, m) !== a ** 5n % m) throw new Error("this GMP gives wrong answers");
  return gmp;
}
