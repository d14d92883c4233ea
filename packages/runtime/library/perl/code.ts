// The Perl type, which holds Perl source that cannot be run here.
import { PerlType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Type } from "../../model/type.js";
import { SidefObject, type Value } from "../../model/value.js";
import { quote } from "../../values/text.js";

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

/**
 * Unsupported: these need a Perl interpreter, and are an error that says so.
 * @method Perl execute eval run tie untie version numeric_version
 * @static
 */
export function needsPerl(): never {
  return fail(
    "this needs a Perl interpreter, and there is none here",
    "embed JavaScript with %js{...}, or evaluate Sidef with `eval`",
  );
}
