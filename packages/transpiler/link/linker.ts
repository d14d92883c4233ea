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
} from "../library/table.js";
import type { Calls } from "./calls.js";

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

export class Linker {
  private readonly support = new Set<SupportName>();
  private readonly methods = new Set<string>();
  private readonly types = new Set(NATIVE_TYPES);
  private readonly names: Set<string>;
  private readonly satisfied = new Set<number>();
  private wholeTypes: BuiltInMethod[] = [];
  private linksEverything: boolean;
  private isHeavy = false;
  /** The place of an `eval` or of a computed name, if that is why the whole library is linked. */
  everythingAt: number | undefined;

  constructor(private readonly calls: Calls) {
    this.names = new Set(calls.names);
    this.everythingAt = calls.anythingAt;
    this.linksEverything = calls.anythingAt !== undefined;
  }

  /** After `finish`: whether the common part of the runtime is enough. */
  get isLight(): boolean {
    return !this.isHeavy && !this.linksEverything;
  }

  useSupport(name: SupportName): void {
    if (this.support.has(name)) return;
    this.support.add(name);
    this.satisfy(supportNeeds(name));
    if (name === "methodOf" || name === "sendAll") this.names.add("AUTOLOAD");
  }

  useMethod({ exportName, needs }: BuiltInMethod): void {
    if (this.methods.has(exportName)) return;
    this.methods.add(exportName);
    this.satisfy(needs);
    const passed = this.calls.passed.get(exportName);
    for (const name of passed?.shown ?? []) this.names.add(name);
    if (passed?.others === "literals") for (const name of this.calls.literals) this.names.add(name);
    if (passed?.others !== "any") return;
    this.linksEverything = true;
    this.everythingAt ??= passed.at;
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

  /** The methods to register, each under its name; `undefined` for the whole library. */
  finish(isLibrary: boolean): BuiltInMethod[] | undefined {
    if (isLibrary) for (const type of COMMON_TYPES) this.types.add(type);
    this.close();
    // A library's objects may reach code that was linked without knowing of their type, so they bring all their methods.
    const rare = isLibrary
      ? [...this.types].filter((type) => !NATIVE_TYPES.includes(type) && !COMMON_TYPES.includes(type))
      : [];
    if (rare.length > 0 && !this.linksEverything) {
      this.wholeTypes = allMethodNames().flatMap((name) =>
        builtInMethods(name).filter(({ type }) => rare.includes(type)),
      );
      this.close();
    }
    return this.linksEverything ? undefined : [...new Set(this.wanted())];
  }

  private wanted(): BuiltInMethod[] {
    // Nearly every program sends `call`, and for Regex it brings the translator, so that waits for the type to be named.
    const isSpared = ({ type, name }: BuiltInMethod): boolean =>
      type === "Regex" && name === "call" && !this.support.has("RegexType");
    const byName = [...this.names].flatMap((name) =>
      builtInMethods(name).filter((method) => this.types.has(method.type) && !isSpared(method)),
    );
    return [...byName, ...this.wholeTypes];
  }

  private close(): void {
    for (let size = -1; size !== this.types.size + this.names.size && !this.linksEverything;) {
      size = this.types.size + this.names.size;
      for (const type of this.types.has("JavaScript") ? KIN_TYPES : [])
        if ([...this.names].some((name) => isOwnedBy(type, name))) this.types.add(type);
      for (const method of this.wanted()) this.useMethod(method);
    }
  }
}
