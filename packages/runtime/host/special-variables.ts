// `$$`, `$0` and the other variables that Sidef takes from Perl.
import { fail } from "../base/errors.js";
import { cell, type Ref } from "../core/ref.js";
import { requireProcess } from "./node.js";

let evalError: Ref | undefined;

export function specialVariable(name: string): Ref {
  switch (name) {
    case "$$":
      return cell(requireProcess().pid);
    case "$^O":
      return cell(requireProcess().platform);
    case "$@":
      return (evalError ??= cell(""));
    default:
      return fail(`the special variable ${name} is not supported`);
  }
}
