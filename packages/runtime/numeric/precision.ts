/** Rounding modes, numbered as `Num!ROUND` has them. */
export const Rounding = { nearest: 0, towardZero: 1, up: 2, down: 3, awayFromZero: 4 } as const;

/** `Num!PREC`, the bits in a float's mantissa, and `Num!ROUND`. A float prints `bits / 4` digits. */
export const precision = { bits: 192, rounding: 0 };
