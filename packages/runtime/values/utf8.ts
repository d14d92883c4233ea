// UTF-8 that loses nothing. A byte that is part of no valid sequence is read as the lone surrogate U+DC00 plus its
// value, which valid text never holds, and is written back as that byte. This is Python's "surrogateescape".

const FIRST_ESCAPE = 0xdc00;

export function hasEscapedBytes(text: string): boolean {
  // The first test costs nothing on a string of narrow characters.
  return /[\udc80-\udcff]/.test(text) && /[\udc80-\udcff]/u.test(text);
}

/** The byte that a code point stands for if it is an escape, and otherwise the code point. */
export function unescapedCode(code: number): number {
  return code >= FIRST_ESCAPE + 0x80 && code <= FIRST_ESCAPE + 0xff ? code - FIRST_ESCAPE : code;
}

export function losslessBytes(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (!hasEscapedBytes(text)) return encoder.encode(text);
  const bytes = new Uint8Array(3 * text.length);
  let [length, done] = [0, 0];
  for (const { index } of text.matchAll(/[\udc80-\udcff]/gu)) {
    length += encoder.encodeInto(text.slice(done, index), bytes.subarray(length)).written;
    bytes[length++] = text.charCodeAt(index) - FIRST_ESCAPE;
    done = index + 1;
  }
  return bytes.subarray(0, length + encoder.encodeInto(text.slice(done), bytes.subarray(length)).written);
}

/** The length of the valid sequence at `at`, or 0. Overlong forms, surrogates and codes past U+10FFFF are not valid. */
export function sequenceLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (at + length > end) return 0;
  for (let i = 1; i < length; i++) if (bytes[at + i] >> 6 !== 2) return 0;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return bytes[at + 1] >= lowest && bytes[at + 1] <= highest ? length : 0;
}

const UNITS_AT_ONCE = 8192;

/** `decoded` is what the platform makes of the bytes, which is right unless it has replaced something. */
export function losslessText(
  bytes: Uint8Array,
  decoded: string = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes),
): string {
  if (!decoded.includes("\ufffd")) return decoded;
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const codes: number[] = [];
    while (at < bytes.length && codes.length < UNITS_AT_ONCE) {
      const length = sequenceLength(bytes, at, bytes.length);
      let code = length === 0 ? FIRST_ESCAPE + bytes[at] : length === 1 ? bytes[at] : bytes[at] & (0x7f >> length);
      for (let i = 1; i < length; i++) code = (code << 6) | (bytes[at + i] & 0x3f);
      codes.push(code);
      at += length || 1;
    }
    text += String.fromCodePoint(...codes);
  }
  return text;
}
