// Sends a program's output to the page. Each write goes at once, since a program that then hangs gets no second
// chance to send it. A flood would bring the page to a halt, so only its beginning is sent, and at last its end.
import type { Report, Stream } from "./reports.js";

const MOST_LINES = 20_000;
const MOST_WRITES = 40_000;
const MOST_CHARACTERS = 1_000_000;
const TAIL_CHARACTERS = 4000;

export class Outlet {
  private lines = 0;
  private writes = 0;
  private characters = 0;
  /** What was written after the limit: the last of it, and whether there was more. */
  private tail: string | undefined;
  private hasGap = false;

  constructor(private readonly post: (report: Report) => void) {}

  private send(kind: Stream, text: string): void {
    this.post({ kind, text, time: Date.now() });
  }

  /** How much of the text is within the limits. */
  private admit(text: string): number {
    let end = ++this.writes > MOST_WRITES ? 0 : Math.min(text.length, MOST_CHARACTERS - this.characters);
    for (let i = 0; i < end; i++)
      if (this.lines === MOST_LINES) end = i;
      else if (text[i] === "\n") this.lines++;
    this.characters += end;
    return end;
  }

  write(kind: Stream, text: string): void {
    if (this.tail === undefined) {
      const length = this.admit(text);
      if (length > 0) this.send(kind, text.slice(0, length));
      if (length === text.length) return;
      this.send("note", "\n(too much output: the rest is not shown, but for its end when the program ends)\n");
      text = text.slice(length);
    }
    this.tail = (this.tail ?? "") + text;
    if (this.tail.length > 2 * TAIL_CHARACTERS) [this.tail, this.hasGap] = [this.tail.slice(-TAIL_CHARACTERS), true];
  }

  close(): void {
    const { tail, hasGap } = this;
    if (tail) this.send("output", hasGap ? `…${tail}` : tail);
  }
}
