import { type Int, normalize } from "../integer.js";
import { kronecker, mulmod, residue, trailingZeros } from "../modular.js";
import { modularPower } from "./powers.js";

/** The last prime's root of unity whose order is the greatest power of two. */
let latest: { p: Int; unit: Int } | undefined;

/** Tonelli and Shanks's algorithm, for a nonzero square modulo an odd prime. */
export function sqrtModuloPrime(a: Int, p: Int): Int {
  let twos = trailingZeros(BigInt(p) - 1n);
  const half = normalize(BigInt(p) >> BigInt(twos + 1));
  const partial = modularPower(residue(a, p), half, p);
  let root = mulmod(partial, a, p);
  let error = mulmod(partial, root, p);
  if (error === 1) return root;
  if (latest?.p !== p) {
    let nonresidue = 2;
    while (kronecker(nonresidue, p) !== -1) nonresidue++;
    latest = { p, unit: modularPower(nonresidue, normalize(BigInt(p) >> BigInt(twos)), p) };
  }
  let { unit } = latest;
  while (error !== 1) {
    let depth = 0;
    for (let x = error; x !== 1; x = mulmod(x, x, p)) depth++;
    for (; twos > depth + 1; twos--) unit = mulmod(unit, unit, p);
    root = mulmod(root, unit, p);
    unit = mulmod(unit, unit, p);
    error = mulmod(error, unit, p);
    twos = depth;
  }
  return root;
}
