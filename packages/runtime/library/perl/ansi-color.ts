import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import { toStr } from "../../values/text.js";
import { PerlObject } from "./module.js";

const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const STYLES: Readonly<Record<string, number>> = {
  clear: 0,
  reset: 0,
  bold: 1,
  dark: 2,
  faint: 2,
  italic: 3,
  underline: 4,
  underscore: 4,
  blink: 5,
  reverse: 7,
  concealed: 8,
};

/** The SGR parameters for an attribute such as `bold`, `on_bright_red`, `rgb505`, `grey12` or `r255g128b0`. */
function parametersOf(attribute: string): string | undefined {
  if (Object.hasOwn(STYLES, attribute)) return `${STYLES[attribute]}`;
  const base = attribute.startsWith("on_") ? 40 : 30;
  const color = attribute.replace(/^on_/, "");
  const basic = COLORS.indexOf(color.replace(/^bright_/, ""));
  if (basic >= 0) return `${base + basic + (color.startsWith("bright_") ? 60 : 0)}`;
  const [, ansi, grey, cube, ...rgb] = /^(?:ansi(\d+)|grey(\d+)|rgb([0-5]{3})|r(\d+)g(\d+)b(\d+))$/.exec(color) ?? [];
  if (rgb[0]) return `${base + 8};2;${rgb.join(";")}`;
  const index = ansi ? Number(ansi) : grey ? 232 + Number(grey) : 16 + parseInt(cube, 6);
  return index < 256 ? `${base + 8};5;${index}` : undefined;
}

const attributesIn = (values: readonly Value[]): string[] =>
  values.flatMap((value) => toStr(value).toLowerCase().split(/\s+/)).filter(Boolean);

function color(...values: Value[]): string {
  const parameters = attributesIn(values).map(
    (attribute) => parametersOf(attribute) ?? fail(`\`${attribute}\` is not a colour or a style`),
  );
  return parameters.length > 0 ? `\x1b[${parameters.join(";")}m` : "";
}

/** The text comes first, unless the attributes do, in an array. */
function colored(first: Value, ...others: Value[]): string {
  const [text, start] = Array.isArray(first)
    ? [others.map(toStr).join(""), color(...first)]
    : [toStr(first), color(...others)];
  return start === "" ? text : `${start}${text}\x1b[0m`;
}

export function perlAnsiColor(): PerlObject {
  return new PerlObject("Term::ANSIColor", {
    color,
    colored,
    colorvalid: (...values) => Number(attributesIn(values).every(parametersOf)),
    colorstrip: (...texts) =>
      texts
        .map(toStr)
        .join("")
        .replace(/\p{Cc}\[[\d;]*m/gu, ""),
  });
}
