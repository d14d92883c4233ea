// Ranges that are written out where they are used: `a..b`, `a..^b`, `^n`, `a.downto(b)`, with `by` and `flip`.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { type Facts, isRedefined } from "../ir/program.js";
import { ARRAY, INT, isOnly, isSurely, MANY, NIL, NUM, SMALL, type Type } from "../ir/types.js";
import { resolveBuiltIn } from "../library/table.js";

export interface Progression {
  /** How the ends make a range: `a..b`, `a..^b`, `a.downto(b)`, or `^a`. */
  readonly form: "inclusive" | "exclusive" | "down" | "below";
  readonly ends: readonly Expr[];
  /** The argument of `by`. */
  readonly stride?: Expr;
  readonly isFlipped: boolean;
  /** The same range, from other expressions for the ends and the stride. */
  rebuild(ends: readonly Expr[], stride: Expr | undefined): Expr;
}

const FORMS: ReadonlyMap<string, Progression["form"]> = new Map([
  ["Number$upTo 2", "inclusive"],
  ["Number$range 2", "inclusive"],
  ["Number$upToExcluding 2", "exclusive"],
  ["Number$downTo 2", "down"],
  ["Number$range 1", "below"],
] as const);

export function progressionOf(source: Expr, facts: Facts): Progression | undefined {
  const node = source.op === "pick" && source.position === -1 ? source.args[0] : source;
  if (node.op !== "send" || isRedefined(facts, node.name)) return undefined;
  const key = (type: string): string => `${resolveBuiltIn(type, node.name)?.exportName} ${node.args.length}`;
  const again = (args: Expr[]): Expr => ir.last(ir.located(ir.send(node.name, args, node.type), node.at));
  const form = FORMS.get(key("Number"));
  const isFlip = key("RangeNumber") === "Range$reverse 1";
  if (form)
    return node.args[0].type & MANY
      ? undefined
      : { form, ends: node.args, isFlipped: false, rebuild: (ends) => again([...ends]) };
  const inner = isFlip || key("RangeNumber") === "Range$by 2" ? progressionOf(node.args[0], facts) : undefined;
  if (!inner || inner.isFlipped || (inner.stride && !isFlip)) return undefined;
  if (isFlip) return { ...inner, isFlipped: true, rebuild: (ends, stride) => again([inner.rebuild(ends, stride)]) };
  return {
    ...inner,
    stride: node.args[1],
    rebuild: (ends, stride) => again([inner.rebuild(ends, undefined), stride ?? ir.nil()]),
  };
}

/** The types of a first end for which the range is a RangeNumber. `^array` gives its indices. */
export function numericStart({ form }: Progression): Type {
  return form === "below" ? NUM | ARRAY : NUM;
}

const FAR_FROM_THE_LIMIT = 2 ** 48;

/** Whether it counts by ones from so near zero that no loop lives to leave the safe integers. */
export function countsFromSmall({ form, ends, stride, isFlipped }: Progression): boolean {
  const [start] = ends;
  if (stride || isFlipped || ends.some(({ type }) => type & MANY)) return false;
  if (form === "below") return isSurely(start.type, NUM | ARRAY | NIL);
  return start.op === "const" && typeof start.value === "number" && Math.abs(start.value) < FAR_FROM_THE_LIMIT;
}

/** The type of its elements, given that it is a RangeNumber. */
export function elementType(progression: Progression): Type {
  const { ends, stride, isFlipped } = progression;
  const [start, end = start] = ends.map(({ type }) => (type & ARRAY ? (type & ~ARRAY) | SMALL : type) & ~NIL);
  const step = stride?.type ?? SMALL;
  if (countsFromSmall(progression) || isOnly(start | end | step, SMALL)) return SMALL;
  return isOnly(start | step | (isFlipped ? end : end & MANY), INT) ? INT : NUM;
}
