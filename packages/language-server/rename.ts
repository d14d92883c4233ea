// Renaming, which refuses wherever it cannot be sure that the programs will mean what they did.
import path from "node:path";
import { type Analysis, append } from "../language-service/analysis.js";
import { type Mention, mentionsIn } from "../language-service/mentions.js";
import { builtInTypeNamed, KEYWORDS } from "../transpiler/syntax/reserved.js";
import type { Span } from "../transpiler/syntax/tree.js";
import { isLocal, keysOf, programsWith, type Reference, referencesTo } from "./references.js";
import type { Workspace } from "./workspace.js";

/** Its message is for the user. */
export class Refusal extends Error {}

const NAME = /^[\p{Alphabetic}_][\p{Alphabetic}\p{M}\p{Nd}_]*$/u;
/** Sidef itself calls these by name. */
const CALLED_BY_NAME = new Set(["MAIN", "init", "AUTOLOAD", "to_s", "to_n", "to_b", "dump", "iter"]);

function where(analysis: Analysis, { start }: Span): string {
  const { file, line } = analysis.inspection.sources.locate(start);
  return `${path.basename(file)}:${line}`;
}

export function checkRenamable({ name, declared, builtIns }: Mention): void {
  const isCallable = declared.some(({ variable }) => variable.kind === "method" || name === "MAIN");
  if (!declared.some(({ variable, analysis }) => analysis.declarations.has(variable)))
    throw new Refusal(`\`${name}\` is ${builtIns.length > 0 ? "built in" : "not declared in this program"}`);
  if (!NAME.test(name)) throw new Refusal("an operator cannot be renamed");
  if (isCallable && CALLED_BY_NAME.has(name)) throw new Refusal(`Sidef calls \`${name}\` by that name`);
}

/** For each mention of either name, the first that means the same. A capture or a lost use changes this. */
function bindingsIn(analysis: Analysis, names: readonly string[]): string {
  const firsts = new Map<string, number>();
  const errors = analysis.inspection.findings.filter(({ severity }) => severity === "error");
  const bindings = mentionsIn(analysis).map((mention, i) => {
    if (!names.includes(mention.name)) return "";
    const meaning = keysOf(mention).sort().join();
    if (meaning !== "" && !firsts.has(meaning)) firsts.set(meaning, i);
    return firsts.get(meaning) ?? "built in";
  });
  return `${errors.length} ${bindings.join()}`;
}

function renamedTexts(references: readonly Reference[], name: string): Map<string, string> {
  const byFile = new Map<string, Reference[]>();
  for (const reference of references)
    append(byFile, path.resolve(reference.analysis.sourceAt(reference.mention.start).file), reference);
  return new Map(
    Array.from(byFile, ([file, inFile]) => {
      const sourceOf = ({ analysis, mention }: Reference) => analysis.sourceAt(mention.start);
      const starts = inFile.map((one) => one.mention.start - sourceOf(one).base).sort((a, b) => a - b);
      const [{ text }, { length }] = [sourceOf(inFile[0]), inFile[0].mention.name];
      const kept = [...starts, text.length].map((end, i) => text.slice(i === 0 ? 0 : starts[i - 1] + length, end));
      return [file, kept.join(name)];
    }),
  );
}

/** The places at which to write the new name. */
export function placesToRename(workspace: Workspace, origin: Reference, name: string): Reference[] {
  const old = origin.mention.name;
  checkRenamable(origin.mention);
  if (!NAME.test(name)) throw new Refusal(`\`${name}\` is not a name`);
  const isMethod = origin.mention.declared.every(({ variable }) => variable.kind === "method");
  if (isMethod ? CALLED_BY_NAME.has(name) : KEYWORDS.has(name) || builtInTypeNamed(name))
    throw new Refusal(`\`${name}\` is reserved`);
  if (!isLocal(origin.mention) && !workspace.listing.isComplete)
    throw new Refusal("the open folder is too large to search for every use; open the project's own folder");
  const programs = programsWith(workspace, origin);
  const references = referencesTo(origin, programs);
  const unsure = references.find(({ mention }) => mention.isUnsure);
  if (unsure)
    throw new Refusal(`cannot tell whether \`${old}\` at ${where(unsure.analysis, unsure.mention)} means this one`);
  const texts = renamedTexts(references, name);
  const installed = [...texts.keys()].find((file) => file.split(path.sep).includes("node_modules"));
  if (installed) throw new Refusal(`\`${old}\` belongs to an installed package: ${installed}`);
  const renamed = workspace.with(texts);
  for (const analysis of programs) {
    const { sources, findings } = analysis.inspection;
    if (!sources.all.some(({ file }) => texts.has(path.resolve(file)))) continue;
    const broken = findings.find(({ isSyntax }) => isSyntax);
    if (broken) throw new Refusal(`the syntax error at ${where(analysis, broken)} may hide a use of \`${old}\``);
    const { file } = sources.all[0];
    if (bindingsIn(analysis, [old, name]) !== bindingsIn(renamed.analysisOf(file), [old, name]))
      throw new Refusal(`\`${name}\` already means something else in ${path.basename(file)}`);
  }
  return references;
}
