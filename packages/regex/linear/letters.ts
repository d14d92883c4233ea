// All of Unicode as a few letters, each of which stands for characters that a pattern cannot tell apart.
import { atomTest } from "../characters.js";
import { WORD } from "../classes.js";
import type { Atom } from "../tree.js";

/** One of each kind of character beyond ASCII: a digit, any other part of a word, a space, and anything else. */
const [DIGIT, LETTER, SPACE, OTHER] = ["\u0660", "\xe9", "\xa0", "\xa7"];
/** The long s and the Kelvin sign, which match ASCII letters when case is ignored. */
const FOLDED = "\u017f\u212a";

/** All that an anchor can tell of a neighbouring character. The empty string is the start of the text. */
export const NEIGHBOURS = ["", "\n", "a", LETTER, " "];

export interface Letter {
  readonly character: string;
  readonly index: number;
  /** Its kind among `NEIGHBOURS`. */
  readonly neighbour: number;
}

/** Whether an atom matches; `undefined` where that depends on more than is known. */
export type Answer = boolean | undefined;

function neighbourOf(character: string): number {
  if (/[\n\w]/.test(character)) return NEIGHBOURS.indexOf(character === "\n" ? "\n" : "a");
  return NEIGHBOURS.indexOf((DIGIT + LETTER + FOLDED).includes(character) ? LETTER : " ");
}

let letters: readonly Letter[] | undefined;

function allLetters(): readonly Letter[] {
  return (letters ??= [
    ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
    ...FOLDED,
    DIGIT,
    LETTER,
    SPACE,
    OTHER,
  ].map((character, index) => ({ character, index, neighbour: neighbourOf(character) })));
}

/** The letters whose kinds the atom may take only in part. */
function unevenKindsOf({ source }: Atom): string {
  const rest = source.replaceAll(WORD, "").replace(/\\p\{(?:Nd|space)\}|\\[ux]\{?[0-7]?[\da-f](?:\}|(?![\da-f]))/g, "");
  if (!/\\[pux]/.test(rest)) return "";
  const hasOnlyLetters = !/\\[pux]/.test(rest.replace(/\\p\{(?:Alpha|Lower|Upper|L[lu]?)\}/g, ""));
  return hasOnlyLetters ? LETTER : DIGIT + LETTER + SPACE + OTHER;
}

/** By letter, whether a class or a character takes it. */
function characterAnswers(atom: Atom): Answer[] {
  const [test, uneven] = [atomTest(atom.source, atom.ignoreCase ?? false), unevenKindsOf(atom)];
  return allLetters().map(({ character }) => (uneven.includes(character) ? undefined : test.end(character, 0) > 0));
}

/** By `gapBetween`, whether an anchor holds. Before a newline, that may depend on whether the text then ends. */
function anchorAnswers({ source }: Atom): Answer[] {
  const test = atomTest(source, false);
  return NEIGHBOURS.flatMap((before) =>
    NEIGHBOURS.map((after) => {
      const [atEnd, inside] = ["", " "].map((rest) => test.end(before + after + rest, before.length) >= 0);
      return atEnd === inside ? atEnd : undefined;
    }),
  );
}

export function gapBetween(before: number, after: Letter): number {
  return before * NEIGHBOURS.length + after.neighbour;
}

const MOST_ANSWERS_KEPT = 1000;
const answers = /* @__PURE__ */ new Map<string, readonly Answer[]>();

export function answersOf(atom: Atom): readonly Answer[] {
  const key = (atom.ignoreCase ? "i" : "-") + atom.source;
  if (answers.size >= MOST_ANSWERS_KEPT) answers.clear();
  const known = answers.get(key) ?? (atom.width === 0 ? anchorAnswers(atom) : characterAnswers(atom));
  answers.set(key, known);
  return known;
}

/** One letter of each kind that the answers of some characters tell apart. */
export function distinctLetters(characters: ReadonlySet<readonly Answer[]>): Letter[] {
  const kinds = allLetters().map(({ neighbour }) => neighbour);
  for (const taken of characters) {
    const renumbered: number[] = [];
    let count = 0;
    for (let i = 0; i < kinds.length; i++) kinds[i] = renumbered[3 * kinds[i] + Number(taken[i] ?? 2)] ??= count++;
  }
  return allLetters().filter(({ index }) => kinds.indexOf(kinds[index]) === index);
}
