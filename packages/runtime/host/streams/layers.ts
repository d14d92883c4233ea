// Perl's I/O layers, such as `:raw`, `:utf8`, `:encoding(latin1)` and `:crlf`.
import { fail } from "../../model/errors.js";
import { losslessText } from "../../values/utf8.js";
import { fromCodes, toBytes, utf8Of } from "../../library/string/bytes.js";
import { type Encoding, encodingNamed } from "../../library/string/encodings.js";

export interface Layer {
  /** Whether the bytes that a handle buffers are UTF-8, as opposed to one for each character. */
  readonly isText: boolean;
  /** An encoding other than UTF-8. Input is turned into UTF-8 as it is buffered. */
  readonly encoding?: Encoding;
  readonly crlf?: boolean;
}

export const RAW: Layer = { isText: false };
export const UTF8: Layer = { isText: true };

/** The layer that results from adding a list such as `:raw:utf8` to `base`. */
export function parseLayers(list: string, base: Layer = RAW): Layer {
  return (list.match(/[^\s:(]+(\([^)]*\))?/g) ?? []).reduce((layer: Layer, name) => {
    const encoding = /^encoding\(\s*(.*?)\s*\)$/.exec(name)?.[1];
    if (/^utf-?8(-strict)?$/i.test(encoding ?? name)) return { ...layer, isText: true };
    if (encoding) return { ...layer, isText: true, encoding: encodingNamed(encoding) };
    if (name === "raw" || name === "bytes" || name === "pop") return RAW;
    if (name === "crlf") return { ...layer, crlf: true };
    if (/^(unix|perlio|stdio|mmap)$/.test(name)) return layer;
    return fail(`there is no I/O layer \`${name}\``, "the layers are :raw, :utf8, :encoding(NAME) and :crlf");
  }, base);
}

export function encoderOf({ isText, encoding, crlf }: Layer): (text: string) => Uint8Array {
  let started = false;
  return (text) => {
    const lines = crlf ? text.replaceAll("\n", "\r\n") : text;
    const bytes = encoding ? encoding.encode(lines, started) : isText ? utf8Of(lines) : toBytes(lines);
    started = true;
    return bytes;
  };
}

/** What turns the device's bytes into those to buffer, if they differ. It is given no bytes at the end. */
export function transcoderOf({ encoding, crlf }: Layer): ((bytes: Uint8Array) => Uint8Array) | undefined {
  if (!encoding && !crlf) return undefined;
  const decode = encoding?.decoder() ?? fromCodes;
  let held = "";
  return (bytes) => {
    let text = held + decode(bytes, bytes.length > 0);
    held = crlf && bytes.length > 0 && text.endsWith("\r") ? "\r" : "";
    if (crlf) text = text.slice(0, text.length - held.length).replaceAll("\r\n", "\n");
    return encoding ? utf8Of(text) : toBytes(text);
  };
}

/** Under Node this is a Buffer, which decodes and searches several times as fast. */
export function allocate(size: number): Uint8Array {
  return typeof Buffer === "function" ? Buffer.allocUnsafe(size) : new Uint8Array(size);
}

/** The text of part of something that `allocate` gave. */
export function decodeRange(bytes: Uint8Array, start: number, end: number, isText: boolean): string {
  if (typeof Buffer !== "function") return (isText ? losslessText : fromCodes)(bytes.subarray(start, end));
  const text = (bytes as Buffer).toString(isText ? "utf8" : "latin1", start, end);
  return isText && text.includes("\ufffd") ? losslessText(bytes.subarray(start, end), text) : text;
}
