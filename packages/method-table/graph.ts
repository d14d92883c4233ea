// Resolves the names that the runtime's declarations mention, across its files.
import type { Declaration, Summary } from "./summary.js";

export class Graph {
  readonly declarations: readonly Declaration[];
  private readonly byPlace: ReadonlyMap<string, Declaration>;
  private readonly references = new Map<Declaration, readonly Declaration[]>();

  constructor(private readonly summaries: ReadonlyMap<string, Summary>) {
    this.declarations = [...summaries.values()].flatMap(({ declarations }) => declarations);
    this.byPlace = new Map(
      this.declarations.map((declaration) => [`${declaration.file} ${declaration.name}`, declaration]),
    );
  }

  /** The declaration that `name` means in `file`. */
  resolve(file: string, name: string): Declaration | undefined {
    const own = this.byPlace.get(`${file} ${name}`);
    const summary = this.summaries.get(file);
    if (own || !summary) return own;
    const binding =
      summary.imports.find(({ local }) => local === name) ?? summary.reexports.find(({ local }) => local === name);
    return binding && this.resolve(binding.from, binding.name);
  }

  /** `resolve`, for a declaration that the generator cannot do without. */
  require(file: string, name: string): Declaration {
    const declaration = this.resolve(file, name);
    if (!declaration) throw new Error(`${file} must declare ${name}, which the methods' wrappers use`);
    return declaration;
  }

  /** The declarations that this one mentions. */
  referencesOf(declaration: Declaration): readonly Declaration[] {
    let found = this.references.get(declaration);
    if (!found) {
      found = declaration.identifiers.flatMap((name) => this.resolve(declaration.file, name) ?? []);
      this.references.set(declaration, found);
    }
    return found;
  }

  /** The roots, and everything that a bundler must keep for their sake. */
  reachedFrom(roots: Iterable<Declaration>): Set<Declaration> {
    const reached = new Set(roots);
    for (const declaration of reached) for (const reference of this.referencesOf(declaration)) reached.add(reference);
    return reached;
  }

  /** Pairs of an exported name and its declaration. Types have none, and are left out. */
  exportsOf(file: string): [string, Declaration][] {
    const summary = this.summaries.get(file);
    if (!summary) throw new Error(`${file} is exported from, but does not exist`);
    const pairs = summary.declarations
      .filter(({ exported }) => exported)
      .map((declaration): [string, Declaration] => [declaration.name, declaration]);
    for (const { local, from, name } of summary.reexports) {
      const declaration = this.resolve(from, name);
      if (name === "*") pairs.push(...this.exportsOf(from));
      else if (declaration) pairs.push([local, declaration]);
    }
    return pairs;
  }
}
