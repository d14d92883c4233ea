// Measuring and indexing a long string while it is being appended to.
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

class GrowingText {
  hasGrown = false;
  idleReads = 0;
  private copies = 0;
  private lengthWhenIndexed = 0;
  private codes: number[] | undefined;

  constructor(
    public text: string,
    /** In code points. */
    public length: number,
  ) {}

  extend(joined: string, suffix: string): void {
    for (let at = 0; at < suffix.length; at++, this.length++) {
      const code = suffix.codePointAt(at) as number;
      if (code > 0xffff) at++;
      this.codes?.push(code);
    }
    this.text = joined;
    this.hasGrown = true;
    this.idleReads = 0;
  }

  /** The code points, once the text has been indexed after enough different appends to be worth listing. */
  listed(): readonly number[] | undefined {
    if (this.codes || this.lengthWhenIndexed === this.length) return this.codes;
    this.lengthWhenIndexed = this.length;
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

/** Starts to follow long text, whose length in code points has just been counted. */
export function follow(text: string, length: number): void {
  // Indexing measures text that is followed already, until its code points are listed.
  if (!entryFor(text) && followed.unshift(new GrowingText(text, length)) > MOST_FOLLOWED) followed.pop();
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
