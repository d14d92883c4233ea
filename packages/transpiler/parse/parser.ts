import type { Message } from "../diagnostics/diagnostic.js";
import type { Sources } from "../diagnostics/sources.js";
import { Scope, type ScopeKind, Variable, type VariableKind } from "../syntax/scope.js";
import type { Body, Kind, Node, Of, Span } from "../syntax/tree.js";
import { Scanner } from "./scanner.js";
import { messages } from "../diagnostics/messages.js";
import type { Environment } from "../syntax/environment.js";

export interface IncludedFile {
  readonly file: string;
  readonly text: string | Uint8Array;
}

export interface ParseOptions {
  /** Finds the files that `include` names, given the file that asks. A pattern may match several. */
  readonly readIncludes?: (pattern: string, from: string) => readonly IncludedFile[];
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
  depth = 0;
  links = 0;
  private nodes = 0;
  data = "";
  /** Readers of the here-documents whose text starts after the current line. */
  heredocs: (() => void)[] = [];
  /** For each line end that here-documents followed, the position after them. */
  heredocEnds = new Map<number, number>();
  readonly globals = new Map<string, Variable>();
  readonly namespaces = new Set(["main"]);
  /** The files being parsed, outermost first. */
  readonly including: string[] = [];
  readonly warnings: [Message, number][] = [];
  /** Calls such as `name(x)` whose name is not declared, and so has to be a method. */
  readonly bareCalls: Of<"PrefixCall">[] = [];

  constructor(
    readonly sources: Sources,
    readonly options: ParseOptions,
  ) {
    super();
  }

  surroundWith({ scope, namespace, inGather, variables }: Environment): void {
    this.scope = new Scope("closure", namespace, scope, true);
    this.context = { ...OUTERMOST, namespace, inGather };
    for (const [key, variable] of scope.names)
      if (variable.kind === "global" && variables.includes(variable)) this.globals.set(key, variable);
  }

  node<K extends Kind>(kind: K, start: number, fields: Omit<Of<K>, "kind" | keyof Span>): Of<K> {
    if (++this.nodes > MOST_NODES) this.fail(messages.tooManyExpressions(MOST_NODES), start);
    return { kind, start, end: this.offset, ...fields } as Of<K>;
  }

  /** Notes one more link in the expression being read. Whoever began the chain puts `links` back when it ends. */
  lengthenChain(): void {
    if (++this.links > LONGEST_CHAIN) this.fail(messages.chainTooLong(LONGEST_CHAIN));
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
  reading<T>(text: string, base: number, parse: () => T): T {
    const outer = {
      text: this.text,
      base: this.base,
      position: this.position,
      heredocs: this.heredocs,
      heredocEnds: this.heredocEnds,
    };
    Object.assign(this, { text, base, position: 0, heredocs: [], heredocEnds: new Map() });
    const result = parse();
    this.readHeredocs();
    Object.assign(this, outer);
    return result;
  }

  readHeredocs(): void {
    for (const read of this.heredocs.splice(0)) read();
  }
}
