// `die`, `warn`, the assertions, and what `catch` receives.
import { fail, SidefError } from "../model/errors.js";
import { Jump } from "../model/jumps.js";
import { type Block, List, type Value, type Values } from "../model/value.js";
import { dump, textOf, toStr } from "../values/text.js";
import { writeError } from "./output.js";

/** An error that the program raised itself. `catch` sees its place, " at FILE line N", after the message. */
export class RaisedError extends SidefError {
  /** What `die` was given, unless that was text. */
  declare readonly value: Value;

  constructor(
    message: string,
    readonly place: string,
  ) {
    super(message);
  }
}

/** The blocks given to `Sig.__DIE__` and `Sig.__WARN__`. */
export const failureHooks: { die?: Block; warn?: Block } = {};

/** A hook is off while it runs, so that it can `die` or `warn` itself. Tells whether there is one. */
function runHook(kind: "die" | "warn", message: string): boolean {
  const hook = failureHooks[kind];
  failureHooks[kind] = undefined;
  try {
    hook?.(message);
  } finally {
    failureHooks[kind] ??= hook;
  }
  return hook !== undefined;
}

/** A place that has raised this many errors, and the program still runs, is one whose errors are caught. */
const MOST_TRACES = 100;

/** `errorAt`, its caller in this file, and the program. */
const FRAMES_TO_SITE = 3;

interface Site {
  raised: number;
  /** The lines of a trace up to the program's own call. */
  frames?: string;
}

let sites: Map<string, Site> | undefined;

/** Recording the calls costs more than the rest of a `die` and its `catch`, so a busy place stops doing it. */
function errorAt(place: string, message: string): RaisedError {
  const site = (sites ??= new Map()).get(place) ?? { raised: 0 };
  if (site.frames !== undefined) return withoutCallers(message, place, site.frames);
  const error = new RaisedError(message, place);
  if (place !== "") sites.set(place, site);
  if (++site.raised === MOST_TRACES)
    site.frames = (error.stack?.match(/\n +at .*:\d+\)?$/gm) ?? []).slice(0, FRAMES_TO_SITE).join("");
  return error;
}

function withoutCallers(message: string, place: string, frames: string): RaisedError {
  const error: { -readonly [K in keyof RaisedError]: RaisedError[K] } = Object.create(RaisedError.prototype);
  error.name = "SidefError";
  error.message = message;
  error.place = place;
  error.stack = `SidefError: ${message}${frames}`;
  return error;
}

export function die(message: string, place: string): never {
  if (failureHooks.die) runHook("die", message + place);
  throw errorAt(place, message);
}

/** `die` with what may not be text. `original` is the error that a `catch` block passes on with `die message`. */
export function raise(result: Values, place: string, original?: unknown): never {
  const message = textOf(result);
  if (failureHooks.die) runHook("die", message + place);
  const error = errorAt(place, message);
  const given = typeof result === "string" || result instanceof List ? undefined : result;
  const { value, cause } =
    given === undefined && original instanceof RaisedError ? original : { value: given, cause: original };
  if (value !== undefined) Object.defineProperty(error, "value", { value });
  else if (cause !== undefined)
    Object.defineProperty(error, "cause", { value: cause, writable: true, configurable: true });
  throw error;
}

export function warn(message: string, place: string): false {
  const text = `${message}${place}\n`;
  if (!runHook("warn", text)) writeError(text);
  return false;
}

export function assertionFailed(name: string, operands: readonly Value[], message: Value, place: string): never {
  const description =
    message === undefined ? `${name}(${operands.map(name === "assert" ? toStr : dump).join(", ")})` : toStr(message);
  runHook("die", `${description} failed${place}`);
  throw errorAt(place, `${description} failed`);
}

/** Puts the engine's own complaints in Sidef's terms. */
function explain(error: unknown): string {
  if (error instanceof Jump) return "a `next`, `break` or `return` ran after its loop or function had ended";
  if (!(error instanceof Error)) {
    // JavaScript can throw anything, and an Error of another realm is no instance of this one's.
    const { message } = Object(error) as { message?: unknown };
    return typeof message === "string" ? message : String(error);
  }
  if (error instanceof SidefError) return error.message;
  if (/call stack|too much recursion/i.test(error.message)) return "recursion is too deep";
  if (/BigInt.*(size|too (big|large))/i.test(error.message)) return "the number is too large to hold";
  if (/Invalid (string|array|typed array) length|allocation failed/i.test(error.message))
    return "the result is too large to hold";
  if (/(Map|Set) maximum size exceeded/.test(error.message)) return "a Hash or Set cannot hold this many entries";
  return error.message;
}

/** Whether it is the engine's complaint about Sidef code, or a stray jump, which `describeFailure` puts in other words. */
export function isReworded(thrown: unknown): boolean {
  return thrown instanceof Jump || (thrown instanceof Error && explain(thrown) !== thrown.message);
}

/** What to tell the user about something thrown and never caught. */
export function describeFailure(thrown: unknown): { message: string; hint?: string } {
  return { message: explain(thrown), hint: thrown instanceof SidefError ? thrown.hint : undefined };
}

/** The argument of a `catch` block. Jumps are not errors, and go on their way. */
export function caught(thrown: unknown): string {
  if (thrown instanceof RaisedError) return thrown.message + thrown.place;
  if (thrown instanceof Jump) throw thrown;
  return explain(thrown);
}

export function noSuchLabel(label: string): never {
  return fail(
    `there is no label \`${label}\` to go to`,
    "a label is visible in its own block and in the blocks inside it",
  );
}
