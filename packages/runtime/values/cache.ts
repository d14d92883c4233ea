// `is cached`, and the blocks whose cache a program switches on and off.
import type { Block, Value, Values } from "../model/value.js";
import { type Key, keyOf } from "./hash.js";
import type { SignedBlock } from "./signature.js";
import { putKey } from "./long-keys.js";

/** One level for each argument, so that integer arguments never become text. */
export type CacheTable = Map<Key, CacheTable | Values>;

export function cacheRow(table: CacheTable, argument: Value): CacheTable {
  const key = typeof argument === "number" ? argument : keyOf(argument);
  let row = table.get(key) as CacheTable | undefined;
  if (row === undefined) putKey(table, key, (row = new Map()));
  return row;
}

export type SwitchableBlock = SignedBlock & { cache?: CacheTable | null };

/** Wraps a block so that `cache`, `uncache` and `flush_cache` can act on it. `cache` is `null` while off. */
export function switchable(block: SignedBlock, cached: boolean): SwitchableBlock {
  const wrapper: SwitchableBlock = (...args) =>
    wrapper.cache ? callCached(wrapper.cache, block, args) : block(...args);
  wrapper.cache = cached ? new Map() : null;
  wrapper.signature = block.signature;
  return wrapper;
}

function callCached(cache: CacheTable, block: Block, args: Value[]): Values {
  const row = args.reduce(cacheRow, cacheRow(cache, args.length));
  if (!row.has(0)) row.set(0, block(...args));
  return row.get(0) as Values;
}
