import { Facts } from "./analyze/facts.js";
import { Inference } from "./analyze/inference.js";
import { check } from "./check/index.js";
import { CompileError, type Diagnostic, type Message } from "./diagnostics/diagnostic.js";
import { messages } from "./diagnostics/messages.js";
import { type Location, Sources } from "./diagnostics/sources.js";
import { writeDeclarations } from "./emit/declarations.js";
import { type Mapping, print } from "./emit/print.js";
import { buildSourceMap, type SourceMap } from "./emit/source-map.js";
import { Lowering } from "./lower/context.js";
import { exportsOf, lowerProgram, type ModuleOptions, type StackPlan, stackPlanOf } from "./lower/program.js";
import { type ParseOptions, Parser } from "./parse/parser.js";
import { parseProgram } from "./parse/program.js";

export interface CompileOptions extends ParseOptions, ModuleOptions {
  /** The name of the source, for messages and the source map. */
  readonly filename?: string;
  /** Whether to build `map`. The default is true. */
  readonly sourceMap?: boolean;
  /** Whether to build `declarations`. */
  readonly declaration?: boolean;
  /** With false, the source is only checked, which is several times quicker, and `code` is empty. */
  readonly emit?: boolean;
  /** With false, nothing is inferred, and no fast path is taken. The program means the same; tests compare the two. */
  readonly optimize?: boolean;
}

export interface CompileResult {
  /** Empty if there is an error among the diagnostics. */
  readonly code: string;
  readonly map: SourceMap | null;
  readonly diagnostics: Diagnostic[];
  /** The text of a TypeScript declaration file. */
  readonly declarations?: string;
  /** The files that the program includes. */
  readonly dependencies: string[];
  /** The JavaScript modules that it requires. */
  readonly imports: string[];
  /** When the program needs a larger stack than Node starts with. After an error, `large` means that compiling it does. */
  readonly stack: StackPlan;
  /** Whether it uses only the common part of the runtime, which the command loads faster. */
  readonly isLight?: boolean;
  /** The place in the Sidef source of a line (from 1) and column (from 0) of `code`. */
  locate(line: number, column: number): Location | undefined;
}

/** Compiles Sidef to JavaScript. It reads no file and runs nothing; a mistake in the source is a diagnostic. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const { filename = "main.sf", sourceMap = true, environment } = options;
  const sources = new Sources();
  const parser = new Parser(sources, options);
  const diagnose = (severity: Diagnostic["severity"], message: Message, offset: number): Diagnostic => ({
    severity,
    ...message,
    ...sources.locate(Math.max(0, offset)),
  });
  const dependencies = (): string[] => sources.all.slice(1).map(({ file }) => file);
  const withoutCode = (diagnostics: Diagnostic[], stack: StackPlan): CompileResult => ({
    code: "",
    map: null,
    diagnostics,
    dependencies: dependencies(),
    imports: [],
    stack,
    locate: () => undefined,
  });
  let cx: Lowering | undefined;
  try {
    const tree = parseProgram(parser, { file: filename, text: source }, environment);
    const diagnostics = check(tree, environment).map(({ severity, detail, start }) =>
      diagnose(severity, detail, start),
    );
    if (options.emit === false || diagnostics[0]?.severity === "error") return withoutCode(diagnostics, "ordinary");
    const exported = exportsOf(tree, options);
    const facts = new Facts(tree, {
      environment,
      isLibrary: exported.length > 0 && !options.entry,
      optimize: options.optimize ?? true,
    });
    cx = new Lowering(new Inference(facts), sources);
    const program = lowerProgram(cx, options);
    const mappings: Mapping[] = [];
    const code = print(program, sourceMap ? mappings : undefined);
    if (environment?.isPersistent)
      for (const [key, variable] of tree.body.scope.names) environment.adopt(key, variable);
    return {
      code,
      map: sourceMap ? buildSourceMap(mappings, sources) : null,
      diagnostics,
      declarations: options.declaration ? writeDeclarations(cx.shapes, exported) : undefined,
      dependencies: dependencies(),
      imports: [...cx.modules.keys()],
      stack: stackPlanOf(cx),
      isLight: cx.linker.isLight,
      locate(line, column) {
        if (mappings.length === 0) print(program, mappings);
        const offset = mappings.findLast((mapping) => mapping[0] === line && mapping[1] <= column)?.[2] ?? -1;
        return offset < 0 ? undefined : sources.locate(offset);
      },
    };
  } catch (thrown) {
    const overflowed = thrown instanceof RangeError;
    const error = overflowed ? new CompileError(messages.tooDeep(), cx?.at ?? parser.offset) : thrown;
    if (!(error instanceof CompileError)) throw error;
    return withoutCode([diagnose("error", error.detail, error.offset)], overflowed ? "large" : "ordinary");
  }
}
