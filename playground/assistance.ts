// The language service in CodeMirror: marks with quick fixes, completion, hover and formatting.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { type Diagnostic, linter } from "@codemirror/lint";
import { type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { Analysis, once, type View } from "../packages/language-service/analysis.js";
import { completionsAt } from "../packages/language-service/completion.js";
import type { Description } from "../packages/language-service/descriptions.js";
import { hoverAt } from "../packages/language-service/hover.js";
import { problemsIn } from "../packages/language-service/problems.js";
import { format } from "../packages/transpiler/index.js";
import { inspect } from "../packages/transpiler/inspect.js";
import { make } from "./elements.js";
import { sidefLanguage } from "./highlighting.js";
import type { Failure } from "./reports.js";

function viewOf(text: string, probe?: number): View {
  const analysis = new Analysis(inspect(text, { probe }));
  return { analysis, source: analysis.inspection.sources.all[0] };
}

const viewOfDocument = once((doc: Text) => viewOf(doc.toString()));

function render(descriptions: readonly Description[]): HTMLElement {
  const parts = descriptions.flatMap(({ signature, text, example }) => [
    make("pre", "", signature),
    ...(text ? [make("p", "", ...text.split("`").map((part, i) => (i % 2 ? make("code", "", part) : part)))] : []),
    ...(example ? [make("pre", "", example)] : []),
  ]);
  return make("div", "description", ...parts);
}

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  if (!explicit && !/[\p{L}\p{N}_.]/u.test(state.sliceDoc(pos - 1, pos))) return null;
  const { from, items } = completionsAt(state.doc.toString(), pos, viewOf);
  // After `1..` a number is as likely as a name.
  if (!explicit && from === pos && state.sliceDoc(pos - 2, pos) === "..") return null;
  const options = items.map(({ label, kind, rank, describe }): Completion => ({
    label,
    type: kind === "parameter" ? "variable" : kind,
    boost: -rank,
    info: describe && (() => render([describe()])),
  }));
  return { from, options, validFor: /^[\p{L}_][\p{L}\p{N}_]*$|^$/u };
}

function describeAt({ state }: EditorView, position: number, side: number): Tooltip | null {
  const hover = hoverAt(viewOfDocument(state.doc), position - Number(side < 0));
  return hover ? { pos: hover.start, end: hover.end, create: () => ({ dom: render(hover.descriptions) }) } : null;
}

/** Marks where a run failed, until the text changes. */
export const markFailure = StateEffect.define<Failure | undefined>();

const failure = StateField.define<Failure | undefined>({
  create: () => undefined,
  update(value, { docChanged, effects }) {
    const marking = effects.find((effect) => effect.is(markFailure));
    return marking ? marking.value : docChanged ? undefined : value;
  },
});

function marks({ state }: EditorView): Diagnostic[] {
  const { doc } = state;
  const view = viewOfDocument(doc);
  const found = problemsIn(view).map(({ severity, start, end, detail: { message, hint }, fix }): Diagnostic => {
    const changes = fix?.map((edit) => ({ from: edit.start, to: edit.end, insert: edit.text }));
    const apply = (editor: EditorView): void =>
      void (editor.state.doc === doc && editor.dispatch({ changes, userEvent: "input" }));
    return {
      from: Math.min(start, doc.length),
      to: Math.min(end, doc.length),
      severity,
      message: hint ? `${message}\nhint: ${hint}` : message,
      actions: changes && [{ name: "Fix", apply }],
    };
  });
  const failed = state.field(failure);
  if (!failed) return found;
  const from = view.source.offsetAt(failed.line, failed.column);
  const to = view.analysis.tokensOf(view.source).find(({ end }) => end > from)?.end ?? from;
  return [...found, { from, to, severity: "error", message: failed.message }];
}

export const assistance: Extension = [
  failure,
  linter(marks, {
    delay: 200,
    needsRefresh: ({ state, startState }) => state.field(failure) !== startState.field(failure),
  }),
  sidefLanguage.data.of({ autocomplete: complete }),
  hoverTooltip(describeAt),
];

/** Gives what to tell the user. */
export function formatDocument(editor: EditorView): string {
  const { doc, selection } = editor.state;
  const { code, diagnostics } = format(doc.toString());
  if (diagnostics.length > 0) return `Not formatted: line ${diagnostics[0].line}: ${diagnostics[0].message}`;
  // Only white space changes, so the cursor goes after as many other characters as before.
  let [anchor, left] = [0, doc.sliceString(0, selection.main.head).replace(/\s/g, "").length];
  while (left > 0) if (/\S/.test(code[anchor++])) left--;
  editor.dispatch({ changes: { from: 0, to: doc.length, insert: code }, selection: { anchor } });
  return "Formatted";
}
