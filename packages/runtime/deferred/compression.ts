import { deflateSync, gunzipSync, gzipSync, inflateSync } from "fflate/browser";

export function compressed(bytes: Uint8Array, format: "deflate" | "gzip"): Uint8Array {
  return format === "gzip" ? gzipSync(bytes, { mtime: 0 }) : deflateSync(bytes);
}

export function decompressed(bytes: Uint8Array, format: "deflate" | "gzip"): Uint8Array {
  return format === "gzip" ? gunzipSync(bytes) : inflateSync(bytes);
}
