import { addFloats, divideFloats, type Float, multiplyFloats, negateFloat } from "./float.js";
import { Numeric } from "./numeric.js";
import { precision } from "./precision.js";

export class Complex extends Numeric {
  declare readonly re: Float;
  declare readonly im: Float;

  constructor(re: Float, im: Float) {
    super();
    this.re = re;
    this.im = im;
  }

  override isTrue(): boolean {
    return this.re.isTrue() || (!this.re.isNaN && this.im.isTrue());
  }

  dump(): string {
    const [re, im] = [this.re.dump(), this.im.dump()];
    if (im === "0") return re;
    if (re === "0") return `${im}i`;
    return im.startsWith("-") ? `${re} - ${im.slice(1)}i` : `${re} + ${im}i`;
  }
}

/** `a·b + c·d` with one rounding. */
function dot(a: Float, b: Float, c: Float, d: Float, bits: number): Float {
  return addFloats(multiplyFloats(a, b, Infinity), multiplyFloats(c, d, Infinity), bits);
}

export function multiplyComplex(x: Complex, y: Complex, bits: number = precision.bits): Complex {
  return new Complex(dot(x.re, y.re, negateFloat(x.im), y.im, bits), dot(x.re, y.im, x.im, y.re, bits));
}

export function divideComplex(x: Complex, y: Complex, bits: number = precision.bits): Complex {
  if (y.im.sign === 0 && !y.im.isNaN)
    return new Complex(divideFloats(x.re, y.re, bits), divideFloats(x.im, y.re, bits));
  const wide = 2 * bits + 32;
  const norm = dot(y.re, y.re, y.im, y.im, wide);
  const top = multiplyComplex(x, new Complex(y.re, negateFloat(y.im)), wide);
  return new Complex(divideFloats(top.re, norm, bits), divideFloats(top.im, norm, bits));
}
