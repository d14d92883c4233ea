/** Rounding modes, numbered as `Num!ROUND` has them. */
export const Rounding = { nearest: 0, towardZero: 1, up: 2, down: 3, awayFromZero: 4 } as const;

/** `Num!PREC`, the bits in a float's mantissa, and `Num!ROUND`. A float prints `bits / 4` digits. */
export const precision = { bits: 192, rounding: 0 };

/** Whether a mode other than `nearest` takes an inexact value of this sign to the neighbour further from zero. */
export function roundsAway(negative: boolean): boolean {
  const mode = precision.rounding;
  return mode === Rounding.awayFromZero || mode === (negative ? Rounding.down : Rounding.up);
}
