// The front end alone, for the tools that work on source text. It gives an answer for any text, and runs nothing.
import { check } from "./check/index.js";
import { errorAt, type Finding, spanOf } from "./diagnostics/finding.js";
import { messages } from "./diagnostics/messages.js";
import { type Source, Sources } from "./diagnostics/sources.js";
import { type ParseOptions, Parser } from "./parse/parser.js";
import { parseProgram } from "./parse/program.js";
import { Recorder, type Surroundings } from "./parse/recorder.js";
import type { Occurrence, Token } from "./syntax/tokens.js";
import { flattenGroups, type Node, type Parameter, type Program, unwrap } from "./syntax/tree.js";
import { walk } from "./syntax/walk.js";

export interface Inspection {
  /** Missing only if the text is nested too deeply for the caller's stack. */
  readonly program?: Program;
  /** The main file, then those that it includes. Every span counts in their texts, whose line ends are line feeds. */
  readonly sources: Sources;
  readonly findings: readonly Finding[];
  /** Whether a syntax error or a missing file left text unread, which may declare anything. */
  readonly isPartial: boolean;
  /** In the order of the text. */
  readonly occurrences: readonly Occurrence[];
  /** Those of the word at `probe`, if an operand or a method's name starts there. */
  readonly surroundings?: Surroundings;
  /** Of the main file, unless another is given. */
  tokens(source?: Source): Token[];
}

/** The parameters that a named argument of the call may mean, where the call shows its function or its class. */
function parametersOf(call: Node): Parameter[] {
  const target = call.kind === "Invoke" ? call.callee : call.kind === "Call" && call.name === "new" && call.receiver;
  const callee = target && unwrap(target);
  if (!callee || callee.kind !== "Variable") return [];
  const classes = new Set(callee.variable.openings);
  for (const { bases } of classes) for (const base of bases) classes.add(base);
  return [...callee.variable.definitions.map(({ body }) => body), ...classes].flatMap(({ parameters }) => parameters);
}

/** The parser cannot resolve these, since an overload may be declared after the call. */
function namedArguments({ body }: Program): Occurrence[] {
  const occurrences: Occurrence[] = [];
  walk(body.statements, (node) => {
    if (node.kind !== "Invoke" && node.kind !== "Call") return;
    for (const argument of flattenGroups(node.args)) {
      if (argument.kind !== "Named") continue;
      for (const { variable } of parametersOf(node))
        if (variable.name === argument.name)
          occurrences.push({ ...spanOf(argument.name, argument.start), variable, role: "use" });
    }
  });
  return occurrences;
}

export interface InspectOptions extends ParseOptions {
  readonly filename?: string;
  /** The offset of a word whose surroundings are wanted. */
  readonly probe?: number;
}

export function inspect(text: string | Uint8Array, options: InspectOptions = {}): Inspection {
  const [sources, recorder] = [new Sources(), new Recorder(options.probe)];
  const parser = new Parser(sources, options, recorder);
  const tokens = (source = sources.all[0]): Token[] => recorder.tokensOf(source);
  try {
    const program = parseProgram(parser, { file: options.filename ?? "main.sf", text });
    const occurrences = [...recorder.occurrences, ...namedArguments(program)].sort((a, b) => a.start - b.start);
    const isPartial = parser.problems.lacksInclude || program.findings.some(({ isSyntax }) => isSyntax);
    return {
      program,
      sources,
      findings: check(program),
      isPartial,
      occurrences,
      surroundings: recorder.surroundings,
      tokens,
    };
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    const finding = { ...errorAt(spanOf("", parser.offset), messages.tooDeep()), isSyntax: true };
    return { sources, findings: [finding], isPartial: true, occurrences: [], tokens };
  }
}
