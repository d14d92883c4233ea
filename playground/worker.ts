// Runs one program, off the page's thread so that Stop can end it.
import { createEvaluator, type Fragment } from "../packages/eval/evaluator.js";
import { describeWithHint } from "../packages/eval/hints.js";
import { page } from "../packages/runtime/host/page.js";
import * as runtime from "../packages/runtime/index.js";
import { Jump } from "../packages/runtime/model/jumps.js";
import { compile, type CompileResult, formatDiagnostic, type Location } from "../packages/transpiler/index.js";
import { Outlet } from "./outlet.js";
import type { Job, Report } from "./reports.js";

/** `try` lets a jump pass. */
class Exit extends Jump {
  constructor(readonly status: number) {
    super();
  }
}

const STACK_HINT = "this is the browser's limit, of some thousands of calls; `sfc run` allows millions";

// The ten frames that Chromium records may all be the library's.
Error.stackTraceLimit = 100;

/** `new Function` puts two lines before the code. */
function placeOf(thrown: unknown, result: CompileResult): Location | undefined {
  const frames = [...(thrown instanceof Error ? (thrown.stack ?? "") : "").matchAll(/sidef-program:(\d+):(\d+)/g)];
  return frames.map(([, line, column]) => result.locate(Number(line) - 2, Number(column) - 1)).find(Boolean);
}

function load(specifier: string): unknown {
  if (specifier === "sidef-js/eval") return { install: () => runtime.installEvaluator(createEvaluator(runtime)) };
  return runtime.fail(`the playground cannot load \`${specifier}\``);
}

function failureOf(thrown: unknown, result: CompileResult): Report {
  const { message, hint } = describeWithHint(thrown, runtime);
  const place = placeOf(thrown, result);
  const text = formatDiagnostic({ message, hint: message === "recursion is too deep" ? STACK_HINT : hint, ...place });
  return { kind: "failed", text, failure: place && { message, line: place.line, column: place.column } };
}

function run({ source, input }: Job, outlet: Outlet): Report {
  const result = compile(source, { format: "function", entry: true, sourceMap: false });
  const complaints = result.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join("");
  if (result.diagnostics.some(({ severity }) => severity === "error")) return { kind: "failed", text: complaints };
  outlet.write("warning", complaints);
  runtime.redirectOutput((text) => outlet.write("output", text));
  runtime.redirectErrors((text) => outlet.write("warning", text));
  page.input = (): string => {
    if (input === "") outlet.write("note", "(the program reads its input, and the Input pane is empty)\n");
    return input;
  };
  page.exit = (status): never => {
    throw new Exit(status);
  };
  try {
    const code = `"use strict";${result.code}\n//# sourceURL=sidef-program`;
    (new Function("$runtime", "$load", code) as Fragment)(runtime, load, []);
    return { kind: "finished", status: 0 };
  } catch (thrown) {
    return thrown instanceof Exit ? { kind: "finished", status: thrown.status } : failureOf(thrown, result);
  }
}

// Reports go through a port of their own: ending a worker discards the messages that are waiting in its own.
self.onmessage = ({ data, ports: [port] }: MessageEvent<Job>): void => {
  const outlet = new Outlet((report) => port.postMessage(report));
  const outcome = run(data, outlet);
  runtime.flush();
  outlet.close();
  port.postMessage(outcome);
};
