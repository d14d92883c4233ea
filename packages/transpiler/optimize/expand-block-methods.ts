// Writes `each`, `map`, `times` and their kin as loops, behind a test of the receiver. The block stays a closure that
// the loop calls: inference settles the tests that it can, and then the block is inlined.
import { numericStart, progressionOf } from "../analyze/progressions.js";
import * as ir from "../ir/build.js";
import { type Expr, Label, type Local, type Of, type Walk } from "../ir/nodes.js";
import { type Facts, isRedefined, type Program } from "../ir/program.js";
import { isSimple, Steps, temporary, type Use } from "../ir/steps.js";
import { contains, rewrite, walk } from "../ir/traverse.js";
import { ANY, ARRAY, HASH, MANY, NUM, PLAIN_ARRAY, RANGE, STRING, type Type, UNKNOWN } from "../ir/types.js";
import { isOverriddenByArraySubtype, resolveBuiltIn } from "../library/table.js";
import * as tallies from "./tallies.js";

/** What the block is given: the `e`lement, its `p`osition, or both. */
type Arguments = "e" | "p" | "pe";
type Recipe = readonly [tallies.Start, Arguments?, Walk?];

const SHARED: Readonly<Record<string, Recipe>> = {
  each: [tallies.visit],
  map: [tallies.collect],
  grep: [tallies.filter],
  count: [tallies.count],
  countBy: [tallies.count],
  any: [tallies.any],
  all: [tallies.all],
  none: [tallies.none],
  firstBy: [tallies.find],
  minBy: [tallies.extreme(-1)],
  maxBy: [tallies.extreme(1)],
  reduce: [tallies.fold],
};

/** By the method's export. */
const RECIPES: ReadonlyMap<string, Recipe> = new Map<string, Recipe>([
  ...Object.entries(SHARED).flatMap(([name, recipe]) =>
    ["Array", "Range"].map((type) => [`${type}$${name}`, recipe] as const),
  ),
  ["Array$eachIndex", [tallies.visit, "p", "indices"]],
  ["Array$eachIndexed", [tallies.visit, "pe", "indices"]],
  ["Array$mapIndexed", [tallies.collect, "pe"]],
  ["Array$grepIndexed", [tallies.filter, "pe"]],
  ["Array$sum", [tallies.sum]],
  ["Array$head", [tallies.find]],
  ["Array$indexOf", [tallies.index]],
  ["RangeNumber$sum", [tallies.sum]],
  ["RangeNumber$sumBy", [tallies.sum]],
  ["Number$repeat", [tallies.visit]],
  ["Number$of", [tallies.collect]],
  ["Hash$each", [tallies.visit, "pe"]],
  ["Hash$eachKey", [tallies.visit, "p"]],
  ["Hash$eachValue", [tallies.visit]],
  ["String$eachCharacter", [tallies.visit]],
]);

const RECEIVERS: readonly (readonly [type: string, Type, Walk])[] = [
  ["Array", ARRAY, "array"],
  ["Number", NUM, "count"],
  ["RangeNumber", RANGE, "range"],
  ["Hash", HASH, "hash"],
  ["String", STRING, "characters"],
];

interface Expansion {
  readonly bits: Type;
  readonly recipe: Recipe;
  readonly walk: Walk;
}

function expansionsOf(name: string): Expansion[] {
  return RECEIVERS.flatMap(([type, bits, usual]) => {
    const recipe = RECIPES.get(resolveBuiltIn(type, name)?.exportName ?? "");
    return recipe
      ? {
          bits: bits === ARRAY && isOverriddenByArraySubtype(name) ? PLAIN_ARRAY : bits,
          recipe,
          walk: recipe[2] ?? usual,
        }
      : [];
  });
}

export function expandBlockMethods(program: Program): void {
  const { facts } = program;
  const blocks = new Set<Local>();
  walk(
    program.body,
    (node) =>
      void (node.op === "let" && node.args[0].op === "closure" && node.local.writes === 0 && blocks.add(node.local)),
  );
  const isBlock = (node: Expr): boolean =>
    node.op === "closure" || (node.op === "get" && (blocks.has(node.local) || node.local.signature?.kind === "func"));
  program.body = rewrite(program.body, (node) => {
    if (node.op !== "send" || node.args.length < 2 || !isBlock(node.args[1]) || node.args[0].type & MANY)
      return undefined;
    const expansions = isRedefined(facts, node.name) ? [] : expansionsOf(node.name);
    const [, , initial, ...others] = node.args;
    const takesInitial = expansions.every(({ recipe }) => recipe[0] === tallies.fold) && others.length === 0;
    if (initial && !(takesInitial && isSimple(initial) && !(initial.type & MANY))) return undefined;
    return expansions.length > 0 ? expand(node, expansions, facts) : undefined;
  });
}

function expand(
  { name, args: [source, operand, ...further] }: Of<"send">,
  expansions: readonly Expansion[],
  facts: Facts,
): Expr {
  const steps = new Steps();
  const extra = (): Expr[] => further.map((simple) => ({ ...simple }));
  const mayBreak = facts.hasLooseJumps || contains(operand, (node) => node.op === "jump" && node.keyword === "break");
  const progression = progressionOf(source, facts);
  const overRange = expansions.find(({ bits }) => bits === RANGE);
  const parts = progression && [...progression.ends, ...(progression.stride ? [progression.stride] : [])];
  // The stride is evaluated after the range is made, which may fail, so it can go first only if that cannot be seen.
  if (progression && overRange && parts && (!progression.stride || isSimple(progression.stride))) {
    const saved = parts.map((part) => steps.save(part));
    const range = (): Expr =>
      progression.rebuild(
        saved.slice(0, progression.ends.length).map((use) => use()),
        progression.stride && saved[saved.length - 1](),
      );
    const block = steps.save(operand);
    const loop = asLoop(overRange, range, block, mayBreak, extra);
    return steps.then(
      ir.choose(
        ir.all([
          ir.is(saved[0](), numericStart(progression)),
          ...saved.slice(1).map((use) => ir.not(ir.is(use(), MANY))),
        ]),
        loop,
        ir.send(name, [range(), block(), ...extra()]),
        true,
      ),
    );
  }
  const [receiver, block] = [steps.save(source), steps.save(operand)];
  const attempt = (otherwise: Expr, expansion: Expansion, i: number): Expr => {
    const test = ir.is(receiver(), expansion.bits);
    if (test.op === "is") test.isGuess = i > 0;
    return ir.branch(
      test,
      () => asLoop(expansion, receiver, block, mayBreak, extra),
      () => otherwise,
    );
  };
  return steps.then(expansions.reduceRight(attempt, ir.send(name, [receiver(), block(), ...extra()])));
}

function asLoop(
  { recipe: [start, given = "e"], walk: how }: Expansion,
  receiver: Use,
  block: Use,
  mayBreak: boolean,
  extra: () => Expr[],
): Expr {
  const steps = new Steps();
  const tally = start(steps, () => extra()[0] ?? ir.nil());
  const [element, position] = [temporary(ANY), temporary(ANY)];
  const end = new Label("done");
  const usual = (): Expr[] => [...given].map((letter) => ir.get(letter === "e" ? element : position));
  const round = tally.round({
    element: () => ir.get(element),
    position: () => ir.get(position),
    call: (...args) => ir.invoke([block(), ...(args.length > 0 ? args : usual())]),
    stop: () => ir.exit(end),
  });
  const needsPosition = contains(round, (node) => node.op === "get" && node.local === position);
  steps.add(
    ir.block(
      end,
      ir.each(how, receiver(), element, round, needsPosition ? position : undefined),
      UNKNOWN,
      mayBreak ? "break" : undefined,
    ),
  );
  if (!tally.result) return steps.then(ir.optional(receiver()));
  return steps.then(
    tally.isCollection && how === "array" ? ir.runtime("alike", receiver(), tally.result()) : tally.result(),
  );
}
