// JavaScript classes that extend a Sidef class. Each gets a Sidef class of its own, so that Sidef calls its overrides.
import { javaScriptOriginals, sidefOriginals } from "../model/originals.js";
import { fail } from "../model/errors.js";
import type { Method, Type } from "../model/type.js";
import { SidefObject } from "../model/value.js";
import { type Instance, isInstance } from "../values/instance.js";
import { type Boundary, type Callable, kept } from "./boundary.js";
import { callOut } from "./functions.js";

interface Subclass {
  readonly name: string;
  readonly prototype: object;
}

/** For the Sidef class made for a JavaScript one, the JavaScript prototype. */
export const subclassPrototypes: WeakMap<Type, object> = /* @__PURE__ */ new WeakMap();

/** For each JavaScript class, the prototype that its objects have on the Sidef side. */
const shapes = /* @__PURE__ */ new WeakMap<object, Instance>();

/** The methods that JavaScript adds between `prototype` and the Sidef class's own. */
function addedMethods(prototype: object, base: object): Map<string, Callable> {
  const methods = new Map<string, Callable>();
  for (let at: object | null = prototype; at && at !== base; at = Object.getPrototypeOf(at))
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at)))
      if (typeof value === "function" && name !== "constructor" && !methods.has(name)) methods.set(name, value);
  return methods;
}

function deriveShape(boundary: Boundary, parent: Type, model: Instance, subclass: Subclass): Instance {
  const [type, shape] = model.deriveClass(subclass.name, parent);
  const inherited: object = Object.getPrototypeOf(model);
  subclassPrototypes.set(type, subclass.prototype);
  javaScriptOriginals.set(type, subclass);
  sidefOriginals.set(subclass, type);
  const base = (boundary.toJavaScript(parent) as Subclass).prototype;
  for (const [name, added] of addedMethods(subclass.prototype, base)) {
    const method: Method = (self, ...args) => callOut(boundary, added, boundary.toJavaScript(self), args);
    // Compiled code looks first for `name$ARITY`, so each of the parent's must be hidden.
    const arities = Object.keys(inherited).flatMap((key) =>
      key.startsWith(`${name}$`) ? key.slice(name.length + 1) : [],
    );
    type.entries.set(method, Object.fromEntries(arities.map((arity) => [arity, method])));
    type.define(name, method);
  }
  return shape;
}

/** Makes an object that the Sidef class `parent` has just constructed one of `subclass`, on both sides. */
export function adoptInstance(boundary: Boundary, parent: Type, standIn: unknown, subclass: Subclass): void {
  const object = sidefOriginals.get(Object(standIn) as object);
  if (!(object instanceof SidefObject && isInstance(object)))
    fail(`${parent.name} cannot be extended, since its \`new\` gives no object of a class`);
  Object.setPrototypeOf(
    object,
    kept(shapes, subclass, () => deriveShape(boundary, parent, object, subclass)),
  );
  Object.setPrototypeOf(standIn, subclass.prototype);
  javaScriptOriginals.set(object, standIn);
}
