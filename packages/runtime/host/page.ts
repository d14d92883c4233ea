// What a page that runs a program supplies, where Node would have a process.

export interface Page {
  /** All of standard input. It is asked for when the program first uses it. */
  input?: () => string;
  /** `Sys.exit`. */
  exit?: (status: number) => never;
}

export const page: Page = {};
