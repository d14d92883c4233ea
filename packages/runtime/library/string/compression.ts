import { fail } from "../../model/errors.js";
import { compressed, decompressed } from "../../deferred/compression.js";
import { fromCodes, toBytes } from "./bytes.js";

function expand(data: string, format: "deflate" | "gzip"): string {
  try {
    return fromCodes(decompressed(toBytes(data), format));
  } catch (error) {
    return fail(`this is not valid ${format} data: ${(error as Error).message}`);
  }
}

/**
 * The bytes compressed as a raw DEFLATE stream.
 * @method String deflate
 */
export function deflate(data: string): string {
  return fromCodes(compressed(toBytes(data), "deflate"));
}

/**
 * The bytes that a raw DEFLATE stream holds.
 * @method String inflate
 */
export function inflate(data: string): string {
  return expand(data, "deflate");
}

/**
 * The bytes compressed in the gzip format.
 * @method String gzip
 */
export function gzip(data: string): string {
  return fromCodes(compressed(toBytes(data), "gzip"));
}

/**
 * The bytes that gzip data holds.
 * @method String gunzip
 */
export function gunzip(data: string): string {
  return expand(data, "gzip");
}
