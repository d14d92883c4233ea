// Character encodings. Those beyond Unicode and Latin-1 come from the platform's `TextDecoder`.
import { fail } from "../../model/errors.js";
import { codePointsOf } from "../../values/code-points.js";
import { fromCodes, toBytes, utf8Of } from "./bytes.js";

export interface Encoding {
  /** The size in bytes of one unit. Where it is 1, ASCII stands for itself. */
  readonly unit: number;
  /** A character that the encoding lacks becomes `?`. A stream passes `continued` after its first piece. */
  encode(text: string, continued?: boolean): Uint8Array;
  /** Gives a function that takes the bytes piece by piece, and is told whether more will follow. */
  decoder(): (bytes: Uint8Array, more: boolean) => string;
}

function platformDecoder(label: string): (bytes: Uint8Array, more: boolean) => string {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  // Always streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
  return (bytes, more) => decoder.decode(bytes, { stream: true }) + (more ? "" : decoder.decode());
}

function firstCodePoints(limit: number): Encoding {
  return {
    unit: 1,
    encode: (text) => Uint8Array.from(codePointsOf(text), (code) => (code < limit ? code : 63)),
    decoder: () => (bytes) => (limit === 256 ? fromCodes(bytes) : fromCodes(bytes).replace(/[\x80-\xff]/g, "\ufffd")),
  };
}

/** UTF-16 and UTF-32. With no stated order they are written big-endian, after a byte order mark. */
function wideUnicode(unit: number, order: string | undefined): Encoding {
  return {
    unit,
    encode(text, continued) {
      const marked = order || continued ? text : `\ufeff${text}`;
      const units = unit === 4 ? codePointsOf(marked) : marked.split("").map((half) => half.charCodeAt(0));
      const view = new DataView(new ArrayBuffer(units.length * unit));
      units.forEach((code, i) => view[unit === 4 ? "setUint32" : "setUint16"](i * unit, code, order === "le"));
      return new Uint8Array(view.buffer);
    },
    decoder() {
      let little = order ? order === "le" : undefined;
      let held = new Uint8Array();
      return (piece, more) => {
        const bytes = new Uint8Array(held.length + piece.length);
        bytes.set(held);
        bytes.set(piece, held.length);
        const view = new DataView(bytes.buffer);
        const codes: number[] = [];
        for (let at = 0; at + unit <= bytes.length; at += unit) {
          const isFirst = little === undefined;
          little ??= bytes[0] === 0xff;
          const code = view[unit === 4 ? "getUint32" : "getUint16"](at, little);
          if (!isFirst || code !== 0xfeff) codes.push(code > 0x10ffff ? 0xfffd : code);
        }
        const endsInHalf = more && (codes[codes.length - 1] & ~0x3ff) === 0xd800;
        held = bytes.slice(bytes.length - (bytes.length % unit) - (endsInHalf ? unit : 0));
        return fromCodes(endsInHalf ? codes.slice(0, -1) : codes);
      };
    },
  };
}

/** The platform only decodes, so encoding inverts what it gives for each sequence of one or two bytes. */
function legacyEncoding(label: string): Encoding {
  const decode = platformDecoder(label);
  let inverse: Map<string, number[]> | undefined;
  const invert = (): Map<string, number[]> => {
    const found = new Map<string, number[]>();
    const learn = (...bytes: number[]): boolean => {
      const character = decode(Uint8Array.from(bytes), false);
      const isWhole = character.length === 1 && character !== "\ufffd";
      if (isWhole && !found.has(character)) found.set(character, bytes);
      return isWhole;
    };
    for (let lead = 0; lead < 256; lead++) if (!learn(lead)) for (let next = 64; next < 256; next++) learn(lead, next);
    return found;
  };
  return {
    unit: 1,
    encode: (text) => Uint8Array.from([...text].flatMap((character) => (inverse ??= invert()).get(character) ?? 63)),
    decoder: () => platformDecoder(label),
  };
}

const LATIN_PARTS: Readonly<Record<string, number>> = { 5: 9, 6: 10, 7: 13, 8: 14, 9: 15, 10: 16 };
const PLATFORM_LABELS: Readonly<Record<string, string>> = {
  shiftjis: "shift_jis",
  cp932: "shift_jis",
  cp936: "gbk",
  euccn: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  cp866: "ibm866",
  macroman: "macintosh",
};

function findEncoding(name: string): Encoding {
  const key = name.toLowerCase().replace(/[-_\s]/g, "");
  if (/^utf8(strict)?$/.test(key)) return { unit: 1, encode: utf8Of, decoder: () => platformDecoder("utf-8") };
  if (/^(latin1|iso88591|raw|bytes)$/.test(key)) return firstCodePoints(256);
  if (/^(us)?ascii$/.test(key)) return firstCodePoints(128);
  const wide = /^(?:utf(16|32)|ucs([24]))([bl]e)?$/.exec(key);
  if (wide) return wideUnicode(Number(wide[2] ?? Number(wide[1]) / 8), wide[3] ?? (wide[2] && "be"));
  const latin = /^latin(\d+)$/.exec(key)?.[1];
  try {
    return legacyEncoding(latin ? `iso-8859-${LATIN_PARTS[latin] ?? latin}` : (PLATFORM_LABELS[key] ?? name));
  } catch {
    return fail(`the encoding \`${name}\` is not known`, "some that are: UTF-8, UTF-16LE, latin1, cp1252, koi8-r");
  }
}

let encodings: Map<string, Encoding> | undefined;

export function encodingNamed(name: string): Encoding {
  const encoding = encodings?.get(name) ?? findEncoding(name);
  (encodings ??= new Map()).set(name, encoding);
  return encoding;
}

/**
 * The bytes of the text in the named encoding. A character that it lacks becomes `?`.
 * @method String encode
 */
export function encode(text: string, encoding: string): string {
  return fromCodes(encodingNamed(encoding).encode(text));
}

/**
 * The text that bytes in the named encoding spell. Invalid bytes become U+FFFD.
 * @method String decode
 */
export function decode(data: string, encoding: string): string {
  return encodingNamed(encoding).decoder()(toBytes(data), false);
}

/**
 * The bytes of the text in UTF-8.
 * @method String encode_utf8
 */
export function encodeUtf8(text: string): string {
  return fromCodes(utf8Of(text));
}

/**
 * The text that bytes in UTF-8 spell. Invalid bytes become U+FFFD.
 * @method String decode_utf8
 */
export function decodeUtf8(data: string): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(toBytes(data));
}
