// A backtracking matcher, for the patterns that JavaScript's engine cannot express. It keeps its own
// stacks, so long text and deep recursion cannot overflow the engine's.
import { type GroupNames, RegexError, type Verb } from "./tree.js";

/** Group `n` has three registers from `3n`: its start, its end, and the start of the capture under way. */
export type Instruction =
  | readonly ["atom", source: string, ignoreCase: boolean]
  | readonly ["again", groups: readonly number[], ignoreCase: boolean]
  | readonly ["captured" | "recursing", groups: readonly number[]]
  /** A `fork` goes on, and comes back to try its target if that fails. */
  | readonly ["jump" | "fork", target: number]
  | readonly ["open" | "close" | "call", group: number]
  /** `mark` notes the number of choices left open and the position, in two registers, for the other three. */
  | readonly ["mark" | "cut" | "rewind" | "reached", register: number]
  /** A loop's two registers are its count and where its last round began. */
  | readonly ["reset" | "round", register: number]
  | readonly ["loop", register: number, min: number, max: number, lazy: boolean, exit: number]
  | readonly ["back" | "keep" | "resume" | "grapheme" | "accept" | Verb];

export interface Program {
  readonly code: readonly Instruction[];
  /** Where each group's code starts. Group 0 is the whole pattern. */
  readonly entries: readonly number[];
  readonly registerCount: number;
  readonly names: GroupNames;
}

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

let segmenter: Intl.Segmenter | undefined;

function graphemeEnd(text: string, position: number): number {
  segmenter ??= new Intl.Segmenter();
  for (let size = 16; ; size *= 2) {
    const length = segmenter.segment(text.slice(position, position + size)).containing(0)?.segment.length;
    if (length === undefined) return -1;
    if (length < size - 1) return position + length;
  }
}

function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
}

export class Machine {
  private readonly atoms: (RegExp | undefined)[];
  private readonly registers: number[];
  /** Pairs of a register and its earlier value, to undo on backtracking. */
  private readonly trail: number[] = [];
  /** Where the next attempt starts, if this one fails. */
  private restart = 0;

  constructor(private readonly program: Program) {
    this.atoms = program.code.map((op) => (op[0] === "atom" ? new RegExp(op[1], op[2] ? "iuy" : "uy") : undefined));
    this.registers = new Array<number>(program.registerCount).fill(-1);
  }

  /** The start and end of the match and of each group, -1 for a group that took no part. */
  search(text: string, search: Search): [start: number, end: number][] | undefined {
    const { registers } = this;
    for (let start = search.from; start <= text.length; start = search.sticky ? Infinity : this.restart) {
      this.restart = start + widthAt(text, start);
      if (this.attempt(text, start, search))
        return this.program.entries.map((_, group) => [registers[3 * group], registers[3 * group + 1]]);
    }
    return undefined;
  }

  private set(register: number, value: number): void {
    this.trail.push(register, this.registers[register]);
    this.registers[register] = value;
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

  private attempt(text: string, position: number, search: Search): boolean {
    const { code, entries } = this.program;
    const { registers, trail } = this;
    /** For each choice left open: the instruction, the position and the length of the trail. */
    const choices: number[] = [];
    const frames: (Frame | undefined)[] = [];
    let frame: Frame | undefined;
    const leaveOpen = (target: number): void => {
      choices.push(target, position, trail.length);
      frames.push(frame);
    };
    this.undo(0);
    // An instruction fails by setting the position to -1.
    for (let pc = 0; ;) {
      const op = code[pc++];
      switch (op[0]) {
        case "atom": {
          const atom = this.atoms[pc - 1] as RegExp;
          atom.lastIndex = position;
          position = atom.test(text) ? atom.lastIndex : -1;
          break;
        }
        case "fork":
          leaveOpen(op[1]);
          break;
        case "jump":
          pc = op[1];
          break;
        case "loop": {
          const [, register, min, max, lazy, exit] = op;
          if (registers[register] < min) break;
          if (registers[register] === max || registers[register + 1] === position) pc = exit;
          else if (!lazy) leaveOpen(exit);
          else {
            leaveOpen(pc);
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
            frame.registers.forEach((value, i) => i !== MATCH_START && registers[i] !== value && this.set(i, value));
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
          this.set(op[1], frames.length);
          this.set(op[1] + 1, position);
          break;
        case "cut":
          frames.length = registers[op[1]];
          choices.length = 3 * frames.length;
          break;
        case "rewind":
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
          if (op[0] !== "PRUNE") this.restart = op[0] === "SKIP" ? Math.max(position, this.restart) : Infinity;
          return false;
      }
      if (position >= 0) continue;
      if (frames.length === 0) return false;
      this.undo(choices.pop() as number);
      position = choices.pop() as number;
      pc = choices.pop() as number;
      frame = frames.pop();
    }
  }
}
