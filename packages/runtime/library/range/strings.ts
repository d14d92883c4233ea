// Ranges of Strings. Single characters count by code point, and longer strings like an odometer.
import { RangeStringType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Type } from "../../model/type.js";
import type { Iterator, Value } from "../../model/value.js";
import { codePointsOf } from "../../values/code-points.js";
import { toIndex } from "../../values/coercions.js";
import { compareStrings } from "../../values/compare.js";
import { collect } from "../../values/iteration.js";
import { Range } from "../../values/range.js";
import { negate } from "../../math/arithmetic.js";
import type { Num } from "../../math/tower.js";

/** The first and last code point that one place of the odometer shows. */
type Wheel = readonly [number, number];

const WHEELS: readonly Wheel[] = [
  [48, 57],
  [65, 90],
  [97, 122],
];

/** Counts from `low` to `high`. A character that is no letter or digit turns between the two ends' characters there. */
function odometer(low: string, high: string): () => string | undefined {
  const [start, end] = [codePointsOf(low).reverse(), codePointsOf(high).reverse()];
  const shown = [...start];
  const wheels = start.map((code, i): Wheel => {
    const other = end[i] ?? code;
    return (
      WHEELS.find(([first, last]) => code >= first && code <= last) ?? [Math.min(code, other), Math.max(code, other)]
    );
  });
  return () => {
    const text = String.fromCodePoint(...shown.toReversed());
    if (text === "" || (shown.length - end.length || compareStrings(text, high)) > 0) return undefined;
    let place = 0;
    for (; place < shown.length && shown[place] === wheels[place][1]; place++) shown[place] = wheels[place][0];
    if (place < shown.length) shown[place]++;
    else {
      wheels.push(wheels[place - 1]);
      shown.push(wheels[place][0] + Number(wheels[place] === WHEELS[0]));
    }
    return text;
  };
}

function isCharacter(text: string): boolean {
  return codePointsOf(text).length === 1;
}

export class RangeString extends Range<string> {
  get type(): Type {
    return RangeStringType;
  }

  dump(): string {
    return `${this.from}..${this.to}${this.step === 1 ? "" : `:${this.step.toString()}`}`;
  }

  size(): number {
    let count = 0;
    this.walk(() => void count++);
    return count;
  }

  iterate(): Iterator {
    const step = toIndex(this.step) || fail("the step of a range of strings must be a non-zero integer");
    if (isCharacter(this.from) && isCharacter(this.to)) {
      const [from, to] = codePointsOf(this.from + this.to);
      let code = from - step;
      return () => (((code += step) - to) * step > 0 ? undefined : String.fromCodePoint(code));
    }
    const next = step > 0 ? odometer(this.from, this.to) : backwards(odometer(this.to, this.from));
    return () => {
      const current = next();
      for (let skipped = 1; skipped < Math.abs(step) && next() !== undefined;) skipped++;
      return current;
    };
  }
}

function backwards(next: Iterator): Iterator {
  const all = collect(next);
  return () => all.pop();
}

/**
 * The range from this string to another, by `step`.
 * @method String to upto ..
 */
export function upTo(from: string, to: string, step: Num = 1): RangeString {
  return new RangeString(from, to, step);
}

/**
 * The range from this string down to another, by `step`.
 * @method String downto
 */
export function downTo(from: string, to: string, step: Num = 1): RangeString {
  return new RangeString(from, to, negate(step));
}

/**
 * The range from this string to another, by `step`; with no other, from "a" to this one.
 * @method String range
 */
export function rangeOf(from: string, to?: string, step: Num = 1): RangeString {
  return to === undefined ? new RangeString("a", from, step) : new RangeString(from, to, step);
}

/**
 * The range from one string to another, by `step`; given one string, from "a" to it.
 * @method RangeString new call
 * @static
 */
export function newRangeString(from = "", to?: string, step?: Num): RangeString {
  return rangeOf(from, to, step);
}

/**
 * The first string; given one, makes the range start there and gives the range.
 * @method RangeString from
 */
export function startOf(range: RangeString, from?: string): Value {
  return from === undefined ? range.from : range.setEnds(from, range.to);
}

/**
 * The last string; given one, makes the range end there and gives the range.
 * @method RangeString to
 */
export function endOf(range: RangeString, to?: string): Value {
  return to === undefined ? range.to : range.setEnds(range.from, to);
}

/**
 * Whether the string lies between the ends in dictionary order. A single character must also fall on a step.
 * @method RangeString contains contain include includes
 */
export function containsString(range: RangeString, text: string): boolean {
  const step = toIndex(range.step);
  const [low, high] = step > 0 ? [range.from, range.to] : [range.to, range.from];
  if (compareStrings(low, text) > 0 || compareStrings(text, high) > 0) {
    // "y".."ab" counts through "z", which is outside its ends in dictionary order.
    return low.length !== high.length && range.elements().includes(text);
  }
  if (![text, low, high].every(isCharacter)) return true;
  const [origin, code] = codePointsOf(range.from + text);
  return (code - origin) % step === 0;
}
