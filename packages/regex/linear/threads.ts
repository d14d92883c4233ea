// Proves that a backtracking search takes time linear in the text.
//
// Picture all the paths that the engine will try, from all starts, as threads that cross the text side by side. Its
// time is the sum, over the characters, of the threads alive at each. So this builds every list of threads that any
// text can bring about, as the subset construction does but without merging duplicates. If the lists are finite in
// number, their length has a bound. In `(a+)*b` and `a+b` they grow without end; in `^a+b` they do not.
//
// A list is in the order in which the engine would try its threads. One that reaches the end of the pattern removes
// those after it, which is why `a+` is linear. New starts go on being added, so the proof covers finding all matches.
import { type Look, type Node, nodesIn, type Repeat } from "../tree.js";
import { type Answer, answersOf, distinctLetters, gapBetween, type Letter, NEIGHBOURS } from "./letters.js";
import { hasFewWays } from "./ways.js";

/** Beyond these the proof is given up. They keep it to a few milliseconds. */
const MOST_STATES = 2000;
const MOST_STEPS = 100_000;
const MOST_THREADS_IN_ONE_STATE = 12;

type Action =
  | { readonly kind: "character" | "anchor"; readonly answers: readonly Answer[]; readonly next: State }
  | { readonly kind: "choice"; readonly options: State[] }
  | { readonly kind: "look"; readonly look: Look; readonly body?: State; readonly next: State }
  | { readonly kind: "accept" };
type State = Action & { readonly id: number };

/** Answers what the letters leave open, such as whether a lookahead holds here. Both answers get explored. */
type Oracle = (question: unknown) => boolean;

export interface Conditions {
  /** There is only one start. */
  readonly sticky?: boolean;
  /** The pattern's leading run, if the search skips as `leading-run.ts` describes: it holds one thread at most. */
  readonly skipped?: Repeat;
}

class Proof {
  private stateCount = 0;
  private steps = 0;
  private abandoned = false;
  private readonly start: State;
  private skippedState: State | undefined;
  private readonly characters = new Set<readonly Answer[]>();
  /** A thread that leaves an atomic group may be one that the engine never follows, so its success proves nothing. */
  private readonly successIsCertain: boolean;

  constructor(
    root: Node,
    private readonly conditions: Conditions,
  ) {
    this.successIsCertain = nodesIn(root).every(({ kind }) => kind !== "atomic");
    this.start = this.build(root, this.state({ kind: "accept" }));
  }

  private state(action: Action): State {
    this.abandoned ||= this.stateCount >= MOST_STATES;
    return Object.assign(action, { id: this.stateCount++ });
  }

  /** The state that matches the node and goes on to `next`. */
  private build(node: Node, next: State): State {
    if (this.abandoned) return next;
    switch (node.kind) {
      case "atom": {
        const answers = answersOf(node);
        if (node.width === 0) return this.state({ kind: "anchor", answers, next });
        this.abandoned = node.width > 1;
        this.characters.add(answers);
        return this.state({ kind: "character", answers, next });
      }
      case "sequence":
        return node.items.reduceRight((rest, item) => this.build(item, rest), next);
      case "alternation":
        return this.state({ kind: "choice", options: node.items.map((item) => this.build(item, next)) });
      case "group":
      case "atomic":
        return this.build(node.body, next);
      case "look": {
        if (hasFewWays(node.body)) return this.state({ kind: "look", look: node, next });
        this.abandoned = node.behind;
        const body = this.build(node.body, this.state({ kind: "choice", options: [] }));
        return this.state({ kind: "look", look: node, body, next });
      }
      case "repeat":
        return this.unroll(node, next);
      default:
        this.abandoned = true;
        return next;
    }
  }

  private unroll(node: Repeat, exit: State): State {
    const { body, min, max, lazy } = node;
    this.abandoned = (max === Infinity ? min : max) > MOST_STATES;
    const optionalRound = (next?: State): State => {
      const options: State[] = [];
      const choice = this.state({ kind: "choice", options });
      const round = this.build(body, next ?? choice);
      options.push(lazy ? exit : round, lazy ? round : exit);
      return choice;
    };
    let state = max === Infinity ? optionalRound() : exit;
    if (node === this.conditions.skipped) this.skippedState = state;
    for (let count = min; count < max && max < Infinity && !this.abandoned; count++) state = optionalRound(state);
    for (let count = 0; count < min && !this.abandoned; count++) state = this.build(body, state);
    return state;
  }

  /** The threads that are left after one more letter. */
  private advance(threads: readonly State[], before: number, letter: Letter, ask: Oracle): State[] {
    const survivors: State[] = [];
    /** Tells whether the search ends in a match here. */
    const follow = (state: State): boolean => {
      if (++this.steps > MOST_STEPS) return (this.abandoned = true);
      switch (state.kind) {
        case "character": {
          const { answers, next } = state;
          const isSkipped = next === this.skippedState && survivors.includes(next);
          if (!isSkipped && (answers[letter.index] ?? ask(answers))) survivors.push(next);
          return false;
        }
        case "anchor":
          return (state.answers[gapBetween(before, letter)] ?? ask(state.answers)) && follow(state.next);
        case "choice":
          return state.options.some(follow);
        case "look":
          if (state.body) follow(state.body);
          return ask(state.look) && follow(state.next);
        case "accept":
          return this.successIsCertain;
      }
    };
    threads.some(follow);
    if (!this.conditions.sticky) follow(this.start);
    return survivors;
  }

  /** The lists that one more letter can leave, for all the oracle's answers. */
  private outcomes(threads: readonly State[], before: number, letter: Letter): State[][] {
    const lists: State[][] = [];
    const scripts = [new Map<unknown, boolean>()];
    for (const answers of scripts)
      lists.push(
        this.advance(threads, before, letter, (question) => {
          if (!answers.has(question)) {
            scripts.push(new Map(answers).set(question, false));
            answers.set(question, true);
          }
          return answers.get(question) === true;
        }),
      );
    return lists;
  }

  succeeds(): boolean {
    const first = this.conditions.sticky ? [this.start] : [];
    const waiting = NEIGHBOURS.map((_, before): [State[], number] => [first, before]);
    const letters = distinctLetters(this.characters);
    const seen = new Set<string>();
    for (let item; !this.abandoned && (item = waiting.pop());)
      for (const letter of letters)
        for (const threads of this.outcomes(...item, letter)) {
          if (this.abandoned || isCrowded(threads)) return false;
          const key = `${letter.neighbour}:${threads.map(({ id }) => id).join()}`;
          if (!seen.has(key)) waiting.push([threads, letter.neighbour]);
          seen.add(key);
        }
    return !this.abandoned;
  }
}

function isCrowded(threads: readonly State[]): boolean {
  if (threads.length <= MOST_THREADS_IN_ONE_STATE) return false;
  const ids = threads.map(({ id }) => id).sort((a, b) => a - b);
  return ids.some((id, i) => id === ids[i + MOST_THREADS_IN_ONE_STATE]);
}

/** False means only that no proof was found. The pattern is one that `nativePlan` accepts, with no backreference. */
export function hasFewThreads(root: Node, conditions: Conditions): boolean {
  return new Proof(root, conditions).succeeds();
}
