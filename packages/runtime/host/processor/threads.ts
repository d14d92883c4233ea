// Threads that take tasks from a computation which never returns to the event loop.
import type { MessagePort, Worker } from "node:worker_threads";
import { nodeModule, nodeProcess } from "../node.js";

/** What a thread needs: the text of a function that takes `data`, and gives the function that does one task. */
export interface Job {
  readonly source: string;
  readonly data?: unknown;
}

const MOST_THREADS = 16;

/** It leaves when it has been idle for a while, in case the computation was stopped without a chance to end it. */
const scriptFor = (source: string): string => `
const { workerData: { port, data } } = process.getBuiltinModule("worker_threads");
const perform = (${source})(data);
let idle = setTimeout(() => port.close(), 5000);
port.on("message", ([id, task]) => {
  port.postMessage([id, perform(task)]);
  clearTimeout(idle);
  idle = setTimeout(() => port.close(), 5000);
});
port.postMessage([]);`;

export class Thread<Result> {
  /** How many tasks it has yet to answer; `Infinity` until it has started. */
  load = Infinity;
  private readonly port: MessagePort;
  private readonly worker: Worker;

  constructor({ source, data }: Job) {
    const { MessageChannel, Worker } = nodeModule("worker_threads");
    const { port1, port2: port } = new MessageChannel();
    const isolated = { eval: true, execArgv: [], env: {}, stdout: true, stderr: true };
    this.worker = new Worker(scriptFor(source), { ...isolated, workerData: { port, data }, transferList: [port] });
    // The tasks of a thread that fails are done by the caller.
    this.worker.on("error", () => {}).unref();
    this.port = port1;
  }

  send(id: number, task: unknown): void {
    this.port.postMessage([id, task]);
    this.load++;
  }

  /** Passes on the answers that have come. It never waits. */
  receive(take: (id: number, result: Result) => void): void {
    const { receiveMessageOnPort } = nodeModule("worker_threads");
    for (let received; (received = receiveMessageOnPort(this.port));) {
      const [id, result] = received.message as [number?, Result?];
      this.load = id === undefined ? 0 : this.load - 1;
      if (id !== undefined) take(id, result as Result);
    }
  }

  end(): void {
    this.port.close();
    void this.worker.terminate();
  }
}

/** One for each other core, or as `SIDEF_THREADS` allows; none where the host has no threads or forbids them. */
export function startThreads<Result>(job: Job): Thread<Result>[] {
  const threads: Thread<Result>[] = [];
  try {
    const setting = nodeProcess()?.env.SIDEF_THREADS ?? "";
    const wanted = /^\d+$/.test(setting) ? Number(setting) : nodeModule("os").availableParallelism();
    while (threads.length + 1 < Math.min(wanted, MOST_THREADS)) threads.push(new Thread(job));
  } catch {
    // A browser, or Node's permission model.
  }
  return threads;
}
