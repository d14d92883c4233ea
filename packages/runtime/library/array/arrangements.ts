// Generators of the arrangements of the indices below `n`. Each reuses the array that it passes on.
import { pushTo } from "../../model/growth.js";
import { untilBreak } from "../../model/jumps.js";
import type { Block, Value } from "../../model/value.js";
import { checkedLength } from "../../values/iteration.js";

export type Arrangements<T = number> = (visit: (arrangement: readonly T[]) => void) => void;

/** Passes each arrangement to the block as its arguments; with no block, gives them all in an array. */
export function deliver<T>(arrangements: Arrangements<T>, convert: (part: T) => Value, block?: Block): Value[] {
  const all: Value[] = [];
  let cells = 0;
  untilBreak(() =>
    arrangements((arrangement) => {
      const values = arrangement.map((part) => convert(part));
      if (block) return void block(...values);
      cells = checkedLength(cells + values.length + 8);
      pushTo(all, values);
    }),
  );
  return all;
}

/** Every `k` indices in ascending order, each at least `gap` above the last. */
function ascending(n: number, k: number, gap: number): Arrangements {
  return (visit) => {
    if (k < 0 || (k > 0 && gap * (k - 1) >= n)) return;
    const chosen = Array.from({ length: checkedLength(k) }, (_, i) => gap * i);
    for (;;) {
      visit(chosen);
      let i = k - 1;
      while (i >= 0 && chosen[i] === n - 1 - gap * (k - 1 - i)) i--;
      if (i < 0) return;
      for (chosen[i++]++; i < k; i++) chosen[i] = chosen[i - 1] + gap;
    }
  };
}

export function combinationsOf(n: number, k: number): Arrangements {
  return ascending(n, k, 1);
}

export function multisetsOf(n: number, k: number): Arrangements {
  return ascending(n, k, 0);
}

/** Every `k` distinct indices in lexicographic order, by backtracking; `allows` prunes a choice for a place. */
export function variationsOf(n: number, k: number, allows?: (place: number, index: number) => boolean): Arrangements {
  return (visit) => {
    if (k < 0 || k > n) return;
    const chosen: number[] = [];
    const used = new Uint8Array(checkedLength(n));
    const extend = (): void => {
      if (chosen.length === k) return visit(chosen);
      for (let index = 0; index < n; index++) {
        if (used[index] || (allows && !allows(chosen.length, index))) continue;
        used[index] = 1;
        chosen.push(index);
        extend();
        chosen.pop();
        used[index] = 0;
      }
    };
    extend();
  };
}

export function derangementsOf(n: number): Arrangements {
  return variationsOf(n, n, (place, index) => place !== index);
}

export function circularPermutationsOf(n: number): Arrangements {
  return variationsOf(n, n, (place, index) => place > 0 || index === 0);
}

/** One index below each of the sizes, with the last changing fastest. */
export function productOf(sizes: readonly number[]): Arrangements {
  return (visit) => {
    if (sizes.includes(0)) return;
    const chosen = sizes.map(() => 0);
    for (let i = 0; i >= 0;) {
      visit(chosen);
      for (i = sizes.length - 1; i >= 0 && ++chosen[i] === sizes[i]; i--) chosen[i] = 0;
    }
  };
}

export function tuplesOf(n: number, k: number): Arrangements {
  return k < 0 ? () => undefined : productOf(new Array<number>(checkedLength(k)).fill(n));
}

/** The subsets of size `k`; with no `k`, all of them, counting down in binary from the full set. */
export function subsetsOf(n: number, k?: number): Arrangements {
  if (k !== undefined) return combinationsOf(n, k);
  const everything = Array.from({ length: checkedLength(n) }, (_, i) => i);
  return (visit) => tuplesOf(2, everything.length)((leftOut) => visit(everything.filter((i) => !leftOut[n - 1 - i])));
}

/** The ways to divide the indices into `k` non-empty groups, or into any number of them. */
export function setPartitionsOf(n: number, k?: number): Arrangements<readonly number[]> {
  return (visit) => {
    const groups: number[][] = [];
    const place = (index: number): void => {
      if (k !== undefined && (groups.length > k || groups.length + n - index < k)) return;
      if (index === n) return visit(groups);
      for (const group of [...groups]) {
        group.push(index);
        place(index + 1);
        group.pop();
      }
      groups.push([index]);
      place(index + 1);
      groups.pop();
    };
    place(0);
  };
}
