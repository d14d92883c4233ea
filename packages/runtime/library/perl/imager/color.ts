import { fail } from "../../../model/errors.js";
import { listOf, type Value } from "../../../model/value.js";
import { toArray, toNum } from "../../../values/coercions.js";
import { Hash, hashOf } from "../../../values/hash.js";
import { dump } from "../../../values/text.js";
import { doubleOf } from "../../../math/tower.js";
import { PerlObject } from "../module.js";

/** Red, green, blue and alpha, from 0 to 255. */
export type Color = readonly number[];

/** X11's values, which Imager uses. */
const NAMED: Readonly<Record<string, string>> = {
  black: "000000",
  white: "ffffff",
  red: "ff0000",
  green: "00ff00",
  blue: "0000ff",
  yellow: "ffff00",
  cyan: "00ffff",
  magenta: "ff00ff",
  gray: "bebebe",
  grey: "bebebe",
  orange: "ffa500",
  purple: "a020f0",
  pink: "ffc0cb",
  brown: "a52a2a",
  gold: "ffd700",
  navy: "000080",
  violet: "ee82ee",
  maroon: "b03060",
  darkgreen: "006400",
  darkblue: "00008b",
  darkred: "8b0000",
  lightblue: "add8e6",
  skyblue: "87ceeb",
};

export const real = (value: Value): number => doubleOf(toNum(value));

class ColorObject extends PerlObject {
  constructor(readonly color: Color) {
    const [red, green, blue, alpha] = color;
    super("Imager::Color", {
      rgba: () => listOf(color),
      red: () => red,
      green: () => green,
      blue: () => blue,
      alpha: () => alpha,
    });
  }
}

export const colorObject = (color: Color): PerlObject => new ColorObject(color);

function fromSamples(samples: readonly number[]): Color {
  return [0, 1, 2, 3].map((i) => Math.max(0, Math.min(255, Math.trunc(samples[i] ?? (i === 3 ? 255 : 0)) || 0)));
}

function fromHsv([hue, saturation, value]: readonly number[]): Color {
  const channel = (offset: number): number => {
    const position = (((offset + hue / 60) % 6) + 6) % 6;
    return 255 * value * (1 - saturation * Math.max(0, Math.min(position, 4 - position, 1)));
  };
  return fromSamples([5, 3, 1].map(channel));
}

function fromText(text: string): Color | undefined {
  const name = text.toLowerCase().replaceAll(" ", "");
  const hex = Object.hasOwn(NAMED, name) ? NAMED[name] : name.replace(/^#/, "").replace(/^(.)(.)(.)$/, "$1$1$2$2$3$3");
  return /^(?:[\da-f]{2}){3,4}$/.test(hex)
    ? fromSamples((hex.match(/../g) as string[]).map((pair) => parseInt(pair, 16)))
    : undefined;
}

function fromOptions(options: Hash): Color | undefined {
  const pick = (...names: string[]): Value =>
    names.map((name) => options.get(name)).find((value) => value !== undefined);
  if (options.has("hsv")) return fromHsv(toArray(options.get("hsv")).map(real));
  if (pick("hue", "h") !== undefined)
    return fromHsv([pick("hue", "h"), pick("saturation", "s"), pick("value", "v")].map(real));
  if (pick("gray", "grey") !== undefined) return fromSamples(Array<number>(3).fill(real(pick("gray", "grey"))));
  if (pick("red", "r") !== undefined)
    return fromSamples([pick("red", "r"), pick("green", "g"), pick("blue", "b"), pick("alpha", "a") ?? 255].map(real));
  return parse(pick("rgb", "rgba", "channels", "web", "name"));
}

function parse(value: Value): Color | undefined {
  if (value instanceof ColorObject) return value.color;
  if (typeof value === "string") return fromText(value);
  if (Array.isArray(value))
    return value.length === 1
      ? parse(value[0])
      : typeof value[0] === "string"
        ? fromOptions(hashOf(value))
        : fromSamples(value.map(real));
  return value instanceof Hash ? fromOptions(value) : undefined;
}

export function toColor(value: Value): Color {
  return (
    parse(value) ??
    fail(`${dump(value)} is not a colour`, 'give a common name, "#rrggbb", [red, green, blue] or Hash(hsv => [...])')
  );
}

export function perlImagerColor(): PerlObject {
  return new PerlObject("Imager::Color", { new: (...args) => colorObject(toColor(args)) });
}
