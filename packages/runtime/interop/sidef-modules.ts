// One Sidef module as another sees it. Nothing is converted, so a call means what it would in one file.
import { writeError } from "../host/output.js";
import { ObjectType } from "../model/built-in-types.js";
import { fail } from "../model/errors.js";
import { type Method, Type } from "../model/type.js";
import { SidefObject, type Value } from "../model/value.js";
import { send } from "../values/dispatch.js";
import { kept } from "./boundary.js";
import { foreignModule, plainForeignModule } from "./foreign.js";

/** What a module's export `$sidef` gives. */
export interface Offer {
  /** The names on built-in types that its code expects to be redefined, or `true` for all. */
  readonly redefined: readonly string[] | true;
  readonly readers: ReadonlyMap<string, () => Value>;
}

/** A module that was bundled with a runtime of its own has other classes for its values, so it offers none. */
export function offerExports(
  asker: unknown,
  redefined: Offer["redefined"],
  readers: [string, () => Value][],
): Offer | undefined {
  return asker === ObjectType ? { redefined, readers: new Map(readers) } : undefined;
}

/** A bundler turns constants into variables, so a function that its module has not reached yet reads as `nil`. */
export function whenReady(value: Value): Value {
  if (value === undefined) throw new ReferenceError("the module has not run yet");
  return value;
}

class ModuleType extends Type {
  constructor(private readonly module: SidefModule) {
    super("Module", [ObjectType]);
  }

  /** A function is called. A class is given, unless there are arguments to construct it with. */
  override lookup(name: string): Method | undefined {
    const known = this.methods.get(name);
    if (known || !this.module.has(name))
      return known ?? super.lookup(name) ?? (name === "AUTOLOAD" ? this.refuse : undefined);
    const method: Method = (_module, ...args) => {
      const value = this.module.field(name);
      return typeof value === "function" ? value(...args) : args.length === 0 ? value : send(value, "call", ...args);
    };
    this.methods.set(name, method);
    return method;
  }

  private readonly refuse: Method = (_module, _type, name) => this.module.refuse(`${name}`);
}

class SidefModule extends SidefObject {
  private readonly own = new ModuleType(this);

  constructor(
    private readonly specifier: string,
    readonly offer: Offer,
  ) {
    super();
  }

  get type(): Type {
    return this.own;
  }

  has(name: string): boolean {
    return this.offer.readers.has(name);
  }

  override field(name: string): Value {
    try {
      return this.offer.readers.get(name)?.();
    } catch (thrown) {
      if (!(thrown instanceof ReferenceError)) throw thrown;
      return this.refuse(name, true);
    }
  }

  refuse(name: string, isEarly = this.offer.readers.size === 0): never {
    if (!isEarly) return fail(`${this.specifier} declares no \`${name}\` at its top level`);
    return fail(
      `\`${name}\` of ${this.specifier} is not ready yet`,
      "the two modules require each other, so use it inside a function",
    );
  }

  dump(): string {
    return `require(${JSON.stringify(this.specifier)})`;
  }
}

const modules = /* @__PURE__ */ new WeakMap<object, SidefModule>();
const warned = /* @__PURE__ */ new Set<string>();

function offered(namespace: object, specifier: string, redefined: readonly string[]): SidefModule | undefined {
  const ask = modules.has(namespace) ? undefined : Reflect.get(namespace, "$sidef");
  const offer: Offer | undefined = typeof ask === "function" ? ask(ObjectType) : modules.get(namespace)?.offer;
  if (!offer) return undefined;
  const missed = redefined.find((name) => offer.redefined !== true && !offer.redefined.includes(name));
  if (missed !== undefined && !warned.has(specifier)) {
    warned.add(specifier);
    writeError(
      `warning: ${specifier} was compiled without this module's \`${missed}\`, and may use the built-in one\n`,
    );
    writeError("hint: define the method in a module that both require\n");
  }
  return kept(modules, namespace, () => new SidefModule(specifier, offer));
}

/** What `require` gives for a Sidef file. `redefined` names the built-in methods that it should not take for granted. */
export function sidefModule(namespace: object, specifier: string, redefined: readonly string[]): Value {
  return offered(namespace, specifier, redefined) ?? foreignModule(namespace);
}

/** The same in a module that says `# values: plain`. */
export function plainSidefModule(namespace: object, specifier: string, redefined: readonly string[]): Value {
  return offered(namespace, specifier, redefined) ?? plainForeignModule(namespace);
}
