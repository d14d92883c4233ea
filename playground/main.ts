import { javascript } from "@codemirror/lang-javascript";
import { type Diagnostic, linter, lintGutter } from "@codemirror/lint";
import { EditorState, Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { basicSetup, EditorView } from "codemirror";
import { compile } from "../packages/transpiler/index.js";
import { sidefLanguage } from "./highlighting.js";
import { fragmentFor, sourceIn } from "./link.js";
import type { Report } from "./worker.js";

const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const [output, errors, status] = ["output", "errors", "status"].map(element);
const stopButton = element<HTMLButtonElement>("stop");
const exampleList = element<HTMLSelectElement>("examples");
const examples = import.meta.glob<string>("./examples/*.sf", { query: "?raw", import: "default", eager: true });

function replaceText(view: EditorView, text: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

const generated = new EditorView({
  parent: element("javascript"),
  extensions: [basicSetup, javascript(), EditorState.readOnly.of(true)],
});

/** Runs after each pause in typing. */
function compileSource({ state: { doc } }: EditorView): Diagnostic[] {
  const { code, diagnostics } = compile(doc.toString(), { entry: true, sourceMap: false });
  replaceText(generated, code);
  history.replaceState(null, "", fragmentFor(doc.toString()));
  return diagnostics.map(({ severity, message, hint, line, column }) => {
    const from = Math.min(doc.line(Math.min(line, doc.lines)).from + column - 1, doc.length);
    const length = /^\w*/.exec(doc.sliceString(from, from + 80))?.[0].length || 1;
    return {
      from,
      to: Math.min(from + length, doc.length),
      severity,
      message: hint ? `${message}\nhint: ${hint}` : message,
    };
  });
}

const editor = new EditorView({
  parent: element("source"),
  doc: sourceIn(location.hash) ?? Object.values(examples)[0],
  extensions: [
    basicSetup,
    sidefLanguage,
    lintGutter(),
    linter(compileSource, { delay: 200 }),
    Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => (run(), true) }])),
  ],
});

let worker: Worker | undefined;

function finish(outcome: string): void {
  worker?.terminate();
  worker = undefined;
  stopButton.disabled = true;
  status.textContent = outcome;
}

function run(): void {
  finish("Running…");
  output.textContent = errors.textContent = "";
  stopButton.disabled = false;
  const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker = started;
  started.onmessage = ({ data }: MessageEvent<Report>): void => {
    if (worker !== started) return;
    // `append` makes text nodes, so that output is never read as HTML.
    if (data.kind === "done") finish("Finished");
    else (data.kind === "output" ? output : errors).append(data.text);
  };
  started.onerror = ({ message }): void => {
    errors.append(message ?? "the program could not be started");
    finish("Failed");
  };
  started.postMessage(editor.state.doc.toString());
}

for (const file of Object.keys(examples))
  exampleList.add(new Option(examples[file].split("\n")[0].replace(/^# /, ""), file));
exampleList.onchange = (): void => {
  if (exampleList.value === "") return;
  replaceText(editor, examples[exampleList.value]);
  run();
};
element("run").onclick = run;
stopButton.onclick = (): void => finish("Stopped");
element("share").onclick = async (): Promise<void> => {
  history.replaceState(null, "", fragmentFor(editor.state.doc.toString()));
  status.textContent = await (
    navigator.clipboard?.writeText(location.href) ?? Promise.reject(new Error("no clipboard"))
  ).then(
    () => "Link copied",
    () => "The link is in the address bar",
  );
};
window.onhashchange = (): void => replaceText(editor, sourceIn(location.hash) ?? editor.state.doc.toString());

// A program from a link can hold JavaScript, so it waits for the reader to press Run.
if (sourceIn(location.hash) === undefined) run();
