// A loop over a range that is written in place counts, and makes no range.
import { countsFromSmall, numericStart, type Progression, progressionOf } from "../analyze/progressions.js";
import * as ir from "../ir/build.js";
import { type Expr, Label, type Of } from "../ir/nodes.js";
import type { Facts } from "../ir/program.js";
import { isSimple, narrowed, Steps, temporary, type Use } from "../ir/steps.js";
import { canCopy, copy, isSmallerThan, walk } from "../ir/traverse.js";
import { ANY, ARRAY, BLOCK, isSurely, MANY, NIL, NUM, SMALL } from "../ir/types.js";
import { atLeast, minus } from "./integers.js";

export function countLoops(node: Expr, facts: Facts): Expr | undefined {
  if (node.op !== "each" || (node.walk !== "sequence" && node.walk !== "range") || node.position) return undefined;
  const progression = progressionOf(node.args[0], facts);
  if (!progression) return undefined;
  const { ends, stride, isFlipped } = progression;
  const parts = stride ? [...ends, stride] : ends;
  const mayCount = parts.every(({ type }, i) =>
    i === 0 ? !(type & MANY) && type & numericStart(progression) : type & NUM,
  );
  return mayCount && (!stride || (isSimple(stride) && !isFlipped)) ? counted(node, progression) : undefined;
}

/** The first and the last value, as JavaScript numbers. */
function boundsOf({ form, isFlipped }: Progression, [from, to]: readonly Use[]): [first: Expr, last: Expr] {
  const low = form === "below" ? ir.constant(0) : from();
  const high = form === "below" ? minus(from(), 1) : form === "exclusive" ? minus(to(), 1) : to();
  return isFlipped ? [high, low] : [low, high];
}

/** `^array` is the range of its indices. */
function lengthIfArray(end: Use): Expr {
  return ir.branch(ir.is(end(), ARRAY), () => ir.member(end(), "length", SMALL), narrowed(end, ~ARRAY));
}

/** A body with at most this many nodes is written twice: for small integers, and for any other range. */
const LARGEST_COPY = 100;

function counted({ element, args: [, body] }: Of<"each">, progression: Progression): Expr {
  const { form, isFlipped } = progression;
  const steps = new Steps();
  const ends = progression.ends.map((end) => steps.save(form === "below" ? lengthIfArray(steps.save(end)) : end));
  const stride = progression.stride && steps.save(progression.stride);
  const descends = (form === "down") !== isFlipped;
  const step = (): Expr =>
    stride ? (descends ? ir.operate(ir.constant(0), "-", stride()) : stride()) : ir.constant(descends ? -1 : 1);
  const counter = element.writes === 0 ? element : temporary(SMALL);
  const loop = (first: Expr, limit: Use, round: Expr, variable = counter): Expr =>
    ir.count(variable, first, ir.operate(ir.get(variable, SMALL), descends ? ">=" : "<=", limit()), step(), round);
  const round = (): Expr => (counter === element ? body : ir.seq([ir.declare(element, ir.get(counter)), body]));

  // The end of an exclusive range may lie one below the safe integers, where it still compares rightly; its start may not.
  const startsSafely =
    form === "exclusive" && isFlipped ? [atLeast(narrowed(ends[1], SMALL), -Number.MAX_SAFE_INTEGER + 1)] : [];
  const areSmall = ir.all([
    ...[...ends, ...(stride ? [stride] : [])].map((use) => ir.is(use(), SMALL)),
    ...(stride ? [atLeast(stride, 1)] : []),
    ...startsSafely,
  ]);
  const [first, last] = boundsOf(
    progression,
    ends.map((use) => narrowed(use, SMALL)),
  );
  if (areSmall.op === "const" && areSmall.value) return steps.then(loop(first, steps.save(last), round()));

  const end = ends[ends.length - 1];
  if (countsFromSmall(progression) && form !== "down" && isSurely(end().type, NUM))
    return steps.then(
      loop(first, steps.save(ir.runtime(form === "inclusive" ? "counterLimit" : "counterLimitBelow", end())), round()),
    );

  const range = progression.rebuild(
    ends.map((use) => use()),
    stride?.(),
  );
  if (isSmallerThan(body, LARGEST_COPY) && canCopy(body)) {
    const general = ir.rarely(copy(ir.each("sequence", range, element, body)));
    const quick = new Steps();
    const limit = quick.save(last);
    const counting = quick.then(loop(first, limit, round()));
    if (counter === element)
      walk(counting, (node) => void (node.op === "get" && node.local === element && (node.type = SMALL)));
    return steps.then(ir.choose(areSmall, counting, general, true));
  }

  // One body serves both cases: unless the ends are small integers, the count is endless and an iterator gives the elements.
  const next = steps.save(ir.choose(areSmall, ir.nil(), ir.typed(ir.runtime("iteratorOf", range), BLOCK), true));
  const unlessDrawing = (whenCounting: Expr, whenDrawing: Expr): Expr =>
    ir.choose(ir.is(next(), NIL), whenCounting, whenDrawing, true);
  const limit = steps.save(unlessDrawing(last, ir.global(descends ? "-Infinity" : "Infinity", SMALL)));
  const increment = steps.save(stride ? unlessDrawing(step(), ir.constant(0)) : step());
  const [position, done] = [temporary(SMALL), new Label("done")];
  const drawn = ir.declare(element, unlessDrawing(ir.get(position), ir.call([next()], (element.type & ANY) | NIL)));
  const drawing = ir.seq([drawn, ir.choose(ir.operate(ir.get(element), "===", ir.nil()), ir.exit(done)), body]);
  const test = ir.operate(ir.get(position), descends ? ">=" : "<=", limit());
  return steps.then(
    ir.block(done, ir.count(position, unlessDrawing(first, ir.constant(0)), test, increment(), drawing), NIL),
  );
}
