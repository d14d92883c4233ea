// The password hashes of crypt(3): traditional DES, Kamp's MD5 scheme and Drepper's SHA-2 schemes.
import { fail } from "../../model/errors.js";
import { desCrypt } from "../../deferred/des-crypt.js";
import { type Algorithm, digestOf } from "../../deferred/digests.js";
import { toBytes } from "./bytes.js";

const ALPHABET = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const NO_BYTES = /* @__PURE__ */ new Uint8Array();

function cycled(bytes: Uint8Array, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, i) => bytes[i % bytes.length]);
}

/** One of two choices for each bit of `length`, lowest first. */
function byBits(length: number, one: Uint8Array, zero: Uint8Array): Uint8Array[] {
  return length === 0 ? [] : [length & 1 ? one : zero, ...byBits(length >> 1, one, zero)];
}

function stretch(
  algorithm: Algorithm,
  digest: Uint8Array,
  key: Uint8Array,
  salt: Uint8Array,
  rounds: number,
): Uint8Array {
  for (let i = 0; i < rounds; i++) {
    const middle = [i % 3 ? salt : NO_BYTES, i % 7 ? key : NO_BYTES];
    digest = digestOf(algorithm, i % 2 ? [key, ...middle, digest] : [digest, ...middle, key]);
  }
  return digest;
}

/** Spells each group of bytes, given by their indices, from its lowest six bits up. */
function spell(digest: Uint8Array, groups: readonly number[][]): string {
  let text = "";
  for (const group of groups) {
    const bits = group.reduce((high, index) => (high << 8) | digest[index], 0);
    for (let i = 0; i <= group.length; i++) text += ALPHABET[(bits >> (6 * i)) & 63];
  }
  return text;
}

function md5Crypt(key: Uint8Array, saltText: string): string {
  const salt = toBytes(saltText);
  const mixed = cycled(digestOf("md5", [key, salt, key]), key.length);
  const bits = byBits(key.length, new Uint8Array(1), key.subarray(0, 1));
  const digest = stretch("md5", digestOf("md5", [key, toBytes("$1$"), salt, mixed, ...bits]), key, salt, 1000);
  return `$1$${saltText}$${spell(digest, [...[0, 1, 2, 3].map((i) => [i, i + 6, i + 12]), [4, 10, 5], [11]])}`;
}

function shaCrypt(algorithm: Algorithm, key: Uint8Array, salt: Uint8Array, rounds: number): string {
  const mixed = digestOf(algorithm, [key, salt, key]);
  const seed = digestOf(algorithm, [key, salt, cycled(mixed, key.length), ...byBits(key.length, mixed, key)]);
  const derive = (bytes: Uint8Array, times: number): Uint8Array =>
    cycled(digestOf(algorithm, new Array<Uint8Array>(times).fill(bytes)), bytes.length);
  const digest = stretch(algorithm, seed, derive(key, key.length), derive(salt, 16 + seed[0]), rounds);
  const [third, turn, rest] = algorithm === "sha256" ? [10, 2, [31, 30]] : [21, 1, [63]];
  const groups = Array.from({ length: third }, (_, i) => [0, 1, 2].map((j) => i + third * ((turn * i + j) % 3)));
  return spell(digest, [...groups, rest]);
}

/**
 * The Unix hash of a password. The salt is two characters for DES, or starts with `$1$`, `$5$` or `$6$`.
 * @method String crypt
 */
export function crypt(password: string, setting: string): string {
  const key = toBytes(password);
  if (/^[./\dA-Za-z]{2}/.test(setting)) return desCrypt(key, setting.slice(0, 2));
  const [, scheme, count, salt] =
    /^\$([156])\$(?:rounds=(\d+)\$)?([^$]{0,16})/.exec(setting) ??
    fail("this kind of salt is not supported", "use two letters or digits, or start with $1$, $5$ or $6$");
  if (scheme === "1") return md5Crypt(key, salt.slice(0, 8));
  const rounds = Math.min(Math.max(Number(count ?? 5000), 1000), 999_999_999);
  const hash = shaCrypt(scheme === "5" ? "sha256" : "sha512", key, toBytes(salt), rounds);
  return `$${scheme}$${count ? `rounds=${rounds}$` : ""}${salt}$${hash}`;
}
