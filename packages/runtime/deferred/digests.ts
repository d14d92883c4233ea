// Each file in this folder wraps code or data that is costly to load. The command loads it at the first call.
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";

export type Algorithm = "md5" | "sha1" | "sha224" | "sha256" | "sha384" | "sha512";

export function digestOf(algorithm: Algorithm, parts: readonly Uint8Array[]): Uint8Array {
  const hash = { md5, sha1, sha224, sha256, sha384, sha512 }[algorithm].create();
  for (const part of parts) hash.update(part);
  return hash.digest();
}
