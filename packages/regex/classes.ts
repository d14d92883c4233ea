// Perl's character classes, spelled for JavaScript's `u` flag.

/** The inside of a bracketed class, and whether to take its complement. */
export interface CharacterClass {
  readonly body: string;
  readonly negated: boolean;
}

/** What `\w` takes, as the inside of a class. */
export const WORD = "\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\u200c\\u200d";

/** For each POSIX name, its meaning in ASCII and in Unicode. A leading `^` is the complement. */
export const POSIX_CLASSES = {
  alpha: ["A-Za-z", "\\p{Alpha}"],
  alnum: ["A-Za-z0-9", "\\p{Alpha}\\p{Nd}"],
  ascii: ["\\x00-\\x7f", "\\x00-\\x7f"],
  blank: [" \\t", "\\t\\p{Zs}"],
  cntrl: ["\\x00-\\x1f\\x7f", "\\p{Cc}"],
  digit: ["0-9", "\\p{Nd}"],
  graph: ["!-~", "^\\p{space}\\p{Cc}\\p{Cs}\\p{Cn}"],
  lower: ["a-z", "\\p{Lower}"],
  print: [" -~", "^\\p{Cc}\\p{Cs}\\p{Cn}\\u2028\\u2029"],
  punct: ["!-\\/:-@\\[-`\\{-~", "\\p{P}$+<=>\\^`|~"],
  space: ["\\t-\\r ", "\\p{space}"],
  upper: ["A-Z", "\\p{Upper}"],
  word: ["A-Za-z0-9_", WORD],
  xdigit: ["0-9A-Fa-f", "\\p{Hex}"],
} as const;

export const VERTICAL_SPACE = "\\n-\\r\\x85\\u2028\\u2029";

export function posixClass(name: string, ascii: boolean): CharacterClass | undefined {
  if (!Object.hasOwn(POSIX_CLASSES, name)) return undefined;
  const spelling: string = POSIX_CLASSES[name as keyof typeof POSIX_CLASSES][ascii ? 0 : 1];
  return { body: spelling.replace(/^\^/, ""), negated: spelling.startsWith("^") };
}

export function complement({ body, negated }: CharacterClass, wanted = true): CharacterClass {
  return { body, negated: negated !== wanted };
}

/** `\d`, `\w`, `\s`, `\h`, `\v` and their capitals. */
export function shorthandClass(letter: string, ascii: boolean): CharacterClass | undefined {
  const small = letter.toLowerCase();
  const name = { d: "digit", w: "word", s: "space", h: "blank" }[small] ?? "";
  const found = small === "v" ? { body: VERTICAL_SPACE, negated: false } : posixClass(name, ascii && small !== "h");
  return found && complement(found, letter !== small);
}

const PROPERTY_ALIASES: Readonly<Record<string, string>> = {
  "l&": "\\p{LC}",
  title: "\\p{Lt}",
  titlecase: "\\p{Lt}",
  punct: "\\p{P}",
  all: "\\p{Any}",
  spaceperl: "\\p{space}",
  horizspace: "\\t\\p{Zs}",
  vertspace: VERTICAL_SPACE,
  hexdigit: "\\p{Hex}",
  asciihexdigit: "\\p{AHex}",
  idstart: "\\p{IDS}",
  idcontinue: "\\p{IDC}",
  xidstart: "\\p{XIDS}",
  xidcontinue: "\\p{XIDC}",
};

function isKnownProperty(body: string): boolean {
  try {
    return new RegExp(body, "u").unicode;
  } catch {
    return false;
  }
}

/** `\p{...}`. Perl ignores case, spaces and underscores in the name, and JavaScript wants one exact spelling. */
export function propertyClass(spelling: string): CharacterClass | undefined {
  const [, key = "", value] = /^\s*(?:(.*?)\s*[=:]\s*)?(?:Is_?(?=[A-Z]))?(.*?)\s*$/s.exec(spelling) as RegExpExecArray;
  if (key && /^(y|yes|t|true|n|no|f|false)$/i.test(value)) {
    const binary = propertyClass(key);
    return binary && complement(binary, /^[nf]/i.test(value));
  }
  const loose = value.toLowerCase().replace(/[\s_-]/g, "");
  if (!key && Object.hasOwn(PROPERTY_ALIASES, loose)) return { body: PROPERTY_ALIASES[loose], negated: false };
  const posix = key ? undefined : posixClass(loose.replace(/^(x?posix|x?perl)/, ""), /^(posix|perl)/.test(loose));
  if (posix || !/^[\w\s-]+$/.test(value)) return posix;
  const words = value.split(/[\s_-]+|(?<=[a-z])(?=[A-Z])/).filter(Boolean);
  const titled = words.map((word) => word[0].toUpperCase() + word.slice(1).toLowerCase()).join("_");
  const looseKey = key.toLowerCase().replace(/[\s_-]/g, "");
  const prefixes = { "": ["", "scx="], sc: ["sc="], script: ["sc="], scx: ["scx="], scriptextensions: ["scx="] };
  const general = /^(gc|category|generalcategory)$/.test(looseKey) ? ["gc="] : [];
  const body = (Object.hasOwn(prefixes, looseKey) ? prefixes[looseKey as keyof typeof prefixes] : general)
    .flatMap((prefix) => [value, titled].map((name) => `\\p{${prefix}${name}}`))
    .find(isKnownProperty);
  return body === undefined ? undefined : { body, negated: false };
}

/** A character as it may stand in a pattern or in a class. */
export function escapeCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  if (/[$(-+./?[-^{-}]/.test(character)) return `\\${character}`;
  return code >= 32 && code < 127 && character !== "-" ? character : `\\u{${code.toString(16)}}`;
}

/** The source that matches one character in any of the classes, or with `negated` in none. */
export function unionSource(members: readonly CharacterClass[], negated = false): string {
  const plain = members.map((member) => (member.negated ? "" : member.body)).join("");
  const complements = members.filter((member) => member.negated).map(({ body }) => body);
  if (complements.length === 0) return `[${negated ? "^" : ""}${plain}]`;
  if (members.length === 1) return `[${negated ? "" : "^"}${complements[0]}]`;
  // The alternatives may overlap, so they only look, which leaves nothing to try again.
  const choices = [`[${plain}]`, ...complements.map((body) => `[^${body}]`)].join("|");
  return `(?:(?${negated ? "!" : "="}${choices})[^])`;
}
