import { fail } from "../../model/errors.js";
import { listOf, type Values } from "../../model/value.js";
import { characterAt, codePointsOf, lengthOf } from "../../values/code-points.js";
import { spellBytes } from "./binary-text.js";
import { fromCodes } from "./bytes.js";
import { decodeUtf8, encodeUtf8 } from "./encodings.js";
import { doubleText } from "./float-format.js";
import { type Field, movedTo, fieldsOf, worksOnUtf8 } from "./pack-template.js";
import { substring } from "./slicing.js";

function uudecode(text: string): string {
  const bytes = text.split("\n").flatMap((line) => {
    const sixBits = (at: number): number => (line.charCodeAt(at) - 32) & 63;
    return Array.from({ length: sixBits(0) }, (_, i) => {
      const at = 1 + 4 * Math.floor(i / 3) + (i % 3);
      return (((sixBits(at) << 6) | sixBits(at + 1)) >> (4 - 2 * (i % 3))) & 255;
    });
  });
  return fromCodes(bytes);
}

/** The sum of the numbers that were read, of the bits that are set, or of the characters' codes. */
function checksum(code: string, values: readonly string[], bits: number): string {
  if ("(xX@".includes(code)) fail(`\`%\` cannot sum \`${code}\``);
  if ("fdF".includes(code)) return doubleText(values.reduce((total, term) => total + Number(term), 0) % 2 ** bits);
  const terms = "bB".includes(code) ? [...values[0]] : "aAZhHu".includes(code) ? codePointsOf(values[0]) : values;
  let total = 0n;
  for (const term of terms) total += BigInt(term);
  return `${BigInt.asUintN(bits, total)}`;
}

/** A group's count may come from the data, so the data must not be able to make it spin. */
const MAX_IDLE_REPEATS = 50_000;

class Unpacker {
  readonly values: string[] = [];
  private position = 0;
  private idleRepeats = 0;
  private readonly end: number;

  constructor(private readonly data: string) {
    this.end = lengthOf(data);
  }

  private take(count: number): string {
    const taken = substring(this.data, this.position, count);
    this.position = Math.min(this.end, this.position + count);
    return taken;
  }

  private peek(): number {
    return characterAt(this.data, this.position)?.codePointAt(0) ?? 0;
  }

  group(fields: readonly Field[]): void {
    const origin = this.position;
    for (const field of fields) {
      if (field.length && this.position >= this.end) return;
      const counted = field.length ? { ...field, count: this.count(field.length, origin) } : field;
      const start = this.values.length;
      this.field(counted, origin);
      if (field.checksumBits) this.values.push(checksum(field.code, this.values.splice(start), field.checksumBits));
    }
  }

  /** Reads the field before a `/`. */
  private count(field: Field, origin: number): number {
    this.field(field, origin);
    const count = parseInt(this.values.pop() ?? "") || 0;
    return count < 0 ? fail(`the data gives the negative count ${count} for a \`/\``) : count;
  }

  private field(field: Field, origin: number): void {
    const { code, count = 1, size = 1 } = field;
    if ("xX@".includes(code)) {
      const rest = code === "X" ? 0 : this.end - (code === "x" ? this.position : origin);
      this.position = movedTo(field, count === "*" ? rest : count, this.position, origin);
      if (this.position > this.end) fail(`\`${code}\` moves past the end of the data`);
    } else if ("aAZbBhHu".includes(code)) this.values.push(this.text(code, count === "*" ? Infinity : count));
    else
      for (let i = 0; count === "*" ? this.position < this.end : i < count; i++) {
        const before = this.position;
        if (code === "(") this.group(field.fields);
        else if (this.position + size <= this.end) this.values.push(this.number(field));
        if (this.position > before) continue;
        if (count === "*" || code !== "(") break;
        if (++this.idleRepeats > MAX_IDLE_REPEATS)
          fail("a group of the template repeats too often without reading any data");
      }
  }

  private text(code: string, count: number): string {
    if (code === "u") return uudecode(this.take(Infinity));
    if (code === "a") return this.take(count);
    if (code === "A") return this.take(count).replace(/(?<![\0\s])[\0\s]+$/, "");
    if (code === "Z") {
      const [text] = substring(this.data, this.position, count).split("\0", 1);
      this.take(count === Infinity ? lengthOf(text) + 1 : count);
      return text;
    }
    const bits = "bB".includes(code) ? 1 : 4;
    return spellBytes(this.take(Math.ceil((count * bits) / 8)), bits, "BH".includes(code)).slice(0, count);
  }

  private number({ code, size = 1, signed, littleEndian }: Field): string {
    const lead = this.peek();
    if (code === "C" || code === "W" || (code === "U" && lead > 255)) return `${this.take(1).codePointAt(0)}`;
    if (code === "U") return `${decodeUtf8(this.take(lead < 0xc0 ? 1 : Math.clz32(~lead << 24))).codePointAt(0)}`;
    if (code === "w") {
      let n = 0n;
      for (let byte = 128; byte & 128 && this.position < this.end; this.position++)
        n = (n << 7n) | BigInt((byte = this.peek()) & 127);
      return `${n}`;
    }
    const bytes = Uint8Array.from(this.take(size), (byte) => byte.charCodeAt(0));
    if (littleEndian) bytes.reverse();
    if ("fdF".includes(code))
      return doubleText(new DataView(bytes.buffer)[code === "f" ? "getFloat32" : "getFloat64"](0));
    const n = bytes.reduce((high, byte) => (high << 8n) | BigInt(byte), 0n);
    return `${signed ? BigInt.asIntN(8 * size, n) : n}`;
  }
}

/**
 * The values in binary `data`, laid out by this template in the language of Perl's `unpack`. Numbers come as Strings.
 * @method String unpack
 */
export function unpack(template: string, data: string): Values {
  const fields = fieldsOf(template);
  const unpacker = new Unpacker(worksOnUtf8(fields) ? encodeUtf8(data) : data);
  unpacker.group(fields);
  return unpacker.values.length === 0 ? undefined : listOf(unpacker.values);
}
