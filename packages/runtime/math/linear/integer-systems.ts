// Determinants and linear systems of integers. Hadamard's bound says how many digits settle each answer, so none rests
// on chance. The determinant follows Abbott, Bronstein and Mulders, "Fast deterministic computation of determinants of
// dense matrices" (1999): solving one system reveals most of it, and a few more primes give the rest.
import { absBig, floorModulo, type Int } from "../integer.js";
import { longPower, longProduct } from "../long/operations.js";
import { invmodSmall, mulmodSmall, residue } from "../modular.js";
import { log2Of } from "../roots.js";
import { eliminate } from "./fraction-free.js";
import { digitJoiner, digitPlanes, solutionDigits } from "./lifting.js";
import { ModularLu, primesFor } from "./modular-lu.js";

type Rows = readonly (readonly Int[])[];

/** Elimination is as quick on fewer rows, and on entries of more bits than this many times the number of rows. */
const FEWEST_ROWS = 12;
const MOST_BITS_PER_ROW = 200;
/** For up to so many rows, the primes that suit hold more than so many bits between them. */
const MOST_ROWS = 5000;
const MOST_BITS = 1e6;
/** A matrix that so many primes find singular is taken the slower way, which does not need it to be regular. */
const MOST_TRIES = 3;

/** The binary logarithm of a bound on every minor, with a bit to spare: the product of the rows' lengths. */
function hadamardBits(rows: Rows): number {
  let bits = 1;
  for (const row of rows) {
    const logs = row.map(log2Of);
    const most = logs.reduce((a, b) => Math.max(a, b), 0);
    bits += most + Math.log2(logs.reduce((sum, log) => sum + 4 ** (log - most), 0) || 1) / 2;
  }
  return bits;
}

function suitsPrimes(size: number, bits: number): boolean {
  return size >= FEWEST_ROWS && size <= MOST_ROWS && bits < Math.min(MOST_BITS_PER_ROW * size * size, MOST_BITS);
}

function factorModulo(entries: readonly Int[], size: number, p: number): ModularLu {
  const residues = new Float64Array(entries.length);
  for (let i = 0; i < entries.length; i++) residues[i] = Number(residue(entries[i], p));
  return new ModularLu(residues, size, p);
}

function regularFactors(entries: readonly Int[], size: number): ModularLu | undefined {
  let tries = 0;
  for (const p of primesFor(size)) {
    const lu = factorModulo(entries, size, p);
    if (lu.determinant !== 0) return lu;
    if (++tries === MOST_TRIES) break;
  }
  return undefined;
}

/** The residue of least magnitude. */
function centred(n: bigint, modulus: bigint): bigint {
  const rest = floorModulo(n, modulus);
  return 2n * rest > modulus ? rest - modulus : rest;
}

/** The denominator of the first unknown, for an arbitrary right-hand side. By Cramer's rule it divides the determinant. */
function divisorOfDeterminant(rows: Rows, entries: readonly Int[], lu: ModularLu): bigint {
  const values = rows.map((_, i) => (Math.imul(i + 1, 0x9e3779b1) >> 26) | 1);
  const bits = Math.ceil(hadamardBits(rows.map((row, i) => [...row, values[i]])));
  const count = Math.ceil((2 * bits + 2) / Math.log2(lu.p));
  const unknown = digitJoiner(lu.p)(solutionDigits(lu, digitPlanes(entries, lu.p), values, count), 0);
  // Only one fraction with terms below the bound has this residue, and Euclid's algorithm passes through it.
  let [a, b, u, v] = [longPower(BigInt(lu.p), count), unknown, 0n, 1n];
  for (const bound = 1n << BigInt(bits); b >= bound;) {
    const quotient = a / b;
    [a, b, u, v] = [b, a - quotient * b, v, u - quotient * v];
  }
  return absBig(v);
}

function determinantByPrimes(rows: Rows, entries: readonly Int[], lu: ModularLu | undefined): bigint {
  const divisor = lu ? divisorOfDeterminant(rows, entries, lu) : 1n;
  let missing = hadamardBits(rows) + 1 - log2Of(divisor);
  let [cofactor, modulus] = [0n, 1n];
  for (const p of primesFor(rows.length)) {
    if (missing < 0) break;
    const base = BigInt(p);
    const [share, known] = [Number(divisor % base), Number(cofactor % base)];
    const inverse = invmodSmall(mulmodSmall(share, Number(modulus % base), p), p);
    if (inverse === undefined) continue;
    const { determinant } = p === lu?.p ? lu : factorModulo(entries, rows.length, p);
    cofactor += modulus * BigInt(mulmodSmall((determinant + p - mulmodSmall(known, share, p)) % p, inverse, p));
    modulus *= base;
    missing -= Math.log2(p);
  }
  return divisor * centred(cofactor, modulus);
}

/** For a square matrix of at least one row. */
export function integerDeterminant(rows: Rows): bigint {
  if (!suitsPrimes(rows.length, hadamardBits(rows))) {
    const { pivots, minor } = eliminate(rows, false);
    return pivots.length === rows.length ? minor : 0n;
  }
  const entries = rows.flat();
  return determinantByPrimes(rows, entries, regularFactors(entries, rows.length));
}

/** The reduced row echelon form, over one denominator. `isRegular` tells that it begins with an identity matrix. */
export function integerEchelonForm(rows: Rows): { rows: bigint[][]; denominator: bigint; isRegular: boolean } {
  const [size, bits] = [rows.length, hadamardBits(rows)];
  const square = rows.map((row) => row.slice(0, size));
  const entries = square.flat();
  const lu = rows[0].length >= size && suitsPrimes(size, bits) ? regularFactors(entries, size) : undefined;
  if (!lu) {
    const { rows: reduced, pivots, minor } = eliminate(rows, true);
    return { rows: reduced, denominator: minor, isRegular: pivots[size - 1] === size - 1 };
  }
  // An unknown times the determinant is a minor.
  const denominator = rows[0].length > size ? determinantByPrimes(square, entries, lu) : 1n;
  const count = Math.ceil((bits + 1) / Math.log2(lu.p));
  const [modulus, planes, join] = [longPower(BigInt(lu.p), count), digitPlanes(entries, lu.p), digitJoiner(lu.p)];
  const reduced = square.map((row, i) => row.map((_, j) => (i === j ? denominator : 0n)));
  for (let j = size; j < rows[0].length; j++) {
    const values = rows.map((row) => row[j]);
    const digits = solutionDigits(lu, planes, values, count);
    reduced.forEach((row, i) => row.push(centred(longProduct(join(digits, i), denominator), modulus)));
  }
  return { rows: reduced, denominator, isRegular: true };
}
