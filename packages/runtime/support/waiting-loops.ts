// The sequential methods, for a block that waits. Each round ends before the next begins.
import { fail } from "../model/errors.js";
import { BREAK } from "../model/jumps.js";
import { append, ArraySubtype, last, NOTHING, type Value, type Values } from "../model/value.js";
import { HashType } from "../model/built-in-types.js";
import { isNum } from "../math/tower.js";
import { charactersOf } from "../values/code-points.js";
import { toIndex, truthy } from "../values/coercions.js";
import { Hash } from "../values/hash.js";
import { iteratorOf } from "../values/iteration.js";
import { Range } from "../values/range.js";
import { Sum } from "../values/totals.js";
import { describeType } from "../values/type-of.js";

type WaitingBlock = (...args: Value[]) => Promise<Values>;
type Round = readonly [position: Value, element: Value];

const ALIASES: Readonly<Record<string, string>> = {
  for: "each",
  foreach: "each",
  each_k: "each_key",
  each_v: "each_value",
  select: "grep",
  find: "first_by",
};

function* ofArray(array: readonly Value[], limit = Infinity): Generator<Round> {
  for (let i = 0; i < (limit === Infinity ? array.length : limit); i++) yield [i, array[i]];
}

function* ofRange(range: Range): Generator<Round> {
  const next = iteratorOf(range);
  for (let i = 0, element = next(); element !== undefined; element = next()) yield [i++, element];
}

function* upTo(count: number): Generator<Round> {
  for (let i = 0; i < count; i++) yield [i, i];
}

function* ofHash(hash: Hash): Generator<Round> {
  for (const key of hash.keys()) yield [key, hash.get(key)];
}

function roundsOf(receiver: Value, name: string): Iterable<Round> | undefined {
  if (name === "times" || name === "of") return isNum(receiver) ? upTo(toIndex(receiver)) : undefined;
  if (receiver instanceof Hash)
    return receiver.type === HashType && name.startsWith("each") ? ofHash(receiver) : undefined;
  if (typeof receiver === "string") return name === "each" ? ofArray(charactersOf(receiver)) : undefined;
  if (name === "each_value") return undefined;
  if (Array.isArray(receiver)) return ofArray(receiver, name.startsWith("each_k") ? receiver.length : Infinity);
  return receiver instanceof Range && !/_k/.test(name) ? ofRange(receiver) : undefined;
}

/** Gives `true` to end the loop. */
type Step = (result: Values, element: Value) => unknown;

/** `receiver.name { ... }`. */
export async function runInTurn(receiver: Value, given: string, block: WaitingBlock): Promise<Values> {
  const name = ALIASES[given] ?? given;
  const rounds =
    roundsOf(receiver, name) ??
    fail(
      `the block of \`${given}\` cannot wait when it is called on ${describeType(receiver)}`,
      "call it on an Array, which `.to_a` makes, or use a `for` loop",
    );
  const takesBoth = name.endsWith("_kv") || (name === "each" && receiver instanceof Hash);
  const call = ([position, element]: Round): Promise<Values> | undefined =>
    takesBoth ? block(position, element) : block(name === "each_key" ? position : element);
  const walk = async (step: Step, start = call): Promise<void> => {
    try {
      for (const round of rounds) if (step(await start(round), round[1]) === true) return;
    } catch (thrown) {
      if (thrown !== BREAK) throw thrown;
    }
  };
  const collect = async (step: (items: Value[], result: Values, element: Value) => unknown): Promise<Value[]> => {
    const items: Value[] = [];
    await walk((result, element) => void step(items, result, element));
    return receiver instanceof ArraySubtype ? Object.setPrototypeOf(items, Object.getPrototypeOf(receiver)) : items;
  };
  /** The first element whose result passes, in an Array, since it may be `nil`. */
  const search = async (passes: (result: Values) => boolean): Promise<Value[]> => {
    const found: Value[] = [];
    await walk((result, element) => passes(result) && found.push(element) > 0);
    return found;
  };
  const passing = (): Promise<Value[]> => collect((items, result, element) => truthy(result) && items.push(element));
  switch (name) {
    case "map":
    case "map_kv":
    case "of":
      return collect(append);
    case "grep":
      return passing();
    case "count":
      return (await passing()).length;
    case "first_by":
      return (await search(truthy))[0];
    case "any":
    case "none":
      return (await search(truthy)).length > 0 === (name === "any");
    case "all":
      return (await search((result) => result !== NOTHING && !truthy(result))).length === 0;
    case "sum_by": {
      const sum = new Sum();
      await walk((result) => sum.include(result));
      return sum.result();
    }
    case "reduce": {
      const running: Value[] = [];
      const combine: Step = (result, element) =>
        void (running.length === 0 ? running.push(element) : result !== NOTHING && (running[0] = last(result)));
      await walk(combine, ([, element]) => (running.length === 0 ? undefined : block(running[0], element)));
      return running[0];
    }
    default:
      await walk(() => false);
      return receiver;
  }
}
