// Writes a WebAssembly module of Montgomery arithmetic for one number of 29-bit limbs, as code without loops.
// Shipping every size would take ten times the room of this file.

/** The addresses of `limbs.as`. */
const NEGATED_INVERSE = 8;
const MODULUS = 4096;
const TWICE_MODULUS = 6400;

/** Instructions, which nest freely. */
type Code = number | readonly Code[];

// Opcodes from the WebAssembly specification. All arithmetic is on 64 bits.
const PLUS = 0x7c;
const MINUS = 0x7d;
const TIMES = 0x7e;
const AND = 0x83;
const END = 0x0b;
const LOW_LIMB = [0x42, 0xff, 0xff, 0xff, 0xff, 0x01, AND];
const CARRY = [0x42, 29, 0x88];
const SIGNED_CARRY = [0x42, 29, 0x87];
const ZERO = [0x42, 0];

/** Each function takes the addresses of its target and two operands. Its other variables follow. */
const TARGET = 0;
const SUM = 3;
const INVERSE = 4;
const FIRST_LIMB = 5;

const unsigned = (n: number): Code => (n < 128 ? n : [(n & 127) | 128, unsigned(n >> 7)]);
const flat = (code: Code): number[] => ([code] as unknown[]).flat(Infinity) as number[];
const sized = (code: Code): Code => [unsigned(flat(code).length), code];
const list = (items: Code[]): Code => [items.length, items];
const name = (text: string): Code => sized([...text].map((letter) => letter.charCodeAt(0)));
const each = (count: number, make: (i: number) => Code): Code => Array.from({ length: count }, (_, i) => make(i));

const get = (variable: number): Code => [0x20, variable];
const set = (variable: number): Code => [0x21, variable];
const operandLimb = (operand: number, i: number): Code => [get(operand), 0x35, 2, 4 * i];
const storedLimb = (address: number, i: number): Code => [0x41, 0, 0x35, 2, unsigned(address + 4 * i)];
const writeLimb = (i: number): Code => [get(TARGET), get(SUM), LOW_LIMB, 0x3e, 2, 4 * i];

/** A column at a time: the low ones are cancelled by a multiple of the modulus, and the high ones kept. */
function multiplication(size: number, isSquare: boolean): Code {
  const [a, b, quotient] = [0, 1, 2].map((k) => FIRST_LIMB + k * size);
  const within = (k: number, make: (i: number, j: number) => Code): Code =>
    each(size, (i) => (k - i >= 0 && k - i < size ? make(i, k - i) : []));
  const column = (k: number): Code => [
    ZERO,
    // In a square, `b` holds the limbs doubled.
    within(k, (i, j) => (isSquare && i > j ? [] : [get(a + i), get(isSquare && i === j ? a + j : b + j), TIMES, PLUS])),
    within(k, (i, j) => (j > 0 ? [get(quotient + i), storedLimb(MODULUS, j), TIMES, PLUS] : [])),
    [get(SUM), CARRY, PLUS, set(SUM)],
    k >= size
      ? writeLimb(k - size)
      : [
          [get(SUM), get(INVERSE), TIMES, LOW_LIMB, set(quotient + k)],
          [get(quotient + k), storedLimb(MODULUS, 0), TIMES, get(SUM), PLUS, set(SUM)],
        ],
  ];
  return [
    [storedLimb(NEGATED_INVERSE, 0), set(INVERSE)],
    each(size, (i) => [operandLimb(1, i), set(a + i)]),
    each(size, (i) => [isSquare ? [get(a + i), get(a + i), PLUS] : operandLimb(2, i), set(b + i)]),
    each(2 * size, column),
  ];
}

function addition(size: number): Code {
  return each(size, (i) => [operandLimb(1, i), operandLimb(2, i), PLUS, get(SUM), CARRY, PLUS, set(SUM), writeLimb(i)]);
}

/** Twice the modulus is added if the difference is negative, which its last carry shows as a mask. */
function subtraction(size: number): Code {
  const carried = [get(SUM), SIGNED_CARRY, PLUS, set(SUM)];
  return [
    each(size, (i) => [operandLimb(1, i), operandLimb(2, i), MINUS, set(FIRST_LIMB + i), get(FIRST_LIMB + i), carried]),
    [get(SUM), SIGNED_CARRY, set(INVERSE), ZERO, set(SUM)],
    each(size, (i) => [
      storedLimb(TWICE_MODULUS, i),
      get(INVERSE),
      AND,
      get(FIRST_LIMB + i),
      PLUS,
      carried,
      writeLimb(i),
    ]),
  ];
}

export function unrolledArithmetic(size: number): Uint8Array {
  const functions = Object.entries({
    multiply: multiplication(size, false),
    square: multiplication(size, true),
    add: addition(size),
    subtract: subtraction(size),
  });
  const [I32, I64] = [0x7f, 0x7e];
  const sections: [id: number, entries: Code[]][] = [
    [1, [[0x60, list([I32, I32, I32]), 0]]],
    [2, [[name("env"), name("memory"), 2, 0, 1]]],
    [3, functions.map(() => 0)],
    [7, functions.map(([title], index) => [name(title), 0, index])],
    [10, functions.map(([, body]) => sized([list([[2 + 3 * size, I64]]), body, END]))],
  ];
  return Uint8Array.from(flat([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, sections.map(([id, all]) => [id, sized(list(all))])]));
}
