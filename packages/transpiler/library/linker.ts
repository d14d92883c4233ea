// Decides which built-in methods a program has to carry: those with a name that it may call, on a type
// that it may meet. Linking one can bring more names and more types, so this runs to a fixed point.
import {
  allMethodNames,
  type BuiltInMethod,
  builtInMethods,
  needsAt,
  resolveBuiltIn,
  type SupportName,
  supportNeeds,
} from "./table.js";

/** Types whose values need no class, so that no import reveals them. */
const NATIVE_TYPES = ["Object", "Number", "String", "Array", "Bool", "Block"];

/** Types that every module that exports something is ready to be given. */
const COMMON_TYPES = ["Hash", "Pair", "Range", "RangeNumber", "Null", "NamedParam", "JavaScript"];

/** JavaScript's Dates and RegExps answer to the methods of these. `runtime/interop/kin.ts` has the commoner names. */
const KIN_TYPES = ["Date", "Regex"];

const isOwnedBy = (type: string, name: string): boolean =>
  /^\w+$/.test(name) &&
  name !== "from_js" &&
  name !== "run" &&
  !resolveBuiltIn("Array", name) &&
  !!resolveBuiltIn(type, name);

type Link = [method: BuiltInMethod, name: string];

export class Linker {
  /** The runtime's exports that the program mentions. */
  readonly imports = new Set<string>();
  private readonly types = new Set(NATIVE_TYPES);
  private readonly names = new Set<string>();
  private readonly satisfied = new Set<number>();
  /** For each method name, the literal strings that its calls pass. */
  private readonly literalsPassed = new Map<string, Set<string>>();
  private readonly givenComputedNames = new Set<string>();
  private wholeTypes: Link[] = [];
  private linksEverything = false;
  private isHeavy = false;

  /** After `finish`: whether the common part of the runtime is enough. */
  get isLight(): boolean {
    return !this.isHeavy && !this.linksEverything;
  }

  useSupport(name: SupportName): void {
    if (this.imports.has(name)) return;
    this.imports.add(name);
    this.satisfy(supportNeeds(name));
    if (name === "methodOf") this.names.add("AUTOLOAD");
  }

  useMethod(method: BuiltInMethod, name: string): void {
    this.imports.add(method.exportName);
    this.satisfy(method.needs);
    const { flag, names } = needsAt(method.needs);
    if (flag === "computed") this.takesNames.add(name);
    // A string can stand for a block, as in `words.map(:uc)`.
    else if (names.includes("run")) this.takesBlocks.add(name);
  }

  /** The linked methods that call another method, which an argument names. */
  private readonly takesNames = new Set<string>();

  private readonly takesBlocks = new Set<string>();

  /** The program may look the name up at run time. */
  useName(name: string): void {
    this.names.add(name);
  }

  /** `isComputed` if the call may also pass a name that is not among the literals. */
  noteNamesPassed(name: string, literals: readonly string[], isComputed: boolean): void {
    if (literals.length > 0 && !this.literalsPassed.has(name)) this.literalsPassed.set(name, new Set());
    for (const literal of literals) this.literalsPassed.get(name)?.add(literal);
    if (isComputed) this.givenComputedNames.add(name);
  }

  useEverything(): void {
    this.linksEverything = true;
  }

  private satisfy(index: number): void {
    if (this.satisfied.has(index)) return;
    this.satisfied.add(index);
    const { types, names, flag, isHeavy } = needsAt(index);
    this.isHeavy ||= isHeavy;
    for (const type of types) this.types.add(type);
    for (const name of names) this.names.add(name);
    this.linksEverything ||= flag === "reflects";
  }

  /** For each type, its methods to register and the names of each; `undefined` for the whole library. */
  finish(isLibrary: boolean): Map<string, Map<string, string[]>> | undefined {
    const direct = [...this.imports];
    if (isLibrary) for (const type of COMMON_TYPES) this.types.add(type);
    this.close();
    if (isLibrary) {
      // Its objects may reach code that was linked without knowing of their type, so they bring all their methods.
      const rare = [...this.types].filter((type) => !NATIVE_TYPES.includes(type) && !COMMON_TYPES.includes(type));
      this.wholeTypes =
        rare.length > 0
          ? allMethodNames().flatMap((name) =>
              builtInMethods(name).flatMap((method): Link[] => (rare.includes(method.type) ? [[method, name]] : [])),
            )
          : [];
      this.close();
    }
    if (this.linksEverything) {
      this.imports.clear();
      for (const name of direct) this.imports.add(name);
      return undefined;
    }
    const links = new Map<string, Map<string, string[]>>();
    for (const [{ type, exportName }, name] of this.wanted()) {
      const methods = links.get(type) ?? new Map<string, string[]>();
      links.set(type, methods.set(exportName, [...new Set([...(methods.get(exportName) ?? []), name])]));
    }
    return links;
  }

  private wanted(): Link[] {
    const byName = [...this.names].flatMap((name) =>
      builtInMethods(name).flatMap((method): Link[] => (this.types.has(method.type) ? [[method, name]] : [])),
    );
    // Nearly every program sends `call`, and for Regex it brings the translator, so that waits for the type to be named.
    const isSpared = ([{ type }, name]: Link): boolean =>
      type === "Regex" && name === "call" && !this.imports.has("RegexType");
    return [...byName.filter((link) => !isSpared(link)), ...this.wholeTypes];
  }

  private close(): void {
    for (let size = -1; size !== this.types.size + this.names.size && !this.linksEverything;) {
      size = this.types.size + this.names.size;
      for (const type of this.types.has("JavaScript") ? KIN_TYPES : [])
        if ([...this.names].some((name) => isOwnedBy(type, name))) this.types.add(type);
      for (const [method, name] of this.wanted()) this.useMethod(method, name);
      for (const name of [...this.takesBlocks, ...this.takesNames])
        this.literalsPassed.get(name)?.forEach((target) => this.names.add(target));
      this.linksEverything ||= [...this.takesNames].some((name) => this.givenComputedNames.has(name));
    }
  }
}
