import { type Algorithm, digestOf } from "../../deferred/digests.js";
import { fromCodes, toBytes } from "./bytes.js";
import { hexDigitsOf } from "./binary-text.js";

function hexDigest(algorithm: Algorithm, text: string): string {
  return hexDigitsOf(fromCodes(digestOf(algorithm, [toBytes(text)])));
}

/**
 * The MD5 digest, in hexadecimal.
 * @method String md5
 */
export function md5(text: string): string {
  return hexDigest("md5", text);
}

/**
 * The SHA-1 digest, in hexadecimal.
 * @method String sha1
 */
export function sha1(text: string): string {
  return hexDigest("sha1", text);
}

/**
 * The SHA-256 digest, in hexadecimal.
 * @method String sha256
 */
export function sha256(text: string): string {
  return hexDigest("sha256", text);
}

/**
 * The SHA-512 digest, in hexadecimal.
 * @method String sha512
 */
export function sha512(text: string): string {
  return hexDigest("sha512", text);
}
