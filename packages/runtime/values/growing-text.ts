// Measuring, indexing and testing the ends of a long string while it is being appended to.
//
// The engine appends in constant time by linking the two pieces, but copies them all into one as soon as any
// character is read. Counting code points reads them, so a loop that appends and measures would be quadratic.
// The last few long strings that were measured are therefore followed through their appends, and what is asked
// of them is answered from here, without reading them.

/** Shorter text is cheap enough to copy. */
export const LONG_TEXT = 1000;
const MOST_FOLLOWED = 4;
/** Recognising an equal copy of the text compares all of it, so text that has stopped growing is let go. */
const MOST_IDLE_READS = 256;
/** Listing the code points costs about as much as this many copies. */
const COPIES_BEFORE_LISTING = 16;

/** At least this many units are kept of each end. */
const EDGE = 128;

class GrowingText {
  /** In code points, once they have been counted. */
  length: number | undefined;
  readonly head: string;
  tail: string;
  hasGrown = false;
  idleReads = 0;
  private copies = 0;
  private lengthWhenIndexed = 0;
  private codes: number[] | undefined;

  constructor(public text: string) {
    this.head = text.slice(0, EDGE);
    this.tail = text.slice(-EDGE);
  }

  extend(joined: string, suffix: string): void {
    for (let at = 0; at < suffix.length; at++) {
      const code = suffix.codePointAt(at) as number;
      if (code > 0xffff) at++;
      if (this.length !== undefined) this.length++;
      this.codes?.push(code);
    }
    this.tail += suffix;
    if (this.tail.length > 2 * EDGE) this.tail = this.tail.slice(-EDGE);
    this.text = joined;
    this.hasGrown = true;
    this.idleReads = 0;
  }

  /** The code points, once the text has been indexed after enough different appends to be worth listing. */
  listed(): readonly number[] | undefined {
    if (this.codes || this.lengthWhenIndexed === this.text.length) return this.codes;
    this.lengthWhenIndexed = this.text.length;
    if (++this.copies > COPIES_BEFORE_LISTING)
      this.codes = Array.from(this.text, (character) => character.codePointAt(0) as number);
    return this.codes;
  }
}

const followed: GrowingText[] = [];

function letGo(entry: GrowingText): undefined {
  followed.splice(followed.indexOf(entry), 1);
}

function entryFor(text: string): GrowingText | undefined {
  for (let i = 0; i < followed.length; i++) {
    const entry = followed[i];
    // Telling apart two strings of one length may copy both, which must not happen again and again.
    if (entry.text.length === text.length) return entry.text === text ? entry : letGo(entry);
  }
  return undefined;
}

/** Follows long text from now on, if it is not followed already. */
export function follow(text: string): GrowingText {
  const known = entryFor(text);
  if (known) return known;
  // Text that has not grown makes way first.
  if (followed.length === MOST_FOLLOWED) letGo(followed.find((entry) => !entry.hasGrown) ?? followed[0]);
  const entry = new GrowingText(text);
  followed.push(entry);
  return entry;
}

/** Text that starts as `text` does, for at least `count` units, and is cheap to read. */
export function startOf(text: string, count: number): string {
  return text.length < LONG_TEXT || count > EDGE ? text : (grown(text) ?? follow(text)).head;
}

/** Text that ends as `text` does, for at least `count` units, and is cheap to read. */
export function endOf(text: string, count: number): string {
  return text.length < LONG_TEXT || count > EDGE ? text : (grown(text) ?? follow(text)).tail;
}

/** What is known of long text, if it has been growing. */
export function grown(text: string): GrowingText | undefined {
  const entry = entryFor(text);
  if (!entry) return undefined;
  return ++entry.idleReads > MOST_IDLE_READS ? letGo(entry) : entry.hasGrown ? entry : undefined;
}

/** Follows long text into `joined`, which is `text + suffix`. */
export function noteAppend(text: string, suffix: string, joined: string): void {
  const entry = entryFor(text);
  if (!entry) return;
  // A long suffix may itself be in pieces, and a low surrogate may complete the last character.
  if (suffix.length > text.length || (suffix.charCodeAt(0) & 0xfc00) === 0xdc00) letGo(entry);
  else entry.extend(joined, suffix);
}
