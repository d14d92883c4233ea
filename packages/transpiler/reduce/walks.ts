// `each`, as a loop with a counter.
import * as ir from "../ir/build.js";
import { type Expr, Label, Local, type Of } from "../ir/nodes.js";
import { Steps, temporary, type Use } from "../ir/steps.js";
import { ANY, ARRAY, BLOCK, isOnly, isSurely, MANY, NIL, OTHER, RANGE, SMALL, STRING } from "../ir/types.js";

/** How to go through a source. */
interface Course {
  /** Whether there is a round at the position. */
  readonly test: (position: Use) => Expr;
  readonly element: (position: Use) => Expr;
  /** What the program takes for the position, if that is not the counter. */
  readonly key?: (position: Use) => Expr;
  readonly endsAtNil?: boolean;
}

const lengthOf = (array: Use): Expr => ir.member(array(), "length", SMALL);
const below =
  (limit: Use) =>
  (position: Use): Expr =>
    ir.operate(position(), "<", limit());

function overArray(array: Use, limit: Use = () => lengthOf(array)): Course {
  return { test: below(limit), element: (position) => ir.member(array(), position()) };
}

/** Counts in place if it is a range of small integers, and otherwise draws from its iterator. */
function overRange(steps: Steps, source: Expr): Course {
  const progression = steps.save(ir.runtime("progressionOf", source));
  const [first, stride, final, next] = ["first", "stride", "final", "steps"].map((name) =>
    steps.save(ir.member(progression(), name)),
  );
  const counted = (position: Use): Expr => ir.operate(first(), "+", ir.operate(stride(), "*", position()));
  return {
    test: (position) => ir.operate(position(), "<=", final()),
    element: (position) =>
      ir.choose(ir.operate(next(), "===", ir.nil()), counted(position), ir.call([next()], ANY), true),
    endsAtNil: true,
  };
}

function overSequence(steps: Steps, source: Expr, element: Local): Course {
  if (isSurely(source.type, ARRAY)) return { ...overArray(steps.keep(source)), endsAtNil: true };
  if (isSurely(source.type, RANGE) || (source.type & RANGE && isOnly(source.type, RANGE | OTHER | NIL)))
    return overRange(steps, source);
  const from = steps.save(ir.runtime(source.type & MANY ? "sourceOfAll" : "sourceOf", source));
  const isIterator = (): Expr => ir.operate(ir.typeOf(from()), "===", ir.constant("function"));
  return {
    test: () => ir.constant(true),
    element: (position) =>
      ir.choose(isIterator(), ir.call([ir.typed(from(), BLOCK)], element.type), ir.member(from(), position()), true),
    endsAtNil: true,
  };
}

function courseOf(steps: Steps, { walk, element, args: [source] }: Of<"each">): Course {
  switch (walk) {
    case "sequence":
      return overSequence(steps, source, element);
    case "range":
      return overRange(steps, source);
    case "array":
      return overArray(steps.keep(source));
    case "indices": {
      const array = steps.keep(source);
      return overArray(array, steps.save(lengthOf(array)));
    }
    case "count":
      return {
        test: below(steps.keep(isOnly(source.type, SMALL) ? source : ir.runtime("toIndex", source))),
        element: (position) => position(),
      };
    case "characters":
      return overArray(steps.save(ir.runtime("charactersOf", source)));
    case "hash": {
      const hash = steps.keep(source);
      const table = (): Expr => ir.member(hash(), "table");
      const keys = steps.save(ir.tuple([ir.spread(ir.callMember(table(), "keys", []))]));
      return {
        test: below(() => lengthOf(keys)),
        element: (position) => ir.callMember(table(), "get", [ir.member(keys(), position())]),
        key: (position) => ir.callMember(hash(), "textOfKey", [ir.member(keys(), position())], STRING),
      };
    }
  }
}

export function reduceEach(node: Of<"each">): Expr {
  const { element, position: named, args } = node;
  const steps = new Steps();
  const course = courseOf(steps, node);
  const counted = node.walk === "count" ? element : course.key ? undefined : named;
  const counter = counted?.writes === 0 ? counted : temporary(SMALL);
  const position = (): Expr => ir.get(counter, SMALL);
  const end = new Label("walk");
  const round = ir.seq([
    ...(named && named !== counter && named.reads + named.writes > 0
      ? [ir.declare(named, (course.key ?? position)(position))]
      : []),
    ...((element.reads + element.writes > 0 && element !== counter) || course.endsAtNil
      ? [ir.declare(element, course.element(position))]
      : []),
    ...(course.endsAtNil ? [ir.choose(ir.operate(ir.get(element), "===", ir.nil()), ir.exit(end))] : []),
    args[1],
  ]);
  const loop = ir.count(counter, ir.constant(0), course.test(position), ir.constant(1), round);
  return steps.then(course.endsAtNil ? ir.block(end, loop, NIL) : loop);
}
