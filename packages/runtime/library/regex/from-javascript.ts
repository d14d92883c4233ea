// A JavaScript RegExp as a Regex.
import type { GroupNames } from "../../../regex/tree.js";
import type { Value } from "../../model/value.js";
import { expectInstance } from "../../values/coercions.js";
import type { Found } from "../../values/pattern.js";
import { ForeignPattern } from "../../interop/foreign-object.js";
import { Regex } from "./regex.js";

/** The number of each named group, found by counting the brackets that open a capture. */
function namesIn(source: string): GroupNames {
  const openings = [...source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|(\((?!\?)|\(\?<([^=!>][^>]*)>)/gs)];
  return openings.filter(([, opening]) => opening).flatMap(([, , name], i) => (name ? [[name, i + 1] as const] : []));
}

class AdoptedRegex extends Regex {
  constructor(private readonly pattern: ForeignPattern) {
    const { source, flags } = pattern.native;
    super(source, flags.replace(/[^gims]/g, ""), namesIn(source));
  }

  find(text: string, from: number, advance?: boolean): Found | undefined {
    return this.pattern.find(text, from, advance);
  }

  findAt(text: string, from: number): Found | undefined {
    return this.pattern.findAt(text, from);
  }

  findEnding(text: string): Found | undefined {
    return this.pattern.findEnding(text);
  }
}

/**
 * A Regex that matches as the JavaScript RegExp does.
 * @method Regex from_js
 * @static
 */
export function regexFromJavaScript(regExp: Value): Regex {
  return new AdoptedRegex(expectInstance(regExp, ForeignPattern, "JavaScript RegExp"));
}
