export { compile, type CompileOptions, type CompileResult } from "./compile.js";
export { type Diagnostic, formatDiagnostic } from "./diagnostics/diagnostic.js";
export { suggestMethod } from "./library/suggestions.js";
export type { Location } from "./diagnostics/sources.js";
export type { SourceMap } from "./emit/source-map.js";
export type { IncludedFile } from "./parse/parser.js";
export { Environment } from "./syntax/environment.js";
export { allMethodNames } from "./library/table.js";
export { didYouMean } from "./diagnostics/suggest.js";
