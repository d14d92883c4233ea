// Using JavaScript from Sidef.
import { fail, SidefError } from "../model/errors.js";
import { javaScriptOriginals } from "../model/originals.js";
import type { Iterator, SidefObject, Value, Values } from "../model/value.js";
import { expectInstance } from "../values/coercions.js";
import { iteratorOf } from "../values/iteration.js";
import { dump, toStr } from "../values/text.js";
import { isReworded, RaisedError } from "../host/failure.js";
import { type Boundary, type Callable, isPlainObject } from "./boundary.js";
import { isConstructor } from "./constructors.js";
import { exactBoundary, plainBoundary } from "./conversion.js";
import { Foreign, ForeignPattern } from "./foreign-object.js";
import { callOut, construct } from "./functions.js";
import { answerAsKin } from "./kin.js";
import { useMember } from "./members.js";

/** Node's `require` gives JSON as it is, and `import` and the bundlers give it as a default export. */
class ForeignModule extends Foreign {
  private data: Value;

  override field(key: string): Value {
    return this.read(Reflect.get(holderOf(this.target, key) ?? this.target, key));
  }

  /** The Array or the Hash, if the module is only data. */
  override kin(): Value {
    const { default: content = this.target } = this.target as { default?: unknown };
    const isData =
      Array.isArray(content) || (typeof content === "object" && content !== null && isPlainObject(content));
    return isData ? (this.data ??= this.read(content)) : super.kin();
  }

  override elements(): Value[] | undefined {
    const data = this.kin();
    return Array.isArray(data) ? data : super.elements();
  }

  override iterate(): Iterator | undefined {
    const data = this.kin();
    return Array.isArray(data) ? iteratorOf(data) : super.iterate();
  }

  override dump(): string {
    const data = this.kin();
    return typeof data === "object" && !javaScriptOriginals.has(data) ? dump(data) : super.dump();
  }
}

function moduleAt(boundary: Boundary, module: unknown): Value {
  return new ForeignModule(boundary, Object(module) as object, boundary.toSidef);
}

/** What `require` gives for a module that has been loaded. */
export function foreignModule(module: unknown): Value {
  return moduleAt(exactBoundary(), module);
}

/** The same in a module that says `# values: plain`. */
export function plainForeignModule(module: unknown): Value {
  return moduleAt(plainBoundary(), module);
}

/** `%js{...}`, which has become a function of the Sidef variables that it mentions. */
export function runEmbedded(code: Callable, ...variables: Value[]): Value {
  return callOut(exactBoundary(), code, undefined, variables);
}

/** The same in a module that says `# values: plain`. */
export function runPlainEmbedded(code: Callable, ...variables: Value[]): Value {
  return callOut(plainBoundary(), code, undefined, variables);
}

/** The second argument of a `catch` block: what JavaScript threw, or what `die` was given if that was not text. */
export function thrownValue(thrown: unknown): Value {
  if (thrown instanceof RaisedError) return thrown.value ?? thrownValue(thrown.cause);
  return thrown === undefined || thrown instanceof SidefError || isReworded(thrown)
    ? undefined
    : exactBoundary().toSidef(thrown);
}

function foreignIn(value: Value): Foreign {
  return value instanceof ForeignPattern ? value.foreign : expectInstance(value, Foreign, "JavaScript object");
}

/** A module stands for its default export too. */
function holderOf(target: object, name: string): object | undefined {
  if (name in target) return target;
  const fallback = Object((target as { default?: unknown }).default) as object;
  return Object.hasOwn(fallback, name) || (name in fallback && !(name in Function.prototype)) ? fallback : undefined;
}

/**
 * Calls the JavaScript method of that name, or gives the property if it is not a function. A class is given, not called.
 * A name that the object lacks is a method of its kin in Sidef, or of Object.
 * @method JavaScript AUTOLOAD
 */
export function forward(object: Value, _type: Value, name: string, ...args: Value[]): Values {
  const foreign = foreignIn(object);
  const holder = holderOf(foreign.target, name);
  if (holder) return useMember(foreign.boundary, holder, name, args, foreign.read);
  const answer =
    answerAsKin(object as SidefObject, foreign, name, args) ??
    fail(
      `the JavaScript object has no property \`${name}\``,
      isConstructor(foreign.target)
        ? "it is a class; `.new` makes an object of it"
        : "read a property that may be missing as `object{:name}`",
    );
  return answer();
}

/**
 * Calls a JavaScript function, constructs a class, or does either with a module's default export. A RegExp tests a text.
 * @method JavaScript new call
 */
export function invoke(object: Value, ...args: Value[]): Values {
  if (object instanceof ForeignPattern) return object.test(toStr(args[0]));
  const { boundary, target: whole } = foreignIn(object);
  const target: unknown = typeof whole === "function" ? whole : (whole as { default?: unknown }).default;
  if (typeof target !== "function") fail("the JavaScript object is not a function or a class");
  return isConstructor(target)
    ? construct(boundary, target, args)
    : callOut(boundary, target as Callable, undefined, args);
}
