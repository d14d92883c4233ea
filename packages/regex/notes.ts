// What the machine has found to follow from each state at each position. As it never works one out twice, matching is
// linear in the text. Memoising failures suffices for plain patterns; an atomic group or a lookahead that succeeds is
// left without its choices having failed, so there the success is kept.
import type { Counter } from "./program.js";

/** Where a state led: to the end of its atomic group or lookahead, or to a verb that gave up the attempt. */
export interface Shortcut {
  readonly pc: number;
  readonly position: number;
  /** The captures made on the way. */
  readonly writes: readonly (readonly [register: number, value: number])[];
}

export const FAILS = -1;

const PAGE_BITS = 6;
const PAGE_SIZE = 1 << PAGE_BITS;

/** A mixed-radix number with one more digit. It goes on as text where a double would round. */
function appended(key: number | string, digit: number, radix: number): number | string {
  return typeof key === "number" && (key + 1) * radix < Number.MAX_SAFE_INTEGER
    ? key * radix + digit
    : `${key},${digit}`;
}

export class Notes {
  /** By state and page of positions: 0 if nothing is known, `FAILS`, or the number of a shortcut, counted from 1. */
  private readonly pages: (Int32Array | undefined)[][] = [];
  private readonly shortcuts: Shortcut[] = [];
  private readonly states = new Map<number | string, number>();

  constructor(
    private readonly instructionCount: number,
    private readonly textLength: number,
  ) {}

  /** A number for the `note` at `pc` together with all else that its outcome depends on, other than the position. */
  stateOf(
    pc: number,
    counters: readonly Counter[],
    groups: readonly number[],
    registers: readonly number[],
    position: number,
  ): number {
    if (counters.length + groups.length === 0) return pc;
    let key: number | string = 0;
    for (const [at, limit] of counters) {
      // A loop ends if its round takes nothing, so it matters whether the round has taken anything yet.
      const digit = 2 * Math.min(registers[at], limit) + Number(registers[at + 1] === position);
      key = appended(key, digit, 2 * limit + 2);
    }
    for (const group of groups) key = appended(key, Number(registers[3 * group] < 0), 2);
    key = appended(key, pc, this.instructionCount);
    let state = this.states.get(key);
    if (state === undefined) this.states.set(key, (state = this.instructionCount + this.states.size));
    return state;
  }

  outcomeOf(state: number, position: number): Shortcut | typeof FAILS | undefined {
    const outcome = this.pages[state]?.[position >> PAGE_BITS]?.[position % PAGE_SIZE];
    if (!outcome) return undefined;
    return outcome === FAILS ? FAILS : this.shortcuts[outcome - 1];
  }

  /** Gives the outcome to record for it. */
  addShortcut(shortcut: Shortcut): number {
    return this.shortcuts.push(shortcut);
  }

  record(state: number, position: number, outcome: number): void {
    // Positions are settled from the last to the first, which would make an array that grew on demand a sparse one.
    const pages = (this.pages[state] ??= new Array<Int32Array | undefined>((this.textLength >> PAGE_BITS) + 1));
    (pages[position >> PAGE_BITS] ??= new Int32Array(PAGE_SIZE))[position % PAGE_SIZE] = outcome;
  }
}
