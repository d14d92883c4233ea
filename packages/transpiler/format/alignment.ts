// Spare spaces go, unless they make a column: of a table's cells, of `=` signs, or of comments.
import { type Line, spansLines, type Word } from "./lines.js";

/** How many lines away the word that sets a column may be. */
const REACH = 100;

const isRemark = (line: Line, word: Word): boolean =>
  word.kind === "comment" && word !== line.words[0] && word === line.words.at(-1);

/** The words of a line by where they start and, negated, by where they end. A word of several lines ends the count. */
function edgesOf(line: Line): Map<number, Word> {
  const edges = new Map<number, Word>();
  let column = line.margin.length;
  for (const word of line.words) {
    if (isRemark(line, word) || spansLines(word)) break;
    column += word.gap;
    if (word !== line.words[0]) edges.set(column, word);
    column += word.text.length;
    if (word.kind === "number") edges.set(-column, word);
  }
  return edges;
}

/** Whether two words may head the same column. Operators go with operators, and values with values. */
function areAlike(a: Word, b: Word): boolean {
  const family = ({ kind, text }: Word): string =>
    kind === "separator" || kind === "close" ? text : kind === "operator" && text !== "-" ? kind : "value";
  return family(a) === family(b);
}

/** Words that line up only because each has the same spare spaces would line up without them too. */
function isInColumn(edges: readonly Map<number, Word>[], row: number, edge: number, word: Word): boolean {
  for (const step of [-1, 1])
    for (let i = row + step; Math.abs(i - row) <= REACH; i += step) {
      const other = edges[i]?.get(edge);
      if (!other || !areAlike(word, other)) break;
      if (other.gap - other.leastGap !== word.gap - word.leastGap) return true;
    }
  return false;
}

function narrowGaps(lines: readonly Line[]): void {
  const edges = lines.map(edgesOf);
  // Narrowing one gap moves the words after it, which may break a column that an earlier line relied on.
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const [row, line] of lines.entries()) {
      let column = line.margin.length;
      let [isCounted, isNarrowed] = [true, false];
      for (const word of line.words) {
        isCounted &&= !spansLines(word);
        if (word.gap > word.leastGap && !isRemark(line, word)) {
          const start = column + word.gap;
          const own = word.kind === "number" ? [start, -(start + word.text.length)] : [start];
          if (!isCounted || !own.some((edge) => isInColumn(edges, row, edge, word))) {
            word.gap = word.leastGap;
            isNarrowed = true;
          }
        }
        column += word.gap + word.text.length;
      }
      if (isNarrowed) [edges[row], hasChanged] = [edgesOf(line), true];
    }
  }
}

/** A comment after code keeps its distance. Those that stood one under another still do. */
function alignRemarks(lines: readonly Line[]): void {
  const remarkOf = (line?: Line): Word | undefined => {
    const word = line?.words.at(-1);
    return line && word && isRemark(line, word) && !line.words.some(spansLines) ? word : undefined;
  };
  const widthOf = ({ margin, words }: Line): number =>
    words.slice(0, -1).reduce((width, { gap, text }) => width + gap + text.length, margin.length);
  for (let from = 0, to = 1; from < lines.length; from = to++) {
    const first = remarkOf(lines[from]);
    while (first && remarkOf(lines[to])?.column === first.column) to++;
    if (!first || to - from < 2) continue;
    const run = lines.slice(from, to);
    const column = run.reduce((least, line) => Math.max(least, widthOf(line) + 1), first.column);
    for (const line of run) line.words[line.words.length - 1].gap = column - widthOf(line);
  }
}

export function align(lines: readonly Line[]): void {
  narrowGaps(lines);
  alignRemarks(lines);
}
