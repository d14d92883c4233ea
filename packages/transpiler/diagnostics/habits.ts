// What Sidef says in place of the habits that people bring from Python, Ruby, Perl and JavaScript.
// These only ever explain a mistake: a program is free to declare any of the words for itself.
import type { Location } from "./sources.js";
import { nearest } from "./suggest.js";

export interface Advice {
  readonly hint: string;
  /** The word to write instead, where that is all it takes. */
  readonly replacement?: string;
}

/** The foreign words, and then Sidef's word for them. */
const SYNONYMS: readonly (readonly [string, string])[] = [
  ["puts println echo writeln", "say"],
  ["def function sub fn fun proc", "func"],
  ["my let val auto", "var"],
  ["our", "global"],
  ["state", "static"],
  ["None undef undefined Nil NULL", "nil"],
  ["True TRUE", "true"],
  ["False FALSE", "false"],
  ["Infinity", "Inf"],
  ["elif elseif", "elsif"],
  ["last", "break"],
  ["continue", "next"],
  ["this", "self"],
  ["raise throw croak", "die"],
  ["except rescue", "catch"],
  ["switch", "given"],
  ["package namespace", "module"],
  ["eq", "=="],
  ["ne", "!="],
  ["lt", "<"],
  ["gt", ">"],
  ["le", "<="],
  ["ge", ">="],
  ["cmp", "<=>"],
];

/** The words, and then the hint. The last few are Sidef's own, but mean something only in their place. */
const EXPLANATIONS: readonly (readonly [string, string])[] = [
  ["not", "write `!x`, or `!(a == b)`"],
  ["unless", "write `if (!condition) { ... }`"],
  ["until", "write `while (!condition) { ... }`"],
  ["then begin end", "a body stands between `{` and `}`"],
  ["pass", "an empty body is `{ }`"],
  ["lambda", "write a block, `{|x| ... }`, or `func (x) { ... }`"],
  ["console", "write `say x`"],
  ["new", "call the class: `Point(1, 2)`"],
  ["super", "write `self.SUPER::name(...)`"],
  ["extends", "write `class Child < Parent { ... }`"],
  ["attr_accessor attr_reader attr_writer", "list the attributes after the name: `class Point(x, y) { ... }`"],
  ["typeof", "write `x.class`"],
  ["instanceof isinstance", "write `x.kind_of(Type)`"],
  ["is", "compare with `==`, or test for `nil` with `defined(x)`"],
  ["in", "write `list.contains(x)`, or for a loop `for x in (list) { ... }`"],
  ["of", "write `for x in (list) { ... }`"],
  ["use from require", 'load Sidef with `include("file.sf")`, and another module with `require("name")`'],
  ["export", "what a module declares at its top level is exported without a keyword"],
  ["nonlocal", "assign to the outer variable; that needs no declaration"],
  ["yield", "write `gather { take(x) }`, or `Enumerator({|emit| emit(x) })`"],
  ["finally ensure", "there is no such clause; put the code after `try { ... } catch { ... }`"],
  ["exit", "write `Sys.exit(0)`"],
  ["else", "`else { ... }` follows the `}` of an `if`"],
  ["elsif", "`elsif (condition) { ... }` follows the `}` of an `if`, and needs its parentheses"],
  ["catch", "`catch {|message| ... }` follows the `}` of a `try`"],
  ["do try loop gather", "its `{` belongs on the same line"],
  ["when case default", "this belongs inside `given (value) { ... }`"],
  ["take", "`take` belongs inside `gather { ... }`"],
  ["method has", "this belongs inside `class Name { ... }`; outside one, write `func` or `var`"],
  ["self", "`self` exists inside a `method` of a class"],
];

const rowFor = (table: typeof SYNONYMS, word: string): string | undefined =>
  table.find(([words]) => words.split(" ").includes(word))?.[1];

/** For a name that nothing declares: the Sidef form if it is a habit, or else the nearest of the `known` names. */
export function adviceOnName(name: string, known: Iterable<string>): Advice | undefined {
  const synonym = rowFor(SYNONYMS, name);
  if (synonym) return { hint: `Sidef spells it \`${synonym}\``, replacement: synonym };
  const explanation = rowFor(EXPLANATIONS, name);
  if (explanation) return { hint: explanation };
  const replacement = nearest(name, known);
  return replacement ? { hint: `did you mean \`${replacement}\`?`, replacement } : undefined;
}

export const COMMENT_HINT = "a comment starts with `#`; `//` divides";

/** Each pattern reaches over the places where its habit can draw an error. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/(?:^|\s)\/\/.*/, COMMENT_HINT],
  [/\belse\s+if\b/, "write `elsif (condition) { ... }`"],
  [/\b(?:else|try)\s*:\s*$/, "a body stands between `{` and `}`"],
  [/\bcatch\s*\(\s*\$?\w+/, "write `catch {|message| ... }`"],
  [/\b(?:function|sub|fn)\s*\([\w\s,$]*\)\s*\{/, "write `func (x) { ... }`, or a block, `{|x| ... }`"],
  [/\([\w\s,]*\)\s*=>/, "write a block, `{|x| ... }`, or `func (x) { ... }`"],
  [/\bfor(?:each)?\s*(?:my\b.*|\(\s*(?:\w+\s+)?\w+\s+(?:in|of)\b)/, "write `for x in (list) { ... }`"],
  [/\bclass\s+\w+\s+extends\b/, "write `class Child < Parent { ... }`"],
  [/\b(?:class|func)\b[^{]*:\s*$/, "a body stands between `{` and `}`"],
  [/[=!]==/, "compare with `==` or `!=`"],
  [
    /\bimport\s+\w+\s*(?:$|as\b|from\b)/,
    'load Sidef with `include("file.sf")`, and another module with `require("name")`',
  ],
];

/** Longer lines are not written by hand, and would be slow to search. */
const LONGEST_LINE = 500;

/** The hint for a habit of several words that covers the place of an error. */
export function hintForPhrase({ lineText, column }: Location): string | undefined {
  if (lineText.length > LONGEST_LINE) return undefined;
  const code = lineText.replace(/"[^"]*"|'[^']*'/g, (text) => "\0".repeat(text.length));
  return PHRASES.find(([pattern]) => {
    const found = pattern.exec(code);
    return found && found.index < column && column - 1 <= found.index + found[0].length;
  })?.[1];
}
