import type { Expr, Local, Signature } from "./nodes.js";

/** What the source says of the program as a whole. Elaboration collects it, and no pass changes it. */
export interface Facts {
  /** The methods of the program's own classes, by name. One that may change while the program runs has no signature. */
  readonly methods: Map<string, (Signature | undefined)[]>;
  readonly attributes: Set<string>;
  /** Names that are defined on a built-in type, or by reflection. */
  readonly redefined: Set<string>;
  /** Whether any name at all may be. */
  redefinesAnything: boolean;
  /** Whether it meets code that it does not show: JavaScript, another module or `eval`. */
  isOpen: boolean;
  /** Whether it may meet an object that answers to any name. */
  forwards: boolean;
  /** Whether a `name: value` may be held as a value, and so reach a call that does not show it. */
  hasLooseNames: boolean;
  /** Whether a `next` or `break` may come out of a call, so that every loop has to be ready for it. */
  hasLooseJumps: boolean;
  /** Whether it requires a Sidef module. */
  requiresSidef: boolean;
  /** The methods that those modules call, and the modules below them. */
  readonly namesCalledBelow: Set<string>;
  needsCompiler: boolean;
  usesJavaScript: boolean;
  handlesSignals: boolean;
  /** The identifiers in `%js{...}`, which no generated name may hide. */
  readonly javaScriptNames: Set<string>;
}

export interface Export {
  readonly name: string;
  /** Holds the value as JavaScript sees it. */
  readonly slot: Local;
}

export interface Program {
  body: Expr;
  /** Whether the counts in its locals are up to date. */
  areUsesCounted?: boolean;
  readonly facts: Facts;
  /** The modules that it imports, by their specifiers. */
  readonly modules: Map<string, Local>;
  readonly exports: readonly Export[];
  /** Whether its value is returned, as that of `eval` is. */
  readonly isFragment: boolean;
  /** Whether a module that it requires needs its last export, `$sidef`, before it has run to its end. */
  readonly isInCycle: boolean;
  /** Whether other code imports it. */
  readonly isLibrary: boolean;
}

/** Whether a built-in method of that name may have been replaced, or a new one given to a built-in type. */
export function isRedefined(facts: Facts, name: string): boolean {
  return facts.redefinesAnything || facts.redefined.has(name);
}

/** Whether an object of one of the program's classes may answer to the name. */
export function isUserMethod(facts: Facts, name: string): boolean {
  return facts.methods.has(name) || facts.attributes.has(name);
}
