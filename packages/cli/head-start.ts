// A thread takes longer to start than the compiler takes to load, so for a program that seems to need the large stack
// the thread is started first. A wrong guess costs a slower start and nothing else.

/** What the large thread asks of the main one. */
export interface RunServices {
  job(): unknown;
  locate(line: number, column: number): unknown;
}

/** A thread that has been started for a source. It is not answered before the main thread has set `services`. */
export interface HeadStart {
  readonly source: Uint8Array;
  services?: RunServices;
}

const LONG_SOURCE = 1500;

/** Few long programs are proved shallow, and a function that is named three times may well call itself. */
export function looksDeep(source: string | Uint8Array): boolean {
  if (source.length > LONG_SOURCE) return true;
  const text = typeof source === "string" ? source : String.fromCharCode(...source);
  const words = text.split(/\W+/);
  return words.some((word, i) => words[i - 1] === "func" && words.filter((other) => other === word).length > 2);
}

/** The file and its arguments, if the command line only runs a file. No command has a dot or a slash in its name. */
export function plainRunIn(words: readonly string[]): [file: string, ...args: string[]] | undefined {
  const [file, ...args] = words[0] === "run" ? words.slice(1) : /[./]/.test(words[0] ?? "") ? words : [];
  return file === undefined || file.startsWith("-") ? undefined : [file, ...args];
}
