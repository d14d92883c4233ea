// Starts and stops the worker, and shows what it reports.
import { element } from "./elements.js";
import { clearOutput, print, showFailure, showStatus } from "./output.js";
import type { Failure, Job, Report } from "./reports.js";

const stopButton = element<HTMLButtonElement>("stop");

let current: { readonly worker: Worker; readonly port: MessagePort; stoppedAt: number } | undefined;

/** The port stays open, for what the program wrote before this moment. A browser may let it run on for a while. */
function halt(): void {
  current?.worker.terminate();
  if (current) current.stoppedAt = Math.min(current.stoppedAt, Date.now());
  stopButton.disabled = true;
}

export function stop(): void {
  halt();
  showStatus("Stopped");
}

/** Ends the run, and takes its output away. */
export function discardRun(): void {
  halt();
  current?.port.close();
  current = undefined;
  clearOutput();
}

export function start(job: Job, onFailure: (failure: Failure) => void): void {
  discardRun();
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const { port1: port, port2 } = new MessageChannel();
  const run = (current = { worker, port, stoppedAt: Infinity });
  port.onmessage = ({ data: report }: MessageEvent<Report>): void => {
    if (run !== current || ("time" in report ? report.time > run.stoppedAt : run.stoppedAt < Infinity)) return;
    if ("time" in report) return print(report.kind, report.text);
    halt();
    if (report.kind === "finished")
      return showStatus(report.status === 0 ? "Finished" : `Finished with status ${report.status}`);
    showFailure(report.text);
    if (report.failure) onFailure(report.failure);
  };
  worker.onerror = ({ message }): void => {
    if (run !== current) return;
    halt();
    showFailure(message ?? "the program could not be started");
  };
  worker.postMessage(job, [port2]);
  stopButton.disabled = false;
  showStatus("Running…");
}
