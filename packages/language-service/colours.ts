// What each token is, as only the parser can tell: whether `/` divides, or a bare word is a variable or a method.
import type { TokenKind } from "../transpiler/syntax/tokens.js";
import type { Span } from "../transpiler/syntax/tree.js";
import type { View } from "./analysis.js";
import { kindOf, type NameKind } from "./completion.js";
import { mentionsIn } from "./mentions.js";

export type Colour = NameKind | "type" | "string" | "regexp" | "number" | "comment" | "operator";

export interface Coloured extends Span {
  readonly colour: Colour;
  readonly isDeclaration: boolean;
}

const COLOURS: Partial<Record<TokenKind, Colour>> = {
  comment: "comment",
  data: "comment",
  text: "string",
  heredoc: "string",
  regex: "regexp",
  number: "number",
  keyword: "keyword",
  name: "variable",
  type: "type",
  method: "method",
  operator: "operator",
};

export function coloursOf({ analysis, source }: View): Coloured[] {
  // A mention of `Module::name` is of its last part, so it is found by its end.
  const mentions = new Map(mentionsIn(analysis).map((mention) => [mention.end, mention]));
  return analysis.tokensOf(source).flatMap(({ kind, start, end }) => {
    const mention = kind === "name" || kind === "method" ? mentions.get(end) : undefined;
    const [declared] = mention && mention.builtIns.length === 0 ? mention.declared : [];
    const colour = declared ? kindOf(declared) : COLOURS[kind];
    return colour ? { start, end, colour, isDeclaration: mention?.isDeclaration ?? false } : [];
  });
}
