export interface Location {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;
  readonly lineText: string;
}

export class Source {
  private lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    /** The program-wide offset of its first character. */
    readonly base: number,
    /** The offset of the `include` that brought it in. */
    readonly includedAt = 0,
  ) {}

  private starts(): number[] {
    return (this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)]);
  }

  /** The inverse of `locate`. A place beyond the end of its line, or of the text, is at that end. */
  offsetAt(line: number, column: number): number {
    const [starts, { length }] = [this.starts(), this.text];
    return this.base + Math.min((starts[line - 1] ?? length) + column - 1, (starts[line] ?? length + 1) - 1);
  }

  locate(offset: number): Location {
    const starts = this.starts();
    const position = Math.min(offset - this.base, this.text.length);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= position) low = middle;
      else high = middle - 1;
    }
    const lineText = this.text.slice(starts[low], low + 1 < starts.length ? starts[low + 1] - 1 : undefined);
    return { file: this.file, line: low + 1, column: position - starts[low] + 1, lineText };
  }
}

/** The main file and those it includes, laid end to end so that one number names a place in any of them. */
export class Sources {
  readonly all: Source[] = [];

  add(file: string, text: string, includedAt?: number): Source {
    const previous = this.all.at(-1);
    const source = new Source(file, text, previous ? previous.base + previous.text.length + 1 : 0, includedAt);
    this.all.push(source);
    return source;
  }

  at(offset: number): Source {
    return this.all.findLast(({ base }) => base <= offset) ?? this.all[0];
  }

  locate(offset: number): Location {
    return this.at(offset).locate(offset);
  }
}
