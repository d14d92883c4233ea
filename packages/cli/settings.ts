// The reference's flags for Number's class variables.
import { UsageError } from "./report.js";

/** Faithful rounding allows either neighbour, so the nearest serves. */
export const ROUNDING_MODES: Readonly<Record<string, number>> = {
  near: 0,
  zero: 1,
  "+inf": 2,
  "-inf": 3,
  inf: 4,
  faith: 0,
};

export interface NumberFlags {
  /** Decimal digits. */
  readonly P?: string;
  readonly M?: string;
  /** `NAME=VALUE; ...` */
  readonly N?: string;
}

export function numberSettingsOf({ P, M, N = "" }: NumberFlags): Record<string, number> {
  const settings: Record<string, number> = {};
  for (const setting of N.split(";").filter((part) => part.trim() !== "")) {
    const [, name, value] = /^\s*([A-Z_]+)\s*=\s*(\d+|true|false)\s*$/.exec(setting) ?? [];
    if (!name) throw new UsageError(`-N takes settings such as 'PREC=256; ROUND=1', not \`${setting.trim()}\``);
    settings[name] = value === "true" ? 1 : value === "false" ? 0 : Number(value);
  }
  if (P !== undefined && !/^[1-9]\d*$/.test(P)) throw new UsageError(`-P takes a number of digits, not \`${P}\``);
  if (P !== undefined) settings.PREC = 4 * Number(P);
  if (M !== undefined) settings.ROUND = ROUNDING_MODES[M];
  return settings;
}
