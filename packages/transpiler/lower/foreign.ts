// `require` of a JavaScript module or of a Perl one, and `%js{...}`.
import * as js from "../emit/js.js";
import type { Of } from "../syntax/tree.js";
import type { Lowering } from "./context.js";
import { lower } from "./position.js";
import { isPerlModule } from "../analyze/foreign.js";
import type { SupportName } from "../library/table.js";

const PERL_STAND_INS: ReadonlyMap<string, SupportName> = new Map([
  ["Imager", "perlImager"],
  ["Imager::Color", "perlImagerColor"],
  ["ntheory", "perlNtheory"],
  ["Math::Prime::Util", "perlNtheory"],
  ["JSON::PP", "perlJson"],
  ["Term::ANSIColor", "perlAnsiColor"],
  ["Digest::MD5", "perlMd5"],
  ["Digest::SHA", "perlSha"],
  ["File::Find", "perlFileFind"],
  ["List::Util", "perlListUtil"],
  ["POSIX", "perlPosix"],
  ["File::Basename", "perlBasename"],
  ["File::Spec", "perlFileSpec"],
  ["File::Spec::Functions", "perlFileSpec"],
  ["Time::HiRes", "perlTimeHiRes"],
] as const);

/** A missing Perl module is an error only when the line runs, since programs often try for one. */
export function lowerRequire(cx: Lowering, name: string): js.Expression {
  if (!isPerlModule(name))
    return cx.call(cx.facts.program.hasPlainValues ? "plainForeignModule" : "foreignModule", cx.module(name));
  const standIn = PERL_STAND_INS.get(name);
  return standIn ? cx.call(standIn) : cx.call("unsupportedModule", js.literal(name));
}

export function lowerJavaScript(cx: Lowering, { statements, variables }: Of<"JavaScript">): js.Expression {
  const final = statements.at(-1);
  const body =
    final?.type === "ExpressionStatement" ? [...statements.slice(0, -1), js.returns(final.expression)] : statements;
  const parameters = variables.map((node) => js.id((node as Of<"Variable">).variable.name));
  // The inner block lets the code declare a name of its own that is also a Sidef variable.
  return cx.call(
    cx.facts.program.hasPlainValues ? "runPlainEmbedded" : "runEmbedded",
    js.arrow(parameters, [js.block(body)]),
    ...variables.map((node) => lower(cx, node, "last")),
  );
}
