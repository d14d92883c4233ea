// What long computations say of themselves while `Num!VERBOSE` is true.

/** `report` takes one line, and is set only while the reports are wanted. */
export const progress: { report?: (line: string) => void } = {};

const MILLISECONDS_APART = 1000;
let lastReport = 0;

/** Announces a stage. The text is made only if it is wanted. */
export function reportStage(describe: () => string): void {
  if (!progress.report) return;
  progress.report(describe());
  lastReport = performance.now();
}

/** Says how far a stage has come, about once a second. */
export function reportProgress(describe: () => string): void {
  if (progress.report && performance.now() - lastReport >= MILLISECONDS_APART) reportStage(describe);
}

/** How a report names a number. */
export function sizeInDigits(n: number | bigint): string {
  return `${`${n}`.length} digits`;
}
