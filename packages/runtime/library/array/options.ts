// Reading command-line options, declared as for Perl's Getopt::Long: `name|alias=s`.
import { fail } from "../../model/errors.js";
import type { Value } from "../../model/value.js";
import { toBlock, toNum } from "../../values/coercions.js";
import { ask } from "../../values/dispatch.js";
import { Ref } from "../../values/ref.js";
import { toStr } from "../../values/text.js";
import { typeOf } from "../../values/type-of.js";
import { writeError } from "../../host/output.js";
import { isNum } from "../../math/tower.js";

interface Option {
  /** `!` can be negated, `+` counts, `=` needs a value, `:` may have one, and `` is a plain flag. */
  readonly mode: string;
  /** `s`, `i`, `o` or `f` for an option with a value. */
  readonly kind: string;
  readonly collects: boolean;
  readonly target: Value;
  /** What was given each time that it appeared. */
  readonly given: Value[];
}

type Spelling = readonly [option: Option, isNegated: boolean];

const INTEGER = /^[-+]?\d[\d_]*$/;
const FORMS: Readonly<Record<string, RegExp>> = {
  i: INTEGER,
  o: /^[-+]?(\d+|0x[\da-f]+|0b[01]+)$/i,
  f: /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i,
};

function declare(declarations: Value[]): Map<string, Spelling> {
  const spellings = new Map<string, Spelling>();
  for (let i = 0; i < declarations.length; i += 2) {
    const text = toStr(declarations[i]);
    const [, names, flag, mode, kind = "", collects] =
      /^-{0,2}([^=:!+]+)(?:([!+])|([=:])([siof])(@)?)?$/.exec(text) ??
      fail(`cannot understand the option \`${text}\``, "write it like `name|n=s`, `count=i` or `verbose!`");
    const option = {
      mode: flag ?? mode ?? "",
      kind,
      collects: collects !== undefined,
      target: declarations[i + 1],
      given: [],
    };
    for (const name of names.split("|")) {
      spellings.set(name, [option, false]);
      if (flag === "!") spellings.set(`no${name}`, [option, true]).set(`no-${name}`, [option, true]);
    }
  }
  return spellings;
}

/** The option with that name or unambiguous prefix, or else a complaint. */
function lookUp(spellings: Map<string, Spelling>, name: string): Spelling | string {
  const candidates = spellings.has(name)
    ? [name]
    : [...spellings.keys()].filter((full) => full.startsWith(name)).sort();
  const [found, ...others] = candidates.map((full) => spellings.get(full) as Spelling);
  if (!found) return `Unknown option: ${name}`;
  const isClear = others.every(([option, isNegated]) => option === found[0] && isNegated === found[1]);
  return isClear ? found : `Option ${name} is ambiguous (${candidates.join(", ")})`;
}

/** Records one appearance of an option, taking its value from `pending` if need be. Gives any complaint. */
function record(
  [option, isNegated]: Spelling,
  name: string,
  attached: string | undefined,
  pending: string[],
): string | undefined {
  const { mode, kind, given } = option;
  if (kind === "") {
    if (attached !== undefined) return `Option ${name} does not take an argument`;
    return void given.push(mode === "+" ? given.length + 1 : !isNegated);
  }
  const text = attached ?? pending.at(0);
  const isValid =
    text !== undefined && (FORMS[kind]?.test(text) ?? (mode === "=" || attached !== undefined || !/^-./.test(text)));
  if (isValid) {
    if (attached === undefined) pending.shift();
    given.push(kind === "s" ? text : toNum(text));
  } else if (mode === ":" && attached === undefined) given.push(kind === "s" ? "" : 0);
  else if (text === undefined) return `Option ${name} requires an argument`;
  else return `Value "${text}" invalid for option ${name} (${kind === "f" ? "real number" : "number"} expected)`;
  return undefined;
}

/** A variable keeps the type of its default value. */
function store({ target, given, collects }: Option): void {
  if (!(target instanceof Ref)) return void toBlock(target)();
  const [current, value] = [target.get(), given.at(-1)];
  if (collects) target.set(given);
  else if (current === undefined) target.set(value);
  else if (typeof current === "string") target.set(toStr(typeof value === "boolean" ? Number(value) : value));
  else target.set(isNum(current) ? toNum(value) : ask(typeOf(current), "new", value));
}

/**
 * Reads the elements as command-line arguments. Each option is paired with a reference to fill or a block to run. Gives the arguments that are left.
 * @method Array getopt
 */
export function readOptions(args: string[], ...declarations: Value[]): Value[] {
  const spellings = declare(declarations);
  const operands: string[] = [];
  for (let arg = args.shift(); arg !== undefined && arg !== "--"; arg = args.shift()) {
    const [, name, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === undefined) {
      operands.push(arg);
      continue;
    }
    const found = lookUp(spellings, name);
    const complaint = typeof found === "string" ? found : record(found, name, attached, args);
    if (complaint) writeError(`${complaint}\n`);
  }
  for (const option of new Set(Array.from(spellings.values(), ([declared]) => declared)))
    if (option.given.length > 0) store(option);
  return operands.concat(args);
}
