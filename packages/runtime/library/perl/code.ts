// The Perl type, which holds Perl source that cannot be run here.
import { PerlType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Type } from "../../model/type.js";
import { SidefObject, type Value } from "../../model/value.js";
import { quote, toStr } from "../../values/text.js";
import { findType } from "../../host/process/transfer.js";

export class PerlCode extends SidefObject {
  constructor(readonly source: string) {
    super();
  }

  get type(): Type {
    return PerlType;
  }

  dump(): string {
    return `Perl(${quote(this.source)})`;
  }
}

/**
 * Holds a piece of Perl source.
 * @method Perl new call
 * @static
 */
export function newPerlCode(source: string): PerlCode {
  return new PerlCode(source);
}

/**
 * The source.
 * @method Perl code
 */
export function sourceText(code: PerlCode): string {
  return code.source;
}

/**
 * The source, written as a call of `Perl`.
 * @method Perl dump to_s to_str
 */
export function describeCode(code: PerlCode): string {
  return code.dump();
}

/**
 * The value itself, since every value here is a Sidef value already.
 * @method Perl to_sidef
 * @static
 */
export function alreadySidef(value: Value): Value {
  return value;
}

/** `unshift(@Child::ISA, "Parent")`, or the same with `push`. */
const ADDS_PARENT = /^\s*(unshift|push)\s*\(?\s*@([\w:]+)::ISA\s*,\s*(["'])([\w:]+)\3\s*\)?\s*;?\s*$/;

/**
 * Runs the one statement of Perl that has a meaning here, which gives a type another parent by `push` or `unshift`
 * on its `@ISA`. Any other code needs a Perl interpreter, and is an error that says so.
 * @method Perl execute eval run
 */
export function runPerl(receiver: Value, source: Value): number {
  const [, change, childName, , parentName] =
    ADDS_PARENT.exec(receiver instanceof PerlCode ? receiver.source : toStr(source)) ?? [];
  const [child, parent] = [childName, parentName].map((name) => findType(({ fullName }) => fullName === name));
  if (!child || !parent || parent.isA(child)) return needsPerl();
  child.inherit([parent], change === "unshift");
  return child.parents.length;
}

/**
 * Unsupported: these need a Perl interpreter, and are an error that says so.
 * @method Perl tie untie version numeric_version
 * @static
 */
export function needsPerl(): never {
  return fail(
    "this needs a Perl interpreter, and there is none here",
    "embed JavaScript with %js{...}, or evaluate Sidef with `eval`",
  );
}
