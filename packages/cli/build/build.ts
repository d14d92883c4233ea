import fs from "node:fs";
import path from "node:path";
import type * as ESBuild from "esbuild";
import sidef, { toLoadResult } from "../../esbuild-plugin/esbuild.js";
import { planNote } from "../../launcher/plan-note.js";
import { type CompiledModule, compileModule, distFile } from "../../loader/modules.js";
import { asLegalComment, noticesOf, packageFolderOf } from "../../loader/notices.js";
import type { Placement } from "../../runtime/host/stack.js";
import type { Diagnostic } from "../../transpiler/index.js";
import { readInput } from "../input.js";
import { report, UsageError } from "../report.js";
import { print, printError } from "../streams.js";
import { fillPlaces, PLACEHOLDER } from "./places.js";
import { type BuildOptions, EXTENSIONS, refuseToOverwrite, type Target, targetsOf, writeWhole } from "./targets.js";

export async function build(names: readonly string[], options: BuildOptions): Promise<void> {
  const esbuild = require("esbuild") as typeof ESBuild;
  const targets = targetsOf(names, options);
  for (const { output } of targets)
    if (output)
      refuseToOverwrite(
        output,
        targets.map(({ source }) => source),
      );
  for (const target of targets) {
    const context = await esbuild.context(new Job(target, options).configuration());
    if (options.watch) await context.watch();
    else {
      // What went wrong has been reported by then.
      await context.rebuild().catch(() => undefined);
      await context.dispose();
    }
  }
}

const START = "sidef-js/start";

/** A CommonJS package inside an ES module still asks for Node's modules with `require`. */
const DEFINE_REQUIRE = 'var require = process.getBuiltinModule("module").createRequire(import.meta.url);';

/** The definition slows the start. Its line stays, as the source map counts it. */
function withoutUnusedRequire(code: string): string {
  if (!code.startsWith(DEFINE_REQUIRE)) return code;
  const rest = code.slice(DEFINE_REQUIRE.length);
  return /\brequire\b/.test(rest) ? code : rest;
}

/** The installed packages with code in the output. The runtime's modules carry the notices of what they hold. */
function packagesIn(metafile: ESBuild.Metafile | undefined): string[] {
  const inputs = Object.values(metafile?.outputs ?? {}).flatMap((output) => Object.entries(output.inputs));
  const own = path.dirname(distFile("index.js")) + path.sep;
  return inputs.flatMap(([file, { bytesInOutput }]) =>
    bytesInOutput > 0 && !path.resolve(file).startsWith(own) ? (packageFolderOf(file) ?? []) : [],
  );
}

/** The building of one source. esbuild bundles, converts and watches; the files are written here. */
class Job {
  private readonly entry: string;
  private readonly outfile: string;
  /** Whether the result is a Node program that carries the launcher. */
  private readonly launches: boolean;
  private compiled: CompiledModule | undefined;
  private readonly firstRead: Uint8Array;

  constructor(
    private readonly target: Target,
    private readonly options: BuildOptions,
  ) {
    this.firstRead = readInput(target.source);
    this.entry = path.resolve(target.source === "-" ? "stdin.sf" : target.source);
    this.outfile = path.resolve(target.output ?? `stdout${EXTENSIONS[options.format]}`);
    this.launches = options.bundle && options.platform === "node" && options.format !== "iife";
  }

  configuration(): ESBuild.BuildOptions {
    const { bundle, format, platform, minify, sourcemap } = this.options;
    const isCommonJs = format === "cjs" && platform === "node";
    const banner = [
      ...(isCommonJs ? ['"use strict"; var $moduleUrl = require("node:url").pathToFileURL(__filename).href;'] : []),
      ...(bundle && format === "esm" && platform === "node" ? [DEFINE_REQUIRE] : []),
      ...(this.launches ? [PLACEHOLDER] : []),
    ];
    return {
      entryPoints: [this.entry],
      outfile: this.outfile,
      write: false,
      metafile: true,
      logLevel: "silent",
      bundle,
      format,
      platform,
      minify,
      sourcemap: sourcemap || this.launches ? "external" : false,
      define: isCommonJs ? { "import.meta.url": "$moduleUrl" } : {},
      banner: { js: banner.join("\n") },
      plugins: [{ name: "sfc", setup: (bundler) => this.setUp(bundler) }, sidef()],
    };
  }

  private setUp(bundler: ESBuild.PluginBuild): void {
    bundler.onResolve({ filter: /^sidef-js\/launcher$/ }, () => ({ path: distFile("launcher.js") }));
    if (this.launches)
      bundler.onResolve({ filter: new RegExp(`^${START}$`) }, () => ({ path: "start", namespace: "sidef-js" }));
    bundler.onLoad({ filter: /^start$/, namespace: "sidef-js" }, () => ({ contents: this.startModule() }));
    bundler.onResolve({ filter: /^/ }, ({ kind }) => (kind === "entry-point" ? { path: this.entry } : undefined));
    bundler.onLoad({ filter: /^/, namespace: "file" }, ({ path: file }) =>
      file === this.entry ? this.compile() : undefined,
    );
    bundler.onEnd((result) => {
      const problems = [
        ...result.errors.map((error) => toDiagnostic(error, "error")),
        ...result.warnings.filter(({ detail }) => detail).map((warning) => toDiagnostic(warning, "warning")),
      ];
      try {
        if (result.errors.length === 0) this.write(result);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        problems.push({ severity: "error", message: error.message });
      }
      problems.forEach(report);
      const failed = problems.some(({ severity }) => severity === "error");
      if (failed) process.exitCode = 1;
      else if (this.options.watch) printError(`built ${this.target.output}\n`);
    });
  }

  private async compile(): Promise<ESBuild.OnLoadResult> {
    const { format, platform, declaration, watch } = this.options;
    const source = watch ? fs.readFileSync(this.entry) : this.firstRead;
    const entry = platform === "node" && format !== "iife" ? "detect" : true;
    const file = this.target.source === "-" ? "stdin.sf" : this.target.source;
    this.compiled = await compileModule(file, source, { entry, exports: format !== "iife", declaration });
    const { code } = this.compiled;
    const start = code && (this.launches || this.earlyPlan()) ? `import "${START}";` : "";
    return toLoadResult({ ...this.compiled, code: start + code }, file);
  }

  /** The stack that a program which is not bundled must reach before the modules that it requires are loaded. */
  private earlyPlan(): Placement | undefined {
    const { bundle, platform, format } = this.options;
    if (bundle || platform !== "node" || format === "iife" || !this.compiled?.imports.length) return undefined;
    return this.compiled.stack === "ordinary" ? undefined : this.compiled.stack;
  }

  /** The program's first import, so that the modules which it requires run only once it is on its final stack. */
  private startModule(): string {
    const plan = this.compiled?.stack ?? "ordinary";
    return `import { enlargeStack } from "sidef-js/runtime";
      import { reportFailures } from "sidef-js/launcher";
      ${plan === "ordinary" ? "" : `enlargeStack(import.meta.url, "${plan}");`}
      reportFailures(import.meta.url);`;
  }

  private write({ outputFiles = [], metafile }: ESBuild.BuildResult): void {
    const { output } = this.target;
    const map = outputFiles.find((file) => file.path.endsWith(".map"))?.text ?? "";
    let code = withoutUnusedRequire(
      (outputFiles.find((file) => file.path === this.outfile) as ESBuild.OutputFile).text,
    );
    if (this.launches) code = fillPlaces(code, map, path.dirname(this.outfile), this.entry);
    code += asLegalComment(noticesOf(packagesIn(metafile)));
    const plan = this.earlyPlan();
    if (plan) code += planNote(plan);
    const mapUrl = output
      ? `${encodeURIComponent(path.basename(output))}.map`
      : `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
    if (this.options.sourcemap) code += `//# sourceMappingURL=${mapUrl}\n`;
    if (!output) return print(code);
    const files = new Map([[output, code]]);
    if (this.options.sourcemap) files.set(`${output}.map`, map);
    if (this.compiled?.declarations)
      files.set(
        output.replace(/(?:\.([mc]?)js)?$/, (_, kind = "") => `.d.${kind}ts`),
        this.compiled.declarations,
      );
    const sources = [...Object.keys(metafile?.inputs ?? {}), ...(this.compiled?.dependencies ?? [])];
    for (const file of files.keys()) refuseToOverwrite(file, sources);
    for (const [file, text] of files) writeWhole(file, text);
  }
}

function toDiagnostic(
  { text, location, detail }: ESBuild.Message,
  severity: Diagnostic["severity"],
): Pick<Diagnostic, "severity" | "message"> & Partial<Diagnostic> {
  if ((detail as Diagnostic | undefined)?.severity) return detail as Diagnostic;
  return { severity, message: location ? `${text}, in ${location.file}` : text };
}
