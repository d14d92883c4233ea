// Imager's interface, whose methods take their arguments as keys and values.
import { fail } from "../../../model/errors.js";
import { type Block, listOf, type Value, type Values } from "../../../model/value.js";
import { toArray, toIndex, truthy } from "../../../values/coercions.js";
import { type Hash, hashOf } from "../../../values/hash.js";
import { toStr } from "../../../values/text.js";
import { readFile, writeFile } from "../../../host/files/contents.js";
import { Path } from "../../../host/files/path.js";
import { decodePng, encodePng, type Pixels } from "../../../deferred/png.js";
import { fromCodes, toBytes } from "../../string/bytes.js";
import { PerlObject } from "../module.js";
import {
  drawCircle,
  drawPath,
  fillBox,
  fillPolygon,
  flip,
  floodFill,
  getPixel,
  type Point,
  setPixel,
} from "./canvas.js";
import { type Color, colorObject, real, toColor } from "./color.js";

const MOST_PIXELS = 2 ** 28;
let lastError: string | undefined;

function failed(message: string): undefined {
  lastError = message;
  return undefined;
}

const colorIn = (options: Hash): Color => toColor(options.get("color") ?? "white");
const pointIn = (options: Hash, x: string, y: string): Point => [toIndex(options.get(x)), toIndex(options.get(y))];

/** From `points`, or from `x` and `y`, either of which may be an array. */
function pointsIn(options: Hash, coordinate: (value: Value) => number = toIndex): Point[] {
  if (options.has("points"))
    return toArray(options.get("points")).map((point) => [
      coordinate(toArray(point)[0]),
      coordinate(toArray(point)[1]),
    ]);
  const [xs, ys] = ["x", "y"].map((name) => [options.get(name)].flat().map(coordinate));
  return (xs.length > ys.length ? xs : ys).map((_, i) => [
    xs[Math.min(i, xs.length - 1)],
    ys[Math.min(i, ys.length - 1)],
  ]);
}

function drawBox(canvas: Pixels, options: Hash): void {
  const defaults = [0, 0, canvas.width - 1, canvas.height - 1];
  const given = options.has("box")
    ? toArray(options.get("box"))
    : ["xmin", "ymin", "xmax", "ymax"].map((name) => options.get(name));
  const [left, top, right, bottom] = defaults.map((fallback, i) => toIndex(given[i] ?? fallback));
  if (truthy(options.get("filled"))) fillBox(canvas, [left, top], [right, bottom], colorIn(options));
  else
    drawPath(
      canvas,
      [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
        [left, top],
      ],
      colorIn(options),
    );
}

/** A row as four bytes to a pixel. */
function setRow(canvas: Pixels, options: Hash): number {
  const [pixels, x, y] = [options.get("pixels"), toIndex(options.get("x") ?? 0), toIndex(options.get("y"))];
  const bytes = Array.isArray(pixels) ? pixels.flatMap(toColor) : [...toBytes(toStr(pixels))];
  let written = 0;
  while (4 * written < bytes.length && setPixel(canvas, x + written, y, bytes.slice(4 * written, 4 * written + 4)))
    written++;
  return written;
}

function save(canvas: Pixels, options: Hash): boolean {
  const file = toStr(options.get("file"));
  const type = toStr(options.get("type") ?? file.slice(file.lastIndexOf(".") + 1)).toLowerCase();
  if (type !== "png") fail(`Imager cannot write ${file || "without `file`"}: only PNG is supported`);
  return (
    writeFile(new Path(file), fromCodes(encodePng(canvas)), "raw") !== undefined ||
    Boolean(failed(`cannot write ${file}`))
  );
}

function image(canvas: Pixels): PerlObject {
  const query =
    (answer: (options: Hash) => Values): Block =>
    (...args) =>
      answer(hashOf(args));
  const drawing = (draw: (options: Hash) => void): Block => query((options) => (draw(options), object));
  const colorAt = ([x, y]: Point): Value => {
    const color = getPixel(canvas, x, y);
    return color && colorObject(color);
  };
  const object: PerlObject = new PerlObject("Imager", {
    getwidth: () => canvas.width,
    getheight: () => canvas.height,
    getchannels: () => canvas.channels,
    errstr: () => lastError,
    copy: () => image({ ...canvas, data: canvas.data.slice() }),
    getpixel: query((options) => listOf(pointsIn(options).map(colorAt))),
    setpixel: query((options) => pointsIn(options).filter(([x, y]) => setPixel(canvas, x, y, colorIn(options))).length),
    getscanline: query((options) =>
      fromCodes(
        Array.from({ length: canvas.width }, (_, x) => getPixel(canvas, x, toIndex(options.get("y"))) ?? []).flat(),
      ),
    ),
    setscanline: query((options) => setRow(canvas, options)),
    line: drawing((options) =>
      drawPath(canvas, [pointIn(options, "x1", "y1"), pointIn(options, "x2", "y2")], colorIn(options)),
    ),
    polyline: drawing((options) => drawPath(canvas, pointsIn(options), colorIn(options))),
    polygon: drawing((options) => fillPolygon(canvas, pointsIn(options, real), colorIn(options))),
    box: drawing((options) => drawBox(canvas, options)),
    circle: drawing((options) => {
      const centre: Point = [
        toIndex(options.get("x") ?? canvas.width >> 1),
        toIndex(options.get("y") ?? canvas.height >> 1),
      ];
      const radius = options.has("r") ? real(options.get("r")) : Math.min(canvas.width, canvas.height) / 3;
      drawCircle(canvas, centre, radius, colorIn(options), truthy(options.get("filled") ?? true));
    }),
    flood_fill: drawing((options) => floodFill(canvas, pointIn(options, "x", "y"), colorIn(options))),
    flip: drawing((options) =>
      flip(canvas, toStr(options.get("dir")).includes("h"), toStr(options.get("dir")).includes("v")),
    ),
    write: query((options) => (save(canvas, options) ? object : undefined)),
  });
  return object;
}

function load(file: string): PerlObject | undefined {
  const contents = readFile(file, "raw");
  try {
    return contents === undefined ? failed(`cannot read ${file}`) : image(decodePng(toBytes(contents)));
  } catch (error) {
    return failed(`cannot read ${file} as PNG: ${(error as Error).message}`);
  }
}

function create(options: Hash): PerlObject | undefined {
  if (options.has("file")) return load(toStr(options.get("file")));
  const [width, height] = pointIn(options, "xsize", "ysize");
  const channels = toIndex(options.get("channels") ?? 3);
  if (width < 1 || height < 1 || width * height > MOST_PIXELS || channels < 1 || channels > 4)
    fail(`cannot make an image of ${width} by ${height} pixels with ${channels} channels`);
  return image({ width, height, channels, data: new Uint8Array(width * height * channels) });
}

export function perlImager(): PerlObject {
  return new PerlObject("Imager", { new: (...args) => create(hashOf(args)), errstr: () => lastError });
}
