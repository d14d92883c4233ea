import { fail } from "../../model/errors.js";
import { codePointNamed } from "../../deferred/character-names.js";

/**
 * The character with this Unicode name, as in `"\N{SNOWMAN}"`.
 * @method String named_character
 */
export function namedCharacter(name: string): string {
  const code = /^U\+(10|0?[\dA-F])?[\dA-F]{1,4}$/i.test(name) ? parseInt(name.slice(2), 16) : codePointNamed(name);
  return String.fromCodePoint(code ?? fail(`no character is named \`${name}\``, "Unicode names are in capitals"));
}
