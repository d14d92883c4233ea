// Drawing on 8-bit pixels, without anti-aliasing. Whatever falls outside the canvas is clipped.
import type { Pixels } from "../../../deferred/png.js";
import type { Color } from "./color.js";

export type Point = readonly [x: number, y: number];

const contains = ({ width, height }: Pixels, x: number, y: number): boolean =>
  x >= 0 && y >= 0 && x < width && y < height;

/** A grey image takes the first sample of a colour, as Imager's does. */
export function setPixel(canvas: Pixels, x: number, y: number, color: Color): boolean {
  const { width, channels, data } = canvas;
  if (!contains(canvas, x, y)) return false;
  for (let channel = 0; channel < channels; channel++) data[(y * width + x) * channels + channel] = color[channel];
  return true;
}

export function getPixel(canvas: Pixels, x: number, y: number): Color | undefined {
  const { width, channels, data } = canvas;
  return contains(canvas, x, y)
    ? [0, 1, 2, 3].map((channel) => (channel < channels ? data[(y * width + x) * channels + channel] : 0))
    : undefined;
}

export function fillBox(canvas: Pixels, [left, top]: Point, [right, bottom]: Point, color: Color): void {
  for (let y = Math.max(0, top); y <= Math.min(bottom, canvas.height - 1); y++) {
    for (let x = Math.max(0, left); x <= Math.min(right, canvas.width - 1); x++) setPixel(canvas, x, y, color);
  }
}

/** One pixel for each step along the longer axis, as far as that lies on the canvas. */
function drawLine(canvas: Pixels, from: Point, to: Point, color: Color): void {
  const major = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? 0 : 1;
  const slope = (to[1 - major] - from[1 - major]) / (to[major] - from[major]) || 0;
  const end = Math.min(Math.max(from[major], to[major]), major === 0 ? canvas.width : canvas.height);
  for (let along = Math.max(0, Math.min(from[major], to[major])); along <= end; along++) {
    const across = Math.round(from[1 - major] + (along - from[major]) * slope);
    setPixel(canvas, major === 0 ? along : across, major === 0 ? across : along, color);
  }
}

export function drawPath(canvas: Pixels, points: readonly Point[], color: Color): void {
  for (let i = 1; i < points.length; i++) drawLine(canvas, points[i - 1], points[i], color);
}

/** By the even-odd rule, at the centre of each pixel. */
export function fillPolygon(canvas: Pixels, points: readonly Point[], color: Color): void {
  for (let y = 0; y < canvas.height; y++) {
    const crossings = points.flatMap(([x1, y1], i) => {
      const [x2, y2] = points[(i + 1) % points.length];
      return y1 <= y + 0.5 !== y2 <= y + 0.5 ? x1 + ((y + 0.5 - y1) * (x2 - x1)) / (y2 - y1) : [];
    });
    crossings.sort((a, b) => a - b);
    for (let i = 0; i + 1 < crossings.length; i += 2)
      fillBox(canvas, [Math.round(crossings[i]), y], [Math.round(crossings[i + 1]) - 1, y], color);
  }
}

export function drawCircle(canvas: Pixels, [cx, cy]: Point, radius: number, color: Color, isFilled: boolean): void {
  const halfWidth = (r: number, dy: number): number => (Math.abs(dy) > r ? -1 : Math.floor(Math.sqrt(r * r - dy * dy)));
  for (let y = 0; y < canvas.height; y++) {
    const [outer, inner] = [halfWidth(radius + 0.5, y - cy), isFilled ? -1 : halfWidth(radius - 0.5, y - cy)];
    fillBox(canvas, [cx - outer, y], [cx - inner - 1, y], color);
    fillBox(canvas, [cx + inner + 1, y], [cx + outer, y], color);
  }
}

export function floodFill(canvas: Pixels, start: Point, color: Color): void {
  const colorAt = (x: number, y: number): string | undefined => getPixel(canvas, x, y)?.join();
  const old = colorAt(...start);
  const seen = new Uint8Array(canvas.width * canvas.height);
  for (const pending = old === undefined ? [] : [start]; pending.length > 0;) {
    const [x, y] = pending.pop() as Point;
    if (colorAt(x, y) !== old || seen[y * canvas.width + x]++) continue;
    setPixel(canvas, x, y, color);
    pending.push([x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]);
  }
}

export function flip(canvas: Pixels, horizontally: boolean, vertically: boolean): void {
  const { width, height } = canvas;
  const original = { ...canvas, data: canvas.data.slice() };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      setPixel(
        canvas,
        x,
        y,
        getPixel(original, horizontally ? width - 1 - x : x, vertically ? height - 1 - y : y) as Color,
      );
  }
}
