import { untilBreak } from "../../model/jumps.js";
import { append, type Value } from "../../model/value.js";
import { lengthOf, offsetOf } from "../../values/code-points.js";
import { expectInstance, toIndex } from "../../values/coercions.js";
import { hashOf } from "../../values/hash.js";
import { toStr } from "../../values/text.js";
import { isNum } from "../../math/tower.js";
import { Match } from "./match.js";
import { Regex } from "./regex.js";

/** Where a global match starts. A negative position counts from the end. */
function startOf(text: string, position: number): number {
  return offsetOf(text, position < 0 ? position + lengthOf(text) : position);
}

/**
 * Matches against the text from the position `from`, which counts as its start. A global regex instead goes on
 * from its last match.
 * @method Regex match =~ run
 */
export function matchRegex(regex: Regex, text: string, from: number = 0): Match {
  if (regex.global) return new Match(regex, text, regex.findNext(text), true);
  if (from <= 0) return new Match(regex, text, regex.find(text, 0), false);
  const skipped = offsetOf(text, from);
  const found = regex.find(text.slice(skipped), 0);
  return new Match(regex, text, found && { ...found, start: found.start + skipped, end: found.end + skipped }, false);
}

/**
 * Matches a Regex against the string, from the position `from`.
 * @method String match =~
 */
export function matchString(text: string, regex: Regex, from: number = 0): Match {
  return matchRegex(regex, text, from);
}

/**
 * The next match, as if the regex were global; or the first at or after the position `from`.
 * @method Regex global_match gmatch
 */
export function nextMatch(regex: Regex, text: string, from?: number): Match {
  return new Match(
    regex,
    text,
    from === undefined ? regex.findNext(text) : regex.find(text, startOf(text, from)),
    true,
  );
}

/**
 * The next match of a Regex in the string, as if it were global.
 * @method String gmatch
 */
export function nextMatchInString(text: string, regex: Regex): Match {
  return nextMatch(regex, text);
}

/**
 * All the matches, until one makes no progress. The options, in either order, are a position to start from, and
 * a block that turns each match's number and the match into the values to keep.
 * @method Regex global_matches all_matches gmatches map_matches repeated_match
 */
export function allMatches(regex: Regex, text: string, ...options: Value[]): Value[] {
  const block = options.findLast((option) => typeof option === "function");
  const results: Value[] = [];
  let from = startOf(text, toIndex(options.findLast(isNum) ?? 0));
  untilBreak(() => {
    for (let count = 0, found; (found = regex.find(text, from)) && found.end > from; from = found.end) {
      const match = new Match(regex, text, found, true);
      append(results, block ? block(count++, match) : match);
    }
  });
  return results;
}

/**
 * The match described by the keys `string`, `regex` and `pos`, each followed by its value.
 * @method Match new
 * @static
 */
export function newMatch(...pairs: Value[]): Match {
  const settings = hashOf(pairs);
  const regex = expectInstance(settings.get("regex"), Regex, "Regex");
  return matchRegex(regex, toStr(settings.get("string")), toIndex(settings.get("pos") ?? 0));
}
