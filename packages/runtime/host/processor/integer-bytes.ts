// Copies a BigInt's digits in and out through V8's serializer, which is ten times as quick as hexadecimal text.
import { nodeModule, nodeProcess } from "../node.js";

export interface IntegerBytes {
  /** The bytes of `|n|`, lowest first. */
  bytesOf(n: bigint): Uint8Array;
  integerOf(bytes: Uint8Array): bigint;
}

const BIGINT_TAG = 0x5a;

/** After the tag comes twice the number of bytes, plus the sign, seven bits at a time; then the bytes. */
function throughSerializer(): IntegerBytes {
  const { Serializer, Deserializer } = nodeModule("v8");
  const serializer = new Serializer();
  serializer.writeHeader();
  const header = [...serializer.releaseBuffer(), BIGINT_TAG];
  let message = new Uint8Array(0);
  return {
    bytesOf(n) {
      serializer.writeValue(n);
      const { buffer, byteOffset, length } = serializer.releaseBuffer();
      const bytes = new Uint8Array(buffer, byteOffset, length);
      let last = 1;
      while (bytes[last] > 127) last++;
      return bytes.subarray(last + 1);
    },
    integerOf(bytes) {
      if (message.length < bytes.length + 16) (message = new Uint8Array(2 * bytes.length + 256)).set(header);
      let at = header.length;
      for (let field = 2 * bytes.length; field > 0; field >>>= 7) message[at++] = field > 127 ? field | 128 : field;
      message.set(bytes, at);
      const reader = new Deserializer(message);
      reader.readHeader();
      return reader.readValue() as bigint;
    },
  };
}

/** `undefined` unless the host has such a serializer, and it lays a known integer out as expected. */
export function hostIntegerBytes(): IntegerBytes | undefined {
  try {
    const copier = nodeProcess() && throughSerializer();
    const [known, bytes] = [(3n << 1016n) + 5n, new Uint8Array(136)];
    [bytes[0], bytes[127]] = [5, 3];
    const isSound = copier?.integerOf(bytes) === known && `${copier.bytesOf(known)}` === `${bytes.subarray(0, 128)}`;
    return isSound ? copier : undefined;
  } catch {
    return undefined;
  }
}
