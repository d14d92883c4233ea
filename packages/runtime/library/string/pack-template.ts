// The template language that `pack` and `unpack` share.
import { fail } from "../../model/errors.js";
import { remembering } from "./remembering.js";

export interface Field {
  /** The letter, or `(` for a group. */
  readonly code: string;
  readonly count: number | "*" | undefined;
  /** The size in bytes of a number. */
  readonly size: number | undefined;
  readonly signed: boolean;
  readonly littleEndian: boolean;
  /** `!`, which makes `x` and `X` align. */
  readonly native: boolean;
  readonly fields: readonly Field[];
  /** In `N/a`, the field that holds this one's count. */
  readonly length?: Field;
  /** In `%16C*`, how many bits of the sum of the values to give in their place. */
  readonly checksumBits?: number;
}

const SIZES = ["cC", "sSnv", "lLiINVf", "qQjJdF"];

function sizeOf(code: string, native: boolean): number | undefined {
  const index = native && "lL".includes(code) ? 3 : SIZES.findIndex((codes) => codes.includes(code));
  return index < 0 ? undefined : 2 ** index;
}

function withOrder(field: Field, littleEndian: boolean): Field {
  if ("nNvV".includes(field.code)) return field;
  const fields = field.fields.map((inner) => withOrder(inner, littleEndian));
  return { ...field, littleEndian, fields, length: field.length && withOrder(field.length, littleEndian) };
}

function parseTemplate(template: string): Field[] {
  const tokens = template.replace(/#.*|[\s,]/g, "").matchAll(/(?:%(\d*))?(.)([!<>]*)(\*|\d+|\[\w+\])?(\/?)/gs);
  const open: { fields: Field[]; length?: Field }[] = [{ fields: [] }];
  for (const [, checksum, letter, modifiers, amount, slash] of tokens) {
    if (letter === "(") {
      open.push({ fields: [] });
      continue;
    }
    if (!/[aAZbBhHcCWUsSlLqQiIjJnNvVfdFwuxX@)]/.test(letter) || (letter === ")" && open.length === 1))
      fail(`\`${letter}\` is not supported at this place in a pack template`);
    const native = modifiers.includes("!");
    const digits = amount?.replace(/[[\]]/g, "");
    const plain: Field = {
      code: letter === ")" ? "(" : letter,
      count: digits === undefined || digits === "*" ? digits : (sizeOf(digits, false) ?? (parseInt(digits) || 0)),
      size: sizeOf(letter, native),
      signed: "cslqij".includes(letter) || (native && "nNvV".includes(letter)),
      littleEndian: !"nN".includes(letter),
      native,
      checksumBits: checksum === undefined ? undefined : Number(checksum || 16),
      fields: letter === ")" ? (open.pop()?.fields ?? []) : [],
    };
    const field = modifiers.includes(">") ? withOrder(plain, false) : plain;
    const group = open[open.length - 1];
    if (!slash) group.fields.push({ ...field, length: group.length });
    group.length = slash ? field : undefined;
  }
  if (open.length > 1) fail("a `(` in the pack template is never closed");
  return open[0].fields;
}

export const fieldsOf: (template: string) => readonly Field[] = /* @__PURE__ */ remembering(parseTemplate);

/** A template that starts with `U` works on the UTF-8 of the string. */
export function worksOnUtf8([first]: readonly Field[]): boolean {
  return first?.code === "U";
}

/** Where `x`, `X` or `@` moves to from `position`, in a group that began at `origin`. */
export function movedTo({ code, native }: Field, count: number, position: number, origin: number): number {
  if (code === "@") return origin + count;
  if (native && count > 0) return (code === "x" ? Math.ceil : Math.floor)(position / count) * count;
  const target = code === "x" ? position + count : position - count;
  return target < 0 ? fail("`X` moves before the start of the data") : target;
}
