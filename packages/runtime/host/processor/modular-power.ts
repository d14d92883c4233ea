// Modular powers through OpenSSL, which Node has built in. It is several times as fast as WebAssembly on long operands.
import { nodeModule, nodeProcess } from "../node.js";

/** Below this the cost of the call outweighs the gain, and above this OpenSSL takes only short exponents. */
const FEWEST_BITS = 448n;
const MOST_BITS = 3072n;

let isRefused = false;

function bytesOf(n: bigint, length = 0): Buffer {
  const hex = n.toString(16);
  return Buffer.from(hex.padStart(Math.max(2 * length, hex.length + (hex.length & 1)), "0"), "hex");
}

/** `base^exponent mod modulus`, as RSA without padding, if the host can do it and the operands suit. */
export function nativeModularPower(base: bigint, exponent: bigint, modulus: bigint): bigint | undefined {
  if (exponent >> (FEWEST_BITS - 64n) <= 0n || modulus >> FEWEST_BITS === 0n || modulus >> MOST_BITS !== 0n)
    return undefined;
  if (isRefused || !nodeProcess() || (modulus & 1n) === 0n || exponent >= modulus || base < 0n) return undefined;
  const n = bytesOf(modulus);
  const key = { kty: "RSA", n: n.toString("base64url"), e: bytesOf(exponent).toString("base64url") };
  try {
    const { constants, createPublicKey, publicEncrypt } = nodeModule("crypto");
    const options = { key: createPublicKey({ key, format: "jwk" }), padding: constants.RSA_NO_PADDING };
    return BigInt(`0x${publicEncrypt(options, bytesOf(base % modulus, n.length)).toString("hex")}`);
  } catch {
    // Some builds of Node have no OpenSSL, or check that a key is a real one.
    isRefused = true;
    return undefined;
  }
}
