// One walk over products of ascending primes generates, counts and sums every sequence that has a shape: the last
// prime is never chosen, but taken as a whole range.
import { bitsOf, over, times } from "../int-arithmetic.js";
import type { Int } from "../integer.js";
import { ipow, iroot, log2Of } from "../roots.js";
import { primeAt } from "../sieve/table.js";

/** An automaton that reads a number's exponents in any order. State 0 accepts, and reads no more. */
export interface Shape {
  start: number;
  /** The state after an exponent, or a negative number if it is not allowed. */
  step(state: number, exponent: number): number;
  /** The least sum of exponents that leads from a state to acceptance. */
  weight(state: number): number;
  /** Whether one prime may take all the weight, which makes the least member easy to find. */
  isFree?: boolean;
}

interface Moves {
  finishing: number[];
  continuing: [exponent: number, state: number][];
  /** Whether two more primes, neither repeated, complete a member. */
  endsInPair: boolean;
  /** By the index of the least prime allowed: the binary logarithm of the least number that completes a member. */
  leastLogs: number[];
}

/** Receives the members `m·p^exponent`, for the primes `p` from that of an index up to `top`. */
type Leaf = (m: Int, exponent: number, index: number, top: Int) => void;

/** Receives the members `m·p·q` with `pq <= limit`, for the primes `p` from that of an index on, and `q > p`. */
type Pairs = (limit: Int, index: number) => void;

export class ShapeWalk {
  budget = Infinity;
  /** If set, it takes over from the leaves where the last two primes are all that still fit. */
  pairs: Pairs | undefined;
  private readonly moves = new Map<number, Moves>();
  private readonly bits: number;

  constructor(
    private readonly shape: Shape,
    private readonly limit: Int,
  ) {
    this.bits = bitsOf(limit);
  }

  run(leaf: Leaf): void {
    if (this.shape.weight(this.shape.start) < this.bits) this.visit(this.limit, this.shape.start, 0, 1, leaf);
  }

  /** No last prime with the exponent 1 is greater than this. */
  greatestPrime(): Int {
    const others = this.shape.step(this.shape.start, 1);
    return others <= 0 ? this.limit : over(this.limit, ipow(2, Math.floor(this.leastLog(others, 0) - 1e-9)));
  }

  private movesFrom(state: number): Moves {
    let moves = this.moves.get(state);
    if (moves) return moves;
    const afterOne = this.shape.step(state, 1);
    const endsInPair = afterOne > 0 && this.shape.step(afterOne, 1) === 0;
    this.moves.set(state, (moves = { finishing: [], continuing: [], endsInPair, leastLogs: [] }));
    for (let exponent = 1; exponent < this.bits; exponent++) {
      const next = this.shape.step(state, exponent);
      if (next === 0) moves.finishing.push(exponent);
      else if (next > 0) moves.continuing.push([exponent, next]);
    }
    return moves;
  }

  private leastLog(state: number, index: number): number {
    const log = Math.log2(primeAt(index));
    if (this.shape.isFree) return this.shape.weight(state) * log;
    const { finishing, continuing, leastLogs } = this.movesFrom(state);
    if (leastLogs[index] !== undefined) return leastLogs[index];
    let best = (finishing[0] ?? Infinity) * log;
    for (const [exponent, next] of continuing) {
      if ((exponent + this.shape.weight(next)) * log < best)
        best = Math.min(best, exponent * log + this.leastLog(next, index + 1));
    }
    return (leastLogs[index] = best);
  }

  private visit(limit: Int, state: number, index: number, m: Int, leaf: Leaf): void {
    const { finishing, continuing, endsInPair } = this.movesFrom(state);
    for (const exponent of finishing) {
      const top = iroot(limit, exponent);
      if (top < primeAt(index)) break;
      leaf(m, exponent, index, top);
    }
    if (continuing.length === 0) return;
    const room = log2Of(limit) + 1e-9;
    for (let fits = true; fits && this.budget-- > 0; index++) {
      const p = primeAt(index);
      if (this.pairs && p * p * p > limit) {
        if (endsInPair) this.pairs(limit, index);
        return;
      }
      const log = Math.log2(p);
      fits = false;
      for (let i = 0; i < continuing.length && continuing[i][0] * log < room; i++) {
        const [exponent, next] = continuing[i];
        if (exponent * log + this.leastLog(next, index + 1) > room) continue;
        fits = true;
        const power = ipow(p, exponent);
        this.visit(over(limit, power), next, index + 1, times(m, power), leaf);
      }
    }
  }
}
