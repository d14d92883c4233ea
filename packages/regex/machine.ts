// A backtracking matcher, for the patterns that JavaScript's engine cannot express or might take too long over.
// It keeps its own stacks, so long text and deep recursion cannot overflow the engine's.
import { type AtomTest, atomTest, graphemeEnd, widthAt } from "./characters.js";
import { FAILS, Notes, type Shortcut } from "./notes.js";
import type { Program } from "./program.js";
import { RegexError } from "./tree.js";

export interface Search {
  readonly from: number;
  /** The match must start at `from`. */
  readonly sticky?: boolean;
  /** The match must end after `from`. */
  readonly advance?: boolean;
  /** The match must end where the text does. */
  readonly toEnd?: boolean;
}

/** A recursion under way. */
interface Frame {
  readonly caller: Frame | undefined;
  readonly group: number;
  readonly position: number;
  readonly returnTo: number;
  readonly registers: readonly number[];
}

/** The register for `\K`: the whole pattern's capture under way, which a recursion does not restore. */
const MATCH_START = 2;

/**
 * A choice left open is four numbers: its instruction, its position, the length of the trail, and the lowest position
 * to which a run may give back. A note that awaits its outcome is `NOTE`, the same two, and its state.
 */
const CHOICE = 4;
const NOTE = -1;
const FIRST_CHOICES = 64 * CHOICE;

/** Taking notes makes a step about this much slower, so it starts only after this many steps for each character. */
const PATIENCE = 16;

export class Machine {
  private readonly atoms: (AtomTest | undefined)[];
  private readonly opening: RegExp | undefined;
  private readonly recurses: boolean;
  /** A `\G` after the start makes every outcome depend on where the search began. */
  private readonly resumes: boolean;
  private readonly registers: number[];
  /** Pairs of a register and its earlier value, to undo on backtracking. */
  private readonly trail: number[] = [];
  private choices = new Int32Array(FIRST_CHOICES);
  private top = 0;
  /** By choice, the recursion that it was made in. */
  private readonly frames: (Frame | undefined)[] = [];
  /** Where the next attempt starts, if this one fails. */
  private restart = 0;

  /** Notes outlast a search, so that finding all the matches in a text is linear too. */
  private notes: Notes | undefined;
  private lastText: string | undefined;
  private lastSearch: Search = { from: 0 };
  private stepsBeforeNotes = 0;

  constructor(
    private readonly program: Program,
    private readonly patience = PATIENCE,
  ) {
    const { code, opening, sticky } = program;
    this.atoms = code.map((op) =>
      op[0] === "atom" || op[0] === "one" || op[0] === "run" ? atomTest(op[1], op[2]) : undefined,
    );
    this.opening = opening && new RegExp(opening[0], opening[1] ? "giu" : "gu");
    this.recurses = code.some(([operation]) => operation === "call");
    this.resumes = code.filter(([operation]) => operation === "resume").length > (sticky ? 1 : 0);
    this.registers = new Array<number>(program.registerCount).fill(-1);
  }

  /** The start and end of the match and of each group, -1 for a group that took no part. */
  search(text: string, search: Search): [start: number, end: number][] | undefined {
    this.prepare(text, search);
    const sticky = search.sticky || this.program.sticky;
    let start = sticky ? search.from : this.nextStart(text, search.from);
    for (; start <= text.length; start = sticky ? Infinity : this.nextStart(text, this.restart)) {
      this.restart = start + widthAt(text, start);
      if (this.attempt(text, start, search)) return this.program.entries.map((_, group) => this.span(group));
    }
    return undefined;
  }

  /** It reads where the group last opened, since a shortcut may have passed over the `close` that copies that. */
  private span(group: number): [start: number, end: number] {
    const end = this.registers[3 * group + 1];
    return [Math.min(this.registers[3 * group + 2], end), end];
  }

  /** Drops the notes unless they hold for this search. Under `advance` they were wrong at the start, and only there. */
  private prepare(text: string, search: Search): void {
    const last = this.lastSearch;
    const goesOn = search.from > last.from || (search.from === last.from && (search.advance || !last.advance));
    if (text !== this.lastText || !goesOn || search.toEnd !== last.toEnd || this.resumes) {
      this.notes = undefined;
      this.stepsBeforeNotes = this.patience * (text.length + 1);
      if (this.choices.length > FIRST_CHOICES ** 2) this.choices = new Int32Array(FIRST_CHOICES);
    }
    this.lastText = text;
    this.lastSearch = search;
  }

  private nextStart(text: string, from: number): number {
    if (!this.opening || from > text.length) return from;
    this.opening.lastIndex = from;
    return this.opening.exec(text)?.index ?? Infinity;
  }

  private push(target: number, position: number, extra: number, frame: Frame | undefined): void {
    const { top } = this;
    if (top === this.choices.length) {
      const larger = new Int32Array(2 * top);
      larger.set(this.choices);
      this.choices = larger;
    }
    const { choices } = this;
    choices[top] = target;
    choices[top + 1] = position;
    choices[top + 2] = this.trail.length;
    choices[top + 3] = extra;
    if (this.recurses) this.frames[top / CHOICE] = frame;
    this.top += CHOICE;
  }

  /**
   * Drops the choices above `bottom`. Each note among them has led to the instruction `pc` at `position`, and is told
   * so, along with the captures made since it was taken.
   */
  private commit(bottom: number, pc: number, position: number): void {
    const { choices, notes, trail, registers } = this;
    const captureRegisters = 3 * this.program.entries.length;
    let writes: Shortcut["writes"] = [];
    let [outcome, read] = [0, trail.length];
    for (let at = this.top - CHOICE; notes && at >= bottom; at -= CHOICE) {
      if (choices[at] !== NOTE) continue;
      for (; read > choices[at + 2]; read -= 2) {
        const register = trail[read - 2];
        if (register >= captureRegisters || writes.some(([written]) => written === register)) continue;
        writes = [...writes, [register, registers[register]]];
        outcome = 0;
      }
      outcome ||= notes.addShortcut({ pc, position, writes });
      notes.record(choices[at + 3], choices[at + 1], outcome);
    }
    this.top = bottom;
  }

  private set(register: number, value: number): void {
    this.trail.push(register, this.registers[register]);
    this.registers[register] = value;
  }

  private restore(saved: readonly number[]): void {
    saved.forEach((value, i) => i !== MATCH_START && this.registers[i] !== value && this.set(i, value));
  }

  private undo(trailLength: number): void {
    const { trail, registers } = this;
    while (trail.length > trailLength) {
      const value = trail.pop() as number;
      registers[trail.pop() as number] = value;
    }
  }

  /** The end of a repetition, at `position`, of what the first of the groups to have captured holds; or -1. */
  private again(text: string, position: number, groups: readonly number[], ignoreCase: boolean): number {
    const group = groups.find((candidate) => this.registers[3 * candidate] >= 0);
    if (group === undefined) return -1;
    const wanted = text.slice(this.registers[3 * group], this.registers[3 * group + 1]);
    const found = text.slice(position, position + wanted.length);
    const same = found === wanted || (ignoreCase && found.toUpperCase() === wanted.toUpperCase());
    return same ? position + wanted.length : -1;
  }

  /** Takes from `min` to `max` characters, and leaves open the choice of fewer. Gives the end, or -1. */
  private run(
    atom: AtomTest,
    text: string,
    position: number,
    min: number,
    max: number,
    exit: number,
    frame: Frame | undefined,
  ): number {
    let [count, lowest] = [0, position];
    for (let next; count !== max && (next = atom.characterEnd(text, position)) >= 0;) {
      position = next;
      if (++count === min) lowest = position;
    }
    this.stepsBeforeNotes -= count + 1;
    if (count > min) this.push(exit, position - widthAt(text, position - 2), lowest, frame);
    return count < min ? -1 : position;
  }

  private attempt(text: string, position: number, search: Search): boolean {
    const { code, entries } = this.program;
    const { registers, atoms } = this;
    let frame: Frame | undefined;
    this.top = 0;
    this.undo(0);
    // An instruction fails by setting the position to -1.
    for (let pc = 0; ;) {
      const op = code[pc++];
      switch (op[0]) {
        case "one":
          position = (atoms[pc - 1] as AtomTest).characterEnd(text, position);
          break;
        case "fork":
          this.push(op[1], position, position, frame);
          break;
        case "jump":
          pc = op[1];
          break;
        case "note": {
          if (--this.stepsBeforeNotes >= 0) break;
          const notes = (this.notes ??= new Notes(code.length, text.length));
          const state = notes.stateOf(pc - 1, op[1], op[2], registers, position);
          const known = notes.outcomeOf(state, position);
          if (known === undefined) this.push(NOTE, position, state, frame);
          else if (known === FAILS) position = -1;
          else {
            for (const [register, value] of known.writes) this.set(register, value);
            ({ pc, position } = known);
          }
          break;
        }
        case "run":
          if (op[4] < 0 && this.stepsBeforeNotes < 0 && code[pc][0] === "note") break;
          position = this.run(atoms[pc - 1] as AtomTest, text, position, op[3], op[4], op[5], frame);
          pc = op[5];
          break;
        case "atom":
          position = (atoms[pc - 1] as AtomTest).end(text, position);
          break;
        case "loop": {
          const [, register, min, max, lazy, exit] = op;
          if (registers[register] < min) break;
          if (registers[register] === max || registers[register + 1] === position) pc = exit;
          else if (!lazy) this.push(exit, position, position, frame);
          else {
            this.push(pc, position, position, frame);
            pc = exit;
          }
          break;
        }
        case "round":
        case "reset":
          this.set(op[1], op[0] === "round" ? registers[op[1]] + 1 : 0);
          this.set(op[1] + 1, op[0] === "round" ? position : -1);
          break;
        case "open":
          if (op[1] > 0 || !frame) this.set(3 * op[1] + 2, position);
          break;
        case "close":
          if (frame?.group === op[1]) {
            this.restore(frame.registers);
            pc = frame.returnTo;
            frame = frame.caller;
          } else {
            this.set(3 * op[1], Math.min(registers[3 * op[1] + 2], position));
            this.set(3 * op[1] + 1, position);
          }
          break;
        case "call":
          for (let outer = frame; outer?.position === position; outer = outer.caller)
            if (outer.group === op[1]) throw new RegexError("the regex recurses without end", 0);
          frame = { caller: frame, group: op[1], position, returnTo: pc, registers: [...registers] };
          pc = entries[op[1]];
          break;
        case "mark":
          this.set(op[1], this.top);
          this.set(op[1] + 1, position);
          break;
        case "cut":
          this.commit(registers[op[1]], pc - 1, position);
          break;
        case "rewind":
          this.commit(registers[op[1]], pc - 1, position);
          position = registers[op[1] + 1];
          break;
        case "reached":
          if (position !== registers[op[1] + 1]) position = -1;
          break;
        case "back":
          position -= widthAt(text, position - 2);
          break;
        case "again":
          position = this.again(text, position, op[1], op[2]);
          break;
        case "captured":
          if (op[1].every((group) => registers[3 * group] < 0)) position = -1;
          break;
        case "recursing":
          if (!frame || (op[1].length > 0 && !op[1].includes(frame.group))) position = -1;
          break;
        case "keep":
          this.set(MATCH_START, position);
          break;
        case "resume":
          if (position !== search.from) position = -1;
          break;
        case "grapheme":
          position = graphemeEnd(text, position);
          break;
        case "accept":
          if ((search.advance && position <= search.from) || (search.toEnd && position < text.length)) position = -1;
          else return true;
          break;
        default:
          // Backtracking has reached a verb, which gives up this attempt.
          this.commit(0, pc - 1, position);
          if (op[0] !== "PRUNE") this.restart = op[0] === "SKIP" ? Math.max(position, this.restart) : Infinity;
          return false;
      }
      while (position < 0) {
        if (this.top === 0) return false;
        const { choices } = this;
        const at = (this.top -= CHOICE);
        pc = choices[at];
        if (pc === NOTE) {
          this.notes?.record(choices[at + 3], choices[at + 1], FAILS);
          continue;
        }
        position = choices[at + 1];
        this.undo(choices[at + 2]);
        if (this.recurses) frame = this.frames[at / CHOICE];
        if (position > choices[at + 3]) this.push(pc, position - widthAt(text, position - 2), choices[at + 3], frame);
      }
    }
  }
}
