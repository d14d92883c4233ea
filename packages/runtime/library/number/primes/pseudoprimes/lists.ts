// The methods that list pseudoprimes.
import type { Value } from "../../../../model/value.js";
import type { Int } from "../../../../math/integer.js";
import type { Num } from "../../../../math/tower.js";
import { eachMember, listMembers } from "../sequences/members.js";
import {
  carmichaelNumbers,
  fermatPseudoprimes,
  lucasCarmichaelNumbers,
  strongCarmichaelNumbers,
} from "./generation.js";

/**
 * The Carmichael numbers with `k` prime factors from `a` to `b`, or up to `a`.
 * @method Number carmichael
 */
export function carmichael(k: Num, a: Num, b?: Num): Int[] {
  return listMembers(carmichaelNumbers(k), a, b);
}

/**
 * Passes the block the Carmichael numbers with `k` prime factors from `a` to `b`, or up to `a`, and gives their
 * number.
 * @method Number carmichael_each each_carmichael
 */
export function carmichaelEach(k: Num, a: Value, b?: Value, block?: Value): number {
  return eachMember(carmichaelNumbers(k), a, b, block);
}

/**
 * The Lucas–Carmichael numbers with `k` prime factors from `a` to `b`, or up to `a`.
 * @method Number lucas_carmichael
 */
export function lucasCarmichael(k: Num, a: Num, b?: Num): Int[] {
  return listMembers(lucasCarmichaelNumbers(k), a, b);
}

/**
 * Passes the block the Lucas–Carmichael numbers with `k` prime factors from `a` to `b`, or up to `a`, and gives their
 * number.
 * @method Number lucas_carmichael_each each_lucas_carmichael
 */
export function lucasCarmichaelEach(k: Num, a: Value, b?: Value, block?: Value): number {
  return eachMember(lucasCarmichaelNumbers(k), a, b, block);
}

/**
 * The Carmichael numbers with `k` prime factors that are strong pseudoprimes to the base, from `a` to `b`, or up to
 * `a`.
 * @method Number strong_fermat_carmichael carmichael_strong_fermat carmichael_strong_fermat_psp
 *   carmichael_strong_psp
 */
export function strongFermatCarmichael(k: Num, base: Int, a: Num, b?: Num): Int[] {
  return listMembers(strongCarmichaelNumbers(k, base), a, b);
}

/**
 * Passes the block the Carmichael numbers with `k` prime factors that are strong pseudoprimes to the base, from `a`
 * to `b`, or up to `a`, and gives their number.
 * @method Number carmichael_strong_fermat_each carmichael_strong_psp_each each_carmichael_strong_fermat
 *   each_carmichael_strong_fermat_psp each_carmichael_strong_psp each_strong_fermat_carmichael
 *   strong_fermat_carmichael_each
 */
export function carmichaelStrongFermatEach(k: Num, base: Int, a: Num, b?: Value, block?: Value): number {
  return eachMember(strongCarmichaelNumbers(k, base), a, b, block);
}

/**
 * The Fermat pseudoprimes to the base with `k` distinct prime factors, from `a` to `b`, or up to `a`.
 * @method Number fermat_psp
 */
export function fermatPsp(k: Num, base: Int, a: Num, b?: Num): Int[] {
  return listMembers(fermatPseudoprimes(k, base, { hasRepeats: true }), a, b);
}

/**
 * Passes the block the Fermat pseudoprimes to the base with `k` distinct prime factors, from `a` to `b`, or up to
 * `a`, and gives their number.
 * @method Number fermat_psp_each each_fermat_psp
 */
export function fermatPspEach(k: Num, base: Int, a: Num, b?: Value, block?: Value): number {
  return eachMember(fermatPseudoprimes(k, base, { hasRepeats: true }), a, b, block);
}

/**
 * The strong pseudoprimes to the base with `k` distinct prime factors, from `a` to `b`, or up to `a`.
 * @method Number strong_fermat_psp
 */
export function strongFermatPsp(k: Num, base: Int, a: Num, b?: Num): Int[] {
  return listMembers(fermatPseudoprimes(k, base, { hasRepeats: true, isStrong: true }), a, b);
}

/**
 * Passes the block the strong pseudoprimes to the base with `k` distinct prime factors, from `a` to `b`, or up to
 * `a`, and gives their number.
 * @method Number strong_fermat_psp_each each_strong_fermat_psp
 */
export function strongFermatPspEach(k: Num, base: Int, a: Num, b?: Value, block?: Value): number {
  return eachMember(fermatPseudoprimes(k, base, { hasRepeats: true, isStrong: true }), a, b, block);
}

/**
 * The squarefree Fermat pseudoprimes to the base with `k` distinct prime factors, from `a` to `b`, or up to `a`.
 * @method Number squarefree_fermat_psp
 */
export function squarefreeFermatPsp(k: Num, base: Int, a: Num, b?: Num): Int[] {
  return listMembers(fermatPseudoprimes(k, base, {}), a, b);
}

/**
 * Passes the block the squarefree Fermat pseudoprimes to the base with `k` distinct prime factors, from `a` to `b`,
 * or up to `a`, and gives their number.
 * @method Number squarefree_fermat_psp_each each_squarefree_fermat_psp
 */
export function squarefreeFermatPspEach(k: Num, base: Int, a: Num, b?: Value, block?: Value): number {
  return eachMember(fermatPseudoprimes(k, base, {}), a, b, block);
}

/**
 * The squarefree strong pseudoprimes to the base with `k` distinct prime factors, from `a` to `b`, or up to `a`.
 * @method Number squarefree_strong_fermat_psp
 */
export function squarefreeStrongFermatPsp(k: Num, base: Int, a: Num, b?: Num): Int[] {
  return listMembers(fermatPseudoprimes(k, base, { isStrong: true }), a, b);
}

/**
 * Passes the block the squarefree strong pseudoprimes to the base with `k` distinct prime factors, from `a` to `b`,
 * or up to `a`, and gives their number.
 * @method Number squarefree_strong_fermat_psp_each each_squarefree_strong_fermat_psp
 */
export function squarefreeStrongFermatPspEach(k: Num, base: Int, a: Num, b?: Value, block?: Value): number {
  return eachMember(fermatPseudoprimes(k, base, { isStrong: true }), a, b, block);
}
