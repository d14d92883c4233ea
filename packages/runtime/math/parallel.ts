// Shares a sequence of independent tasks among the cores. Results come in order, so they are those of one core.
import { type Job, startThreads, type Thread } from "../host/processor/threads.js";

/** Starting a thread takes about half of this many milliseconds, so shorter work stays on one. */
const TIME_ALONE = 80;
/** Each thread is kept this many tasks ahead, so that it has work while the main one is busy. */
const DEPTH = 2;

export interface Sharing<Task, Result> {
  perform(task: Task): Result;
  /** The same work for another thread, if it can be sent. */
  job(): Job | undefined;
  /** What another thread is sent, if not the task itself. */
  message?(task: Task): unknown;
}

interface Entry<Task, Result> {
  task: Task;
  result?: Result;
}

/**
 * Each task with its result. Tasks are drawn a little ahead, so drawing one must have no lasting effect. The main
 * thread never waits: with nothing else to do, it repeats a task that another thread has not yet answered.
 */
export function* shared<Task, Result extends object | boolean>(
  tasks: Iterator<Task>,
  { perform, job, message = (task) => task }: Sharing<NoInfer<Task>, Result>,
): Generator<[Task, Result]> {
  const start = performance.now();
  const pending = new Map<number, Entry<Task, Result>>();
  let threads: Thread<Result>[] | undefined;
  let drawn = 0;
  const draw = (): Entry<Task, Result> | undefined => {
    const next = pending.size < 4 * DEPTH * (1 + (threads?.length ?? 0)) ? tasks.next() : undefined;
    return !next || next.done ? undefined : pending.set(drawn, { task: next.value }).get(drawn++);
  };
  const record = (id: number, result: Result): void => {
    const entry = pending.get(id);
    if (entry) entry.result = result;
  };
  try {
    for (let first = 0; ;) {
      if (!threads && performance.now() - start > TIME_ALONE) {
        const description = job();
        threads = description ? startThreads(description) : [];
      }
      for (const thread of threads ?? []) {
        thread.receive(record);
        for (let entry; thread.load < DEPTH && (entry = draw());) thread.send(drawn - 1, message(entry.task));
      }
      const head = pending.get(first);
      if (head?.result !== undefined) {
        pending.delete(first++);
        yield [head.task, head.result];
        continue;
      }
      const own = draw() ?? [...pending.values()].findLast(({ result }) => result === undefined);
      if (!own) return;
      own.result = perform(own.task);
    }
  } finally {
    for (const thread of threads ?? []) thread.end();
  }
}
