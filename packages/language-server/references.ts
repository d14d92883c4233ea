// All the places that mean one thing, across programs. Each program has its own variables, even for a file that two
// of them include, so a thing is known by where it is declared.
import path from "node:path";
import { type Analysis, append, type Declared } from "../language-service/analysis.js";
import { type Mention, mentionsIn } from "../language-service/mentions.js";
import type { Span } from "../transpiler/syntax/tree.js";
import type { Workspace } from "./workspace.js";

export interface Reference {
  readonly analysis: Analysis;
  readonly mention: Mention;
}

/** The file, and the position in it. */
export function placeKey(analysis: Analysis, { start }: Span): string {
  const { file, base } = analysis.sourceAt(start);
  return `${path.resolve(file)}:${start - base}`;
}

export function declarationsOf({ variable, analysis }: Declared): readonly Span[] {
  return analysis.declarations.get(variable) ?? [];
}

export function keysOf({ declared }: Mention): string[] {
  return declared.flatMap((one) => declarationsOf(one).map((span) => placeKey(one.analysis, span)));
}

/** Whether only its own program can see it: a named argument reaches a parameter from anywhere. */
export function isLocal({ declared }: Mention): boolean {
  return declared.every(({ variable, analysis }) => {
    const { kind, home } = variable;
    const isInner = home.parent !== undefined && kind !== "method";
    return isInner && !analysis.parameters.has(variable) && !analysis.attributes.has(variable);
  });
}

/** The programs that may mention the name: in their own text, or in a file that they include. */
export function programsWith(workspace: Workspace, { analysis, mention }: Reference): Analysis[] {
  const files = isLocal(mention) ? [] : workspace.listing.files;
  const mayMention = (file: string): boolean => {
    const text = workspace.textOf(file);
    return text.includes(mention.name) || /\binclude\b/.test(text);
  };
  const declaring = mention.declared.map((declared) => declared.analysis);
  return [...new Set([analysis, ...declaring, ...files.filter(mayMention).map((file) => workspace.analysisOf(file))])];
}

/**
 * One for each place. Things that a single mention may mean count as one: the parameters that a named argument fills
 * in several overloads, or the methods that a call on an unknown receiver may reach.
 */
export function referencesTo({ mention: origin }: Reference, programs: readonly Analysis[]): Reference[] {
  const byKey = new Map<string, Reference[]>();
  for (const analysis of programs)
    for (const mention of mentionsIn(analysis))
      if (mention.name === origin.name) for (const key of keysOf(mention)) append(byKey, key, { analysis, mention });
  const found = new Map<string, Reference>();
  const keys = new Set(keysOf(origin));
  for (const key of keys)
    for (const reference of byKey.get(key) ?? []) {
      const place = placeKey(reference.analysis, reference.mention);
      if (!found.get(place)?.mention.isUnsure) found.set(place, reference);
      for (const other of keysOf(reference.mention)) keys.add(other);
    }
  return [...found.values()];
}
