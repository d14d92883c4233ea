// `==` and `<=>`, which the language defines between any two values.
import { identityOf, SidefObject, type Value } from "../model/value.js";
import { compareNumbers } from "./numbers/arithmetic.js";
import { Algebraic } from "../math/numeric.js";
import { isNum } from "../math/tower.js";
import { redefined } from "./redefined.js";
import { typeOf } from "./type-of.js";

/** `a == b`, by the program's own method if it has given one to the type of `a`. */
export function equals(a: Value, b: Value): boolean {
  return redefined.equals === undefined ? builtInEquals(a, b) : redefined.equals(a, b);
}

/** The sign of `a <=> b`, by the program's own method if it has given one to the type of `a`. */
export function compare(a: Value, b: Value): number | undefined {
  return redefined.compare === undefined ? builtInCompare(a, b) : redefined.compare(a, b);
}

/** Values of unrelated types are never equal: `"3" == 3` is false. The elements of containers go through `equals`. */
export function builtInEquals(a: Value, b: Value): boolean {
  if (typeof a !== "object" && typeof b !== "object") return a === b;
  if (isNum(a)) return isNum(b) ? compareNumbers(a, b) === 0 : b instanceof Algebraic && b.equals(a);
  if (Array.isArray(a)) return Array.isArray(b) ? arraysEqual(a, b) : equalsKin(a, b);
  if (a instanceof SidefObject) return a.equals(b) || equalsKin(a, b);
  return typeof a !== "boolean" && b instanceof SidefObject && b.equals(a);
}

/** Whether `b` is a JavaScript object whose kin is of the type of `a`, and equal to it. */
function equalsKin(a: Value[] | SidefObject, b: Value): boolean {
  const kin = b instanceof SidefObject ? b.kin?.() : undefined;
  return kin !== undefined && typeOf(kin) === typeOf(a) && builtInEquals(a, kin);
}

function arraysEqual(a: Value[], b: Value[]): boolean {
  if (a === b) return true;
  return (
    a.length === b.length &&
    comparing(
      a,
      b,
      () => false,
      () => a.every((item, i) => equals(item, b[i])),
    )
  );
}

/** Containers nest this deep before the search for cycles starts, so that ordinary data pays nothing. */
const UNWATCHED_DEPTH = 40;
let depth = 0;
let open: Map<object, Set<object>> | undefined;

/** Compares two containers; if that comes round to the same two again, they are distinct cycles. */
export function comparing<T>(a: object, b: object, onCycle: () => T, compareContents: () => T): T {
  const partners = depth < UNWATCHED_DEPTH ? undefined : ((open ??= new Map()).get(a) ?? new Set());
  if (partners?.has(b)) return onCycle();
  if (partners) open?.set(a, partners.add(b));
  depth++;
  try {
    return compareContents();
  } finally {
    partners?.delete(b);
    if (--depth === 0) open = undefined;
  }
}

/** -1, 0 or 1, or `nil` when a NaN is involved. Unrelated types order by their names, after `nil`. */
export function builtInCompare(a: Value, b: Value): number | undefined {
  if (typeof a === "number" && typeof b === "number") return a < b ? -1 : a > b ? 1 : 0;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  if (a === undefined || b === undefined) return Number(a !== undefined) - Number(b !== undefined);
  if (isNum(a) && isNum(b)) return compareNumbers(a, b);
  if (Array.isArray(a) && Array.isArray(b)) return compareArrays(a, b);
  const [left, right] = [typeOf(a), typeOf(b)];
  if (!left.isA(right) && !right.isA(left)) return compareStrings(left.fullName, right.fullName);
  if (a instanceof SidefObject && !isNum(a)) return a.compare(b);
  if (!(b instanceof SidefObject)) return a === b ? 0 : a ? 1 : -1;
  const reversed = b.compare(a);
  return reversed && -reversed;
}

/** By code point, which differs from JavaScript's order where a surrogate meets a higher code unit. */
export function compareStrings(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i))
      return (a.codePointAt(i) as number) < (b.codePointAt(i) as number) ? -1 : 1;
  }
  return Math.sign(a.length - b.length);
}

function compareArrays(a: Value[], b: Value[]): number {
  if (a === b) return 0;
  // Small integers need no guard against cycles.
  for (let i = 0; i < a.length && i < b.length && redefined.compare === undefined; i++) {
    const left = a[i];
    const right = b[i];
    if (typeof left !== "number" || typeof right !== "number") break;
    if (left !== right) return left < right ? -1 : 1;
  }
  const byIdentity = (): number => Math.sign(identityOf(a) - identityOf(b));
  return comparing(a, b, byIdentity, () => {
    for (let i = 0; i < a.length && i < b.length; i++) {
      const order = compare(a[i], b[i]);
      if (order) return order;
    }
    return Math.sign(a.length - b.length);
  });
}
