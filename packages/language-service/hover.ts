import type { Span } from "../transpiler/syntax/tree.js";
import type { View } from "./analysis.js";
import { type Description, describeDeclared, describeEntry } from "./descriptions.js";
import { groupingAt } from "./grouping.js";
import { typeOf } from "./inference.js";
import { mentionAt } from "./mentions.js";
import { showType } from "./types.js";

export interface Hover extends Span {
  readonly descriptions: readonly Description[];
}

/** When the receiver's type is unknown, a name may belong to many types. */
const MOST_CANDIDATES = 4;

export function hoverAt({ analysis, source }: View, offset: number): Hover | undefined {
  const token = analysis.tokensOf(source).find(({ end }) => offset < end);
  const operator = token?.kind === "operator" && analysis.textOf(token) !== "." ? token : undefined;
  const grouping = operator && groupingAt(analysis, operator);
  const found = mentionAt(analysis, offset);
  const mention = operator && found?.start !== operator.start ? undefined : found;
  const descriptions: Description[] = grouping ? [{ signature: grouping, text: "How the expression groups." }] : [];
  if (mention) {
    const { declared, builtIns, name } = mention;
    descriptions.push(...declared.slice(0, MOST_CANDIDATES).map(describeDeclared));
    descriptions.push(
      ...builtIns.slice(0, MOST_CANDIDATES - (grouping ? 2 : 0)).map((entry) => describeEntry(entry, name)),
    );
  } else if (token && token.kind !== "space" && token.kind !== "newline") {
    // `self`, `_` and literals are no mentions, but have types.
    const node = analysis.nodes.findLast(({ start, end }) => start === token.start && end === token.end);
    const type = node && typeOf(analysis, node);
    if (type) descriptions.push({ signature: showType(type), text: "" });
  }
  const span = mention ?? token;
  return span && descriptions.length > 0 ? { start: span.start, end: span.end, descriptions } : undefined;
}
