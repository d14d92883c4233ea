// Unambiguous prefixes, and prefix codes.
import type { Block, Value } from "../../model/value.js";
import { toArray, truthy } from "../../values/coercions.js";
import { compareStrings } from "../../values/compare.js";
import { ask } from "../../values/dispatch.js";
import { Hash } from "../../values/hash.js";
import { toStr } from "../../values/text.js";
import { frequencies } from "./grouping.js";

/**
 * A Hash from each word, and each prefix that no other word shares, to the word. A regex or a string limits the keys to those that contain it.
 * @method Array abbrev abbreviations
 */
export function abbreviations(words: Value[], pattern?: Value): Hash {
  const owners = new Map<string, Value>();
  for (const word of words) {
    let prefix = "";
    for (const character of toStr(word)) owners.set((prefix += character), owners.has(prefix) ? undefined : word);
  }
  for (const word of words) owners.set(toStr(word), word);
  const wanted = (key: string): boolean =>
    typeof pattern === "object" ? truthy(ask(pattern, "match", key)) : key.includes(toStr(pattern));
  const table = new Hash();
  for (const [key, word] of owners) if (word !== undefined && wanted(key)) table.set(key, word);
  return table;
}

/**
 * For each of the arrays that this one holds, the shortest prefix that no other has. A block gets each as its arguments instead.
 * @method Array uniq_prefs unique_prefixes
 */
export function uniquePrefixes(array: Value[], block?: Block): Value[] {
  const prefixes: Value[][] = [];
  const separate = (rows: Value[][], depth: number): void => {
    if (rows.length === 1 && depth > 0) return void prefixes.push(rows[0].slice(0, depth));
    const branches = new Map<string, Value[][]>();
    for (const row of rows.filter(({ length }) => length > depth)) {
      const key = toStr(row[depth]);
      if (!branches.has(key)) branches.set(key, []);
      branches.get(key)?.push(row);
    }
    for (const [, branch] of [...branches].sort(([a], [b]) => compareStrings(a, b))) separate(branch, depth + 1);
    const whole = rows.find(({ length }) => length === depth);
    if (whole && depth > 0) prefixes.push(whole.slice());
  };
  separate(array.map(toArray), 0);
  if (block) for (const prefix of prefixes.splice(0)) block(...prefix);
  return prefixes;
}

interface Tree {
  readonly weight: number;
  readonly symbols: readonly string[];
}

/** Huffman's algorithm with two queues, since joined trees come out in order of weight. */
function codeLengths(counts: Hash): Map<string, number> {
  const symbols = counts.keys().sort(compareStrings);
  const lengths = new Map(symbols.map((symbol) => [symbol, Number(symbols.length === 1)]));
  const leaves: Tree[] = symbols.map((symbol) => ({ weight: counts.get(symbol) as number, symbols: [symbol] }));
  leaves.sort((a, b) => a.weight - b.weight);
  const joined: Tree[] = [];
  let [leaf, branch] = [0, 0];
  const lightest = (): Tree =>
    (leaves[leaf]?.weight ?? Infinity) <= (joined[branch]?.weight ?? Infinity) ? leaves[leaf++] : joined[branch++];
  while (joined.length < leaves.length - 1) {
    const [a, b] = [lightest(), lightest()];
    const tree = { weight: a.weight + b.weight, symbols: [...a.symbols, ...b.symbols] };
    for (const symbol of tree.symbols) lengths.set(symbol, (lengths.get(symbol) as number) + 1);
    joined.push(tree);
  }
  return lengths;
}

/**
 * A Hash from each element to its canonical Huffman code, as a String of binary digits.
 * @method Array huffman
 */
export function huffmanCodes(array: Value[]): Hash {
  const codes = new Hash();
  const ranked = [...codeLengths(frequencies(array))].sort(([a, i], [b, j]) => i - j || Number(a) - Number(b) || 0);
  let [code, width] = [0, 0];
  for (const [symbol, length] of ranked) {
    code *= 2 ** (length - width);
    width = length;
    codes.set(symbol, (code++).toString(2).padStart(width, "0"));
  }
  return codes;
}
