// The large stack as a thread. The process stays the same, and so do its number, descriptors and limits.
//
// The main thread starts the process's own script again in a Worker, and then only serves it: Node lets no other thread
// change folder or hear signals. It also outlives a heap that is exhausted, and so can say what happened.
import type { MessagePort } from "node:worker_threads";
import { SMALL_CODE_RANGE_MEGABYTES } from "./address-space.js";
import { writeFully } from "./descriptors.js";
import { nodeModule, requireProcess } from "./node.js";
import { useOwnStreams } from "./thread-streams.js";

/** The thread's only argument. No command line can hold it. */
const MARK = "\0";

/** The methods of `process` that the thread has the main one run. A signal to itself then takes effect at once. */
const DELEGATED = ["chdir", "umask", "kill", "abort", "setuid", "seteuid", "setgid", "setegid", "setgroups"] as const;

const OUT_OF_MEMORY = `error: out of memory
hint: NODE_OPTIONS=--max-old-space-size=MEGABYTES sets how much a program may use
`;

/** What the thread may ask of the main one, by name. Arguments and results are copied. */
export type Services = Record<string, (...args: never[]) => unknown>;

interface Handover {
  readonly argv: string[];
  /** Questions go one way and answers the other. */
  readonly port: MessagePort;
  /** Set to 1 once an answer is in the port. */
  readonly answered: Int32Array;
}

type Question = readonly [service: string, ...args: unknown[]];
type Answer = { readonly result: unknown } | { readonly failure: { readonly message: string } };

function answer(services: Services, [name, ...args]: Question): Answer {
  try {
    return { result: services[name](...(args as never[])) };
  } catch (error) {
    // A copy of an Error would lose its `code`.
    return { failure: { ...(error as object), message: (error as Error).message } };
  }
}

function processServices(passOn: (signal: string) => void): Services {
  const process = requireProcess();
  return {
    ...Object.fromEntries(DELEGATED.map((name) => [name, process[name]?.bind(process)])),
    listen: (signal: NodeJS.Signals) => void process.on(signal, passOn),
    stopListening: (signal: NodeJS.Signals) => void process.off(signal, passOn),
  };
}

function reportFailure(error: NodeJS.ErrnoException): void {
  if (error?.code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
  try {
    writeFully(2, Buffer.from(OUT_OF_MEMORY));
  } finally {
    requireProcess().exit(1);
  }
}

export interface ThreadOptions {
  readonly stackMegabytes: number;
  /** Whether address space is short. */
  readonly isFrugal: boolean;
  readonly services?: Services;
}

/** Runs `script` in a thread, and ends the process when that ends. Gives false if the system grants no thread. */
export function startThread(script: string, { stackMegabytes, isFrugal, services }: ThreadOptions): boolean {
  const process = requireProcess();
  const threads = nodeModule("worker_threads");
  const { port1: port, port2: theirs } = new threads.MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  try {
    const thread = new threads.Worker(script, {
      argv: [MARK],
      workerData: { argv: process.argv, port: theirs, answered } satisfies Handover,
      transferList: [theirs],
      env: threads.SHARE_ENV,
      // Otherwise Node would open its streams for descriptors 1 and 2, which makes a pipe non-blocking.
      stdout: true,
      stderr: true,
      trackUnmanagedFds: false,
      resourceLimits: { stackSizeMb: stackMegabytes, ...(isFrugal && { codeRangeSizeMb: SMALL_CODE_RANGE_MEGABYTES }) },
    });
    thread.on("error", reportFailure).on("exit", (status) => process.exit(status));
    const offered = { ...processServices((signal) => thread.postMessage(signal)), ...services };
    port.on("message", (question: Question) => {
      port.postMessage(answer(offered, question));
      Atomics.store(answered, 0, 1);
      Atomics.notify(answered, 0);
    });
    return true;
  } catch {
    port.close();
    return false;
  }
}

/** In the thread: calls one of the main thread's services, and waits for it. */
export function askMainThread(...question: Question): unknown {
  const { receiveMessageOnPort, workerData } = nodeModule("worker_threads");
  const { port, answered } = workerData as Handover;
  Atomics.store(answered, 0, 0);
  port.postMessage(question);
  while (Atomics.load(answered, 0) === 0) Atomics.wait(answered, 0, 0);
  const reply = receiveMessageOnPort(port)?.message as Answer;
  if ("failure" in reply) throw Object.assign(new Error(), reply.failure);
  return reply.result;
}

/** Makes `process.on("SIGINT", ...)` work as it does in the main thread. */
function hearSignals(): void {
  const process = requireProcess();
  const { parentPort } = nodeModule("worker_threads");
  const isUnheard = (event: string | symbol): boolean =>
    typeof event === "string" && /^SIG[A-Z\d]+$/.test(event) && process.listenerCount(event) === 0;
  process.on("newListener", (event) => isUnheard(event) && askMainThread("listen", event));
  process.on("removeListener", (event) => isUnheard(event) && askMainThread("stopListening", event));
  parentPort?.on("message", (signal: NodeJS.Signals) => process.emit(signal, signal)).unref();
}

/** In a thread that `startThread` made, makes `process` that of the program. Tells whether this is one. */
export function arriveInThread(): boolean {
  const process = requireProcess();
  if (process.argv[2] !== MARK) return false;
  const { argv } = nodeModule("worker_threads").workerData as Handover;
  process.argv = argv;
  for (const name of DELEGATED)
    if (name in process) Object.assign(process, { [name]: (...args: unknown[]) => askMainThread(name, ...args) });
  hearSignals();
  useOwnStreams();
  return true;
}
