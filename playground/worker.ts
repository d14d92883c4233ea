// Runs one program, off the page's thread so that Stop can end it.
import { createEvaluator, type Fragment } from "../packages/eval/evaluator.js";
import * as runtime from "../packages/runtime/index.js";
import { compile, type CompileResult, formatDiagnostic, type Location } from "../packages/transpiler/index.js";
import { describeWithHint } from "../packages/eval/hints.js";

export type Report = { readonly kind: "output" | "error"; readonly text: string } | { readonly kind: "done" };

/** More than this would bring the page to a halt. */
const MOST_OUTPUT = 1_000_000;
/** The first writes go straight to the page. After them, a flood of small ones is gathered. */
const PROMPT_WRITES = 500;

const post = (report: Report): void => self.postMessage(report);
let written = 0;
let writes = 0;
let waiting = "";
let lastPosted = 0;

function postWaiting(): void {
  if (waiting !== "") post({ kind: "output", text: waiting });
  waiting = "";
  lastPosted = performance.now();
}

function show(text: string): void {
  if (written > MOST_OUTPUT) return;
  waiting += text.slice(0, MOST_OUTPUT - written);
  written += text.length;
  if (written > MOST_OUTPUT) waiting += "\n(further output is not shown)\n";
  if (++writes < PROMPT_WRITES || written > MOST_OUTPUT || performance.now() - lastPosted > 30) postWaiting();
}

/** `new Function` puts two lines before the code. */
function placeOf(thrown: unknown, result: CompileResult): Location | undefined {
  const frames = [...(thrown instanceof Error ? (thrown.stack ?? "") : "").matchAll(/sidef-program:(\d+):(\d+)/g)];
  return frames.map(([, line, column]) => result.locate(Number(line) - 2, Number(column) - 1)).find(Boolean);
}

function load(specifier: string): unknown {
  if (specifier === "sidef-js/eval") return { install: () => runtime.installEvaluator(createEvaluator(runtime)) };
  return runtime.fail(`the playground cannot load \`${specifier}\``);
}

self.onmessage = ({ data: source }: MessageEvent<string>): void => {
  runtime.redirectOutput(show);
  runtime.redirectErrors((text) => post({ kind: "error", text }));
  const result = compile(source, { format: "function", entry: true, sourceMap: false });
  for (const diagnostic of result.diagnostics) post({ kind: "error", text: formatDiagnostic(diagnostic) });
  try {
    (new Function("$runtime", "$load", `"use strict";${result.code}\n//# sourceURL=sidef-program`) as Fragment)(
      runtime,
      load,
      [],
    );
  } catch (thrown) {
    post({
      kind: "error",
      text: formatDiagnostic({ ...describeWithHint(thrown, runtime), ...placeOf(thrown, result) }),
    });
  }
  runtime.flush();
  postWaiting();
  post({ kind: "done" });
};
