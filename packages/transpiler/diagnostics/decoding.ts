// Source files as editors save them.

export interface Decoded {
  readonly text: string;
  /** Where the bytes stop being valid in the encoding that the file appears to have. */
  readonly invalidAt?: number;
}

/** By its byte-order mark, or else by the zero bytes that ASCII has in UTF-16. */
export function encodingOf(bytes: Uint8Array): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0 && bytes.length % 2 === 0))
    return "utf-16le";
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] > 0 && bytes.length % 2 === 0)
    ? "utf-16be"
    : "utf-8";
}

/** Drops a byte-order mark, and makes every line end a line feed. */
export function decodeSource(source: string | Uint8Array): Decoded {
  const clean = (text: string): string => text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  if (typeof source === "string") return { text: clean(source) };
  const encoding = encodingOf(source);
  try {
    return { text: clean(new TextDecoder(encoding, { fatal: true }).decode(source)) };
  } catch {
    const text = clean(new TextDecoder(encoding).decode(source));
    return { text, invalidAt: text.indexOf("\uFFFD") };
  }
}
