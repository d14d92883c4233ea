// The structure of a Perl pattern: alternatives, quantifiers and groups.
import { anchor, bracketedClass, escape, literal } from "./escapes.js";
import { Reader } from "./reader.js";
import {
  type Condition,
  EMPTY,
  LINE_START,
  type Look,
  NEVER,
  type Node,
  numbersOf,
  TEXT_START,
  type Tree,
  type Verb,
} from "./tree.js";

const DEEPEST_NESTING = 500;
const LARGEST_COUNT = 2 ** 31 - 1;

export function parse(source: string, flags: string): Tree {
  const r = new Reader(source, flags);
  const unknown = /[^msixpogcaludn]/.exec(flags);
  if (unknown) r.fail(`there is no flag \`${unknown[0]}\``);
  const root = oneOf(branches(r, 0));
  if (!r.atEnd) r.fail("this `)` closes nothing");
  for (const [group, offset] of r.references)
    if (!numbersOf(group, r.names).some((number) => number <= r.groupCount))
      r.fail(`there is no group \`${group}\``, offset - 1);
  return { root, groupCount: r.groupCount, names: r.names };
}

function oneOf(items: Node[]): Node {
  return items.length === 1 ? items[0] : { kind: "alternation", items };
}

/** With `sharedNumbers`, as in `(?|...)`, each branch numbers its groups from the same start. */
function branches(r: Reader, depth: number, sharedNumbers = false): Node[] {
  if (depth > DEEPEST_NESTING) r.fail("its groups are nested too deeply");
  const found: Node[] = [];
  const firstCount = r.groupCount;
  let highestCount = firstCount;
  do {
    if (sharedNumbers) r.groupCount = firstCount;
    const items: Node[] = [];
    for (skipIgnored(r); !r.atEnd && !r.sees("|") && !r.sees(")"); skipIgnored(r))
      items.push(quantified(r, operand(r, depth)));
    found.push(items.length === 1 ? items[0] : { kind: "sequence", items });
    highestCount = Math.max(highestCount, r.groupCount);
  } while (r.eat("|"));
  r.groupCount = highestCount;
  return found;
}

function skipIgnored(r: Reader): void {
  r.match(r.has("x") ? /(?:[\t-\r \x85\u200e\u200f\u2028\u2029]|#[^\n]*|\(\?#[^)]*\))*/y : /(?:\(\?#[^)]*\))*/y);
}

function quantified(r: Reader, body: Node): Node {
  skipIgnored(r);
  const found = r.match(/[*+?]|\{ *(?=\d|, *\d)(\d*) *(?:(,) *(\d*) *)?\}/y);
  if (!found) return body;
  const [symbol, low, comma, high] = found;
  const min = low === undefined ? Number(symbol === "+") : Number(low);
  const max = symbol === "?" ? 1 : low !== undefined && !comma ? min : high ? Number(high) : Infinity;
  if (Math.max(min, Number(high ?? 0)) > LARGEST_COUNT) r.fail(`the count in \`${symbol}\` is too large`);
  skipIgnored(r);
  const mode = r.match(/[?+]/y)?.[0];
  const repeat: Node = { kind: "repeat", body, min, max: Math.max(min, max), lazy: mode === "?" };
  if (max < min) return { kind: "sequence", items: [NEVER, repeat] };
  return mode === "+" ? { kind: "atomic", body: repeat } : repeat;
}

function operand(r: Reader, depth: number): Node {
  if (r.eat("(")) return parenthesized(r, depth + 1);
  if (r.eat("[")) return bracketedClass(r);
  if (r.eat("\\")) return escape(r);
  if (r.eat(".")) return { kind: "atom", source: r.has("s") ? "[^]" : "[^\\n]", width: 1 };
  if (r.eat("^")) return anchor(r.has("m") ? LINE_START : TEXT_START);
  if (r.eat("$")) return anchor(r.has("m") ? "(?![^\\n])" : "(?=\\n?$)");
  if (/[*+?]/.test(r.source[r.at])) r.fail(`this \`${r.source[r.at]}\` has nothing to repeat`);
  return literal(r, r.codePoint());
}

/** The branches up to the `)` that closes the group opened at `start`. Flags set inside end there. */
function enclosed(r: Reader, depth: number, start: number, flags = r.flags, sharedNumbers = false): Node[] {
  const outer = r.flags;
  r.flags = flags;
  const found = branches(r, depth, sharedNumbers);
  r.flags = outer;
  return r.eat(")") ? found : r.fail("this `(` is never closed", start);
}

function look(r: Reader, depth: number): Look | undefined {
  const start = r.at - 1;
  const found = r.match(/\?(<?)([=!])|\*([pn])(?:l([ab])|(?:ositive|egative)_look([ab])(?:head|ehind)):/y);
  if (!found) return undefined;
  const behind = found[1] === "<" || (found[4] ?? found[5]) === "b";
  return {
    kind: "look",
    behind,
    negated: found[2] === "!" || found[3] === "n",
    body: oneOf(enclosed(r, depth, start)),
  };
}

/** The `(` has been read. */
function parenthesized(r: Reader, depth: number): Node {
  const start = r.at - 1;
  const body = (flags?: string): Node => oneOf(enclosed(r, depth, start, flags));
  const name = r.match(/\?(?:P?<([\p{L}_][\p{L}\p{N}_]*)>|'([\p{L}_][\p{L}\p{N}_]*)')/uy);
  if (name || !(r.sees("?") || r.sees("*"))) {
    if (!name && r.has("n")) return body();
    const number = ++r.groupCount;
    if (name) r.names.push([name[1] ?? name[2], number]);
    return { kind: "group", number, body: body() };
  }
  const flags = r.match(/\?(\^?)([msixpogcaludn]*)(?:-([msixpogcn]*))?([:)])/y);
  if (flags) {
    const [, reset, on, off = "", ending] = flags;
    const dropped = off + on + (/[lud]/.test(on) ? "a" : "");
    const changed = (reset ? "" : [...r.flags].filter((flag) => !dropped.includes(flag)).join("")) + on;
    if (ending === ":") return body([...changed].filter((flag) => !off.includes(flag)).join(""));
    r.flags = changed;
    return EMPTY;
  }
  if (r.eat("?>") || r.eat("*atomic:")) return { kind: "atomic", body: body() };
  if (r.eat("?|")) return oneOf(enclosed(r, depth, start, r.flags, true));
  return look(r, depth) ?? (r.match(/\?\((?!\?\??\{)/y) ? conditional(r, depth, start) : command(r, start));
}

/** The parenthesized forms with no pattern inside. */
function command(r: Reader, start: number): Node {
  const call = r.match(/\?(?:R|([-+]?\d+)|(?:&|P>)(\w+))\)/y);
  if (call) return { kind: "recursion", group: r.reference(call[1] ?? call[2] ?? "0") };
  const repeated = r.match(/\?P=(\w+)\)/y);
  if (repeated) return { kind: "backreference", group: r.reference(repeated[1]), ignoreCase: r.has("i") };
  if (r.match(/\*F(?:AIL)?\)/y)) return NEVER;
  const verb = r.match(/\*(PRUNE|SKIP|COMMIT)\)/y);
  if (verb) return { kind: "verb", verb: verb[1] as Verb };
  if (r.match(/(?:\?\()?(?:\?\??|\*)\{/y)) r.unsupported("embedded code, `(?{...})`,", start);
  if (r.sees("?[")) r.unsupported("an extended class, `(?[...])`,", start);
  if (r.sees("*")) r.unsupported(`the verb \`(${r.match(/\*[\w:]*/y)?.[0]})\``, start);
  return r.fail(`\`${r.source.slice(start, start + 3)}\` begins no known group`, start);
}

function conditional(r: Reader, depth: number, start: number): Node {
  const defines = r.eat("DEFINE)");
  const condition: Condition = defines ? { kind: "look", behind: false, negated: true, body: EMPTY } : test(r, depth);
  const [yes, no = EMPTY, ...extra] = enclosed(r, depth, start);
  if (extra.length > 0) r.fail("a conditional has at most two branches", start);
  return { kind: "conditional", condition, yes, no };
}

function test(r: Reader, depth: number): Condition {
  const captured = r.match(/(?:([-+]?[1-9]\d*)|<(\w+)>|'(\w+)')\)/y);
  if (captured) return { kind: "captured", group: r.reference(captured.slice(1).join("")) };
  const recursing = r.match(/R(?:(\d+)|&(\w+))?\)/y);
  if (!recursing) return look(r, depth) ?? r.fail("this condition is not known");
  const group = recursing[1] ?? recursing[2];
  return { kind: "recursing", group: group === undefined ? undefined : r.reference(group) };
}
