import { Facts } from "./analyze/facts.js";
import { Inference } from "./analyze/inference.js";
import { CompileError, type Diagnostic, type Message } from "./diagnostics/diagnostic.js";
import { messages } from "./diagnostics/messages.js";
import { type Location, Sources } from "./diagnostics/sources.js";
import { type Mapping, print } from "./emit/print.js";
import { buildSourceMap, type SourceMap } from "./emit/source-map.js";
import { allMethodNames, builtInMethods } from "./library/table.js";
import { Lowering } from "./lower/context.js";
import { lowerProgram, type ModuleOptions } from "./lower/program.js";
import { type ParseOptions, Parser } from "./parse/parser.js";
import { parseProgram } from "./parse/program.js";

export interface CompileOptions extends ParseOptions, Partial<ModuleOptions> {
  /** The name of the source, for messages and the source map. */
  readonly filename?: string;
  /** Whether to build `map`. The default is true. */
  readonly sourceMap?: boolean;
}

export interface CompileResult {
  /** Empty if there is an error among the diagnostics. */
  readonly code: string;
  readonly map: SourceMap | null;
  readonly diagnostics: Diagnostic[];
  /** The files that the program includes. */
  readonly dependencies: string[];
  /** Whether the program may recurse, and so may need a larger stack than Node starts with. */
  readonly mayRecurse: boolean;
  /** The place in the Sidef source of a line (from 1) and column (from 0) of `code`. */
  locate(line: number, column: number): Location | undefined;
}

/** Compiles Sidef to JavaScript. It reads no file and runs nothing; a mistake in the source is a diagnostic. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const {
    filename = "main.sf",
    format = "module",
    runtime = "sidef-js/runtime",
    entry = false,
    sourceMap = true,
  } = options;
  const sources = new Sources();
  const parser = new Parser(sources, options);
  const diagnose = (severity: Diagnostic["severity"], message: Message, offset: number): Diagnostic => ({
    severity,
    ...message,
    ...sources.locate(Math.max(0, offset)),
  });
  const dependencies = (): string[] => sources.all.slice(1).map(({ file }) => file);
  let cx: Lowering | undefined;
  try {
    const facts = new Facts(parseProgram(parser, { file: filename, text: source }));
    warnOfUnknownFunctions(parser, facts);
    cx = new Lowering(new Inference(facts), sources);
    const program = lowerProgram(cx, { format, runtime, entry });
    const mappings: Mapping[] = [];
    const code = print(program, sourceMap ? mappings : undefined);
    const locate = (line: number, column: number): Location | undefined => {
      if (mappings.length === 0) print(program, mappings);
      const offset = mappings.findLast((mapping) => mapping[0] === line && mapping[1] <= column)?.[2] ?? -1;
      return offset < 0 ? undefined : sources.locate(offset);
    };
    const diagnostics = parser.warnings.map(([message, offset]) => diagnose("warning", message, offset));
    return {
      code,
      map: sourceMap ? buildSourceMap(mappings, sources) : null,
      diagnostics,
      dependencies: dependencies(),
      mayRecurse: facts.mayRecurse,
      locate,
    };
  } catch (thrown) {
    const error = thrown instanceof RangeError ? new CompileError(messages.tooDeep(), cx?.at ?? 0) : thrown;
    if (!(error instanceof CompileError)) throw error;
    return {
      code: "",
      map: null,
      diagnostics: [diagnose("error", error.detail, error.offset)],
      dependencies: dependencies(),
      mayRecurse: false,
      locate: () => undefined,
    };
  }
}

/** Only a warning: the call may never run, or may reach a method that is defined while the program runs. */
function warnOfUnknownFunctions(parser: Parser, facts: Facts): void {
  for (const { name, start } of parser.bareCalls) {
    if (
      builtInMethods(name).length > 0 ||
      facts.isUserMethod(name) ||
      facts.isRedefined(name) ||
      facts.methods.has("AUTOLOAD")
    )
      continue;
    const declared = [...facts.program.body.scope.names.values()].map((variable) => variable.name);
    parser.warnings.push([messages.unknownFunction(name, [...declared, ...allMethodNames()]), start]);
  }
}
