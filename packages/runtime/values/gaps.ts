// The places of an array that an assignment past its end has skipped. They hold `nil` like any other place, so that
// the array stays dense and fast; only `exists` tells them apart.
import { pushTo } from "../model/growth.js";
import type { Value } from "../model/value.js";

let gapsByArray: WeakMap<Value[], Uint8Array> | undefined;

/** Pads the array with gaps up to `length`. */
export function padWithGaps(array: Value[], length: number): void {
  let gaps = (gapsByArray ??= new WeakMap()).get(array) as Uint8Array | undefined;
  if (!gaps || gaps.length < length) {
    const known = gaps ?? [];
    gapsByArray.set(array, (gaps = new Uint8Array(2 * length)));
    gaps.set(known);
  }
  for (let index = array.length; index < length; index++) {
    gaps[index] = 1;
    pushTo(array, undefined);
  }
}

/** Notes that `nil` has been assigned to the place. Any other value shows for itself. */
export function closeGap(array: Value[], index: number): void {
  gapsByArray?.get(array)?.fill(0, index, index + 1);
}

export function isGap(array: Value[], index: number): boolean {
  return array[index] === undefined && gapsByArray?.get(array)?.[index] === 1;
}
