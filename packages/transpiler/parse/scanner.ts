import { CompileError, type Message } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages.js";

/** How many code units the word character at `position` takes, or 0 if there is none. */
function wordCharacterAt(text: string, position: number): number {
  const code = text.charCodeAt(position);
  if (code < 128) return Number(((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || (code >= 48 && code <= 57));
  if (position >= text.length) return 0;
  const character = String.fromCodePoint(text.codePointAt(position) as number);
  return /[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}]/u.test(character) ? character.length : 0;
}

/** A text to parse, and where it stands among the program's sources. */
export interface Excerpt {
  readonly text: string;
  /** The program-wide offset of its first character. */
  readonly base: number;
  /** The offset of each character and of the end, if the source has characters that the text leaves out. */
  readonly offsets?: readonly number[];
}

/** A position in a text. Sidef has no token stream: what characters mean depends on where they stand. */
export class Scanner {
  text = "";
  position = 0;
  /** The program-wide offset of `text`. */
  base = 0;
  offsets: Excerpt["offsets"] = undefined;

  get offset(): number {
    return this.offsetAt(this.position);
  }

  /** Where the last thing that was read ends, even if the position has moved on over blanks. */
  get end(): number {
    let { position } = this;
    for (let code; (code = this.text.charCodeAt(position - 1)) === 32 || code === 9;) position--;
    return this.offsetAt(position);
  }

  offsetAt(position: number): number {
    return this.offsets ? this.offsets[Math.min(position, this.text.length)] : this.base + position;
  }

  /** The stretches of the text between each pair of positions, joined. */
  excerpt(stretches: readonly (readonly [from: number, to: number])[]): Excerpt {
    const [[first, last]] = stretches;
    const base = this.offsetAt(first);
    if (stretches.length === 1 && !this.offsets) return { text: this.text.slice(first, last), base };
    const offsets: number[] = [];
    for (const [from, to] of stretches) for (let i = from; i < to; i++) offsets.push(this.offsetAt(i));
    offsets.push(this.offsetAt(stretches[stretches.length - 1][1]));
    return { text: stretches.map(([from, to]) => this.text.slice(from, to)).join(""), base, offsets };
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** The code unit `ahead` of the position, or "" past the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.position + ahead);
  }

  /** The whole character at the position, or "" past the end. */
  character(): string {
    return this.atEnd ? "" : String.fromCodePoint(this.text.codePointAt(this.position) as number);
  }

  sees(expected: string): boolean {
    return this.text.startsWith(expected, this.position);
  }

  eat(expected: string): boolean {
    const found = this.sees(expected);
    if (found) this.position += expected.length;
    return found;
  }

  /** `pattern` must be sticky. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  /** The position after the horizontal space that starts at `from`. */
  afterBlanks(from: number = this.position): number {
    for (; ; from++) {
      const code = this.text.charCodeAt(from);
      if (code !== 32 && code !== 9 && !(code > 127 && /[\p{Zs}\u200B\uFEFF]/u.test(this.text[from]))) return from;
    }
  }

  skipBlanks(): void {
    this.position = this.afterBlanks();
  }

  /** Whether `expected` comes next on this line. If so, the position moves up to it. */
  reaches(expected: string): boolean {
    const next = this.afterBlanks();
    const found = this.text.startsWith(expected, next);
    if (found) this.position = next;
    return found;
  }

  /** The run of word characters at `from`, digits first or not. */
  wordAt(from: number = this.position): string {
    let end = from;
    for (let size; (size = wordCharacterAt(this.text, end)) > 0;) end += size;
    return this.text.slice(from, end);
  }

  identifierAt(from: number = this.position): string {
    const code = this.text.charCodeAt(from);
    return code >= 48 && code <= 57 ? "" : this.wordAt(from);
  }

  /** An identifier with any `Namespace::` parts. */
  nameAt(from: number = this.position): string {
    const name = this.identifierAt(from);
    const rest = name && this.text.startsWith("::", from + name.length) ? this.nameAt(from + name.length + 2) : "";
    return rest ? `${name}::${rest}` : name;
  }

  take(word: string): string {
    this.position += word.length;
    return word;
  }

  eatWord(word: string): boolean {
    return this.sees(word) && this.wordAt() === word && this.eat(word);
  }

  /** The message, with a note if it is only that the main file ends too soon. */
  atThisPoint(message: Message): Message {
    return this.atEnd && this.base === 0 ? { ...message, isIncomplete: true } : message;
  }

  /** Gives up the statement. */
  fail(message: Message, offset: number = this.offset): never {
    throw new CompileError(this.atThisPoint(message), offset);
  }

  expected(wanted: string): never {
    return this.fail(messages.expected(wanted, this.character()));
  }
}
