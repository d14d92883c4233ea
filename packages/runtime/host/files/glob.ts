// Shell wildcards, matched without a shell.
import { compareStrings } from "../../values/compare.js";
import { withoutBackslashes } from "../../library/string/escapes.js";
import { nodeModule } from "../node.js";
import { entryNames, raw } from "../system/raw-names.js";
import { onDisk } from "./path.js";

function expandBraces(pattern: string): string[] {
  const innermost = /(?<!\\)\{([^{}]+)\}/.exec(pattern);
  if (!innermost) return [pattern];
  const [before, after] = [pattern.slice(0, innermost.index), pattern.slice(innermost.index + innermost[0].length)];
  return [...new Set(innermost[1].split(",").flatMap((choice) => expandBraces(before + choice + after)))];
}

function hasWildcard(pattern: string): boolean {
  return /[*?]|\[.+\]/.test(pattern.replace(/\\./g, ""));
}

function matcherOf(pattern: string): (name: string) => boolean {
  const escaped = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  const member = (range: string): string => {
    const [low, , high = low] = range;
    return compareStrings(low, high) > 0 ? "" : `${escaped(low)}-${escaped(high)}`;
  };
  const source = pattern.replace(
    /\[(!?)(.[^\]]*)\]|\\?(.)/gsu,
    (token, negated: string, members?: string, single = "") => {
      if (members) return `[${negated && "^"}${members.replace(/.-.|./gsu, member)}]`;
      return token === "*" ? ".*" : token === "?" ? "." : escaped(single as string);
    },
  );
  const matcher = new RegExp(`^${source}$`, "su");
  return (name) => matcher.test(name) && (name[0] !== "." || pattern[0] === ".");
}

function expandWildcards(pattern: string): string[] {
  if (!hasWildcard(pattern)) return [withoutBackslashes(pattern)];
  let found = [""];
  pattern.split("/").forEach((step, depth) => {
    const matches = hasWildcard(step) ? matcherOf(step) : undefined;
    found = found.flatMap((above) => {
      const folder = depth === 0 ? "" : `${above}/`;
      const names = matches
        ? (onDisk(() => entryNames(folder || ".")) ?? []).filter(matches)
        : [withoutBackslashes(step)];
      return names.map((name) => folder + name);
    });
  });
  return found
    .filter((name) => onDisk((fs) => fs.lstatSync(raw(name))))
    .sort((a, b) => compareStrings(a.toLowerCase(), b.toLowerCase()));
}

/**
 * The names that match shell patterns with `*`, `?`, `[...]`, `{a,b}` and `~`. Spaces separate patterns unless quoted.
 * @method String glob
 */
export function glob(patterns: string): string[] {
  return Array.from(patterns.matchAll(/"([^"]*)"|'([^']*)'|((?:\\.|\S)+)/g), (word) => word.slice(1).join(""))
    .flatMap(expandBraces)
    .flatMap((pattern) => expandWildcards(pattern.replace(/^~(?=\/|$)/, () => nodeModule("os").homedir())));
}
