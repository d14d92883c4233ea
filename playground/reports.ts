// What the page and the worker that runs a program say to each other.

export interface Job {
  readonly source: string;
  readonly input: string;
}

/** `warning` is standard error, and `note` is the playground's own voice. */
export type Stream = "output" | "warning" | "note";

export interface Failure {
  readonly message: string;
  /** From 1. */
  readonly line: number;
  readonly column: number;
}

export type Report =
  /** `time` is the clock's when it was written. */
  | { readonly kind: Stream; readonly text: string; readonly time: number }
  | { readonly kind: "finished"; readonly status: number }
  /** `failure` is missing for an error that the editor marks already, or that has no place. */
  | { readonly kind: "failed"; readonly text: string; readonly failure?: Failure };
