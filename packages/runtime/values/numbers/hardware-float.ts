// Floats of 53 bits, computed by the processor.
//
// IEEE 754 rounds `+ - * /` and the square root correctly, as `math/float.ts` does, so at `Num!PREC = 53` the two agree
// until the exponent leaves the range of a double. An operation that comes near those ends gives `undefined`.
import { Float } from "../../math/float.js";
import { precision, Rounding } from "../../math/precision.js";
import { withoutFields } from "./fieldless.js";

/** Results are kept well inside the range of normal doubles, which also leaves room for `split-double.ts`. */
const LEAST = 1e-270;
const GREATEST = 1e270;
const GREATEST_EXPONENT = 800;

/** Whether floats are being rounded as the processor rounds them. */
export function usesHardware(): boolean {
  return precision.bits === 53 && precision.rounding === Rounding.nearest;
}

type FloatMethods = Omit<Float, "mantissa" | "exponent" | "size">;

let bitPattern: DataView | undefined;

function patternOf(value: number): DataView {
  (bitPattern ??= new DataView(new ArrayBuffer(8))).setFloat64(0, value);
  return bitPattern;
}

/** A Float held as a normal double or zero. Its parts are worked out for the algorithms that read them. */
export class HardwareFloat extends /* @__PURE__ */ withoutFields<FloatMethods>(Float) {
  declare readonly value: number;

  constructor(value: number) {
    super();
    this.value = value;
  }

  get mantissa(): bigint {
    return this.value === 0 ? 0n : BigInt(this.value / powerOfTwo(this.exponent));
  }

  get exponent(): number {
    return this.value === 0 ? 0 : ((patternOf(this.value).getUint16(0) >> 4) & 0x7ff) - 1022 - this.size;
  }

  /** Trailing zeros are left out, since a short mantissa lets powers be formed exactly. */
  get size(): number {
    if (this.value === 0) return 0;
    const pattern = patternOf(this.value);
    const high = pattern.getInt32(0) | 0x100000;
    const low = pattern.getInt32(4);
    return low === 0 ? Math.clz32(high & -high) - 10 : Math.clz32(low & -low) + 22;
  }
}

/** For the result of an operation, unless it may have overflowed or underflowed. `isZero` says that it truly is zero. */
export function hardwareResult(value: number, isZero: boolean): HardwareFloat | undefined {
  const size = Math.abs(value);
  return (size > LEAST ? size < GREATEST : isZero) && usesHardware() ? new HardwareFloat(value) : undefined;
}

/** `2^exponent`, exactly, for a normal double. */
export function powerOfTwo(exponent: number): number {
  const pattern = patternOf(0);
  pattern.setUint16(0, (exponent + 1023) << 4);
  return pattern.getFloat64(0);
}

/** The same value as a double, if it is one and the hardware is in use. */
export function hardwareFloatOf(x: Float): HardwareFloat | undefined {
  if (x instanceof HardwareFloat) return x;
  if (!usesHardware() || x.size > 53 || !(Math.abs(x.exponent) < GREATEST_EXPONENT)) return undefined;
  return new HardwareFloat(Number(x.mantissa) * powerOfTwo(x.exponent));
}

export function addDoubles(x: number, y: number): HardwareFloat | undefined {
  return hardwareResult(x + y, x === -y);
}

export function multiplyDoubles(x: number, y: number): HardwareFloat | undefined {
  return hardwareResult(x * y, x === 0 || y === 0);
}

export function divideDoubles(x: number, y: number): HardwareFloat | undefined {
  return hardwareResult(x / y, x === 0 && y !== 0);
}
