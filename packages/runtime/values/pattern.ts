import { SidefObject } from "../model/value.js";
import { widthAt } from "./code-points.js";

/** One match. The offsets are in UTF-16 units, and a group that took no part is `undefined`. */
export interface Found {
  readonly start: number;
  readonly end: number;
  readonly groups: readonly (string | undefined)[];
}

/** What `~~` and the String methods need of a Regex, so that they do not link the type itself. */
export abstract class Pattern extends SidefObject {
  /** Whether the text matches. A global regex moves on, as it does with `match`. */
  abstract test(text: string): boolean;

  /** The first match that starts at `from` or later; with `advance`, an empty match at `from` does not count. */
  abstract find(text: string, from: number, advance?: boolean): Found | undefined;

  /** A match that starts exactly at `from`. */
  abstract findAt(text: string, from: number): Found | undefined;

  /** The first match that ends where the text does. */
  abstract findEnding(text: string): Found | undefined;
}

/** Finds a Regex, or a piece of plain text. */
export function findIn(text: string, sought: Pattern | string, from: number, advance = false): Found | undefined {
  if (typeof sought !== "string") return sought.find(text, from, advance);
  if (advance && sought === "") from += widthAt(text, from);
  const start = from > text.length ? -1 : text.indexOf(sought, from);
  return start < 0 ? undefined : { start, end: start + sought.length, groups: [] };
}

/** Visits the successive matches, as Perl's `/g` finds them. */
export function eachFound(text: string, sought: Pattern | string, visit: (found: Found) => void): void {
  let found = findIn(text, sought, 0);
  for (; found; found = findIn(text, sought, found.end, found.end === found.start)) visit(found);
}
