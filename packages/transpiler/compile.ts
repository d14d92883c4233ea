import type { Program as JavaScript } from "estree";
import { type StackPlan, stackPlanOf } from "./analyze/depth.js";
import { typesOfOrigins } from "./analyze/origins.js";
import { countUses } from "./analyze/usage.js";
import { check } from "./check/index.js";
import { CompileError, type Diagnostic, type Message } from "./diagnostics/diagnostic.js";
import { messages } from "./diagnostics/messages.js";
import { type Location, Sources } from "./diagnostics/sources.js";
import type { DeclarationFile } from "./emit/declaration-text.js";
import { writeDeclarations } from "./emit/declarations.js";
import { type Mapping, print } from "./emit/print.js";
import { buildSourceMap, type SourceMap } from "./emit/source-map.js";
import { Elaboration } from "./elaborate/context.js";
import { heedModules, type Redefinitions, redefinitionsOf } from "./elaborate/modules.js";
import { elaborateProgram, exportsOf, type ProgramOptions } from "./elaborate/program.js";
import { Survey } from "./elaborate/survey.js";
import { emitModule, type FormatOptions } from "./emit/module.js";
import * as ir from "./ir/build.js";
import { printProgram } from "./ir/print.js";
import type { Program } from "./ir/program.js";
import { verify } from "./ir/verify.js";
import { type Linked, Linking } from "./link/link.js";
import { optimize } from "./optimize/passes.js";
import { reduce } from "./reduce/reduce.js";
import { modulesBelow } from "./syntax/modules.js";
import { type ParseOptions, Parser } from "./parse/parser.js";
import { parseProgram } from "./parse/program.js";
import { Recorder } from "./parse/recorder.js";

export interface CompileOptions extends ParseOptions, ProgramOptions, FormatOptions {
  /** The name of the source, for messages and the source map. */
  readonly filename?: string;
  /** Whether to build `map`. The default is true. */
  readonly sourceMap?: boolean;
  /** Whether to build `declarations` and `declarationMap`. */
  readonly declaration?: boolean;
  /** With false, the source is only checked, which is several times quicker, and `code` is empty. */
  readonly emit?: boolean;
  /** With false, nothing is inferred, and no fast path is taken. The program means the same; tests compare the two. */
  readonly optimize?: boolean;
  /** Whether to warn if `eval` or a computed name makes a bundle carry the whole library. */
  readonly explainLinking?: boolean;
  /** Whether to build `ir`. */
  readonly printIr?: boolean;
  /** Whether to check the IR's rules after every pass, and throw if the compiler has broken one. */
  readonly verify?: boolean;
}

export interface CompileResult {
  /** Empty if there is an error among the diagnostics. */
  readonly code: string;
  readonly map: SourceMap | null;
  readonly diagnostics: Diagnostic[];
  /** The text of a TypeScript declaration file. */
  readonly declarations?: string;
  /** The source map of that text. */
  readonly declarationMap?: DeclarationFile["map"];
  /** The intermediate representation after the passes, for reading. Its form may change with any release. */
  readonly ir?: string;
  /** The files that the program includes. */
  readonly dependencies: string[];
  /** The Sidef files that it requires, directly or not, as far as `readModule` found them. */
  readonly required: string[];
  /** What they, and it, define on built-in types. Give this to their compilation as `redefined`. */
  readonly redefined: Redefinitions;
  /** The modules that it requires, by their specifiers. */
  readonly imports: string[];
  /** When the program needs a larger stack than Node starts with. After an error, `large` means that compiling it does. */
  readonly stack: StackPlan;
  /** Whether it uses only the common part of the runtime, which the command loads faster. */
  readonly isLight?: boolean;
  /** The place in the Sidef source of a line (from 1) and column (from 0) of `code`. */
  locate(line: number, column: number): Location | undefined;
}

/** The phases after the passes. */
function finish(middle: Program, options: CompileOptions): Linked & { program: JavaScript; stack: StackPlan } {
  const linking = new Linking(middle);
  const stack = stackPlanOf(middle, linking.calls);
  middle.areUsesCounted = false;
  countUses(middle);
  reduce(middle);
  const enlarges = options.entry === "detect" && stack !== "ordinary";
  const opening = enlarges ? [ir.runtime("enlargeStack", ir.global("import.meta.url"), ir.constant(stack))] : [];
  const linked = linking.finish(opening);
  middle.areUsesCounted = false;
  countUses(middle);
  return { ...linked, program: emitModule(middle, linked.imports, options), stack };
}

/** Compiles Sidef to JavaScript. It reads no file and runs nothing; a mistake in the source is a diagnostic. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const { filename = "main.sf", sourceMap = true, environment } = options;
  const sources = new Sources();
  const recorder = options.declaration ? new Recorder() : undefined;
  const parser = new Parser(sources, options, recorder);
  const diagnose = (severity: Diagnostic["severity"], message: Message, offset: number): Diagnostic => ({
    severity,
    ...message,
    ...sources.locate(Math.max(0, offset)),
  });
  const dependencies = (): string[] => sources.all.slice(1).map(({ file }) => file);
  let required: string[] = [];
  const withoutCode = (diagnostics: Diagnostic[], stack: StackPlan): CompileResult => ({
    code: "",
    map: null,
    diagnostics,
    dependencies: dependencies(),
    required,
    redefined: [],
    imports: [],
    stack,
    locate: () => undefined,
  });
  let cx: Elaboration | undefined;
  try {
    const tree = parseProgram(parser, { file: filename, text: source }, environment);
    required = modulesBelow(tree).map(({ file }) => file);
    const diagnostics = check(tree, environment).map(({ severity, detail, start }) =>
      diagnose(severity, detail, start),
    );
    if (options.emit === false || diagnostics[0]?.severity === "error") return withoutCode(diagnostics, "ordinary");
    const exported = exportsOf(tree, options);
    cx = new Elaboration(
      heedModules(new Survey(tree, environment, exported.length > 0 && !options.entry), options.redefined),
      sources,
    );
    const middle = elaborateProgram(cx, options);
    const inspect = (phase: string): void => (options.verify ? verify(middle, phase) : undefined);
    inspect("elaboration");
    if (options.optimize ?? true) optimize(middle, inspect);
    const { origins } = cx;
    const declared = recorder && writeDeclarations(tree, typesOfOrigins(middle, origins), exported, sources, recorder);
    const printed = options.printIr ? printProgram(middle) : undefined;
    const { program, stack, isLight, everythingAt } = finish(middle, options);
    if (options.explainLinking && everythingAt !== undefined)
      diagnostics.push(diagnose("warning", messages.linksEverything(cx.facts.needsCompiler), everythingAt));
    const mappings: Mapping[] = [];
    const code = print(program, sourceMap ? mappings : undefined);
    if (environment?.isPersistent)
      for (const [key, variable] of tree.body.scope.names) environment.adopt(key, variable);
    return {
      code,
      map: sourceMap ? buildSourceMap(mappings, sources) : null,
      diagnostics,
      declarations: declared?.text,
      declarationMap: declared?.map,
      ir: printed,
      dependencies: dependencies(),
      required,
      redefined: redefinitionsOf(cx.facts),
      imports: [...cx.modules.keys()],
      stack,
      isLight,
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
