// What only modules built by earlier versions of the compiler import.

/** Version 0.1 asked the result whether an uncaught error had made the program run again. No program runs twice. */
export function prepareReplay(): () => boolean {
  return () => false;
}
