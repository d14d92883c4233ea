import { convertIndexedToRgb, decode, encode } from "fast-png";

/** Rows of 8-bit samples: grey, grey and alpha, RGB or RGBA. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly data: Uint8Array;
}

export function encodePng(pixels: Pixels): Uint8Array {
  return encode({ ...pixels, depth: 8 });
}

export function decodePng(bytes: Uint8Array): Pixels {
  const image = decode(bytes);
  const { width, height, depth, palette } = image;
  if (palette) return { width, height, channels: palette[0].length, data: convertIndexedToRgb(image) };
  if (depth < 8) throw new Error("fewer than 8 bits a sample are not supported");
  return {
    width,
    height,
    channels: image.channels,
    data: Uint8Array.from(image.data, (sample) => sample >> (depth - 8)),
  };
}
