// Where the code points of a text start, remembered for the long texts that a program comes back to.
import { follow, LONG_TEXT } from "./growing-text.js";
import { hashOfText } from "./text-hash.js";

export const SURROGATE = /[\ud800-\udfff]/;
/** Text shorter than this is cheaper to scan again than to remember. */
export const SHORT = 200;
const LEAST_CAPACITY = 32;
/** How many texts are recognised by their lengths, and at least how many by their hashes. */
const RECOGNISED = 65_536;
/** Hashing is dear, so a memory that has not grown watches for returns in only one filling of so many. */
const FILLINGS_PER_WATCH = 8;

/** Where each code point starts, and then the end; `null` when every code point is one unit. */
export type Offsets = Uint32Array | null;

function measure(text: string): Offsets {
  if (!SURROGATE.test(text)) return null;
  const offsets = new Uint32Array(text.length + 1);
  let count = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1) offsets[count++] = at;
  offsets[count] = text.length;
  return offsets.subarray(0, count + 1);
}

/**
 * Remembering a text keeps it alive, so a full memory is emptied. But if most of what filled it had been there before,
 * the program is going round more texts than fit, as over the rows of a grid, and the memory is enlarged instead.
 */
class Memory {
  // An object rather than a Map: engines intern property keys, so finding one again compares no characters.
  private known: Record<string, Offsets | undefined> = Object.create(null);
  private count = 0;
  private capacity = LEAST_CAPACITY;
  private returns = 0;
  private emptyings = 0;
  private readonly hashes = new Set<number>();
  private readonly lengths = new Set<number>();

  offsetsOf(text: string): Offsets {
    if (!this.isWorthInterning(text)) return measureAndFollow(text);
    const known = this.known[text];
    if (known !== undefined) return known;
    this.makeRoomFor(text);
    return (this.known[text] = measureAndFollow(text));
  }

  /** Text that is looked at only once, such as a growing buffer, is not. */
  private isWorthInterning({ length }: string): boolean {
    if (this.lengths.has(length)) return true;
    if (this.lengths.size > RECOGNISED) this.lengths.clear();
    this.lengths.add(length);
    return false;
  }

  private makeRoomFor(text: string): void {
    if (this.capacity > LEAST_CAPACITY || this.emptyings % FILLINGS_PER_WATCH === 0) this.watchFor(text);
    if (++this.count <= this.capacity) return;
    if (this.returns > this.capacity / 4) this.capacity *= 2;
    else {
      this.known = Object.create(null);
      this.count = 1;
      this.emptyings++;
      this.capacity = Math.max(this.capacity / 2, LEAST_CAPACITY);
    }
    this.returns = 0;
  }

  private watchFor(text: string): void {
    const hash = hashOfText(text);
    if (this.hashes.has(hash)) this.returns++;
    else if (this.hashes.add(hash).size > Math.max(RECOGNISED, 4 * this.capacity)) this.hashes.clear();
  }
}

function measureAndFollow(text: string): Offsets {
  const offsets = measure(text);
  if (text.length >= LONG_TEXT) follow(text).length = offsets ? offsets.length - 1 : text.length;
  return offsets;
}

let memory: Memory | undefined;

export function lookUpOffsets(text: string): Offsets {
  return text.length < SHORT ? measure(text) : (memory ??= new Memory()).offsetsOf(text);
}
