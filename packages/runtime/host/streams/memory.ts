// Handles on strings. They work in browsers too.
import { StringType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import { listOf, SidefObject, type Value, type Values } from "../../model/value.js";
import { truthy } from "../../values/coercions.js";
import { compareStrings } from "../../values/compare.js";
import { quote, toStr } from "../../values/text.js";
import { isA } from "../../values/type-of.js";
import { fromCodes, toBytes, utf8Of } from "../../library/string/bytes.js";
import { decodeUtf8, encodeUtf8 } from "../../library/string/encodings.js";
import { MemoryDevice } from "./devices.js";
import { FileHandle } from "./handle.js";
import { encoderOf, parseLayers } from "./layers.js";
import { Stream } from "./stream.js";

/** An object that serves as a String. */
export abstract class StringObject extends SidefObject {
  abstract override toString(): string;

  override isTrue(): boolean {
    return truthy(this.toString());
  }

  override toNumeric(): Value {
    return this.toString();
  }

  override equals(other: Value): boolean {
    return isA(other, StringType) && toStr(other) === this.toString();
  }

  override compare(other: Value): number {
    return compareStrings(this.toString(), toStr(other));
  }

  override elements(): Value[] {
    return [...this.toString()];
  }
}

/** The bytes written to a buffer so far. */
export class BufferContents extends StringObject {
  constructor(private readonly device: MemoryDevice) {
    super();
  }

  get type(): Type {
    return StringType;
  }

  dump(): string {
    return quote(this.toString());
  }

  override toString(): string {
    return fromCodes(this.device.contents());
  }
}

/**
 * A handle that reads the string, through an I/O layer. Under `utf8` it may be text, or bytes that are UTF-8 already.
 * @method String open_r
 */
export function openString(text: string, layers: string = "utf8"): FileHandle {
  const layer = parseLayers(layers);
  const isEncoded = !layer.isText || layer.encoding || encodeUtf8(decodeUtf8(text)) === text;
  return new FileHandle(new Stream(new MemoryDevice(isEncoded ? toBytes(text) : utf8Of(text)), "read", layer));
}

/**
 * Two values: a handle that reads and writes memory, through an I/O layer and after `initial`, and a String that
 * follows its bytes.
 * @method FileHandle new_buf new_buffer
 * @static
 */
export function newBuffer(layers: string = "raw", initial: string = ""): Values {
  const layer = parseLayers(layers);
  const device = new MemoryDevice(encoderOf(layer)(initial));
  const [stream, contents] = [new Stream(device, "both", layer), new BufferContents(device)];
  stream.seek(device.size());
  stream.setAutoflush(true);
  return listOf([new FileHandle(stream, contents), contents]);
}
