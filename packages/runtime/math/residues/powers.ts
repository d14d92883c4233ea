import { nativeModularPower } from "../../host/processor/modular-power.js";
import { type Int, normalize } from "../integer.js";
import { powmod } from "../modular.js";

/** `powmod`, by the host's own arithmetic where that is faster. */
export function modularPower(base: Int, exponent: Int, modulus: Int): Int {
  const isLong = typeof exponent === "bigint" && typeof modulus === "bigint";
  const power = isLong ? nativeModularPower(BigInt(base), exponent, modulus) : undefined;
  return power === undefined ? powmod(base, exponent, modulus) : normalize(power);
}
