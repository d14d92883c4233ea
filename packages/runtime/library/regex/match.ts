import { MatchType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import { type Iterator, listOf, SidefObject, type Value, type Values } from "../../model/value.js";
import { positionOf } from "../../values/code-points.js";
import { Hash } from "../../values/hash.js";
import type { Found } from "../../values/pattern.js";
import { quote } from "../../values/text.js";
import type { Regex } from "./regex.js";

/** The outcome of matching, whether or not anything was found. */
export class Match extends SidefObject {
  private captures: string[] | undefined;

  constructor(
    readonly regex: Regex,
    readonly text: string,
    readonly found: Found | undefined,
    private readonly global: boolean,
  ) {
    super();
  }

  get type(): Type {
    return MatchType;
  }

  dump(): string {
    return `(${quote(this.text)} =~ ${this.regex.dump()})`;
  }

  override toString(): string {
    return this.elements().join(" ");
  }

  override isTrue(): boolean {
    return this.found !== undefined;
  }

  override toNumeric(): Value {
    return this.toString();
  }

  /** As in Perl, a plain match with no groups has the one capture "1". */
  override elements(): string[] {
    const groups = this.found?.groups;
    if (!groups) return [];
    return (this.captures ??= groups.length === 0 && !this.global ? ["1"] : groups.map((group) => group ?? ""));
  }

  /** A named group, or else what the match was made from. */
  override field(key: string): Value {
    return namedCaptures(this).get(key) ?? (key === "string" ? this.text : key === "regex" ? this.regex : undefined);
  }

  override iterate(): Iterator {
    let position = 0;
    return () => this.elements()[position++];
  }
}

/**
 * Whether anything was found.
 * @method Match matched is_successful to_bool
 */
export function matched(match: Match): boolean {
  return match.isTrue();
}

/**
 * The text of each group.
 * @method Match captures cap caps groups to_a to_array
 */
export function captures(match: Match): string[] {
  return [...match.elements()];
}

/**
 * The text of each group, as separate values.
 * @method Match ...
 */
export function spreadCaptures(match: Match): Values {
  return listOf(captures(match));
}

/**
 * A Hash of the named groups that took part.
 * @method Match named_captures named_groups ncap ncaps
 */
export function namedCaptures({ regex, found }: Match): Hash {
  const named = new Hash();
  for (const [name, number] of regex.names) {
    const group = found?.groups[number - 1];
    if (group !== undefined && !named.has(name)) named.set(name, group);
  }
  return named;
}

/**
 * The positions where the match starts and ends, or an empty Array.
 * @method Match pos match_pos
 */
export function matchPositions({ text, found }: Match): number[] {
  return found ? [positionOf(text, found.start), positionOf(text, found.end)] : [];
}

/**
 * The groups, with `separator` between them.
 * @method Match join
 */
export function joinCaptures(match: Match, separator: string): string {
  return match.elements().join(separator);
}

/**
 * The string that was searched.
 * @method Match string
 */
export function searchedText(match: Match): string {
  return match.text;
}

/**
 * The regex that was used.
 * @method Match regex
 */
export function usedRegex(match: Match): Regex {
  return match.regex;
}

/**
 * The groups, with spaces between them.
 * @method Match to_str to_s
 */
export function matchText(match: Match): string {
  return match.toString();
}

/**
 * The expression that makes this match.
 * @method Match dump
 */
export function matchExpression(match: Match): string {
  return match.dump();
}
