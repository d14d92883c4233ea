// Whole files: reading, writing, editing, comparing and digesting.
import { untilBreak } from "../../model/jumps.js";
import type { Block, Value } from "../../model/value.js";
import { textOf, toStr } from "../../values/text.js";
import { hasEscapedBytes } from "../../values/utf8.js";
import { toBytes, utf8Of } from "../../library/string/bytes.js";
import { encodeUtf8 } from "../../library/string/encodings.js";
import { nodeModule } from "../node.js";
import { writeFully } from "../output.js";
import { decodeRange, encoderOf, parseLayers } from "../streams/layers.js";
import type { Stream } from "../streams/stream.js";
import { raw } from "../system/raw-names.js";
import { openStream } from "./opening.js";
import { doneOnDisk, onDisk, type Path, pathLike } from "./path.js";
import { replaceFile, writeInPlace } from "./replacing.js";

/** Each piece is valid until the next is asked for. All but the last are full. */
export function* readChunks(name: string, size = 1 << 16): Generator<Uint8Array> {
  const fs = nodeModule("fs");
  const [descriptor, buffer] = [fs.openSync(raw(name), "r"), new Uint8Array(size)];
  try {
    for (let filled = size; filled === size;) {
      filled = 0;
      for (let count = 1; count > 0 && filled < size; filled += count)
        count = fs.readSync(descriptor, buffer.subarray(filled));
      if (filled > 0) yield buffer.subarray(0, filled);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

function withStream<T>(name: string, mode: string, layers: string, use: (stream: Stream) => T): T | undefined {
  return onDisk(() => {
    const stream = openStream(name, mode, parseLayers(layers));
    try {
      return use(stream);
    } finally {
      stream.close();
    }
  });
}

function digestOfFile(name: string, algorithm: string): string | undefined {
  return onDisk(() => {
    const hash = nodeModule("crypto").createHash(algorithm);
    for (const chunk of readChunks(name)) hash.update(chunk);
    return hash.digest("hex");
  });
}

/** A line that is not UTF-8 goes to the block and back as bytes, so that nothing in it is lost. */
function editedLines(contents: Buffer, block: Block): Uint8Array {
  const pieces: Uint8Array[] = [];
  let start = 0;
  untilBreak(() => {
    for (let end; start < contents.length; start = end) {
      end = contents.indexOf(10, start) + 1 || contents.length;
      const line = decodeRange(contents, start, end, true);
      const isText = !hasEscapedBytes(line);
      const edited = textOf(block(isText ? line : decodeRange(contents, start, end, false)));
      pieces.push(isText ? utf8Of(edited) : toBytes(edited.replace(/[^\0-\xff]+/g, encodeUtf8)));
    }
  });
  return Buffer.concat([...pieces, contents.subarray(start)]);
}

/**
 * The contents, through an I/O layer such as `:raw`, or `nil` if it cannot be read.
 * @method File read
 * @functional
 */
export function readFile(name: string, layers: string = "utf8"): string | undefined {
  return withStream(name, "<", layers, (stream) => stream.readAll());
}

/**
 * Replaces the contents, through an I/O layer. Gives the File, or `nil` if that fails; without room for the new
 * contents, the old ones stay.
 * @method File write
 * @functional
 */
export function writeFile(file: Value, text: string, layers: string = "utf8"): Path | undefined {
  const [name, encode] = [toStr(file), encoderOf(parseLayers(layers))];
  const bytes = text === "" ? new Uint8Array() : encode(text);
  return doneOnDisk(() => writeInPlace(name, bytes)) ? pathLike(file, name) : undefined;
}

/**
 * Adds to the contents, through an I/O layer. Gives the File, or `nil` if that fails.
 * @method File append
 * @functional
 */
export function appendToFile(file: Value, text: string, layers: string = "utf8"): Path | undefined {
  return withStream(toStr(file), ">>", layers, (stream) => (stream.put(text), pathLike(file, toStr(file))));
}

/**
 * Replaces each line, newline included, with what the block gives for it. Gives the File, or false; if anything fails,
 * the old contents stay whole.
 * @method File edit
 * @functional
 */
export function editFile(file: Value, block: Block): Value {
  const name = toStr(file);
  const contents = onDisk((fs) => fs.readFileSync(raw(name), { flag: "r+" }));
  const edited = contents && editedLines(contents, block);
  return (
    edited !== undefined &&
    doneOnDisk(() => replaceFile(name, (descriptor) => writeFully(descriptor, edited))) &&
    pathLike(file, name)
  );
}

/**
 * -1, 0 or 1 as the bytes sort before, with or after those of `other`; `nil` if either cannot be read.
 * @method File compare
 * @functional
 */
export function compareFiles(name: string, other: string): number | undefined {
  const sides = [readChunks(name), readChunks(other)];
  const order = onDisk(() => {
    for (;;) {
      const [a, b] = sides.map((side): Uint8Array => side.next().value ?? new Uint8Array());
      if (a.length === 0 || Buffer.compare(a, b) !== 0) return Buffer.compare(a, b);
    }
  });
  for (const side of sides) side.return(undefined);
  return order;
}

/**
 * The MD5 digest of the contents, in hexadecimal, or `nil`.
 * @method File md5
 * @functional
 */
export function md5OfFile(name: string): string | undefined {
  return digestOfFile(name, "md5");
}

/**
 * The SHA-1 digest of the contents, in hexadecimal, or `nil`.
 * @method File sha1
 * @functional
 */
export function sha1OfFile(name: string): string | undefined {
  return digestOfFile(name, "sha1");
}

/**
 * The SHA-256 digest of the contents, in hexadecimal, or `nil`.
 * @method File sha256
 * @functional
 */
export function sha256OfFile(name: string): string | undefined {
  return digestOfFile(name, "sha256");
}

/**
 * The SHA-512 digest of the contents, in hexadecimal, or `nil`.
 * @method File sha512
 * @functional
 */
export function sha512OfFile(name: string): string | undefined {
  return digestOfFile(name, "sha512");
}
