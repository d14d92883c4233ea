// ntheory's functions are nearly all methods of Number under the same names. They differ in giving 1 and 0
// for truth, and a list where Sidef gives an Array.
import { type Block, listOf, type Value, type Values } from "../../model/value.js";
import { toArray, toBlock, toNum } from "../../values/coercions.js";
import { ask, findMethod } from "../../values/dispatch.js";
import { PerlObject } from "./module.js";

const GIVE_LISTS = new Set(["factor", "factor_exp", "divisors", "todigits", "trial_factor", "euler_phi", "moebius"]);

function inPerlForm(name: string, result: Values): Values {
  if (typeof result === "boolean") return Number(result);
  return Array.isArray(result) && GIVE_LISTS.has(name) ? listOf(result) : result;
}

/**
 * The program mentions the name in its call, so the linker has brought in Number's method.
 * @linked
 */
function numberMethod(name: string): Block | undefined {
  const method = findMethod(0, name);
  return method && ((receiver = 0, ...args) => inPerlForm(name, method(toNum(receiver), ...args)));
}

const over =
  (list: (...args: Value[]) => Value): Block =>
  (block, ...args) => {
    for (const element of toArray(list(...args))) toBlock(block)(element);
    return undefined;
  };

/** A bound alone, or a lower and an upper one. */
const between = (args: readonly Value[]): [Value, Value] => (args.length > 1 ? [args[0], args[1]] : [2, args[0]]);

export function perlNtheory(): PerlObject {
  const primality: Block = (n) => (ask(n, "is_prime") ? 2 : 0);
  const renamed: Record<string, Block> = {
    is_prime: primality,
    is_prob_prime: primality,
    is_provable_prime: primality,
    is_square_free: (n) => Number(ask(n, "is_squarefree")),
    todigits: (n, base = 10) => listOf(toArray(ask(n, "digits", base)).toReversed()),
    fromdigits: (digits, base = 10) => ask(base, "digits2num", toArray(digits).toReversed()),
    divisor_sum: (n, power = 1) => ask(n, "sigma", power),
    sum_primes: (...args) => ask(between(args)[0], "primes_sum", between(args)[1]),
    sqrtint: (n) => ask(n, "isqrt"),
    rootint: (n, k) => ask(n, "iroot", k),
    logint: (n, base) => ask(n, "ilog", base),
    powint: (n, k) => ask(n, "ipow", k),
    vecsum: (...terms) => ask(terms, "sum"),
    vecprod: (...terms) => ask(terms, "prod"),
    vecmin: (...terms) => ask(terms, "min"),
    vecmax: (...terms) => ask(terms, "max"),
    forprimes: over((...args) => ask(between(args)[0], "primes", between(args)[1])),
    forcomposites: over((...args) => ask(between(args)[0], "composites", between(args)[1])),
    fordivisors: over((n) => ask(n, "divisors")),
  };
  return new PerlObject("ntheory", renamed, numberMethod);
}
