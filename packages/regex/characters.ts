// The smallest steps of the machine, which it leaves to the engine.

let segmenter: Intl.Segmenter | undefined;

export function graphemeEnd(text: string, position: number): number {
  segmenter ??= new Intl.Segmenter();
  for (let size = 16; ; size *= 2) {
    const length = segmenter.segment(text.slice(position, position + size)).containing(0)?.segment.length;
    if (length === undefined) return -1;
    if (length < size - 1) return position + length;
  }
}

export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
}

/** An atom, ready to be tried. */
export class AtomTest {
  private readonly regex: RegExp;
  /** For each of the first 256 characters: 1 if it matches, 2 if not, and 0 until that is asked. */
  private readonly answers = new Uint8Array(256);

  constructor(source: string, ignoreCase: boolean) {
    this.regex = new RegExp(source, ignoreCase ? "iuy" : "uy");
  }

  /** Where the atom ends if it matches at `position`, or else -1. */
  end(text: string, position: number): number {
    this.regex.lastIndex = position;
    return this.regex.test(text) ? this.regex.lastIndex : -1;
  }

  /** The same, and quicker, for an atom that takes exactly one character. */
  characterEnd(text: string, position: number): number {
    if (position >= text.length) return -1;
    const code = text.charCodeAt(position);
    if (code > 255) return this.end(text, position);
    return (this.answers[code] ||= this.end(text, position) < 0 ? 2 : 1) === 1 ? position + 1 : -1;
  }
}

const MOST_TESTS_KEPT = 2000;
const tests = /* @__PURE__ */ new Map<string, AtomTest>();

/** Patterns share their tests, since a Unicode class takes the engine a millisecond to compile. */
export function atomTest(source: string, ignoreCase: boolean): AtomTest {
  const key = (ignoreCase ? "i" : "-") + source;
  let test = tests.get(key);
  if (test) return test;
  if (tests.size >= MOST_TESTS_KEPT) tests.clear();
  tests.set(key, (test = new AtomTest(source, ignoreCase)));
  return test;
}
