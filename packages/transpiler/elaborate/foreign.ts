// Code that is not this program's: `require`, `%js{...}` and `eval`.
import * as ir from "../ir/build.js";
import type { Expr } from "../ir/nodes.js";
import { ANY, OTHER } from "../ir/types.js";
import type { SupportName } from "../library/table.js";
import { isPerlModule } from "../syntax/foreign.js";
import type { Of } from "../syntax/tree.js";
import type { Elaboration } from "./context.js";
import { elaborate } from "./expression.js";
import { elaborateText } from "./literals.js";
import { elaborateSidefRequire } from "./modules.js";
import { referenceToVariable } from "./places.js";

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
export function elaborateRequire(cx: Elaboration, name: string): Expr {
  if (cx.survey.isSidefModule(name)) return elaborateSidefRequire(cx, name);
  if (!isPerlModule(name))
    return ir.runtime(cx.survey.tree.hasPlainValues ? "plainForeignModule" : "foreignModule", cx.module(name));
  const standIn = PERL_STAND_INS.get(name);
  return ir.typed(standIn ? ir.runtime(standIn) : ir.runtime("unsupportedModule", ir.constant(name)), OTHER);
}

export function elaborateJavaScript(cx: Elaboration, { statements, variables }: Of<"JavaScript">): Expr {
  const names = variables.flatMap((node) => (node.kind === "Variable" ? node.variable.name : []));
  const values = variables.map((node) => elaborate(cx, node, "last"));
  return ir.typed(
    ir.runtime(
      cx.survey.tree.hasPlainValues ? "runPlainEmbedded" : "runEmbedded",
      ir.embedded(names, statements),
      ...values,
    ),
    ANY,
  );
}

/** The code is given a reference to each variable in sight. */
export function elaborateEval(cx: Elaboration, { code, visible, namespace }: Of<"Eval">): Expr {
  const variables = [...visible]
    .filter(([, variable]) => variable.outerIndex !== undefined || cx.locals.has(variable))
    .map(([key, variable]) =>
      ir.tuple([ir.constant(key), ir.constant(variable.kind), referenceToVariable(cx, variable)]),
    );
  const surroundings = ir.record({
    namespace: ir.constant(namespace),
    variables: ir.tuple(variables),
    gathered: cx.controls.findLast((control) => control.kind === "gather")?.items(),
    catchesErrors: ir.constant(true),
  });
  return ir.runtime("evaluate", elaborateText(cx, [code]), surroundings);
}
