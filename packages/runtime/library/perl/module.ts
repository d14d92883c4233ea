// Stand-ins for the Perl modules that Sidef programs commonly load.
import { PerlModuleType } from "../../model/built-in-types.js";
import { fail } from "../../model/errors.js";
import type { Type } from "../../model/type.js";
import { type Block, SidefObject, type Value, type Values } from "../../model/value.js";

/** A module, or an object that one has made. */
export class PerlObject extends SidefObject {
  constructor(
    readonly moduleName: string,
    readonly functions: Readonly<Record<string, Block>>,
    /** Answers for the names that `functions` lacks. */
    readonly fallback?: (name: string) => Block | undefined,
  ) {
    super();
  }

  get type(): Type {
    return PerlModuleType;
  }

  dump(): string {
    return this.moduleName;
  }
}

/**
 * Calls the function or the method of that name in the stand-in for a Perl module.
 * @method PerlModule AUTOLOAD
 */
export function callPerl(object: PerlObject, _type: Value, name: string, ...args: Value[]): Values {
  const found = Object.hasOwn(object.functions, name) ? object.functions[name] : object.fallback?.(name);
  return found
    ? found(...args)
    : fail(`\`${name}\` of the Perl module ${object.moduleName} is not supported`, "see docs/compatibility.md");
}

export function unsupportedModule(name: string): never {
  return fail(
    `${name} is a Perl module, and there is no Perl here`,
    'see docs/compatibility.md for the modules that have a stand-in, or load a JavaScript package with require("name")',
  );
}
