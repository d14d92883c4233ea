// Follows references between the runtime's declarations, to learn what linking one of them entails.

export const TYPES_FILE = "model/built-in-types.ts";

/** Names through which code can learn or change something outside the program, and so not do the same twice. */
const OUTSIDE = new Set([
  "nodeModule",
  "nodeProcess",
  "requireProcess",
  "writeError",
  "Date",
  "performance",
  "crypto",
  "globalThis",
  "Math.random",
]);

/** These only print, or read what a second run would find unchanged. */
const REPEATABLE_FILES = /^host\/(?:node|output|waiting|environment|main|replay|stack|startup)\.ts$/;

/** Most programs need none of these, so the command has a lighter bundle of the runtime without them. */
const HEAVY_FILES = /^(?:library\/(?:algebra|perl|time|number\/\w+)|interop|math\/(?!huge|kernel)\w+|host\/\w+)\//;

export class Graph {
  constructor(modules) {
    this.modules = modules;
    this.declarations = Object.entries(modules).flatMap(([file, module]) =>
      module.declarations.map((declaration) => Object.assign(declaration, { file })),
    );
    this.byPlace = new Map(
      this.declarations.map((declaration) => [`${declaration.file} ${declaration.name}`, declaration]),
    );
    for (const declaration of this.declarations) {
      declaration.references = declaration.identifiers
        .map((name) => this.resolve(declaration.file, name))
        .filter(Boolean);
    }
  }

  /** The declaration that `name` means in `file`. */
  resolve(file, name) {
    const local = this.byPlace.get(`${file} ${name}`);
    const module = this.modules[file];
    if (local || !module) return local;
    const binding =
      module.imports.find(([alias]) => alias === name) ?? module.reexports.find(([alias]) => alias === name);
    return binding && this.resolve(binding[1], binding[2]);
  }

  /** Pairs of an exported name and its declaration. */
  exportsOf(file) {
    if (!this.modules[file]) throw new Error(`${file} is exported from, but does not exist`);
    const { declarations, reexports } = this.modules[file];
    return [
      ...declarations.filter(({ exported }) => exported).map((declaration) => [declaration.name, declaration]),
      ...reexports.flatMap(([alias, from, name]) =>
        alias === "*" ? this.exportsOf(from) : [[alias, this.resolve(from, name)]],
      ),
    ].filter(([, declaration]) => declaration);
  }

  /** The types that may appear, and the methods that may be called by name, once these are linked. */
  needsOf(roots) {
    const reached = new Set(roots);
    const needs = { types: new Set(), names: new Set(), computed: false, hasEffects: false, isHeavy: false };
    for (const declaration of reached) {
      if (declaration.file === TYPES_FILE && declaration.exported)
        needs.types.add(declaration.name.replace(/Type$/, ""));
      for (const name of declaration.sends) needs.names.add(name);
      needs.hasEffects ||=
        !REPEATABLE_FILES.test(declaration.file) && declaration.identifiers.some((name) => OUTSIDE.has(name));
      needs.isHeavy ||= HEAVY_FILES.test(declaration.file);
      needs.computed ||= declaration.computed;
      for (const reference of declaration.references) reached.add(reference);
    }
    return { ...needs, types: [...needs.types].sort(), names: [...needs.names].sort() };
  }
}
