import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import { Hash } from "../../values/hash.js";
import { parseNumber } from "../../values/numbers/arithmetic.js";
import { looksLikeNumber } from "./numbers.js";

function convert(data: unknown): Value {
  if (typeof data === "string") return looksLikeNumber(data) && !/^0\d/.test(data) ? parseNumber(data) : data;
  if (Array.isArray(data)) return data.map(convert);
  if (data === null || typeof data !== "object") return (data as boolean | null) ?? undefined;
  const hash = new Hash();
  for (const [key, value] of Object.entries(data)) hash.set(key, convert(value));
  return hash;
}

/**
 * The value that JSON text describes. Numbers are exact, `null` is `nil`, and a string that spells a number
 * becomes that Number,
 * unless it has a leading zero.
 * @method String from_json
 */
export function fromJson(text: string): Value {
  try {
    JSON.parse(text);
  } catch (error) {
    fail(`invalid JSON: ${(error as Error).message}`);
  }
  // Numbers go through in quotes, so that none is rounded to a double.
  return convert(
    JSON.parse(
      text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[-+.\deE]*/g, (token) => (token[0] === '"' ? token : `"${token}"`)),
    ),
  );
}
