import { isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { indentUnit } from "@codemirror/language";
import { lintGutter } from "@codemirror/lint";
import { EditorState, Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { basicSetup, EditorView } from "codemirror";
import { compile } from "../packages/transpiler/index.js";
import { assistance, formatDocument, markFailure } from "./assistance.js";
import { beginDraft, drafts, saveDraft, unlinkedDraft } from "./drafts.js";
import { element } from "./elements.js";
import { sidefLanguage } from "./highlighting.js";
import { fragmentFor, jobIn } from "./link.js";
import { showStatus } from "./output.js";
import type { Job } from "./reports.js";
import { discardRun, start, stop } from "./runner.js";

const inputPane = element<HTMLTextAreaElement>("input");
const programList = element<HTMLSelectElement>("examples");
const draftList = Object.assign(document.createElement("optgroup"), { label: "Your programs" });
const examples = import.meta.glob<string>("./examples/*.sf", { query: "?raw", import: "default", eager: true });
const opened = unlinkedDraft() ?? jobIn(location.hash);

const named = (name: string) => EditorView.contentAttributes.of({ "aria-label": name });
const currentJob = (): Job => ({ source: editor.state.doc.toString(), input: inputPane.value });

function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    annotations: isolateHistory.of("full"),
  });
}

const generated = new EditorView({
  parent: element("javascript"),
  extensions: [basicSetup, javascript(), EditorState.readOnly.of(true), named("Generated JavaScript")],
});

let isLoading = false;
let pause: ReturnType<typeof setTimeout> | undefined;

const editor = new EditorView({
  parent: element("source"),
  doc: opened?.source ?? Object.values(examples)[0],
  extensions: [
    basicSetup,
    sidefLanguage,
    indentUnit.of("    "),
    lintGutter(),
    assistance,
    named("Sidef source"),
    EditorView.updateListener.of(({ docChanged }) => docChanged && !isLoading && noteEdit()),
    Prec.highest(
      keymap.of([
        { key: "Mod-Enter", run: () => (run(), true) },
        { key: "Shift-Alt-f", run: () => (formatSource(), true) },
      ]),
    ),
  ],
});

/** Brings the address and the generated code up to date. */
function catchUp(): void {
  clearTimeout(pause);
  history.replaceState(null, "", fragmentFor(currentJob()));
  replaceText(generated, compile(currentJob().source, { entry: true, sourceMap: false }).code);
}

function noteEdit(): void {
  saveDraft(currentJob());
  listDrafts();
  clearTimeout(pause);
  pause = setTimeout(catchUp, 300);
}

function listDrafts(): void {
  const title = ({ source }: Job): string => source.trim().split("\n")[0].slice(0, 40);
  draftList.replaceChildren(...drafts().map((job) => new Option(title(job), fragmentFor(job))));
  draftList.hidden = draftList.children.length === 0;
}

/** Puts another program in the editor. The one that it replaces stays among the drafts, if it was typed. */
function load({ source, input }: Job): void {
  discardRun();
  beginDraft();
  isLoading = true;
  replaceText(editor, source);
  isLoading = false;
  inputPane.value = input;
  catchUp();
}

function run(): void {
  const { doc } = editor.state;
  editor.dispatch({ effects: markFailure.of(undefined) });
  start(currentJob(), (failure) => {
    if (editor.state.doc !== doc) return;
    const line = doc.line(Math.min(failure.line, doc.lines));
    editor.dispatch({ effects: [markFailure.of(failure), EditorView.scrollIntoView(line.from)] });
  });
}

function formatSource(): void {
  showStatus(formatDocument(editor));
}

for (const file of Object.keys(examples))
  programList.add(new Option(examples[file].split("\n")[0].replace(/^# /, ""), file));
programList.add(draftList);
programList.onchange = (): void => {
  const { value } = programList;
  if (value === "") return;
  programList.value = "";
  // Back leads to the program that was there.
  catchUp();
  history.pushState(null, "");
  load(jobIn(value) ?? { source: examples[value], input: "" });
  if (Object.hasOwn(examples, value)) run();
};
inputPane.oninput = noteEdit;
Object.assign(element("run"), { onclick: run, disabled: false });
element("stop").onclick = stop;
element("format").onclick = formatSource;
element("share").onclick = async (): Promise<void> => {
  catchUp();
  const copying = navigator.clipboard?.writeText(location.href) ?? Promise.reject(new Error("no clipboard"));
  showStatus(
    await copying.then(
      () => "Link copied",
      () => "The link is in the address bar",
    ),
  );
};
window.onhashchange = ({ newURL }): void => {
  const job = jobIn(new URL(newURL).hash);
  if (job) load(job);
};

inputPane.value = opened?.input ?? "";
listDrafts();
catchUp();
// A program from a link can hold JavaScript, so it waits for the reader to press Run.
if (!opened) run();
