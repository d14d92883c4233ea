import { inflateSync } from "fflate/browser";
import { PACKED_NAMES } from "../generated/character-names.js";

let codes: Map<string, number> | undefined;

/** The format is described beside its writer, scripts/character-names.mjs. */
function unpackNames(): Map<string, number> {
  const packed = Uint8Array.from(atob(PACKED_NAMES), (byte) => byte.charCodeAt(0));
  const unpacked = new Map<string, number>();
  let [code, name] = [0, ""];
  for (const line of new TextDecoder().decode(inflateSync(packed)).split("\n")) {
    const [step, shared, rest] = line.split(";");
    unpacked.set((name = name.slice(0, Number(shared)) + rest), (code += Number(step)));
  }
  return unpacked;
}

/** The code point with this Unicode name or alias. Ideographs are named for their numbers, so they are not listed. */
export function codePointNamed(name: string): number | undefined {
  const number = parseInt(/^[A-Z ]+ (?:IDEOGRAPH|CHARACTER|HIEROGLYPH)-([\dA-F]{4,5})$/.exec(name)?.[1] ?? "", 16);
  if (number >= 0 && /\p{Lo}/u.test(String.fromCodePoint(number))) return number;
  return (codes ??= unpackNames()).get(name);
}
