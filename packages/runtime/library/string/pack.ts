import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import { lengthOf } from "../../values/code-points.js";
import { toStr } from "../../values/text.js";
import { readDigits } from "./binary-text.js";
import { fromCodes, toBytes } from "./bytes.js";
import { decodeUtf8, encodeUtf8 } from "./encodings.js";
import { type Field, movedTo, fieldsOf, worksOnUtf8 } from "./pack-template.js";
import { head } from "./slicing.js";
import { looseDouble, looseInteger } from "./sprintf.js";

function integerOf(value: Value): bigint {
  return BigInt(looseInteger(value) ?? fail(`cannot pack ${toStr(value)} as an integer`));
}

function packNumber({ code, size = 0, littleEndian }: Field, value: Value): string {
  if (code === "C" && typeof value === "number") return String.fromCharCode(value & 255);
  if (code === "W" || code === "U") {
    const n = integerOf(value);
    const character =
      n >= 0 && n <= 0x10ffff ? String.fromCodePoint(Number(n)) : fail(`no character has the code ${n}`);
    return code === "U" ? encodeUtf8(character) : character;
  }
  if (code === "w") return packBase128(integerOf(value));
  const view = new DataView(new ArrayBuffer(8));
  if (code === "f") view.setFloat32(0, looseDouble(value), true);
  else if (code === "d" || code === "F") view.setFloat64(0, looseDouble(value), true);
  else view.setBigUint64(0, integerOf(value), true);
  const bytes = new Uint8Array(view.buffer, 0, size);
  return fromCodes(littleEndian ? bytes : bytes.reverse());
}

function packBase128(n: bigint): string {
  if (n < 0n) fail("`w` cannot pack a negative number");
  const bytes = [Number(n & 127n)];
  while ((n >>= 7n) > 0n) bytes.push(Number(n & 127n) | 128);
  return fromCodes(bytes.reverse());
}

function uuencode(data: string, lineLength: number): string {
  const spell = (sixBits: number): string => String.fromCharCode(sixBits === 0 ? 96 : 32 + sixBits);
  const bytes = toBytes(data);
  let text = "";
  for (let start = 0; start < bytes.length; start += lineLength) {
    const line = bytes.subarray(start, start + lineLength);
    text += spell(line.length);
    for (let i = 0; i < line.length; i += 3)
      for (const shift of [18, 12, 6, 0])
        text += spell((((line[i] << 16) | (line[i + 1] << 8) | line[i + 2]) >> shift) & 63);
    text += "\n";
  }
  return text;
}

function packText({ code, count = 1 }: Field, text: string): string {
  if (code === "u") return uuencode(text, count === "*" || count < 3 ? 45 : Math.min(63, count - (count % 3)));
  const width = count === "*" ? lengthOf(text) + Number(code === "Z") : count;
  const kept = head(text, code === "Z" ? Math.max(0, width - 1) : width);
  const padded = kept + (code === "A" ? " " : "\0").repeat(width - lengthOf(kept));
  return "aAZ".includes(code) ? padded : readDigits(padded, "bB".includes(code) ? 1 : 4, "BH".includes(code));
}

class Packer {
  data = "";
  private next = 0;

  constructor(private readonly values: readonly Value[]) {}

  group(fields: readonly Field[]): void {
    const origin = this.data.length;
    for (const field of fields) {
      if (!field.length) this.field(field, origin);
      else this.counted(field, field.length, origin);
    }
  }

  private counted(field: Field, length: Field, origin: number): void {
    const isText = "aAZ".includes(field.code);
    const available = isText
      ? lengthOf(toStr(this.values[this.next])) + Number(field.code === "Z")
      : Math.ceil(Math.max(0, this.values.length - this.next) / Math.max(1, field.fields.length));
    const count = typeof field.count !== "number" ? available : isText ? field.count : Math.min(field.count, available);
    this.data += "aAZ".includes(length.code) ? packText(length, `${count}`) : packNumber(length, count);
    this.field({ ...field, count }, origin);
  }

  private field(field: Field, origin: number): void {
    const { code, count = 1 } = field;
    if (field.checksumBits !== undefined) fail("`%` works only in `unpack`");
    if ("xX@".includes(code)) {
      const end = movedTo(field, count === "*" ? 0 : count, this.data.length, origin);
      this.data = this.data.slice(0, end).padEnd(end, "\0");
    } else if ("aAZbBhHu".includes(code)) this.data += packText(field, toStr(this.values[this.next++]));
    else
      for (let i = 0; count === "*" ? this.next < this.values.length : i < count; i++) {
        const before = this.next;
        if (code === "(") this.group(field.fields);
        else this.data += packNumber(field, this.values[this.next++]);
        if (count === "*" && this.next === before) break;
      }
  }
}

/**
 * The values as binary data, laid out by this template in the language of Perl's `pack`.
 * @method String pack
 */
export function pack(template: string, ...values: Value[]): string {
  return packAll(template, values);
}

export function packAll(template: string, values: readonly Value[]): string {
  const fields = fieldsOf(template);
  const packer = new Packer(values);
  packer.group(fields);
  return worksOnUtf8(fields) ? decodeUtf8(packer.data) : packer.data;
}
