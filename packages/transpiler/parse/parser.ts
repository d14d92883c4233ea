import { FatalError, type Message } from "../diagnostics/diagnostic.js";
import { errorAt, warningAt } from "../diagnostics/finding.js";
import type { Sources } from "../diagnostics/sources.js";
import { Scope, type ScopeKind, Variable, type VariableKind } from "../syntax/scope.js";
import type { Body, Kind, Node, Of, Span } from "../syntax/tree.js";
import type { Imports } from "./imports.js";
import { Problems } from "./problems.js";
import type { MarkKind, Recorder } from "./recorder.js";
import { type Excerpt, Scanner } from "./scanner.js";
import { messages } from "../diagnostics/messages.js";
import type { Environment } from "../syntax/environment.js";
import type { Occurrence } from "../syntax/tokens.js";

export interface IncludedFile {
  readonly file: string;
  readonly text: string | Uint8Array;
}

export interface ParseOptions {
  /** Finds the files that `include` names, given the file that asks. A pattern may match several. */
  readonly readIncludes?: (pattern: string, from: string) => readonly IncludedFile[];
  /** Finds the Sidef file that `require` names, if it is one, given the module that asks. */
  readonly readModule?: (specifier: string, from: string) => IncludedFile | undefined;
  /** Makes a file name absolute, for `__FILE__`. */
  readonly absolutePath?: (file: string) => string;
  /** Whether to warn of each bare name that is read as an attribute or as a method. */
  readonly explainNames?: boolean;
}

/** The constructs around the position, which decide what some words mean. */
export interface Context {
  readonly namespace: string;
  readonly func?: Variable;
  readonly method?: Variable;
  readonly class?: Of<"Class">;
  /** The innermost block that takes parameters. */
  readonly block?: Body;
  /** Inside the default of an attribute, where the other attributes are plain variables. */
  readonly inConstructor?: boolean;
  readonly inGiven?: boolean;
  readonly inGather?: boolean;
}

/** It has every field, so that all contexts share one layout and are quick to copy. */
const OUTERMOST: Context = {
  namespace: "main",
  func: undefined,
  method: undefined,
  class: undefined,
  block: undefined,
  inConstructor: false,
  inGiven: false,
  inGather: false,
};

/** A bracket that has been opened. */
interface Bracket {
  readonly closing: string;
  readonly position: number;
}

/** A string of several lines, at `position` in `text` and inside `depth` brackets, that may lack its own closing quote. */
interface SuspectQuote extends Span {
  readonly text: string;
  readonly position: number;
  readonly depth: number;
}

const LONGEST_CHAIN = 50_000;
const MOST_NODES = 1_000_000;

/** The last part of `A::B::name`. */
export function bareName(name: string): string {
  return name.includes("::") ? name.slice(name.lastIndexOf("::") + 2) : name;
}

/** The state of a parse. The grammar lives in the functions that take it. */
export class Parser extends Scanner {
  scope = new Scope("closure", "main");
  context: Context = OUTERMOST;
  readonly open: Bracket[] = [];
  suspectQuote: SuspectQuote | undefined = undefined;
  links = 0;
  private nodes = 0;
  data = "";
  hasPlainValues = false;
  /** Readers of the here-documents whose text starts after the current line. */
  heredocs: (() => void)[] = [];
  /** For each line end that here-documents followed, the position after them. */
  heredocEnds = new Map<number, number>();
  readonly globals = new Map<string, Variable>();
  readonly namespaces = new Set(["main"]);
  /** The files being parsed, outermost first. */
  readonly including: string[] = [];
  readonly problems: Problems;
  imports: Imports | undefined = undefined;

  constructor(
    readonly sources: Sources,
    readonly options: ParseOptions,
    /** Only tools need one. */
    readonly recorder?: Recorder,
  ) {
    super();
    this.problems = new Problems(sources);
  }

  /** A mistake in what has been read from `start` on, after which the parser is still in step. */
  report(message: Message, start: number, end: number = this.end): void {
    this.problems.add(errorAt({ start, end }, message));
  }

  warn(message: Message, start: number, end: number = this.end): void {
    this.problems.add(warningAt({ start, end }, message));
  }

  /** A mistake after which the caller guesses how to go on. */
  syntaxError(message: Message, start: number = this.offset): void {
    this.problems.addSyntaxError(this.atThisPoint(message), { start, end: start + 1 });
  }

  /** Whether a bracket around the position is waiting for `closing`. */
  awaits(closing: string): boolean {
    return this.open.some((bracket) => bracket.closing === closing);
  }

  /** Says what kind of token has been read from `start` on. */
  mark(kind: MarkKind, start: number): void {
    this.recorder?.mark(kind, start, this.offset);
  }

  /** Reads `word`, which is at the position, as one token. */
  takeAs(kind: MarkKind, word: string): string {
    this.recorder?.mark(kind, this.offset, this.offset + word.length);
    return this.take(word);
  }

  takeName(): string {
    return this.takeAs("name", this.nameAt());
  }

  /** Notes that the `name` written at `start` means the variable. */
  occurs(variable: Variable, role: Occurrence["role"], name: string, start: number): Variable {
    if (this.recorder && name !== "") {
      const end = start + name.length;
      this.recorder.occurrences.push({ start: end - bareName(name).length, end, variable, role });
    }
    return variable;
  }

  surroundWith({ scope, namespace, inGather, variables }: Environment): void {
    this.scope = new Scope("closure", namespace, scope, true);
    this.context = { ...OUTERMOST, namespace, inGather };
    for (const [key, variable] of scope.names)
      if (variable.kind === "global" && variables.includes(variable)) this.globals.set(key, variable);
  }

  node<K extends Kind>(kind: K, start: number, fields: Omit<Of<K>, "kind" | keyof Span>): Of<K> {
    if (++this.nodes > MOST_NODES) throw new FatalError(messages.tooManyExpressions(MOST_NODES), start);
    return { kind, start, end: Math.max(start, this.end), ...fields } as Of<K>;
  }

  /** Notes one more link in the expression being read. Whoever began the chain puts `links` back when it ends. */
  lengthenChain(): void {
    if (++this.links > LONGEST_CHAIN) throw new FatalError(messages.chainTooLong(LONGEST_CHAIN), this.offset);
  }

  constant(value: Of<"Constant">["value"], start: number): Node {
    return this.node("Constant", start, { value });
  }

  call(receiver: Node, name: string, args: Node[], start: number): Node {
    return this.node("Call", start, { receiver, name, args });
  }

  mention(variable: Variable, start: number): Node {
    variable.mentions++;
    return this.node("Variable", start, { variable });
  }

  /** The scope that confines a name of its namespace. */
  scopeFor(name: string): Scope {
    return this.scope.enclosing(this.namespaceOf(name));
  }

  namespaceOf(name: string): string {
    return name.includes("::") ? name.slice(0, name.lastIndexOf("::")) : this.context.namespace;
  }

  key(name: string): string {
    return name.includes("::") ? name : `${this.context.namespace}::${name}`;
  }

  find(name: string): Variable | undefined {
    return this.scope.find(this.key(name));
  }

  /** Makes `variable` visible under `name` from here on. */
  bind(name: string, variable: Variable): Variable {
    this.scopeFor(name).names.set(this.key(name), variable);
    return variable;
  }

  declare(name: string, kind: VariableKind, home?: Scope): Variable {
    const variable = new Variable(bareName(name), kind, home ?? this.scopeFor(name).host);
    variable.namespace = this.namespaceOf(name);
    return this.bind(name, variable);
  }

  newScope(kind: ScopeKind): Scope {
    return new Scope(kind, this.context.namespace, this.scope);
  }

  /** Parses in another scope, with changes to the context. */
  inside<T>(scope: Scope, changes: Partial<Context> | undefined, parse: () => T): T {
    const { scope: outer, context } = this;
    this.scope = scope;
    if (changes) this.context = Object.assign({ ...context }, changes);
    const result = parse();
    this.scope = outer;
    this.context = context;
    return result;
  }

  /** Parses another text, such as an included file or the inside of a string, then comes back. */
  reading<T>({ text, base, offsets }: Excerpt, parse: () => T): T {
    const outer = {
      text: this.text,
      base: this.base,
      offsets: this.offsets,
      position: this.position,
      heredocs: this.heredocs,
      heredocEnds: this.heredocEnds,
    };
    Object.assign(this, { text, base, offsets, position: 0, heredocs: [], heredocEnds: new Map() });
    try {
      const result = parse();
      this.readHeredocs();
      return result;
    } finally {
      Object.assign(this, outer);
    }
  }

  readHeredocs(): void {
    for (const read of this.heredocs.splice(0)) read();
  }
}
