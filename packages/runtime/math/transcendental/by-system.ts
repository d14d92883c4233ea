// Where MPFR takes over the elementary functions. Rounding is settled afterwards, so the results are the same.
import { Float } from "../float.js";
import { systemFloats, type SystemFunction } from "../long/system.js";
import { precision } from "../precision.js";

/** The precisions between which each function is quicker in MPFR, by measurement. */
const RANGES: Readonly<Record<SystemFunction, readonly [fewest: number, most: number]>> = {
  exp: [760, 200_000],
  log: [760, 200_000],
  sin_cos: [760, 200_000],
  atan: [760, 200_000],
};

/** The values at the working precision, if MPFR is there and suits. Extreme arguments are kept from it. */
export function bySystem(name: SystemFunction, x: Float): Float[] | undefined {
  const { bits } = precision;
  if (bits < RANGES[name][0] || bits > RANGES[name][1] || !(Math.abs(x.top) < (name === "exp" ? 24 : bits)))
    return undefined;
  return systemFloats(bits / 10)?.evaluate(name, x, bits);
}
