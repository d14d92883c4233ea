// Reading the Sidef modules that a program requires. Each is compiled by itself, but its tree tells what it exports.
import { isPerlModule, requiredName } from "../syntax/foreign.js";
import { type RequiredModule, specifierOf } from "../syntax/modules.js";
import { type Node, type Of, unwrap } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import type { IncludedFile, ParseOptions } from "./parser.js";

/** Parses a module, whose own requires go through `imports`. */
export type ParseModule = (source: IncludedFile, imports: Imports) => void;

export class Imports {
  /** By specifier. `undefined` stands for a Sidef file that is not there. */
  readonly modules = new Map<string, RequiredModule | undefined>();
  readonly own: RequiredModule;
  private readonly asked = new Set<string>();

  constructor(
    file: string,
    private readonly options: ParseOptions,
    private readonly parse: ParseModule,
    /** Every module that this compilation has met, by its file. */
    private readonly known: Map<string, RequiredModule> = new Map(),
  ) {
    known.set(this.identityOf(file), (this.own = { file }));
  }

  private identityOf(file: string): string {
    return this.options.absolutePath?.(file) ?? file;
  }

  find(specifier: string): RequiredModule | undefined {
    const { readModule } = this.options;
    if (!readModule || this.asked.has(specifier) || isPerlModule(specifier)) return this.modules.get(specifier);
    this.asked.add(specifier);
    const source = readModule(specifier, this.own.file);
    if (source && !this.known.has(this.identityOf(source.file)))
      this.parse(source, new Imports(source.file, this.options, this.parse, this.known));
    const module = source && this.known.get(this.identityOf(source.file));
    // Any other name may be one that only a bundler can resolve.
    if (module || /^\.\.?\/.*\.s[fm]$/.test(specifier)) this.modules.set(specifier, module);
    return module;
  }

  findAll(statements: readonly Node[]): void {
    walk(statements, (node) => {
      const specifier = requiredName(node);
      if (specifier !== undefined) this.find(specifier);
    });
  }

  /** Notes what `const M = require("./m.sf")` and `const Money = M.Money` stand for. */
  noteDeclaration({ names, value }: Of<"Declare">): void {
    for (const { variable, initial } of names) {
      const source = initial ?? (names.length === 1 ? value : undefined);
      const node = source && unwrap(source);
      if (!node) continue;
      variable.specifier = specifierOf(node);
      const specifier = node.kind === "Call" && node.args.length === 0 ? specifierOf(node.receiver) : undefined;
      if (node.kind !== "Call" || specifier === undefined) continue;
      const exported = this.find(specifier)?.tree?.body.scope.names.get(`main::${node.name}`);
      variable.importedClass = exported?.openings.at(-1) ?? exported?.importedClass;
    }
  }
}
