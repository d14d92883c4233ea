// The parts of a pattern that hold no other pattern: characters, classes, anchors and backreferences.
import {
  type CharacterClass,
  complement,
  escapeCharacter,
  posixClass,
  propertyClass,
  shorthandClass,
  unionSource,
  VERTICAL_SPACE,
} from "./classes.js";
import type { Reader } from "./reader.js";
import { type Atom, EMPTY, type Node, TEXT_START } from "./tree.js";

export function anchor(source: string): Atom {
  return { kind: "atom", source, width: 0 };
}

export function literal(r: Reader, code: number): Atom {
  const hasCase = /\p{Changes_When_Casemapped}/u.test(String.fromCodePoint(code));
  return { kind: "atom", source: escapeCharacter(code), width: 1, ignoreCase: hasCase ? r.has("i") : undefined };
}

const CONTROL_ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

/** The character that an escape stands for. The backslash has been read. */
function escapedCharacter(r: Reader): number {
  const start = r.at - 1;
  const numeric = r.match(
    /(?:x\{|N\{U\+)\s*([\da-fA-F_]*)\s*\}|x(?!\{)([\da-fA-F]{0,2})|o\{\s*([0-7]+)\s*\}|([0-7]{1,3})/y,
  );
  if (numeric) {
    const hex = (numeric[1] ?? numeric[2])?.replaceAll("_", "");
    const code = hex === undefined ? parseInt(numeric[3] ?? numeric[4], 8) : parseInt(`0${hex}`, 16);
    return code <= 0x10ffff ? code : r.fail(`\`\\${numeric[0]}\` names no character`, start);
  }
  if (r.sees("N{")) r.unsupported("a character's name, `\\N{...}`,", start);
  if (r.match(/[xo]/y)) r.fail("this escape needs digits between `{` and `}`", start);
  if (r.eat("c")) return String.fromCodePoint(r.codePoint()).toUpperCase().charCodeAt(0) ^ 64;
  const code = r.codePoint();
  return CONTROL_ESCAPES[String.fromCodePoint(code)] ?? code;
}

/** The class that an escape stands for, if it does. The backslash has been read. */
function escapedClass(r: Reader): CharacterClass | undefined {
  const start = r.at - 1;
  const shorthand = r.match(/[dwshv]/iy);
  if (shorthand) return shorthandClass(shorthand[0], r.has("a"));
  if (!/p/i.test(r.source.charAt(r.at))) return undefined;
  const [whole, letter, caret, braced, single] =
    r.match(/(p)(?:\{\s*(\^?)([^}]*)\}|([a-z]))/iy) ?? r.fail("`\\p` needs a property between `{` and `}`", start);
  const found = propertyClass(braced ?? single) ?? r.unsupported(`the Unicode property \`\\${whole}\``, start);
  return complement(found, (letter === "P") !== Boolean(caret));
}

function classMember(r: Reader): CharacterClass | number {
  const start = r.at;
  const posix = r.match(/\[:(\^?)(\w+):\]/y);
  if (!posix) return r.eat("\\") ? (escapedClass(r) ?? escapedCharacter(r)) : r.codePoint();
  const found = posixClass(posix[2], r.has("a")) ?? r.fail(`there is no class \`${posix[0]}\``, start);
  return complement(found, posix[1] === "^");
}

/** The `[` has been read. */
export function bracketedClass(r: Reader): Atom {
  const start = r.at - 1;
  const negated = r.eat("^");
  const members: CharacterClass[] = [];
  const add = (member: CharacterClass | number): number =>
    members.push(typeof member === "number" ? { body: escapeCharacter(member), negated: false } : member);
  do {
    if (r.has("xx") && r.match(/[ \t]+/y)) continue;
    if (r.atEnd) r.fail("this `[` is never closed", start);
    const memberStart = r.at;
    const low = classMember(r);
    const high = typeof low === "number" && r.match(/-(?=[^\]])/y) ? classMember(r) : undefined;
    if (typeof low === "number" && typeof high === "number") {
      if (high < low) r.fail(`the range \`${r.source.slice(memberStart, r.at)}\` runs backwards`, memberStart);
      add({ body: `${escapeCharacter(low)}-${escapeCharacter(high)}`, negated: false });
    } else for (const member of high === undefined ? [low] : [low, 45, high]) add(member);
  } while (!r.eat("]"));
  return { kind: "atom", source: unionSource(members, negated), width: 1, ignoreCase: r.has("i") };
}

function wordBoundary(r: Reader, wanted: boolean): Atom {
  if (r.match(/\{\s*[a-z]+\s*\}/y)) r.unsupported("a Unicode boundary, `\\b{...}`,", r.source.lastIndexOf("\\", r.at));
  if (r.has("a")) return anchor(wanted ? "\\b" : "\\B");
  const word = unionSource([shorthandClass("w", false) as CharacterClass]);
  const [afterWord, afterOther] = wanted ? ["!", "="] : ["=", "!"];
  return anchor(`(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`);
}

function backreference(r: Reader): Node | undefined {
  const digits = /^[1-9]\d*/.exec(r.source.slice(r.at, r.at + 9))?.[0];
  // `\12` is an octal escape unless that many groups have opened.
  if (digits && /^[1-7]\d/.test(digits) && Number(digits) > r.groupCount) return undefined;
  const found = r.match(/([1-9]\d*)|g(-?[1-9]\d*)|[gk]\{\s*(-?(?!0)\w+)\s*\}|k<(\w+)>|k'(\w+)'/y);
  if (!found) return /[gk]/.test(r.source.charAt(r.at)) ? r.fail("this backreference names no group") : undefined;
  return { kind: "backreference", group: r.reference(found.slice(1).join("")), ignoreCase: r.has("i") };
}

const FIXED_ESCAPES: Readonly<Record<string, Node>> = {
  A: { kind: "atom", source: TEXT_START, width: 0 },
  z: { kind: "atom", source: "$", width: 0 },
  Z: { kind: "atom", source: "(?=\\n?$)", width: 0 },
  G: { kind: "resume" },
  K: { kind: "keep" },
  X: { kind: "grapheme" },
  E: EMPTY,
};

/** The backslash has been read. */
export function escape(r: Reader): Node {
  const fixed = r.match(/[AzZGKXE]/y);
  if (fixed) return FIXED_ESCAPES[fixed[0]];
  if (r.eat("R")) return { kind: "atom", source: `(?:\\r\\n|(?!\\r\\n)[${VERTICAL_SPACE}])`, width: 2 };
  if (r.match(/N(?!\{[^\d,])/y)) return { kind: "atom", source: "[^\\n]", width: 1 };
  if (r.sees("b") || r.sees("B")) return wordBoundary(r, r.codePoint() === 98);
  if (r.sees("C")) r.unsupported("`\\C`", r.at - 1);
  const quoted = r.match(/Q([^]*?)(?:\\E|$)/y);
  if (quoted)
    return { kind: "sequence", items: Array.from(quoted[1], (text) => literal(r, text.codePointAt(0) as number)) };
  const ignoreCase = /p/i.test(r.source.charAt(r.at)) ? r.has("i") : undefined;
  const found = escapedClass(r);
  if (found) return { kind: "atom", source: unionSource([found]), width: 1, ignoreCase };
  return backreference(r) ?? literal(r, escapedCharacter(r));
}
