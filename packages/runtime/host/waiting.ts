// Blocking, in a way that lets signal handlers run.

/** Set once the program has a signal handler: runs those whose signals have come, and tells whether any had. */
export const signals: { deliver?: () => boolean } = {};

/** @repeatable */
export function pause(milliseconds: number): void {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // A page's main thread is not allowed to sleep.
    for (const end = performance.now() + milliseconds; performance.now() < end;);
  }
}

/** Repeats a system call that a signal interrupts, and if `patient`, one that is not ready yet. */
export function retrying<T>(call: () => T, patient = true): T {
  for (;;) {
    try {
      return call();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EAGAIN" && patient) pause(1);
      else if (code !== "EINTR") throw error;
    }
    signals.deliver?.();
  }
}
