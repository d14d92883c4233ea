// JavaScript names. Sidef names never contain `$`, so everything that the compiler invents has one.
import type { Local } from "../ir/nodes.js";

const RESERVED = new Set(
  `arguments async await break case catch class const continue debugger default delete do else enum eval export exports
   extends false finally for function if implements import in instanceof interface let module new null package private
   protected public require return static super switch this throw true try typeof undefined var void while with yield
   Array Infinity Map Math NaN Number Object`.split(/\s+/),
);

function spell(name: string): string {
  if (/^[A-Za-z_]\w*$/.test(name)) return name;
  if (!/\p{ID_Continue}/u.test(name)) return "operator";
  return name.replace(/^[^\p{ID_Start}_]|[^\p{ID_Continue}]/gu, "_");
}

/** The name under which a module imports one of the runtime's exports. */
export function importedName(exportName: string): string {
  return `$${exportName}`;
}

/** No name hides another. One is free again when the JavaScript block that declared it ends. */
export class Names {
  private readonly ofLocal = new Map<Local, string>();
  private readonly inUse = new Set<string>();
  private readonly taken: string[] = [];
  private readonly suffixes = new Map<string, number>();
  private temporaries = 0;

  constructor(private readonly avoided: ReadonlySet<string>) {}

  inBlock<T>(build: () => T): T {
    const before = this.taken.length;
    const result = build();
    for (const name of this.taken.splice(before)) this.inUse.delete(name);
    return result;
  }

  temporary(): string {
    return `$${++this.temporaries}`;
  }

  declare(local: Local): string {
    const name =
      local.name === "" ? this.temporary() : this.unique(spell(local.name) + (local.role ? `$${local.role}` : ""));
    this.ofLocal.set(local, name);
    return name;
  }

  of(local: Local): string {
    const name = this.ofLocal.get(local);
    if (name === undefined) throw new Error(`the local "${local.name}" is used outside its scope`);
    return name;
  }

  /** For a JavaScript label. */
  label(base: string): string {
    return this.numbered(spell(base));
  }

  private unique(base: string): string {
    const name = this.inUse.has(base) || RESERVED.has(base) || this.avoided.has(base) ? this.numbered(base) : base;
    this.inUse.add(name);
    this.taken.push(name);
    return name;
  }

  private numbered(base: string): string {
    const suffix = (this.suffixes.get(base) ?? 1) + 1;
    this.suffixes.set(base, suffix);
    return `${base}$${suffix}`;
  }
}
